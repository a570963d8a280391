#include "core/wording/values.h"

#include "core/study/indices.h"

#include <QCoreApplication>

#include <cmath>

namespace mesor::wording {
namespace {

struct Values {
    Q_DECLARE_TR_FUNCTIONS(Values)
};

// The fewest decimals at which `classOf` puts the rounded value where it puts the value itself.
template <class Classify>
QString roundedWithinItsClass(double value, const Classify& classOf) {
    int decimals = 0;
    for (double scale = 1; decimals < 5 && classOf(std::round(value * scale) / scale) != classOf(value); scale *= 10)
        ++decimals;
    return number(value, decimals);
}

QString twoDigits(long value) {
    return QString::number(value).rightJustified(2, '0');
}

} // namespace

QString absent() {
    return QStringLiteral("–");
}

QString number(std::optional<double> value, int decimals) {
    if (!value) return absent();
    const QString digits = QString::number(std::abs(*value), 'f', decimals);
    return *value < 0 && digits.toDouble() != 0 ? QStringLiteral("−") + digits : digits;
}

QString numberNear(double value, int decimals, const std::vector<double>& boundaries) {
    const auto misleads = [&](double boundary) {
        const double distance = std::abs(value - boundary);
        return distance > boundaryTolerance && distance <= 0.5 * std::pow(10.0, -decimals) + boundaryTolerance;
    };
    while (decimals < 5 && std::any_of(boundaries.begin(), boundaries.end(), misleads))
        ++decimals;
    return number(value, decimals);
}

QString pair(std::optional<double> systolic, std::optional<double> diastolic, int decimals) {
    if (!systolic && !diastolic) return absent();
    return number(systolic, decimals) + '/' + number(diastolic, decimals);
}

QString pair(const std::optional<Pressure>& pressure, int decimals) {
    return pressure ? pair(pressure->systolic, pressure->diastolic, decimals) : absent();
}

QString wholePair(Pressure pressure, const std::vector<Pressure>& limits) {
    const auto whole = [&](double Pressure::*which) {
        return roundedWithinItsClass(pressure.*which, [&](double value) {
            return std::ranges::count_if(
                limits, [&](const Pressure& limit) { return value >= limit.*which - boundaryTolerance; });
        });
    };
    return whole(&Pressure::systolic) + '/' + whole(&Pressure::diastolic);
}

QString limitPair(const std::optional<Pressure>& limit) {
    return limit ? measured(limit->systolic) + '/' + measured(limit->diastolic) : absent();
}

QString dipPercent(double percent) {
    return numberNear(percent, 1, {0, 10, 20});
}

QString wholeDipPercent(double percent) {
    return roundedWithinItsClass(percent, classifyDip);
}

QString measured(std::optional<double> value) {
    return number(value, value && *value != std::round(*value) ? 1 : 0);
}

QString clockTime(double hour) {
    const long minutes = (std::lround(hour * 60) % 1440 + 1440) % 1440;
    return twoDigits(minutes / 60) + ':' + twoDigits(minutes % 60);
}

QString clockTime(WallTime time) {
    return clockTime(clockHour(std::chrono::floor<std::chrono::minutes>(time)));
}

QString dailySpan(DailySpan span) {
    return clockTime(inHours(span.from)) + QStringLiteral("–") + clockTime(inHours(span.to));
}

QString date(WallTime time) {
    if (isPlaceholderDate(time)) return Values::tr("day %1").arg((midnightBefore(time) - placeholderDay) / oneDay + 1);
    return toQt(time).date().toString(Qt::ISODate);
}

QString dateTime(WallTime time) {
    return date(time) + (isPlaceholderDate(time) ? ", " : " ") + clockTime(time);
}

QString deskTime(Instant time) {
    return QDateTime::fromSecsSinceEpoch(time.time_since_epoch().count()).toString("yyyy-MM-dd HH:mm");
}

QString isoTime(const Stamp& stamp) {
    const std::chrono::year_month_day day{std::chrono::floor<std::chrono::days>(stamp.wall)};
    const std::chrono::hh_mm_ss time{stamp.wall - midnightBefore(stamp.wall)};
    QString text = QString::number(int{day.year()}).rightJustified(4, '0') + '-' + twoDigits(unsigned{day.month()}) +
                   '-' + twoDigits(unsigned{day.day()}) + 'T' + twoDigits(time.hours().count()) + ':' +
                   twoDigits(time.minutes().count()) + ':' + twoDigits(time.seconds().count());
    if (stamp.utcOffset)
        text += (stamp.utcOffset->count() < 0 ? '-' : '+') + clockTime(std::abs(inHours(*stamp.utcOffset)));
    return text;
}

QString listed(QStringList items) {
    if (items.size() < 2) return items.value(0);
    const QString last = items.takeLast();
    return Values::tr("%1 and %2").arg(items.join(", "), last);
}

QString capitalized(QString text) {
    if (!text.isEmpty()) text[0] = text[0].toUpper();
    return text;
}

} // namespace mesor::wording
