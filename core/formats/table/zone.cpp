#include "core/formats/table/zone.h"

#include "core/formats/qt_values.h"

#include <QCoreApplication>

namespace mesor::table {
namespace {

struct Zones {
    Q_DECLARE_TR_FUNCTIONS(Zones)
};

} // namespace

Zone::Zone(const QString& name) : m_zone(name.toUtf8()) {
    // QTimeZone takes a name such as ABC5 for a POSIX rule and calls it valid, yet its list lacks links such as
    // US/Eastern.
    if (!m_zone.isValid() || !(name.contains(u'/') || QTimeZone::isTimeZoneIdAvailable(name.toUtf8())))
        refuse(Zones::tr("The time zone \"%1\" is not known. Use a name such as Europe/Berlin.").arg(name));
}

Seconds Zone::lookUp(Instant instant) const {
    return Seconds{m_zone.offsetFromUtc(QDateTime::fromSecsSinceEpoch(instant.time_since_epoch().count(), Qt::UTC))};
}

Seconds Zone::offsetAtStartOf(std::chrono::sys_days day) {
    const auto [entry, isNew] = m_offsetOfDay.try_emplace(day.time_since_epoch().count());
    if (isNew) entry->second = lookUp(day);
    return entry->second;
}

Stamp Zone::stampAt(Instant instant) {
    const auto day = std::chrono::floor<std::chrono::days>(instant);
    Seconds offset = offsetAtStartOf(day);
    if (offset != offsetAtStartOf(day + std::chrono::days{1})) offset = lookUp(instant);
    return {WallTime{instant.time_since_epoch() + offset}, offset};
}

std::optional<Zone::Comings> Zone::comingsOf(WallTime wall) {
    const auto day = std::chrono::floor<std::chrono::days>(Instant{wall.time_since_epoch()});
    const Stamp before{wall, offsetAtStartOf(day - std::chrono::days{1})};
    const Stamp after{wall, offsetAtStartOf(day + std::chrono::days{2})};
    if (before == after) return Comings{before, before};
    const bool beforeFits = stampAt(before.instant()) == before, afterFits = stampAt(after.instant()) == after;
    if (!beforeFits && !afterFits) return std::nullopt;
    return Comings{beforeFits ? before : after, afterFits ? after : before};
}

} // namespace mesor::table
