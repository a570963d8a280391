#pragma once

#include "app/usecases/desk.h"

namespace mesor::app {

struct Erasure {
    int studies = 0;
    /// The backups and set-aside records that Mesor knows of and that still hold the patient.
    QStringList copies;
    /// The server's tables could not be written anew, so their files may still hold the deleted rows.
    bool rowsRemainOnServer = false;
    bool onServer = false;
    QStringList inboxFiles; ///< The waiting files that named the patient.
    QStringList deliveries; ///< A sentence for each report that went to a hospital, or was to.
};

/// Erases the patient from these records for good, with any partial download, but not from their backups.
Erasure erasePatient(Desk& desk, const QString& patientCode);
/// What still holds an erased patient, a sentence or a path to a line.
QStringList whatRemains(const Erasure& erasure);

/// What becomes of the study's reports to a hospital if it is removed, a sentence for each.
QStringList deliveriesAtStake(Desk& desk, db::Id study);

enum class Removal { Duplicate, TestRecording, UnknownPatient, PatientAsked };
/// Removes one study for good. It takes a doctor, or an administrator if the study has ever been signed.
void removeStudy(Desk& desk, db::Id id, Removal reason);

} // namespace mesor::app
