#pragma once

#include "core/clinic/report_length.h"
#include "core/clinic/signature.h"
#include "db/database.h"

namespace mesor::db {

/// What is kept of a study at the moment when it is signed.
struct SignedReport {
    Signature signature;
    Id patientId = 0;
    Patient patient;
    int revision = 0;          ///< The revision of the review that was signed, settings included.
    QString basis;             ///< The signingBasis(): a hash of what else the result rests on.
    QString resultFingerprint; ///< To tell whether a later engine still agrees.
    QByteArray result;         ///< JSON.
};

void addSignedReport(Database& database, Id studyId, const SignedReport& report, const QByteArray& pdf);
/// The first signing, then each amendment.
std::vector<SignedReport> signedReports(Database& database, Id studyId);
/// Keeps the same signed report at another length than the one that it was signed at.
void addSignedLength(Database& database, Id studyId, int amendment, ReportLength length, const QByteArray& pdf);
/// False for a report that was signed before there was a choice of lengths.
bool hasSignedLengths(Database& database, Id studyId, int amendment);
/// At the given length if that was kept, and otherwise as it was signed. Refuses one that is missing or damaged.
QByteArray signedPdf(Database& database, Id studyId, int amendment, std::optional<ReportLength> length = std::nullopt);

} // namespace mesor::db
