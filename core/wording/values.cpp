#include "core/wording/values.h"

#include "core/qt/iso_time.h"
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
    for (double scale = 1; decimals < mostDecimals && classOf(std::round(value * scale) / scale) != classOf(value);
         scale *= 10)
        ++decimals;
    return number(value, decimals);
}

} // namespace

QString absent() {
    return QStringLiteral("–");
}

QString number(std::optional<double> value, int decimals) {
    if (!value) return absent();
    const QString digits = QString::number(std::abs(*value), 'f', decimals);
    return withLocalDecimals(*value < 0 && digits.toDouble() != 0 ? QStringLiteral("−") + digits : digits);
}

QString numberNear(double value, int decimals, const std::vector<double>& boundaries) {
    return number(value, decimalsNear(value, decimals, boundaries));
}

QString pair(std::optional<double> systolic, std::optional<double> diastolic, int decimals) {
    if (!systolic && !diastolic) return absent();
    return number(systolic, decimals) + '/' + number(diastolic, decimals);
}

QString pair(const std::optional<Pressure>& pressure, int decimals) {
    return pressure ? pair(pressure->systolic, pressure->diastolic, decimals) : absent();
}

QString pairNear(Pressure mean, const std::vector<Pressure>& limits) {
    return number(mean.systolic, decimalsOfMean(mean, &Pressure::systolic, limits)) + '/' +
           number(mean.diastolic, decimalsOfMean(mean, &Pressure::diastolic, limits));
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
    return number(percent, decimalsOfDip(percent));
}

QString wholeDipPercent(double percent) {
    return roundedWithinItsClass(percent, classifyDip);
}

QString measured(std::optional<double> value) {
    return number(value, value && *value != std::round(*value) ? 1 : 0);
}

QString clockTime(double hour) {
    return isoTimeOfDay(std::lround(hour * 60) * oneMinute);
}

QString clockTime(WallTime time) {
    return clockTime(clockHour(std::chrono::floor<std::chrono::minutes>(time)));
}

QString dailySpan(DailySpan span) {
    return clockTime(inHours(span.from)) + QStringLiteral("–") + clockTime(inHours(span.to));
}

QString date(WallTime time) {
    if (isPlaceholderDate(time)) return Values::tr("day %1").arg((midnightBefore(time) - placeholderDay) / oneDay + 1);
    return toQt(time).date().toString(datePattern());
}

QString date(std::chrono::year_month_day day) {
    return toQt(day).toString(datePattern());
}

QString dateTime(WallTime time) {
    return date(time) + (isPlaceholderDate(time) ? ", " : " ") + clockTime(time);
}

QString deskTime(Instant time) {
    return QDateTime::fromSecsSinceEpoch(time.time_since_epoch().count()).toString(datePattern() + " HH:mm");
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
