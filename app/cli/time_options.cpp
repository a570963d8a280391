#include "app/cli/time_options.h"

#include "core/qt/qt_values.h"
#include "core/study/corrections.h"

#include <QRegularExpression>

namespace mesor::cli {
namespace {

// "--from 09:00" for a study that began at 09:23 means that morning, not the next.
constexpr Seconds slackOfATimeAlone = oneHour;

/// One end of a span as it was typed: a date, a time of day, or both.
struct SpanEnd {
    std::optional<WallTime> day;
    std::optional<Seconds> time;

    /// A time without a date means the first such time from `earliest` on. A date without a time means its midnight
    /// plus `wholeDay`.
    [[nodiscard]] WallTime resolved(WallTime earliest, Seconds wholeDay) const {
        if (day) return *day + time.value_or(wholeDay);
        const WallTime sameDay = midnightBefore(earliest) + *time;
        return sameDay < earliest ? sameDay + oneDay : sameDay;
    }
};

std::optional<SpanEnd> spanEndFrom(const Arguments& arguments, const QString& option) {
    if (!arguments.has(option)) return std::nullopt;
    // A UTC offset is accepted, so that a time can be copied from the JSON. It is ignored: the time is read on the
    // patient's clock.
    static const QRegularExpression form(
        R"(^(\d{4}-\d\d-\d\d)?(?:(?(1)[T ])([01]?\d|2[0-3]|24(?=:00)):([0-5]\d)(?::([0-5]\d))?(?:Z|[+-]\d\d:\d\d)?)?$)");
    const QRegularExpressionMatch match = form.match(arguments.value(option).trimmed());
    const auto date = toDate(QDate::fromString(match.captured(1), Qt::ISODate));
    if (match.captured().isEmpty() || date.has_value() != match.hasCaptured(1))
        throw UsageError(Cli::tr("--%1 takes a time such as 2025-03-17T09:00, a date, or a time of day, not \"%2\".")
                             .arg(option, arguments.value(option)));
    SpanEnd end;
    if (date) end.day = std::chrono::local_days{*date};
    if (match.hasCaptured(2))
        end.time = match.captured(2).toInt() * oneHour + match.captured(3).toInt() * oneMinute +
                   Seconds{match.captured(4).toInt()};
    return end;
}

std::optional<Seconds> shiftFrom(const Arguments& arguments) {
    if (!arguments.has("shift")) return std::nullopt;
    static const QRegularExpression form(R"(^([+-]?)([01]?\d|2[0-3])(?::([0-5]\d))?$)");
    const QRegularExpressionMatch match = form.match(arguments.value("shift").trimmed());
    if (!match.hasMatch())
        throw UsageError(Cli::tr("--shift takes hours and minutes under 24 hours, such as +1:30 or -7, not \"%1\".")
                             .arg(arguments.value("shift")));
    return (match.captured(1) == "-" ? -1 : 1) *
           (match.captured(2).toInt() * oneHour + match.captured(3).toInt() * oneMinute);
}

} // namespace

std::optional<std::chrono::year_month_day> dateFrom(const Arguments& arguments, const QString& option) {
    if (!arguments.has(option)) return std::nullopt;
    const auto date = toDate(QDate::fromString(arguments.value(option), Qt::ISODate));
    if (!date)
        throw UsageError(
            Cli::tr("--%1 takes a date such as 1960-12-31, not \"%2\".").arg(option, arguments.value(option)));
    return date;
}

QList<QCommandLineOption> timeOptions() {
    return {{"from", Cli::tr("Use the readings from this time on: a date, a time of day, or both."), "TIME"},
            {"to", Cli::tr("Use the readings before this time, or up to the end of this date."), "TIME"},
            {"date", Cli::tr("The day on which the study really began."), "YYYY-MM-DD"},
            {"shift", Cli::tr("What to add to every time. 0 says that the times are right."), "+H:MM"}};
}

TimeAdjustment timeAdjustmentFrom(const Arguments& arguments) {
    const std::optional<SpanEnd> from = spanEndFrom(arguments, "from"), to = spanEndFrom(arguments, "to");
    if (from && to && from->day && to->day && to->resolved({}, oneDay) <= from->resolved({}, Seconds{0}))
        throw UsageError(Cli::tr("The span ends before it begins: --to must come after --from."));
    const std::optional<Seconds> shift = shiftFrom(arguments);
    const std::optional<std::chrono::year_month_day> date = dateFrom(arguments, "date");
    return [=](Review& review, const Study& study) {
        if (shift) setClockShift(review, *shift);
        if (date)
            moveByDays(review,
                       std::chrono::local_days{*date} - std::chrono::floor<std::chrono::days>(startOf(study, review)));
        if (!from && !to) return;
        ChosenSpan& span = review.settings.span;
        span = {};
        const WallTime start = startOf(study, review);
        if (from) span.from = from->resolved(start - slackOfATimeAlone, Seconds{0});
        if (to) span.to = to->resolved(span.from ? *span.from + Seconds{1} : start + slackOfATimeAlone, oneDay);
    };
}

} // namespace mesor::cli
