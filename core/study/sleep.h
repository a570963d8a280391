#pragma once

#include "core/study/review.h"
#include "core/study/study.h"

namespace mesor {

/// A nap counts in the 24-hour mean, and in neither the awake nor the asleep one (Stergiou 1997).
enum class Period { Awake, Asleep, Neither, Nap };
enum class SleepSource { Entered, FileFlags, FileTimes, Default, NarrowWindows };

inline constexpr DailySpan defaultSleep{23 * oneHour, 7 * oneHour};

struct Sleep {
    SleepSource source = SleepSource::Default;
    std::vector<Interval> asleep; ///< Without the naps. In order, and apart from one another.
    std::vector<Interval> naps;
    std::vector<Interval> assumed; ///< The sleep that neither a person nor a flag vouches for.
    std::vector<Interval> awake;   ///< Only for the narrow windows; otherwise awake is all the rest.
    Interval recorded;             ///< From the first reading to just after the last.
    /// The whole days that the study covers, counted from its first reading. Hours awake and asleep are taken over
    /// these, so that a study of 26 or 36 hours does not count one time of day twice.
    Interval wholeDays;

    [[nodiscard]] Period periodAt(Instant instant) const;
    [[nodiscard]] bool isAssumedAt(Instant instant) const;
    [[nodiscard]] double hoursAsleep() const;
    [[nodiscard]] double hoursNapping() const;
    [[nodiscard]] double hoursAwake() const;
};

/// The sleep just as the best source gives it: a person's entry, the file's flags, the file's times, or 23:00-07:00.
Sleep statedSleep(const Study& study, const Review& review, const PatientClock& clock);
/// The sleep that the analysis uses. It starts from statedSleep(), takes any missing nights from the next best source,
/// and separates the naps from the nights.
Sleep findSleep(const Study& study, const Review& review, const PatientClock& clock);

/// Each night from falling asleep to waking. Sleep that is broken for under two hours is one night.
std::vector<Interval> nightsOf(const Sleep& sleep);

/// A reading's own flag decides where flags are the source; otherwise its time does.
Period periodOf(const Reading& reading, const Sleep& sleep);

/// For each of `parts` equal parts of the 24-hour clock, the share of it that was spent asleep or napping.
std::vector<double> asleepShareByTimeOfDay(const Sleep& sleep, const PatientClock& clock, int parts);

/// The sleep and the naps that touch the study, as a diary that a person can go on to correct.
std::vector<WallSpan> asDiary(const Sleep& sleep, const PatientClock& clock);
/// A corrected diary without the assumed nights that were left as they were, since nobody has vouched for those.
std::vector<WallSpan> withoutAssumed(std::vector<WallSpan> diary, const Sleep& sleep, const PatientClock& clock);

/// Sleep that is shorter than this is a nap, unless it is all that the night had.
inline constexpr Seconds shortestNight = 3 * oneHour;

} // namespace mesor
