#include "app/cli/analysis_options.h"

#include "app/usecases/clinic.h"

#include <QRegularExpression>

namespace mesor::cli {
namespace {

std::vector<DailySpan> sleepFrom(const QStringList& values) {
    static const QRegularExpression form(
        R"(^\s*([01]?\d|2[0-3]|24(?=:00)):([0-5]\d)\s*-\s*([01]?\d|2[0-3]|24(?=:00)):([0-5]\d)\s*$)");
    std::vector<DailySpan> spans;
    for (const QString& value : values)
        for (const QString& text : value.split(',')) {
            const QRegularExpressionMatch match = form.match(text);
            const auto time = [&](int group) {
                return (match.captured(group).toInt() * oneHour + match.captured(group + 1).toInt() * oneMinute) %
                       oneDay;
            };
            if (!match.hasMatch() || time(1) == time(3))
                throw UsageError(
                    Cli::tr("--sleep takes two different times, such as 23:00-07:00, not \"%1\".").arg(text));
            spans.push_back({time(1), time(3)});
        }
    return spans;
}

} // namespace

QList<QCommandLineOption> readingOptions() {
    return {{"date-order", Cli::tr("Day or month first, where the file does not show which."), "dmy|mdy"},
            {"zone",
             Cli::tr("The patient's time zone, such as Europe/Berlin, for times in UTC or across a clock change."),
             "ZONE"},
            {"code-page", Cli::tr("The encoding of a file that is not Unicode (default: windows-1252)."), "NAME"}};
}

ReadOptions readOptionsFrom(const Arguments& arguments) {
    ReadOptions options{.zone = arguments.value("zone")};
    if (arguments.has("code-page")) options.codePage = arguments.value("code-page");
    if (const auto order = arguments.choice("date-order", {"dmy", "mdy"}))
        options.dateOrder = *order == 0 ? DateOrder::DayMonth : DateOrder::MonthDay;
    return options;
}

app::IncomingFile readAndWarn(const QString& path, const ReadOptions& options) {
    app::IncomingFile file = app::readIncoming(path, options);
    for (const QString& warning : file.content.warnings)
        warn(Cli::tr("%1: warning: %2").arg(path, warning));
    return file;
}

QList<QCommandLineOption> analysisOptions() {
    return QList<QCommandLineOption>{
               {"guideline", Cli::tr("The limits to apply (default: esc)."), "esc|acc-aha"},
               {"sleep", Cli::tr("Daily sleep times. Repeat it, or use commas, for naps."), "23:00-07:00"},
               {"narrow-windows", Cli::tr("Take awake as 09:00-21:00 and asleep as 01:00-06:00.")},
               {"band", Cli::tr("A band file, in place of the built-in band."), "FILE"},
               {"harmonics", Cli::tr("Harmonics in the regression, 1 to 4 (default: 2)."), "N"},
               {"repeats", Cli::tr("Average repeats within 20 minutes into one point.")}} +
           readingOptions();
}

Review reviewFrom(const Arguments& arguments) {
    AnalysisSettings settings;
    QStringList ids;
    for (const Guideline& guideline : publishedGuidelines())
        ids << qs(guideline.id);
    settings.guideline = publishedGuidelines()[arguments.choice("guideline", ids).value_or(0)];
    settings.harmonics = arguments.integer("harmonics", 1, mostHarmonics).value_or(settings.harmonics);
    settings.dailySleep = sleepFrom(arguments.values("sleep"));
    settings.narrowWindows = arguments.has("narrow-windows");
    if (settings.narrowWindows && arguments.has("sleep"))
        throw UsageError(Cli::tr("--sleep and --narrow-windows exclude each other."));
    if (arguments.has("repeats")) settings.repeats = true;
    if (arguments.has("band"))
        naming(arguments.value("band"), [&] { settings.band = app::readBand(arguments.value("band")); });
    return {.settings = settings};
}

} // namespace mesor::cli
