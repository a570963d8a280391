#pragma once

#include "app/usecases/documents.h"

class QWidget;

namespace mesor::ui {
class MainWindow;
}

namespace mesor::app {

enum class PrintStart {
    Preview,
    PatientSummary, ///< A preview that opens on the summary for the patient.
    /// One report goes straight to the printer's dialog. Several are previewed, so that their length can be chosen.
    Printer
};

/// Drafts among several reports are included only if the user agrees.
void printReports(Desk& desk, ui::MainWindow& window, PrintStart start, std::vector<db::Id> studies);
void printSheets(Desk& desk, ui::MainWindow& window, const std::string& token);
void printCheckRecord(Desk& desk, ui::MainWindow& window, const std::string& key, std::optional<db::Id> number);
void printFollowUp(Desk& desk, ui::MainWindow& window, PrintStart start, const Document& document);

/// Returns false if the user would rather not go on with letters that have no font. An empty warning asks nothing.
bool acceptsMissingFont(QWidget& parent, const QString& warning, const QString& goOn);
/// Asks where, and writes them as one PDF.
void saveAsPdf(Desk& desk, ui::MainWindow& window, QWidget& parent, const std::vector<Document>& documents,
               const QString& name);

} // namespace mesor::app
