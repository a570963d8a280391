#include "core/study/screening.h"

#include "core/study/witnesses.h"

#include <algorithm>

namespace mesor {
namespace {

constexpr Seconds retryWindow = 5 * oneMinute;

bool between(double value, double least, double most) {
    return value >= least && value <= most;
}

bool measured(std::optional<double> value) {
    return value && *value != 0;
}

// Groups the readings into runs that have the same time.
std::vector<Positions> moments(const std::vector<Screened>& readings) {
    std::vector<Positions> runs;
    for (std::size_t i = 0; i < readings.size(); ++i) {
        if (i == 0 || readings[i].time != readings[i - 1].time) runs.push_back({i, i});
        ++runs.back().to;
    }
    return runs;
}

// Keeps one of each set of measured copies, a valid one if there is any. Returns the size of the largest set.
int keepOneCopy(std::vector<Screened>& readings, const Study& study, Positions moment) {
    const auto key = [&](std::size_t i) {
        const Vitals& values = study.readings[i].values;
        return std::tie(values.systolic, values.diastolic, values.map, values.pulse, values.augmentation);
    };
    std::vector<std::size_t> measuredOnes;
    for (std::size_t i = moment.from; i < moment.to; ++i)
        if (readings[i].status != Status::Failed && !isSetAside(readings[i].status)) measuredOnes.push_back(i);
    std::ranges::stable_sort(measuredOnes, {}, [&](std::size_t i) { return std::pair(key(i), !readings[i].valid()); });
    int most = 0;
    for (int i = 0, copies = 0; i < std::ssize(measuredOnes); ++i) {
        copies = i > 0 && key(measuredOnes[i]) == key(measuredOnes[i - 1]) ? copies + 1 : 1;
        if (copies > 1) readings[measuredOnes[i]].status = Status::Duplicate;
        most = std::max(most, copies);
    }
    return most;
}

} // namespace

bool hasPressures(const Reading& reading) {
    return reading.error.empty() && measured(reading.values.systolic) && measured(reading.values.diastolic);
}

Status statusOf(const Reading& reading) {
    const Vitals& values = reading.values;
    if (!hasPressures(reading)) return Status::Failed;
    if (!between(*values.systolic, plausible.leastSystolic, plausible.mostSystolic)) return Status::SystolicOutOfRange;
    if (!between(*values.diastolic, plausible.leastDiastolic, plausible.mostDiastolic))
        return Status::DiastolicOutOfRange;
    if (*values.systolic - *values.diastolic < plausible.leastPulsePressure) return Status::NarrowPulsePressure;
    return Status::Valid;
}

std::vector<Screened> screen(const Study& study, const Review& review, const Sleep& sleep) {
    std::vector<Screened> result;
    result.reserve(study.readings.size());
    const ValueChoice choice = chooseValues(study, review);
    const std::optional<Hold> hold = usualHold(study);
    for (const Reading& reading : study.readings) {
        Screened entry{reading.time, reading.values, statusOf(reading), periodOf(reading, sleep)};
        Vitals& values = entry.values;
        entry.fromReplay = reading.replayed && replayCounts(study, result.size(), review, choice);
        if (entry.fromReplay) {
            values = reading.replayed->values;
            entry.status = statusOf({.values = values});
        } else if (reading.replayed && !values.augmentation) {
            values.augmentation = reading.replayed->values.augmentation;
        }
        if (reading.replayed && reading.replayed->values.augmentation && reading.replayed->hold != hold)
            values.augmentation.reset();
        if (entry.status == Status::Failed) values = {};
        if (values.pulse && !between(*values.pulse, leastPlausiblePulse, mostPlausiblePulse)) values.pulse.reset();
        if (values.map && !between(*values.map, *values.diastolic, *values.systolic)) values.map.reset();
        if (entry.valid() && review.exclusions.contains(static_cast<int>(result.size()) + 1))
            entry.status = Status::ExcludedByPerson;
        entry.marked = entry.valid() && reading.replayed &&
                       !review.chosenValues.contains(static_cast<int>(result.size()) + 1) &&
                       needsALook(reading, entry.fromReplay);
        result.push_back(entry);
    }
    return result;
}

void setAsideOutside(std::vector<Screened>& readings, const Scope& scope, const Study& study, const Review& review,
                     const Sleep& sleep) {
    for (std::size_t i = 0; i < readings.size(); ++i) {
        if (scope.used.contains(i)) continue;
        Screened& reading = readings[i];
        const bool takenIn = scope.chosen.contains(i) && review.takenIn.contains(static_cast<int>(i) + 1);
        if (!takenIn) reading.status = scope.chosen.contains(i) ? Status::Stray : Status::OutsideSpan;
        Reading onTheFirstDay = study.readings[i];
        onTheFirstDay.time = readings[scope.used.from].time;
        onTheFirstDay.time.wall += ((reading.time.wall - onTheFirstDay.time.wall) % oneDay + oneDay) % oneDay;
        reading.period = takenIn ? periodOf(onTheFirstDay, sleep) : Period::Neither;
    }
}

void setAsideDuplicates(std::vector<Screened>& readings, const Study& study) {
    if (std::ranges::adjacent_find(readings, {}, &Screened::time) == readings.end()) return;
    const std::vector<Positions> runs = moments(readings);
    std::vector<int> copies;
    copies.reserve(runs.size());
    for (const Positions& moment : runs)
        copies.push_back(keepOneCopy(readings, study, moment));

    // Two failures in one minute are real, unless the measured readings beside them are there twice as well.
    std::vector<int> copiesBefore = copies, copiesAfter = copies;
    for (std::size_t i = 1, j = runs.size() - 1; i < runs.size(); ++i, --j) {
        if (copiesBefore[i] == 0) copiesBefore[i] = copiesBefore[i - 1];
        if (copiesAfter[j - 1] == 0) copiesAfter[j - 1] = copiesAfter[j];
    }
    for (std::size_t run = 0; run < runs.size(); ++run) {
        const int times = std::max({1, copiesBefore[run], copiesAfter[run]});
        int failures = 0;
        for (std::size_t i = runs[run].from; i < runs[run].to; ++i)
            if (readings[i].status == Status::Failed && failures++ % times != 0) readings[i].status = Status::Duplicate;
    }
}

std::vector<std::size_t> copiesOf(const Study& study, std::size_t position) {
    const Reading& reading = study.readings[position];
    std::vector<std::size_t> copies;
    for (std::size_t i = 0; i < study.readings.size(); ++i)
        if (study.readings[i].time == reading.time && study.readings[i].values == reading.values) copies.push_back(i);
    return copies;
}

Counts count(const std::vector<Screened>& readings) {
    Counts counts{.attempted = static_cast<int>(readings.size())};
    std::vector<Instant> validTimes;
    validTimes.reserve(readings.size());
    for (const Screened& reading : readings)
        if (reading.valid()) validTimes.push_back(reading.time.instant());
    counts.valid = static_cast<int>(validTimes.size());

    auto nextValid = validTimes.begin();
    for (const Screened& reading : readings) {
        counts.setAside += isSetAside(reading.status) ? 1 : 0;
        const bool failed =
            reading.status == Status::Failed || (isSetAside(reading.status) && !reading.values.systolic);
        counts.failed += failed ? 1 : 0;
        counts.excluded += isExcluded(reading.status) && !failed ? 1 : 0;
        if (reading.status != Status::Failed) continue;
        const Instant failedAt = reading.time.instant();
        while (nextValid != validTimes.end() && *nextValid < failedAt)
            ++nextValid;
        if (nextValid != validTimes.end() && *nextValid - failedAt <= retryWindow) ++counts.retried;
    }
    if (const int attempts = counts.attempted - counts.setAside - counts.retried; attempts > 0)
        counts.successPercent = 100.0 * counts.valid / attempts;
    return counts;
}

} // namespace mesor
