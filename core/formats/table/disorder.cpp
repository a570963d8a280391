#include "core/formats/table/disorder.h"

#include <algorithm>

namespace mesor::table {
namespace {

constexpr Seconds halfADay = 12 * oneHour, longestStepInARecording = 5 * oneHour;
constexpr std::size_t leastRowsToJudge = 8;

Seconds modulo(Seconds value, Seconds period) {
    return (value % period + period) % period;
}

// Nobody measures at seven and again at eight every morning, and never in the evening.
bool mostDaysHaveTwoSittings(const std::vector<Reading>& readings) {
    constexpr Seconds longestSitting = 20 * oneMinute;
    std::map<WallTime, int> sittings;
    for (std::size_t i = 0; i < readings.size(); ++i)
        if (i == 0 || std::chrono::abs(readings[i].time.wall - readings[i - 1].time.wall) > longestSitting)
            ++sittings[midnightBefore(readings[i].time.wall)];
    const auto twice = std::ranges::count_if(sittings, [](const auto& day) { return day.second == 2; });
    return twice >= 3 && 2 * twice > std::ssize(sittings);
}

// Monitors are fitted by day, so a recording of one morning that begins before five may well be of an afternoon.
bool beginsInTheSmallHours(const std::vector<Reading>& readings) {
    const WallTime first = std::min(readings.front().time.wall, readings.back().time.wall),
                   last = std::max(readings.front().time.wall, readings.back().time.wall), day = midnightBefore(first);
    return first < day + 5 * oneHour && last < day + halfADay;
}

// Each reading's distance from the first, going round a 12-hour dial in that direction. Empty if a step is too long.
std::vector<Seconds> distancesOnTheDial(const std::vector<Reading>& readings, int direction) {
    std::vector<Seconds> distances{Seconds{0}};
    for (std::size_t i = 1; i < readings.size(); ++i) {
        const Seconds step = modulo(direction * (readings[i].time.wall - readings[i - 1].time.wall), halfADay);
        if (step > longestStepInARecording) return {};
        distances.push_back(distances.back() + direction * step);
    }
    return distances;
}

} // namespace

TwelveHours readTwelveHourClock(std::vector<Reading>& readings, const TimedRows& rows,
                                std::optional<bool> startsAfterNoon) {
    const auto couldLackItsHalf = [](const TimedRow& row) {
        return !row.time.halfIsGiven && row.time.zone == WrittenTime::Zone::None && row.time.second >= 3600 &&
               row.time.second < 13 * 3600;
    };
    const auto wallOf = [](const Reading& reading) { return reading.time.wall; };
    if (rows.size() < leastRowsToJudge || !std::ranges::all_of(rows, couldLackItsHalf)) return TwelveHours::No;
    if (std::ranges::is_sorted(readings, {}, wallOf) || std::ranges::is_sorted(readings, std::greater{}, wallOf)) {
        if (!beginsInTheSmallHours(readings))
            return mostDaysHaveTwoSittings(readings) ? TwelveHours::InADiary : TwelveHours::No;
        if (!startsAfterNoon) return TwelveHours::InADiary;
        for (Reading& reading : readings)
            reading.time.wall += *startsAfterNoon ? halfADay : Seconds{0};
        return TwelveHours::No;
    }
    std::vector<Seconds> distances = distancesOnTheDial(readings, 1);
    if (distances.empty()) distances = distancesOnTheDial(readings, -1);
    if (distances.empty()) return TwelveHours::InADiary;

    const WallTime day = midnightBefore(readings.front().time.wall),
                   morning = day + modulo(readings.front().time.wall - day, halfADay);
    std::vector<WallTime> starts;
    for (const WallTime start : {morning, morning + halfADay}) {
        bool fits = true;
        for (std::size_t i = 0; i < rows.size(); ++i)
            fits = fits && (!rows[i].time.hasDate() ||
                            midnightBefore(start + distances[i]) == midnightBefore(readings[i].time.wall));
        if (fits) starts.push_back(start);
    }
    if (starts.size() != 1 && !startsAfterNoon) return TwelveHours::Open;
    // The person speaks of the earliest reading, which is the last row where the newest come first.
    const Seconds toEarliest = std::min(distances.front(), distances.back());
    const bool morningFits = (modulo(morning + toEarliest - day, oneDay) >= halfADay) == startsAfterNoon;
    const WallTime start = starts.size() == 1 ? starts.front() : morningFits ? morning : morning + halfADay;
    for (std::size_t i = 0; i < rows.size(); ++i)
        readings[i].time.wall = rows[i].time.hasDate()
                                    ? start + distances[i]
                                    : WallTime{modulo((start + distances[i]).time_since_epoch(), oneDay)};
    return TwelveHours::Settled;
}

bool moveTheDateOn(std::vector<Reading>& readings) {
    const WallTime day = midnightBefore(readings.front().time.wall);
    bool passes = false;
    for (std::size_t i = 1; i < readings.size(); ++i) {
        const Seconds step = readings[i].time.wall - readings[i - 1].time.wall;
        if (midnightBefore(readings[i].time.wall) != day ||
            (step < Seconds{0} && step + oneDay > 2 * longestStepInARecording))
            return false;
        passes = passes || step < Seconds{0};
    }
    if (!passes || readings.size() < leastRowsToJudge) return false;
    for (std::size_t i = 1; i < readings.size(); ++i)
        readings[i].time.wall =
            readings[i - 1].time.wall + modulo(readings[i].time.wall - readings[i - 1].time.wall, oneDay);
    return true;
}

bool repeatsTheHours(const std::vector<Reading>& readings, std::size_t restart) {
    constexpr Seconds near = 20 * oneMinute;
    if (restart < leastRowsToJudge || readings.size() - restart < leastRowsToJudge) return false;
    const auto before = readings.begin() + static_cast<std::ptrdiff_t>(restart);
    const auto clashes = [&](const Reading& later) {
        const auto next = std::partition_point(readings.begin(), before, [&](const Reading& each) {
            return each.time.instant() < later.time.instant() - near;
        });
        bool clashing = false;
        for (auto each = next; each != before && each - next < 8 && each->time.instant() <= later.time.instant() + near;
             ++each) {
            if (each->values == later.values) return false;
            clashing = true;
        }
        return clashing;
    };
    return 2 * std::count_if(before, readings.end(), clashes) >= readings.end() - before;
}

} // namespace mesor::table
