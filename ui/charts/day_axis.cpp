#include "ui/charts/day_axis.h"

#include "core/wording/values.h"

#include <QCoreApplication>
#include <QLocale>

#include <cmath>

namespace mesor::ui {
namespace {

Seconds toSeconds(double hours) {
    return Seconds{std::llround(hours * 3600)};
}

QString monthName(QDate day) {
    return wording::localeInUse().monthName(day.month(), QLocale::ShortFormat);
}

QString dayLabel(QDate day, bool withYear) {
    const QString number = QString::number(day.day());
    const QString label = wording::datePattern().startsWith('M')
                              ? monthName(day) + ' ' + number
                              : QCoreApplication::translate("DayAxis", "%1 %2", "a day, and its month's name")
                                    .arg(number, monthName(day));
    return withYear ? label + ' ' + QString::number(day.year()) : label;
}

} // namespace

bool longerThanADay(const Analysis& analysis) {
    return analysis.end.wall - analysis.start.wall > oneDay;
}

DayAxis::DayAxis(const Analysis& analysis, DayLayout layout) : m_layout(layout), m_clock(analysis.clock) {
    if (analysis.readings.empty()) return;
    // Only part of a home diary may be judged. The axis then covers the whole diary, to show the trend around that
    // part.
    const bool trend =
        analysis.home && analysis.scope.chosen.to - analysis.scope.chosen.from < analysis.readings.size();
    m_origin = trend ? analysis.readings.front().time : analysis.start;
    const Stamp& last = trend ? analysis.readings.back().time : analysis.end;
    m_origin.wall = std::chrono::floor<std::chrono::hours>(m_origin.wall);
    if (!folded()) m_length = std::max(xOf(m_origin.wall + oneDay), xOf(last.instant()) + 0.1);
}

double DayAxis::xOf(Instant instant) const {
    if (!folded()) return inHours(instant - m_origin.instant());
    return std::fmod(clockHour(m_clock.wallAt(instant)) - clockHour(m_origin.wall) + 24, 24);
}

WallTime DayAxis::wallAt(double x) const {
    return folded() ? m_origin.wall + toSeconds(x) : m_clock.wallAt(m_origin.instant() + toSeconds(x));
}

std::vector<Span<double>> DayAxis::stretchesOf(WallSpan span) const {
    if (folded()) return {{inHours(span.from - m_origin.wall), inHours(span.to - m_origin.wall)}};
    std::vector<Span<double>> stretches;
    for (const Interval& interval : m_clock.intervalsOf(span))
        stretches.push_back({xOf(interval.from), xOf(interval.to)});
    return stretches;
}

std::vector<Span<double>> DayAxis::stretchesOf(double fromHour, double hours) const {
    std::vector<Span<double>> result;
    for (WallTime day = midnightBefore(m_origin.wall) - oneDay; day <= wallAt(m_length); day += oneDay)
        for (Span<double> stretch : stretchesOf({day + toSeconds(fromHour), day + toSeconds(fromHour + hours)})) {
            stretch = {std::max(stretch.from, 0.0), std::min(stretch.to, m_length)};
            if (stretch.from < stretch.to) result.push_back(stretch);
        }
    return result;
}

std::vector<Tick> DayAxis::ticks(double from, double to, int most) const {
    // Dates are wider than times of day, so there are fewer of them.
    const double hoursPerDate = (to - from) / std::max(2, most * 2 / 3);
    if (hoursPerDate > 14 * 24) return monthTicks(from, to, hoursPerDate / (24 * 30));
    double hours = 24 * std::ceil(hoursPerDate / 24);
    for (const double finer : {12.0, 6.0, 4.0, 3.0, 2.0, 1.0, 0.5, 0.25, 1.0 / 12})
        if ((to - from) / finer <= most) hours = finer;
    const Seconds step = toSeconds(hours);
    std::vector<Tick> ticks;
    int yearShown = 0;
    for (WallTime wall = midnightBefore(wallAt(from)); wall <= wallAt(to) + oneHour; wall += step)
        // An hour that a clock change repeats has two ticks, and one that it skips has none.
        for (const Span<double>& stretch : stretchesOf({wall, wall + Seconds{1}})) {
            if (stretch.from < from || stretch.from > to) continue;
            const QDate day = toQt(wall).date();
            if (folded() || wall != midnightBefore(wall))
                ticks.push_back({stretch.from, wording::clockTime(wall)});
            else if (isPlaceholderDate(wall))
                ticks.push_back({stretch.from, wording::date(wall)});
            else
                ticks.push_back(
                    {stretch.from, dayLabel(day, hours >= 24 && std::exchange(yearShown, day.year()) != day.year())});
        }
    return ticks;
}

std::vector<Tick> DayAxis::monthTicks(double from, double to, double leastMonths) const {
    int months = 12 * static_cast<int>(std::ceil(leastMonths / 12));
    for (const int fewer : {6, 3, 2, 1})
        if (fewer >= leastMonths) months = fewer;
    std::vector<Tick> ticks;
    for (QDate day(toQt(wallAt(from)).date().year(), 1, 1); day <= toQt(wallAt(to)).date(); day = day.addMonths(months))
        if (const double x = xOf(toWall(day, {0, 0})); x >= from) {
            const QString year = QString::number(day.year());
            ticks.push_back({x, months >= 12 ? year : monthName(day) + ' ' + year});
        }
    return ticks;
}

QPolygonF sample(const Curve& curve, const DayAxis& axis, Span<double> stretch) {
    const double perHour = axis.length() > 72 ? 3 : 8;
    const int steps = std::max(8, static_cast<int>((stretch.to - stretch.from) * perHour));
    QPolygonF points;
    for (int i = 0; i <= steps; ++i) {
        const double x = std::lerp(stretch.from, stretch.to, static_cast<double>(i) / steps);
        // The last point is evaluated a second before the stretch ends, because a clock change may fall exactly at its
        // end.
        points << QPointF(x, curve.at(axis.hourAt(i < steps ? x : x - 1.0 / 3600)));
    }
    return points;
}

QPolygonF between(const Curve& one, const Curve& other, const DayAxis& axis, Span<double> stretch) {
    QPolygonF back = sample(other, axis, stretch);
    std::reverse(back.begin(), back.end());
    return sample(one, axis, stretch) << back;
}

} // namespace mesor::ui
