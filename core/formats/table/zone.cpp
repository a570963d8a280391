#include "core/formats/table/zone.h"

#include "core/formats/table/written_time.h"
#include "core/qt/qt_values.h"

#include <QCoreApplication>

namespace mesor::table {
namespace {

struct Zones {
    Q_DECLARE_TR_FUNCTIONS(Zones)
};

bool isKnown(const QTimeZone& zone, const QString& name) {
    // QTimeZone takes a name such as ABC5 for a POSIX rule and calls it valid, yet its list lacks links such as
    // US/Eastern.
    return zone.isValid() && (name.contains(u'/') || QTimeZone::isTimeZoneIdAvailable(name.toUtf8()));
}

} // namespace

std::optional<Zone> Zone::inCell(std::string_view cell) {
    if (const auto time = parseTime("00:00:00" + std::string(cell)); time && time->zone != WrittenTime::Zone::None)
        return Zone(QTimeZone(60 * time->offsetMinutes));
    // An abbreviation such as CST stands for several zones. A name is looked up as a file, so it must not be a path.
    if (cell.find('/') == cell.npos || cell.starts_with('/') || cell.find('.') != cell.npos) return std::nullopt;
    const QTimeZone zone(QByteArray(cell.data(), std::ssize(cell)));
    return zone.isValid() ? std::optional(Zone(zone)) : std::nullopt;
}

int RowZones::numberOf(std::string_view cell) {
    constexpr std::size_t mostZones = 1000; // The world has about 600 names.
    if (const auto known = m_numbers.find(cell); known != m_numbers.end()) return known->second;
    if (m_numbers.size() == mostZones) return -1;
    auto zone = Zone::inCell(cell);
    if (zone) m_zones.push_back(std::move(*zone));
    const int position = zone ? static_cast<int>(m_zones.size()) - 1 : -1;
    m_numbers[std::string(cell)] = position;
    return position;
}

Zone::Zone(const QString& name) : m_zone(name.toUtf8()) {
    if (!isKnown(m_zone, name))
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

std::optional<Zone::Occurrences> Zone::occurrencesOf(WallTime wall) {
    const auto day = std::chrono::floor<std::chrono::days>(Instant{wall.time_since_epoch()});
    const Stamp before{wall, offsetAtStartOf(day - std::chrono::days{1})};
    const Stamp after{wall, offsetAtStartOf(day + std::chrono::days{2})};
    if (before == after) return Occurrences{before, before};
    const bool beforeFits = stampAt(before.instant()) == before, afterFits = stampAt(after.instant()) == after;
    if (!beforeFits && !afterFits) return std::nullopt;
    return Occurrences{beforeFits ? before : after, afterFits ? after : before};
}

} // namespace mesor::table
