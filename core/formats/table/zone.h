#pragma once

#include "core/study/time.h"

#include <QTimeZone>

#include <map>
#include <unordered_map>

namespace mesor::table {

/// A named time zone. It remembers each day's offset, since asking QTimeZone for every row is slow.
class Zone {
public:
    /// Refuses a name that is not known.
    explicit Zone(const QString& name);
    /// From a cell, which may also hold an offset such as `+07:00`. Nothing if it is neither.
    static std::optional<Zone> inCell(std::string_view cell);

    Stamp stampAt(Instant instant);

    /// The moments at which clocks showed one wall time. They differ only in the hour that comes twice as the clocks go
    /// back.
    struct Occurrences {
        Stamp first;
        Stamp last;
    };
    /// Nothing for a time that the clocks skipped.
    std::optional<Occurrences> occurrencesOf(WallTime wall);

private:
    explicit Zone(const QTimeZone& zone) : m_zone(zone) {}

    [[nodiscard]] Seconds lookUp(Instant instant) const;
    Seconds offsetAtStartOf(std::chrono::sys_days day);

    QTimeZone m_zone;
    std::unordered_map<std::int64_t, Seconds> m_offsetOfDay;
};

/// The zones that a table's rows name in a column of their own.
class RowZones {
public:
    /// A position in zones(), or -1 for a cell that names no zone.
    int numberOf(std::string_view cell);
    [[nodiscard]] const std::vector<Zone>& zones() const { return m_zones; }

private:
    std::vector<Zone> m_zones;
    std::map<std::string, int, std::less<>> m_numbers;
};

} // namespace mesor::table
