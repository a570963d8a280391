#include "core/study/scope.h"

#include <algorithm>
#include <span>

namespace mesor {
namespace {

constexpr Seconds longestScheduledPause = 4 * oneHour + 30 * oneMinute;
// Readings this close together, such as a retry or the pair of a home measurement, are one occasion.
constexpr Seconds longestGapInAnOccasion = 5 * oneMinute, longestOccasion = 15 * oneMinute;
// Monitors measure at least hourly, except under the protocol with repeats.
constexpr Seconds longestUsualInterval = 70 * oneMinute;
constexpr int leastOccasionsInAWearing = 6;
constexpr Seconds shortestWearing = 2 * oneHour;
// Nobody measures this often by hand for days on end, so such readings come from a worn monitor.
constexpr int leastOccasionsADayWhenWorn = 12;
constexpr Seconds wholeWearing = 18 * oneHour;
constexpr Seconds wholeDaytimeWearing = 8 * oneHour;
// The longest that a one-day wearing lasts, allowing for a monitor that is returned late.
constexpr Seconds longestSingleDay = 30 * oneHour;
// A home diary has long pauses anyway. Its strays are a very few readings, days away from an otherwise unbroken diary.
constexpr Seconds longestPauseInADiary = 2 * oneDay;
constexpr std::size_t mostStraysOfADiary = 3, leastReadingsBesideStrays = 12;

/// Moments at which there are readings, each once and in order.
using Times = std::span<const Instant>;

Seconds lengthOf(Times times) {
    return times.back() - times.front();
}

std::vector<Times> splitAtPauses(Times times, Seconds pause) {
    std::vector<Times> parts;
    for (std::size_t first = 0, i = 1; i <= times.size(); ++i)
        if (i == times.size() || times[i] - times[i - 1] > pause) {
            parts.push_back(times.subspan(first, i - first));
            first = i;
        }
    return parts;
}

bool mostlyPauses(Times times) {
    Seconds paused{0};
    for (std::size_t i = 1; i < times.size(); ++i)
        if (const Seconds gap = times[i] - times[i - 1]; gap > longestScheduledPause) paused += gap;
    return lengthOf(times) > 2 * oneDay && 4 * paused > lengthOf(times);
}

// When each occasion began.
std::vector<Instant> occasionsIn(Times times) {
    std::vector<Instant> starts{times.front()};
    for (std::size_t i = 1; i < times.size(); ++i)
        if (times[i] - times[i - 1] > longestGapInAnOccasion || times[i] - starts.back() > longestOccasion)
            starts.push_back(times[i]);
    return starts;
}

// A diary here is a series of home readings. One of under two days shows itself by a long pause after most occasions.
bool looksLikeADiary(Times times) {
    if (mostlyPauses(times)) return true;
    const auto pauses = std::ssize(splitAtPauses(times, longestScheduledPause)) - 1;
    return lengthOf(times) > longestSingleDay && 2 * pauses >= std::ssize(occasionsIn(times));
}

bool looksWorn(Times times) {
    const std::vector<Instant> occasions = occasionsIn(times);
    if (std::ssize(occasions) < leastOccasionsInAWearing || lengthOf(times) < shortestWearing) return false;
    const auto longGaps = std::ssize(splitAtPauses(occasions, longestUsualInterval)) - 1;
    // People measure every few hours by hand too, so a slow schedule shows itself only by going on through the night.
    if (2 * longGaps >= std::ssize(occasions))
        return lengthOf(times) >= wholeWearing && splitAtPauses(times, 2 * longestScheduledPause).size() == 1 &&
               !looksLikeADiary(times);
    return std::ssize(occasions) * oneDay >= leastOccasionsADayWhenWorn * lengthOf(times) || !looksLikeADiary(times);
}

// The stretches in which a monitor seems to have been worn. Empty unless they hold most of the readings, because a home
// diary with one busy day is still a diary.
std::vector<Times> wearingsIn(Times times) {
    std::vector<Times> wearings;
    std::size_t worn = 0;
    for (const Times part : splitAtPauses(times, longestPauseInAWearing)) {
        if (!looksWorn(part)) continue;
        worn += part.size();
        // Two stretches within one day are one wearing, in which the cuff was taken off for a long night.
        if (!wearings.empty() && part.back() - wearings.back().front() <= longestSingleDay)
            wearings.back() = Times(wearings.back().begin(), part.end());
        else
            wearings.push_back(part);
    }
    return 2 * worn > times.size() ? wearings : std::vector<Times>();
}

// Keeps the wearings that are long enough to be a study. A daytime-only wearing counts if it comes after the last one
// that covers a night, since it is then the present patient's. An earlier one is taken for a leftover.
std::vector<Times> wholeWearingsAmong(std::vector<Times> wearings) {
    Instant lastFull = Instant::min();
    for (const Times each : wearings)
        if (lengthOf(each) >= wholeWearing) lastFull = each.front();
    std::erase_if(wearings, [&](Times each) {
        return lengthOf(each) < (each.front() <= lastFull ? wholeWearing : wholeDaytimeWearing);
    });
    return wearings;
}

Times largest(const std::vector<Times>& parts) {
    return std::ranges::max(parts, {}, [](Times part) { return std::pair(part.size(), part.front()); });
}

// Takes the last whole wearing, because a monitor that was not cleared holds the present patient's readings last. If
// none is whole, it takes the one with the most readings.
Times mainWearing(const std::vector<Times>& wearings) {
    const std::vector<Times> whole = wholeWearingsAmong(wearings);
    return whole.empty() ? largest(wearings) : whole.back();
}

Times diaryWithoutStrays(Times times) {
    const Times main = largest(splitAtPauses(times, longestPauseInADiary));
    return main.size() >= leastReadingsBesideStrays && times.size() - main.size() <= mostStraysOfADiary ? main : times;
}

// Drops the strays from a recording that is too sparse to count as a wearing. Otherwise one reading from days earlier
// would make it look like a home diary.
Times fragmentWithoutStrays(Times times) {
    const Times main = largest(splitAtPauses(times, longestPauseInADiary));
    return 4 * main.size() >= 3 * times.size() && !looksLikeADiary(main) ? main : times;
}

std::vector<Instant> timesOf(const Study& study, Positions positions, const std::map<int, std::string>& excluded = {}) {
    std::vector<Instant> times;
    times.reserve(positions.to - positions.from);
    for (std::size_t i = positions.from; i < positions.to; ++i)
        if (!excluded.contains(static_cast<int>(i) + 1)) times.push_back(study.readings[i].time.instant());
    times.erase(std::unique(times.begin(), times.end()), times.end());
    return times.empty() && !excluded.empty() ? timesOf(study, positions) : times;
}

std::size_t firstFrom(const Study& study, Instant time) {
    return std::ranges::lower_bound(study.readings, time, {}, [](const Reading& each) { return each.time.instant(); }) -
           study.readings.begin();
}

// Where these times lie among the study's readings. The range is widened over excluded readings at either end, which
// are still part of the wearing.
Positions positionsOf(const Study& study, Times times, Positions bounds, const std::map<int, std::string>& excluded) {
    Positions found{firstFrom(study, times.front()), firstFrom(study, times.back() + Seconds{1})};
    const auto joins = [&](std::size_t position, std::size_t neighbour) {
        return excluded.contains(static_cast<int>(position) + 1) &&
               std::chrono::abs(study.readings[position].time.instant() - study.readings[neighbour].time.instant()) <=
                   longestPauseInAWearing;
    };
    while (found.from > bounds.from && joins(found.from - 1, found.from))
        --found.from;
    while (found.to < bounds.to && joins(found.to, found.to - 1))
        ++found.to;
    return found;
}

bool isDiary(Times times) {
    return wearingsIn(times).empty() && looksLikeADiary(fragmentWithoutStrays(times));
}

} // namespace

Positions positionsIn(const Study& study, const ChosenSpan& span) {
    if (!span.from && !span.to) return {0, study.readings.size()};
    const PatientClock clock = clockOf(study);
    const std::size_t first = span.from ? firstFrom(study, clock.instantOf(*span.from)) : 0;
    return {first, std::max(first, span.to ? firstFrom(study, clock.instantOf(*span.to)) : study.readings.size())};
}

Scope findScope(const Study& study, const Review& review) {
    const Positions all{0, study.readings.size()};
    if (study.readings.empty()) return {StudyKind::Ambulatory, all, all};
    ChosenSpan span = review.settings.span;
    if (const Positions inside = positionsIn(study, span); inside.from == inside.to) span = {};
    Scope scope{.chosen = positionsIn(study, span)};

    const std::vector<Instant> times = timesOf(study, scope.chosen, review.exclusions);
    const std::vector<Times> wearings = wearingsIn(times);
    // A day or two chosen from a diary are still home readings.
    const bool diary = wearings.empty() && (isDiary(times) || isDiary(timesOf(study, all, review.exclusions)));
    scope.kind = study.origin.timesUnknown
                     ? StudyKind::Home
                     : review.settings.kind.value_or(diary ? StudyKind::Home : StudyKind::Ambulatory);

    const Times main = scope.kind == StudyKind::Home ? diaryWithoutStrays(times)
                       : wearings.empty()            ? fragmentWithoutStrays(times)
                                                     : mainWearing(wearings);
    const Positions found = positionsOf(study, main, scope.chosen, review.exclusions);
    scope.used = {span.from ? scope.chosen.from : found.from, span.to ? scope.chosen.to : found.to};
    if (scope.kind == StudyKind::Home) return scope;
    const auto isLeftOut = [&](Times wearing) { return !scope.used.contains(firstFrom(study, wearing.back())); };
    scope.leavesOutAWholeWearing = std::ranges::any_of(wholeWearingsAmong(wearings), isLeftOut);
    scope.leavesOutTheLastWearing = !wearings.empty() && isLeftOut(wearings.back());
    return scope;
}

std::vector<Positions> separateWearings(const Study& study) {
    std::vector<Positions> parts{{0, study.readings.size()}};
    if (study.readings.empty()) return parts;
    const std::vector<Instant> times = timesOf(study, parts.front());
    const std::vector<Times> whole = wholeWearingsAmong(wearingsIn(times));
    for (std::size_t i = 1; i < whole.size(); ++i) {
        // The cut goes through the longest pause, so that no run of strays is torn apart.
        const Instant* after = &whole[i].front();
        for (const Instant* each = &whole[i - 1].back() + 1; each < &whole[i].front(); ++each)
            if (*each - *(each - 1) > *after - *(after - 1)) after = each;
        parts.back().to = firstFrom(study, *after);
        parts.push_back({parts.back().to, study.readings.size()});
    }
    return parts;
}

bool isMostlyPauses(const Study& study) {
    return !study.readings.empty() && mostlyPauses(timesOf(study, {0, study.readings.size()}));
}

} // namespace mesor
