#pragma once

#include <chrono>
#include <optional>
#include <vector>

namespace mesor {

using Seconds = std::chrono::seconds;
/// What the patient's watch showed. It gives the time of day, and can step back.
using WallTime = std::chrono::local_seconds;
/// Elapsed time. It gives order and duration.
using Instant = std::chrono::sys_seconds;

inline constexpr Seconds oneMinute{60};
inline constexpr Seconds oneHour{3600};
inline constexpr Seconds oneDay{86400};

/// A moment as a monitor or a file gave it. Without an offset the clock is taken to have run on unchanged.
struct Stamp {
    WallTime wall;
    std::optional<Seconds> utcOffset;

    [[nodiscard]] Instant instant() const { return Instant{wall.time_since_epoch() - utcOffset.value_or(Seconds{0})}; }
    bool operator==(const Stamp&) const = default;
};

/// A span includes its start and not its end.
template <class Time>
struct Span {
    Time from;
    Time to;

    [[nodiscard]] bool contains(Time time) const { return from <= time && time < to; }
    bool operator==(const Span&) const = default;
};
using WallSpan = Span<WallTime>;
using Interval = Span<Instant>;

/// A span that recurs every day, in seconds after midnight. It runs through midnight when `to` is not after `from`.
struct DailySpan {
    Seconds from;
    Seconds to;
    bool operator==(const DailySpan&) const = default;
};

WallTime wallTime(int year, int month, int day, int hour = 0, int minute = 0, int second = 0);
WallTime midnightBefore(WallTime time);
/// The time of day in hours, in [0, 24).
double clockHour(WallTime time);
double inHours(Seconds duration);

/// Times that come without a date are laid on this day and the following ones. Monitors whose clocks were reset count
/// from it too, so no day of that month is believed, shown as a date or used for an age.
inline constexpr std::chrono::local_days placeholderDay{std::chrono::year{2000} / 1 / 1};
bool isPlaceholderDate(WallTime time);

/// The patient's clock over one study: converts between wall and elapsed time from the offsets that the readings
/// carry, so that the computer's own zone plays no part.
class PatientClock {
public:
    PatientClock() = default;
    /// `stamps` are in order of elapsed time.
    explicit PatientClock(const std::vector<Stamp>& stamps);

    [[nodiscard]] Stamp stampAt(Instant instant) const;
    [[nodiscard]] WallTime wallAt(Instant instant) const { return stampAt(instant).wall; }
    /// A wall time that came twice gives its first coming; one that was skipped gives the moment of the change.
    [[nodiscard]] Instant instantOf(WallTime wall) const;
    /// All the elapsed time during which the watch showed a time in the span.
    [[nodiscard]] std::vector<Interval> intervalsOf(WallSpan span) const;
    [[nodiscard]] bool changes() const { return m_stretches.size() > 1; }

private:
    struct Stretch {
        Interval interval;
        std::optional<Seconds> utcOffset;
    };
    std::vector<Stretch> m_stretches{{{Instant::min(), Instant::max()}, std::nullopt}};
};

} // namespace mesor
