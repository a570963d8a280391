#pragma once

// What is shown for printing, printed and saved: reports at each length, the patient's summary and the follow-up. Each
// is a PDF, so what is previewed is what is printed.

#include "app/usecases/reviewing.h"
#include "core/clinic/report_length.h"

namespace mesor::app {

struct Document {
    QByteArray pdf;
    About about;
    const char* kind = "pdf"; ///< For the audit trail.
    /// For a signed report: its number, 0 being the first.
    std::optional<int> amendment;
    /// A signed report from before there was a choice of lengths, when a shorter one was asked for.
    bool longerThanAsked = false;
    QString lettersWithoutFont;
    Permission toSaveOrPrint = Permission::Export;
};

/// The PDF that was signed, or else a draft.
Document reportDocument(Desk& desk, db::Id id, ReportLength length);
Document patientSummaryDocument(Desk& desk, db::Id id);
Document followUpDocument(Desk& desk, db::Id patient, const std::vector<db::Id>& chosen = {});
/// The instructions and the diary sheet that a patient takes home.
Document fittingSheets(Desk& desk, const std::string& token);
/// The record of a unit's check: of the one with this number, or else of its latest.
Document checkRecord(Desk& desk, const std::string& key, std::optional<db::Id> number = std::nullopt);

/// Refuses a signed study whose figures or conclusion this version would give differently.
void requireSummaryToAgree(const SigningState& signing);

/// A sentence that warns of letters which would print as boxes; empty if there are none.
QString missingFontWarning(const QString& letters);
/// The letters of a study's report that no font has, as it would be made now.
QString lettersWithoutFont(Desk& desk, const Case& subject, const QString& furtherText = {});

/// Enters them in the audit trail as viewed, and returns them as one PDF.
QByteArray previewDocuments(Desk& desk, const std::vector<Document>& documents);
/// Writes them as one PDF.
void saveDocuments(Desk& desk, const std::vector<Document>& documents, const QString& path);
/// Enters them in the audit trail and hands them to `print`, as one PDF. If that returns true, all their pages went
/// out, and the signed reports among them are marked as printed.
void printDocuments(Desk& desk, const std::vector<Document>& documents,
                    const std::function<bool(const QByteArray&)>& print);
/// Takes signed reports off the list of those to print, without marking them as printed.
void waivePrinting(Desk& desk, const std::vector<db::Id>& ids);

} // namespace mesor::app
