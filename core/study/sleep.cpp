#include "core/study/sleep.h"

#include <algorithm>

namespace mesor {
namespace {

constexpr DailySpan defaultSleep{23 * oneHour, 7 * oneHour};
constexpr DailySpan narrowAwake{9 * oneHour, 21 * oneHour};
constexpr DailySpan narrowAsleep{1 * oneHour, 6 * oneHour};
// A cuff taken off up to two hours early still makes a whole day.
constexpr Seconds dayTolerance = 2 * oneHour;
// A flag tells little about a time more than this far from its reading.
constexpr Seconds flagReach = 4 * oneHour;

std::vector<Interval> merged(std::vector<Interval> intervals) {
    std::sort(intervals.begin(), intervals.end(), [](const Interval& a, const Interval& b) { return a.from < b.from; });
    std::vector<Interval> result;
    for (const Interval& interval : intervals) {
        if (!result.empty() && interval.from <= result.back().to)
            result.back().to = std::max(result.back().to, interval.to);
        else
            result.push_back(interval);
    }
    return result;
}

std::vector<Interval> elapsed(const std::vector<WallSpan>& spans, const PatientClock& clock) {
    std::vector<Interval> intervals;
    for (const WallSpan& span : spans)
        for (const Interval& interval : clock.intervalsOf(span))
            intervals.push_back(interval);
    return merged(std::move(intervals));
}

std::vector<Interval> everyDay(const std::vector<DailySpan>& daily, const Study& study, const PatientClock& clock) {
    std::vector<WallSpan> spans;
    const WallTime last = study.readings.back().time.wall + oneDay;
    for (WallTime day = midnightBefore(study.readings.front().time.wall) - oneDay; day <= last; day += oneDay)
        for (const DailySpan& span : daily)
            spans.push_back({day + span.from, day + span.to + (span.to <= span.from ? oneDay : Seconds{0})});
    return elapsed(spans, clock);
}

// Falling asleep and waking are placed halfway between the two readings whose flags differ.
std::vector<Interval> fromFlags(const Study& study) {
    std::vector<const Reading*> flagged;
    for (const Reading& reading : study.readings)
        if (reading.awake) flagged.push_back(&reading);
    const auto halfway = [&](std::size_t later) {
        const Seconds gap = flagged[later]->time.instant() - flagged[later - 1]->time.instant();
        return std::min<Seconds>(std::chrono::floor<std::chrono::minutes>(gap / 2), flagReach);
    };
    std::vector<Interval> intervals;
    for (std::size_t i = 0; i < flagged.size(); ++i) {
        if (*flagged[i]->awake) continue;
        const Instant time = flagged[i]->time.instant();
        Interval interval{i == 0 ? time : time - halfway(i), time + oneMinute};
        if (i + 1 < flagged.size()) {
            const Instant next = flagged[i + 1]->time.instant();
            interval.to = next - time > 2 * flagReach ? time + flagReach : next - halfway(i + 1);
        }
        if (interval.from < interval.to) intervals.push_back(interval);
    }
    return merged(std::move(intervals));
}

bool within(const std::vector<Interval>& intervals, Instant instant) {
    const auto found = std::partition_point(intervals.begin(), intervals.end(),
                                            [&](const Interval& interval) { return interval.to <= instant; });
    return found != intervals.end() && found->contains(instant);
}

Seconds overlap(const std::vector<Interval>& intervals, Interval window) {
    Seconds total{0};
    auto interval = std::partition_point(intervals.begin(), intervals.end(),
                                         [&](const Interval& each) { return each.to <= window.from; });
    for (; interval != intervals.end() && interval->from < window.to; ++interval)
        total += std::min(interval->to, window.to) - std::max(interval->from, window.from);
    return total;
}

} // namespace

Period Sleep::periodAt(Instant instant) const {
    if (within(asleep, instant)) return Period::Asleep;
    return source != SleepSource::NarrowWindows || within(awake, instant) ? Period::Awake : Period::Neither;
}

double Sleep::hoursAsleep() const {
    // The narrow windows are samples of day and night, not their lengths: they stand for an ordinary night.
    if (source == SleepSource::NarrowWindows)
        return inHours(wholeDays.to - wholeDays.from) * inHours(defaultSleep.to + oneDay - defaultSleep.from) / 24;
    return inHours(overlap(asleep, wholeDays));
}

double Sleep::hoursAwake() const {
    return inHours(wholeDays.to - wholeDays.from) - hoursAsleep();
}

Sleep findSleep(const Study& study, const Review& review, const PatientClock& clock) {
    Sleep sleep;
    if (study.readings.empty()) return sleep;
    const Stamp first = study.readings.front().time;
    const auto days = std::max<Seconds::rep>(1, (study.readings.back().time.wall - first.wall + dayTolerance) / oneDay);
    sleep.wholeDays = {first.instant(), clock.instantOf(first.wall + days * oneDay)};

    if (review.settings.narrowWindows) {
        sleep.source = SleepSource::NarrowWindows;
        sleep.asleep = everyDay({narrowAsleep}, study, clock);
        sleep.awake = everyDay({narrowAwake}, study, clock);
    } else if (!review.diary.empty()) {
        sleep.source = SleepSource::Entered;
        sleep.asleep = elapsed(review.diary, clock);
    } else if (!review.settings.dailySleep.empty()) {
        sleep.source = SleepSource::Entered;
        sleep.asleep = everyDay(review.settings.dailySleep, study, clock);
    } else if (std::any_of(study.readings.begin(), study.readings.end(),
                           [](const Reading& reading) { return reading.awake.has_value(); })) {
        sleep.source = SleepSource::FileFlags;
        sleep.asleep = fromFlags(study);
    } else if (!study.sleepTimes.empty()) {
        sleep.source = SleepSource::FileTimes;
        sleep.asleep = everyDay(study.sleepTimes, study, clock);
    } else {
        sleep.asleep = everyDay({defaultSleep}, study, clock);
    }
    return sleep;
}

Period periodOf(const Reading& reading, const Sleep& sleep) {
    if (sleep.source == SleepSource::FileFlags && reading.awake) return *reading.awake ? Period::Awake : Period::Asleep;
    return sleep.periodAt(reading.time.instant());
}

std::vector<double> asleepShareByTimeOfDay(const Sleep& sleep, const PatientClock& clock, int parts) {
    const Seconds partLength = oneDay / parts;
    std::vector<double> shares(parts), lived(parts);
    for (Instant from = sleep.wholeDays.from; from < sleep.wholeDays.to;) {
        const WallTime wall = clock.wallAt(from);
        const Seconds timeOfDay = wall - midnightBefore(wall);
        const Interval piece{from, std::min(from + partLength - timeOfDay % partLength, sleep.wholeDays.to)};
        const Seconds length = piece.to - piece.from;
        const Seconds asleep = overlap(sleep.asleep, piece);
        // Between the narrow windows the state is unknown, and counts as half of each.
        const Seconds unknown =
            sleep.source == SleepSource::NarrowWindows ? length - asleep - overlap(sleep.awake, piece) : Seconds{0};
        shares[timeOfDay / partLength] += inHours(asleep) + inHours(unknown) / 2;
        lived[timeOfDay / partLength] += inHours(length);
        from = piece.to;
    }
    // The hour that a spring change skips was never lived: it goes on as the part before it.
    for (std::size_t part = 0; part < shares.size(); ++part)
        shares[part] = lived[part] > 0 ? shares[part] / lived[part] : part > 0 ? shares[part - 1] : 1;
    return shares;
}

std::vector<WallSpan> asDiary(const Sleep& sleep, const Study& study, const PatientClock& clock) {
    std::vector<WallSpan> diary;
    if (study.readings.empty()) return diary;
    const Instant end = std::max(sleep.wholeDays.to, study.readings.back().time.instant() + Seconds{1});
    for (const Interval& interval : sleep.asleep)
        if (interval.to > sleep.wholeDays.from && interval.from < end)
            diary.push_back({clock.wallAt(interval.from), clock.wallAt(interval.to)});
    return diary;
}

} // namespace mesor
