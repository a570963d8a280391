#pragma once

#include "core/study/patient.h"

#include <QStringList>

namespace mesor {

/// A hospital's order for a study. What it calls things is kept as the components of HL7's fields, to be given back
/// with the result.
struct Order {
    long long id = 0;
    QStringList number; ///< The number, and who gave it.
    Patient sent;       ///< The patient as the order describes them.
    QStringList test, referrer, location, visit;
    QString patientClass;
    QString referrerName, reason;
    /// When the hospital wrote the latest message about it, as digits that sort by time.
    QString written;
    bool cancelled = false;
    /// These are set for an order in the records.
    long long patientId = 0;
    Patient patient;
    WallTime arrived;
};

} // namespace mesor
