#pragma once

#include "core/study/patient.h"

#include <QStringList>

namespace mesor {

/// A hospital's order for a study. What it calls things is kept as the components of HL7's fields, to be given back
/// with the result.
struct Order {
    long long id = 0;
    QStringList number;           ///< The number, and who gave it.
    Patient sent;                 ///< The patient as the order describes them.
    std::optional<int> birthYear; ///< Where it gives no whole birth date.
    QStringList test, referrer, location, visit;
    QString patientClass;
    QString referrerName, reason;
    /// When the hospital wrote the latest message about it, as digits that sort by time.
    QString written;
    std::optional<std::chrono::local_days> wantedDay;
    bool cancelled = false;
    /// These are set for an order in the records.
    long long patientId = 0;
    Patient patient;
    WallTime placed;       ///< When its first message was written, or else taken in.
    long long studyId = 0; ///< Of the study that answers it.
};

} // namespace mesor
