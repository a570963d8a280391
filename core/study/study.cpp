#include "core/study/study.h"

#include <algorithm>

namespace mesor {

void sortReadings(Study& study) {
    const auto earlier = [](const Reading& a, const Reading& b) { return a.time.instant() < b.time.instant(); };
    if (!std::is_sorted(study.readings.begin(), study.readings.end(), earlier))
        std::stable_sort(study.readings.begin(), study.readings.end(), earlier);
}

PatientClock clockOf(const Study& study) {
    std::vector<Stamp> stamps;
    stamps.reserve(study.readings.size());
    for (const Reading& reading : study.readings)
        stamps.push_back(reading.time);
    return PatientClock(stamps);
}

} // namespace mesor
