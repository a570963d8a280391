#include "app/cli/analysis_options.h"

#include "app/usecases/bands.h"
#include "core/formats/table_preview.h"

#include <QRegularExpression>

namespace mesor::cli {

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
            {"code-page", Cli::tr("The encoding of a file that is not Unicode (default: windows-1252)."), "NAME"}};
}

ReadOptions readOptionsFrom(const Arguments& arguments) {
    ReadOptions options{.zone = arguments.value("zone")};
    if (arguments.has("code-page")) options.codePage = arguments.value("code-page");
    if (const auto order = arguments.choice("date-order", {"dmy", "mdy"}))
        options.dateOrder = *order == 0 ? DateOrder::DayMonth : DateOrder::MonthDay;
    for (const QString& mapping : arguments.values("column")) {
        const QString role = mapping.section('=', -1);
        if (!mapping.contains('=') || !(role.isEmpty() || columnRoles().contains(role)))
            throw UsageError(
                Cli::tr("--column takes HEADING=ROLE, where ROLE is one of: %1.").arg(columnRoles().join(", ")));
        options.columns[mapping.section('=', 0, -2)] = role;
    }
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
               {"values", Cli::tr("Whose values count where there are signals (default: replay)."), "replay|unit"},
               {"repeats", Cli::tr("Average repeats within 20 minutes into one point.")}} +
           readingOptions();
}

Adjustment adjustmentFrom(const Arguments& arguments) {
    QStringList ids;
    for (const Guideline& guideline : publishedGuidelines())
        ids << qs(guideline.id);
    const std::optional<int> guideline = arguments.choice("guideline", ids);
    const std::optional<int> harmonics = arguments.integer("harmonics", 1, mostHarmonics);
    const std::optional<ValueSource> values = arguments.coded<ValueSource>("values");
    const std::vector<DailySpan> sleep = sleepFrom(arguments.values("sleep"));
    const bool narrow = arguments.has("narrow-windows"), repeats = arguments.has("repeats");
    if (narrow && !sleep.empty()) throw UsageError(Cli::tr("--sleep and --narrow-windows exclude each other."));
    std::optional<Band> band;
    if (arguments.has("band")) naming(arguments.value("band"), [&] { band = app::readBand(arguments.value("band")); });

    return [=](Review review) {
        AnalysisSettings& settings = review.settings;
        if (guideline) settings.guideline = publishedGuidelines()[*guideline];
        settings.harmonics = harmonics.value_or(settings.harmonics);
        settings.values = values.value_or(settings.values);
        if (narrow || !sleep.empty()) {
            settings.narrowWindows = narrow;
            settings.dailySleep = sleep;
            review.diary.clear();
        }
        if (repeats) settings.repeats = true;
        if (band) {
            settings.band = band;
            settings.bandChosen = true;
        }
        return review;
    };
}

} // namespace mesor::cli
