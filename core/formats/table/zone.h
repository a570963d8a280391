#pragma once

#include "core/study/time.h"

#include <QTimeZone>

#include <unordered_map>

namespace mesor::table {

/// A named time zone. It remembers each day's offset, since asking QTimeZone for every row is slow.
class Zone {
public:
    /// Refuses a name that is not known.
    explicit Zone(const QString& name);

    Stamp stampAt(Instant instant);

    /// The two are the same except in the hour that comes twice.
    struct Comings {
        Stamp first;
        Stamp last;
    };
    /// Nothing for a time that the clocks skipped.
    std::optional<Comings> comingsOf(WallTime wall);

private:
    [[nodiscard]] Seconds lookUp(Instant instant) const;
    Seconds offsetAtStartOf(std::chrono::sys_days day);

    QTimeZone m_zone;
    std::unordered_map<std::int64_t, Seconds> m_offsetOfDay;
};

} // namespace mesor::table
