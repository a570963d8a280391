#include "app/cli/reading_options.h"

#include "core/import/table_preview.h"

namespace mesor::cli {

QTimeZone zoneFrom(const Arguments& arguments) {
    QTimeZone zone = arguments.has("zone") ? QTimeZone(arguments.value("zone").toUtf8()) : QTimeZone::systemTimeZone();
    if (zone.isValid()) return zone;
    if (!arguments.has("zone")) return QTimeZone::utc();
    throw UsageError(Cli::tr("--zone takes a name such as Europe/Berlin, not \"%1\".").arg(arguments.value("zone")));
}

QList<QCommandLineOption> readingOptions() {
    return {{"date-order", Cli::tr("Day or month first, where the file does not show which."), "dmy|mdy"},
            {"zone",
             Cli::tr("The patient's time zone, such as Europe/Berlin, for times in UTC or across a clock change."),
             "ZONE"},
            {"column",
             Cli::tr("What a column holds: %1; or nothing, to ignore it. It may be repeated.")
                 .arg(columnRoles().join(", ")),
             "HEADING=ROLE"},
            {"first-reading",
             Cli::tr("For a 12-hour clock without AM and PM: the half of the day in which the study begins."), "am|pm"},
            {"code-page",
             Cli::tr("The encoding of a file that is not Unicode (default: as its headings show, or windows-1252)."),
             "NAME"}};
}

ReadOptions readOptionsFrom(const Arguments& arguments) {
    ReadOptions options{.zone = arguments.value("zone")};
    if (arguments.has("code-page")) options.codePage = arguments.value("code-page");
    if (const auto order = arguments.choice("date-order", {"dmy", "mdy"}))
        options.dateOrder = *order == 0 ? DateOrder::DayMonth : DateOrder::MonthDay;
    if (const auto half = arguments.choice("first-reading", {"am", "pm"})) options.startsAfterNoon = *half == 1;
    for (const QString& mapping : arguments.values("column")) {
        const QString role = mapping.section('=', -1);
        if (!mapping.contains('=') || !(role.isEmpty() || columnRoles().contains(role)))
            throw UsageError(
                Cli::tr("--column takes HEADING=ROLE, where ROLE is one of: %1.").arg(columnRoles().join(", ")));
        options.columns[mapping.section('=', 0, -2)] = role;
    }
    return options;
}

ReadOptions readOptionsForAnalysis(const Arguments& arguments) {
    ReadOptions options = readOptionsFrom(arguments);
    options.separateWearings =
        !arguments.has("from") && !arguments.has("to") && arguments.value("kind") != codeOf(StudyKind::Home);
    return options;
}

void warnAbout(const QString& input, const StudyFile& file) {
    for (const QString& warning : file.warnings)
        warn(Cli::tr("%1: warning: %2").arg(input, warning));
    for (const Ambiguity& question : file.questions)
        warn(Cli::tr("%1: warning: %2").arg(input, withAdvice(question)));
    for (const QString& remark : file.remarks)
        warn(Cli::tr("%1: note: %2").arg(input, remark));
}

app::IncomingFile readAndWarn(const QString& path, const ReadOptions& options) {
    app::IncomingFile file = app::readIncoming(path, options);
    warnAbout(path, file.content);
    return file;
}

} // namespace mesor::cli
