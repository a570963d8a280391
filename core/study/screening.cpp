#include "core/study/screening.h"

namespace mesor {
namespace {

constexpr Seconds retryWindow = 5 * oneMinute;

bool between(double value, double least, double most) {
    return value >= least && value <= most;
}

bool measured(std::optional<double> value) {
    return value && *value != 0;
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
    for (const Reading& reading : study.readings) {
        Screened entry{reading.time, reading.values, statusOf(reading), periodOf(reading, sleep)};
        Vitals& values = entry.values;
        if (reading.replayed && review.settings.values == ValueSource::Replay) {
            values = reading.replayed->values;
            entry.status = statusOf({.values = values});
        } else if (reading.replayed && !values.augmentation) {
            values.augmentation = reading.replayed->values.augmentation;
        }
        if (entry.status == Status::Failed) values = {};
        if (values.pulse && !between(*values.pulse, plausible.leastPulse, plausible.mostPulse)) values.pulse.reset();
        if (values.map && !between(*values.map, *values.diastolic, *values.systolic)) values.map.reset();
        if (entry.valid() && review.exclusions.contains(static_cast<int>(result.size()) + 1))
            entry.status = Status::ExcludedByPerson;
        result.push_back(entry);
    }
    return result;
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
        counts.excluded += isExcluded(reading.status) ? 1 : 0;
        if (reading.status != Status::Failed) continue;
        ++counts.failed;
        const Instant failedAt = reading.time.instant();
        while (nextValid != validTimes.end() && *nextValid < failedAt)
            ++nextValid;
        if (nextValid != validTimes.end() && *nextValid - failedAt <= retryWindow) ++counts.retried;
    }
    if (counts.attempted > 0) counts.successPercent = 100.0 * counts.valid / (counts.attempted - counts.retried);
    return counts;
}

} // namespace mesor
