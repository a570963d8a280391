#pragma once

#include "core/clinic/signature.h"
#include "db/database.h"

namespace mesor::db {

/// What signing keeps, as it was.
struct SignedReport {
    Signature signature;
    Id patientId = 0;
    Patient patient;
    int revision = 0;          ///< Of the edits, which hold the settings.
    QString basis;             ///< A hash of what else it rests on.
    QString resultFingerprint; ///< To tell whether a later engine still agrees.
    QByteArray result;         ///< JSON.
};

void addSignedReport(Database& database, Id studyId, const SignedReport& report, const QByteArray& pdf);
/// The first signing, then each amendment.
std::vector<SignedReport> signedReports(Database& database, Id studyId);
/// Refuses one that is missing or damaged.
QByteArray signedPdf(Database& database, Id studyId, int amendment);

} // namespace mesor::db
