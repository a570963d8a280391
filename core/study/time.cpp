#include "core/study/time.h"

#include <algorithm>

namespace mesor {

WallTime wallTime(int year, int month, int day, int hour, int minute, int second) {
    const std::chrono::local_days date{std::chrono::year{year} / month / day};
    return date + hour * oneHour + minute * oneMinute + Seconds{second};
}

WallTime midnightBefore(WallTime time) {
    return std::chrono::floor<std::chrono::days>(time);
}

double clockHour(WallTime time) {
    return inHours(time - midnightBefore(time));
}

double inHours(Seconds duration) {
    return static_cast<double>(duration.count()) / 3600.0;
}

bool isPlaceholderDate(WallTime time) {
    // A change of zone can move the first readings into the day before.
    return time >= placeholderDay - oneDay && time < placeholderDay + 31 * oneDay;
}

PatientClock::PatientClock(const std::vector<Stamp>& stamps) {
    if (stamps.empty()) return;
    m_stretches.back().utcOffset = stamps.front().utcOffset;
    for (std::size_t i = 1; i < stamps.size(); ++i) {
        if (stamps[i].utcOffset == stamps[i - 1].utcOffset) continue;
        // The readings only bracket the change. Clocks change on the hour, so take the last one in the bracket.
        const Stamp onTheHour{std::chrono::floor<std::chrono::hours>(stamps[i].wall), stamps[i].utcOffset};
        const Instant change =
            onTheHour.instant() > stamps[i - 1].instant() ? onTheHour.instant() : stamps[i].instant();
        m_stretches.back().interval.to = change;
        m_stretches.push_back({{change, Instant::max()}, stamps[i].utcOffset});
    }
}

Stamp PatientClock::stampAt(Instant instant) const {
    const auto stretch = std::partition_point(m_stretches.begin(), m_stretches.end() - 1,
                                              [&](const Stretch& s) { return s.interval.to <= instant; });
    return {WallTime{instant.time_since_epoch() + stretch->utcOffset.value_or(Seconds{0})}, stretch->utcOffset};
}

Instant PatientClock::instantOf(WallTime wall) const {
    for (const Stretch& stretch : m_stretches) {
        const Instant instant = Stamp{wall, stretch.utcOffset}.instant();
        if (instant < stretch.interval.to) return std::max(instant, stretch.interval.from);
    }
    return Instant::max();
}

std::vector<Interval> PatientClock::intervalsOf(WallSpan span) const {
    std::vector<Interval> intervals;
    for (const Stretch& stretch : m_stretches) {
        const Instant from = std::max(Stamp{span.from, stretch.utcOffset}.instant(), stretch.interval.from);
        const Instant to = std::min(Stamp{span.to, stretch.utcOffset}.instant(), stretch.interval.to);
        if (from < to) intervals.push_back({from, to});
    }
    return intervals;
}

} // namespace mesor
