#include "core/study/sleep.h"

#include "core/study/intervals.h"

#include <algorithm>

namespace mesor {
namespace {

constexpr DailySpan narrowAwake{9 * oneHour, 21 * oneHour};
constexpr DailySpan narrowAsleep{1 * oneHour, 6 * oneHour};
// A cuff taken off up to two hours early still makes a whole day.
constexpr Seconds dayTolerance = 2 * oneHour;
// A reading's awake flag tells little about a time more than this far from the reading.
constexpr Seconds flagReach = 4 * oneHour;
constexpr Seconds longestWakingInANight = 2 * oneHour - Seconds{1};
// A night that would lie this close to one that is known is not missing: the known one is that day's sleep.
constexpr Seconds sameDaysSleep = 6 * oneHour;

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

bool hasFlag(const Study& study, std::optional<bool> flag) {
    return std::ranges::any_of(study.readings, [&](const Reading& reading) { return reading.awake == flag; });
}

Interval widened(Interval interval, Seconds by) {
    return {interval.from - by, interval.to + by};
}

bool centredInTheUsualNight(Interval interval, const PatientClock& clock) {
    const double hour = clockHour(clock.wallAt(interval.from + (interval.to - interval.from) / 2));
    return hour >= inHours(defaultSleep.from) || hour < inHours(defaultSleep.to);
}

// Moves the naps out of `asleep`.
void separateNaps(Sleep& sleep, const PatientClock& clock) {
    std::vector<Interval> nights, shortOnes;
    for (const Interval& bout : nightsOf(sleep)) {
        // Flags do not show how long a sleep lasted beyond either end of the study.
        const bool cutOff = sleep.source == SleepSource::FileFlags &&
                            (bout.from <= sleep.recorded.from || bout.to >= sleep.recorded.to);
        if (cutOff || overlap(sleep.asleep, bout) >= shortestNight)
            nights.push_back(bout);
        else
            shortOnes.push_back(bout);
    }
    // Someone who slept from 03:00 to 05:00 and at no other time had a bad night, not a nap.
    std::erase_if(shortOnes, [&](const Interval& bout) {
        return centredInTheUsualNight(bout, clock) && overlap(nights, widened(bout, sameDaysSleep)) == Seconds{0};
    });
    const auto isNap = [&](const Interval& interval) { return within(shortOnes, interval.from); };
    std::ranges::copy_if(sleep.asleep, std::back_inserter(sleep.naps), isNap);
    std::erase_if(sleep.asleep, isNap);
}

// The times to assume for a night that is not known. Someone whose known sleep is by day is taken to keep those hours.
std::vector<DailySpan> usualSleep(const Study& study, const std::vector<Interval>& known, const PatientClock& clock) {
    const auto atNight = [&](const Interval& night) { return centredInTheUsualNight(night, clock); };
    if (known.empty() || std::ranges::any_of(known, atNight))
        return study.sleepTimes.empty() ? std::vector{defaultSleep} : study.sleepTimes;
    const Interval longest = std::ranges::max(known, {}, [](const Interval& each) { return each.to - each.from; });
    const WallTime from = clock.wallAt(longest.from), to = clock.wallAt(longest.to);
    return {{from - midnightBefore(from), to - midnightBefore(to)}};
}

// The known nights that say something about this study. A diary with a wrong date has none.
std::vector<Interval> knownNights(Sleep sleep, const PatientClock& clock) {
    separateNaps(sleep, clock);
    std::vector<Interval> nights = nightsOf(sleep);
    const Interval around = widened(sleep.recorded, oneDay / 2);
    std::erase_if(nights, [&](const Interval& night) { return night.to <= around.from || night.from >= around.to; });
    return nights;
}

// The candidate nights that no known night accounts for. Where some nights are known, one that the study barely
// overlaps is not missing, since nobody is asleep when the cuff is fitted or returned.
std::vector<Interval> missingNights(std::vector<Interval> candidates, const std::vector<Interval>& known,
                                    Interval recorded) {
    if (!known.empty())
        std::erase_if(candidates, [&](const Interval& night) {
            return overlap({recorded}, night) < shortestNight ||
                   overlap(known, widened(night, sameDaysSleep)) > Seconds{0};
        });
    return candidates;
}

// The parts of these nights in which the readings have no flags.
std::vector<Interval> unflaggedParts(const std::vector<Interval>& nights, const Study& study) {
    std::vector<Interval> parts;
    auto reading = study.readings.begin();
    for (const Interval& night : nights) {
        Instant from = night.from;
        bool anyUnflagged = false;
        const auto endPartAt = [&](Instant to) {
            if (anyUnflagged && to - from >= shortestNight) parts.push_back({from, to});
        };
        for (; reading != study.readings.end() && reading->time.instant() < night.to; ++reading) {
            if (reading->time.instant() < night.from) continue;
            if (reading->awake) {
                endPartAt(reading->time.instant());
                from = reading->time.instant() + oneMinute;
            }
            anyUnflagged = !reading->awake;
        }
        endPartAt(night.to);
    }
    return parts;
}

void addSleep(Sleep& sleep, const std::vector<Interval>& more) {
    sleep.asleep.insert(sleep.asleep.end(), more.begin(), more.end());
    sleep.asleep = merged(std::move(sleep.asleep));
}

void fillInUnflaggedNights(Sleep& sleep, const Study& study, const PatientClock& clock) {
    if (!hasFlag(study, std::nullopt)) return;
    const std::vector<Interval> known = knownNights(sleep, clock);
    std::vector<Interval> usual = everyDay(usualSleep(study, known, clock), study, clock);
    // Some files flag only the readings taken asleep. There, a reading without a flag beside a flagged night was taken
    // awake, so only whole missing nights are filled in.
    if (!hasFlag(study, true)) usual = missingNights(std::move(usual), known, sleep.recorded);
    sleep.assumed = unflaggedParts(usual, study);
    addSleep(sleep, sleep.assumed);
}

void fillInNightsNotEntered(Sleep& sleep, const Study& study, const PatientClock& clock) {
    const std::vector<Interval> known = knownNights(sleep, clock);
    Sleep next = statedSleep(study, {}, clock);
    if (next.source == SleepSource::FileFlags) {
        fillInUnflaggedNights(next, study, clock);
        separateNaps(next, clock);
    } else {
        next.assumed = next.asleep = everyDay(usualSleep(study, known, clock), study, clock);
    }
    const std::vector<Interval> missing = missingNights(nightsOf(next), known, sleep.recorded);
    for (std::vector<Interval>* intervals : {&next.asleep, &next.assumed})
        std::erase_if(*intervals, [&](const Interval& interval) { return !within(missing, interval.from); });
    sleep.assumed = next.assumed;
    addSleep(sleep, next.asleep);
}

} // namespace

Period Sleep::periodAt(Instant instant) const {
    if (within(asleep, instant)) return Period::Asleep;
    if (within(naps, instant)) return Period::Nap;
    return source != SleepSource::NarrowWindows || within(awake, instant) ? Period::Awake : Period::Neither;
}

bool Sleep::isAssumedAt(Instant instant) const {
    return within(assumed, instant);
}

double Sleep::hoursAsleep() const {
    // The narrow windows are samples of day and night, not their lengths: they stand for an ordinary night.
    if (source == SleepSource::NarrowWindows)
        return inHours(wholeDays.to - wholeDays.from) * inHours(defaultSleep.to + oneDay - defaultSleep.from) / 24;
    return inHours(overlap(asleep, wholeDays));
}

double Sleep::hoursNapping() const {
    return inHours(overlap(naps, wholeDays));
}

double Sleep::hoursAwake() const {
    return inHours(wholeDays.to - wholeDays.from) - hoursAsleep() - hoursNapping();
}

Sleep statedSleep(const Study& study, const Review& review, const PatientClock& clock) {
    Sleep sleep;
    if (study.readings.empty()) return sleep;
    const Stamp first = study.readings.front().time;
    const auto days = std::max<Seconds::rep>(1, (study.readings.back().time.wall - first.wall + dayTolerance) / oneDay);
    sleep.wholeDays = {first.instant(), clock.instantOf(first.wall + days * oneDay)};
    sleep.recorded = {first.instant(), study.readings.back().time.instant() + Seconds{1}};

    if (review.settings.narrowWindows) {
        sleep.source = SleepSource::NarrowWindows;
        sleep.asleep = everyDay({narrowAsleep}, study, clock);
        sleep.awake = everyDay({narrowAwake}, study, clock);
    } else if (review.sleepRemark == SleepRemark::DidNotSleep) {
        sleep.source = SleepSource::Entered;
    } else if (!review.diary.empty()) {
        sleep.source = SleepSource::Entered;
        sleep.asleep = elapsed(review.diary, clock);
    } else if (!review.settings.dailySleep.empty()) {
        sleep.source = SleepSource::Entered;
        sleep.asleep = everyDay(review.settings.dailySleep, study, clock);
    } else if (hasFlag(study, true) || hasFlag(study, false)) {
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

Sleep findSleep(const Study& study, const Review& review, const PatientClock& clock) {
    Sleep sleep = statedSleep(study, review, clock);
    if (study.readings.empty()) return sleep;
    const bool estimated = review.sleepRemark == SleepRemark::EstimatedFromReadings && review.diary.empty();
    if (sleep.source == SleepSource::FileFlags)
        fillInUnflaggedNights(sleep, study, clock);
    else if (sleep.source != SleepSource::Entered || estimated)
        sleep.assumed = sleep.asleep;
    else if (review.sleepRemark != SleepRemark::DidNotSleep)
        fillInNightsNotEntered(sleep, study, clock);
    separateNaps(sleep, clock);
    return sleep;
}

std::vector<Interval> nightsOf(const Sleep& sleep) {
    return merged(sleep.asleep, longestWakingInANight);
}

Period periodOf(const Reading& reading, const Sleep& sleep) {
    const Period byTime = sleep.periodAt(reading.time.instant());
    if (sleep.source != SleepSource::FileFlags || !reading.awake) return byTime;
    if (*reading.awake) return Period::Awake;
    return byTime == Period::Nap ? Period::Nap : Period::Asleep;
}

std::vector<double> asleepShareByTimeOfDay(const Sleep& sleep, const PatientClock& clock, int parts) {
    const Seconds partLength = oneDay / parts;
    std::vector<double> shares(parts), lived(parts);
    for (Instant from = sleep.wholeDays.from; from < sleep.wholeDays.to;) {
        const WallTime wall = clock.wallAt(from);
        const Seconds timeOfDay = wall - midnightBefore(wall);
        const Interval piece{from, std::min(from + partLength - timeOfDay % partLength, sleep.wholeDays.to)};
        const Seconds length = piece.to - piece.from;
        const Seconds asleep = overlap(sleep.asleep, piece) + overlap(sleep.naps, piece);
        // Between the narrow windows the state is unknown, and counts as half of each.
        const Seconds unknown =
            sleep.source == SleepSource::NarrowWindows ? length - asleep - overlap(sleep.awake, piece) : Seconds{0};
        shares[timeOfDay / partLength] += inHours(asleep) + inHours(unknown) / 2;
        lived[timeOfDay / partLength] += inHours(length);
        from = piece.to;
    }
    // No time passes in the hour that the clocks skip in spring, so its parts take the share of the part before them.
    for (std::size_t part = 0; part < shares.size(); ++part)
        shares[part] = lived[part] > 0 ? shares[part] / lived[part] : part > 0 ? shares[part - 1] : 1;
    return shares;
}

std::vector<WallSpan> asDiary(const Sleep& sleep, const PatientClock& clock) {
    std::vector<Interval> all = sleep.asleep;
    all.insert(all.end(), sleep.naps.begin(), sleep.naps.end());
    std::vector<WallSpan> diary;
    for (const Interval& interval : merged(std::move(all)))
        if (interval.to > sleep.wholeDays.from && interval.from < std::max(sleep.wholeDays.to, sleep.recorded.to))
            diary.push_back({clock.wallAt(interval.from), clock.wallAt(interval.to)});
    return diary;
}

std::vector<WallSpan> withoutAssumed(std::vector<WallSpan> diary, const Sleep& sleep, const PatientClock& clock) {
    for (const Interval& night : sleep.assumed)
        std::erase(diary, WallSpan{clock.wallAt(night.from), clock.wallAt(night.to)});
    return diary;
}

} // namespace mesor
