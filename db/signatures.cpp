#include "db/signatures.h"

#include "core/formats/sha256.h"
#include "core/storage/codes.h"
#include "core/storage/documents.h"

#include <QCoreApplication>

namespace mesor::db {
namespace {

struct Signatures {
    Q_DECLARE_TR_FUNCTIONS(Signatures)
};

} // namespace

void addSignedReport(Database& database, Id studyId, const SignedReport& report, const QByteArray& pdf) {
    const Signature& signature = report.signature;
    QStringList acknowledged;
    for (const std::string& code : signature.acknowledged)
        acknowledged << qs(code);
    database.run(
        "INSERT INTO signatures (study_id, amendment, signer, signed_utc, reason, engine_version, patient_id, patient,"
        " revision, basis, findings, result, pdf, pdf_sha256, acknowledged) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        {studyId, signature.amendment, signature.signer, signature.time, signature.reason, signature.engineVersion,
         report.patientId, documentText(toJson(report.patient)), report.revision, report.basis,
         report.resultFingerprint, QString::fromUtf8(report.result), pdf, sha256Text(pdf), acknowledged.join(' ')});
}

std::vector<SignedReport> signedReports(Database& database, Id studyId) {
    std::vector<SignedReport> reports;
    for (const Row& row :
         database.query("SELECT amendment, signer, signed_utc, reason, engine_version, patient_id, patient, revision,"
                        " basis, findings, result, acknowledged FROM signatures WHERE study_id = ? ORDER BY amendment",
                        {studyId}))
        reports.push_back(
            {{row[0].integer(), row[1].utf8(), row[2].instant(), row[3].utf8(), row[4].utf8(), row[11].words()},
             row[5].id(),
             patientFrom(parseDocument(row[6].text())),
             row[7].integer(),
             row[8].text(),
             row[9].text(),
             row[10].text().toUtf8()});
    return reports;
}

void addSignedLength(Database& database, Id studyId, int amendment, ReportLength length, const QByteArray& pdf) {
    database.run(
        "INSERT INTO signed_lengths (study_id, amendment, report_length, pdf, pdf_sha256) VALUES (?, ?, ?, ?, ?)",
        {studyId, amendment, codeOf(length), pdf, sha256Text(pdf)});
}

bool hasSignedLengths(Database& database, Id studyId, int amendment) {
    return database
        .first("SELECT 1 FROM signed_lengths WHERE study_id = ? AND amendment = ? LIMIT 1", {studyId, amendment})
        .has_value();
}

QByteArray signedPdf(Database& database, Id studyId, int amendment, std::optional<ReportLength> length) {
    std::optional<Row> row;
    if (length)
        row = database.first(
            "SELECT pdf, pdf_sha256 FROM signed_lengths WHERE study_id = ? AND amendment = ? AND report_length = ?",
            {studyId, amendment, codeOf(*length)});
    if (!row)
        row = database.first("SELECT pdf, pdf_sha256 FROM signatures WHERE study_id = ? AND amendment = ?",
                             {studyId, amendment});
    if (!row) refuse(Signatures::tr("Study %1 has no signed report with the number %2.").arg(studyId).arg(amendment));
    if (sha256Text(row->at(0).bytes()) != row->at(1).text())
        refuse(Signatures::tr("A signed report of study %1 is damaged.").arg(studyId));
    return row->at(0).bytes();
}

} // namespace mesor::db
