#pragma once

#include "core/study/review.h"
#include "core/study/study.h"

namespace mesor {

enum class Period { Awake, Asleep, Neither };
enum class SleepSource { Entered, FileFlags, FileTimes, Default, NarrowWindows };

struct Sleep {
    SleepSource source = SleepSource::Default;
    std::vector<Interval> asleep; ///< In order, and apart from one another.
    std::vector<Interval> awake;  ///< Only for the narrow windows; otherwise awake is all the rest.
    /// The whole days that the study covers, counted from its first reading. Hours awake and asleep are taken over
    /// these, so that a study of 26 or 36 hours does not count one time of day twice.
    Interval wholeDays;

    [[nodiscard]] Period periodAt(Instant instant) const;
    [[nodiscard]] double hoursAsleep() const;
    [[nodiscard]] double hoursAwake() const;
};

/// Takes the best source there is: a person's entry, the file's flags, the file's times, or 23:00-07:00.
Sleep findSleep(const Study& study, const Review& review, const PatientClock& clock);

/// A reading's own flag decides where flags are the source; otherwise its time does.
Period periodOf(const Reading& reading, const Sleep& sleep);

/// For each of `parts` equal parts of the 24-hour clock, the share of it that was spent asleep.
std::vector<double> asleepShareByTimeOfDay(const Sleep& sleep, const PatientClock& clock, int parts);

/// The sleep that touches the study, as a diary that a person can go on to correct.
std::vector<WallSpan> asDiary(const Sleep& sleep, const Study& study, const PatientClock& clock);

} // namespace mesor
