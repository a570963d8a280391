#include "core/wording/values.h"

#include "core/study/indices.h"

#include <cmath>

namespace mesor::wording {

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

QString measured(std::optional<double> value) {
    return number(value, value && *value != std::round(*value) ? 1 : 0);
}

QString clockTime(double hour) {
    const long minutes = (std::lround(hour * 60) % 1440 + 1440) % 1440;
    return QString::asprintf("%02ld:%02ld", minutes / 60, minutes % 60);
}

QString clockTime(WallTime time) {
    return clockTime(clockHour(std::chrono::floor<std::chrono::minutes>(time)));
}

QString date(WallTime time) {
    return toQt(time).date().toString(Qt::ISODate);
}

QString dateTime(WallTime time) {
    return date(time) + ' ' + clockTime(time);
}

QString deskTime(Instant time) {
    return QDateTime::fromSecsSinceEpoch(time.time_since_epoch().count()).toString("yyyy-MM-dd HH:mm");
}

QString isoTime(const Stamp& stamp) {
    QString text = date(stamp.wall) + 'T' + toQt(stamp.wall).time().toString(Qt::ISODate);
    if (stamp.utcOffset)
        text += (stamp.utcOffset->count() < 0 ? '-' : '+') + clockTime(std::abs(inHours(*stamp.utcOffset)));
    return text;
}

} // namespace mesor::wording
