#pragma once

// The forms in which one study can be written to a file. The command line's --format, the window's export dialog and
// its file filters all read this one table. exportStudy() checks permission and keeps the audit trail for all of them.

#include "app/usecases/reviewing.h"
#include "core/clinic/report_length.h"

#include <QTimeZone>

namespace mesor::app {

struct ExportOptions {
    bool anonymous = false;
    /// For FHIR, which needs an offset on times that have none.
    QTimeZone zone = QTimeZone::systemTimeZone();
    /// For a PDF: an earlier signed report, 0 being the first.
    std::optional<int> amendment;
    /// For the report. Empty for the length that it was signed at, or for a draft the clinic's.
    std::optional<ReportLength> length;
    /// Changes the clinic's settings for this file.
    std::function<void(Hl7Settings&)> adjustHl7;
};

/// What a format writes from. For an anonymous export, `subject` is already without identity, and `signing` is empty.
struct ExportJob {
    Desk& desk;
    db::Id studyId;
    const Case& subject;   ///< Its sentences have plain dates and decimals.
    const Case& forPeople; ///< The same, in the user's locale.
    const SigningState& signing;
    const ExportOptions& options;
    const QString& path;
};

struct ExportFormat {
    const char* id; ///< Typed after --format, and kept in the audit trail and the settings. It never changes.
    const char* suffix;
    const char* untranslatedDescription;
    void (*write)(const ExportJob& job);
    /// What it draws: nothing, the report, which may be a signed one, or a page that is always made anew.
    enum class Pages { None, Report, Fresh };
    Pages pages = Pages::None;
    /// The format carries both the signed report and today's figures, so it is refused where the two would disagree.
    bool joinsReportAndFigures = false;

    [[nodiscard]] QString description() const;
};

/// All formats, in the order in which they are offered.
const std::vector<ExportFormat>& exportFormats();
QStringList exportFormatIds();
/// Refuses an id that is not in the table.
const ExportFormat& exportFormat(const QString& id);

} // namespace mesor::app
