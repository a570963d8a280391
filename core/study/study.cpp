#include "core/study/study.h"

#include <algorithm>
#include <utility>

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

bool hasSignals(const Study& study) {
    return std::any_of(study.readings.begin(), study.readings.end(),
                       [](const Reading& reading) { return bool(reading.replayed); });
}

bool markedIrregular(const Reading& reading) {
    if (reading.replayed && std::ranges::count(reading.replayed->flags, Flag::IrregularPulse) > 0) return true;
    // A reader writes the mark with a colon and the cell's text when it did not understand the cell. That does not
    // count as irregular.
    const std::string& comment = reading.comment;
    const std::size_t mark = comment.find(irregularBeatMark);
    return mark != std::string::npos && comment[mark + std::string_view(irregularBeatMark).size()] != ':';
}

bool wellFormed(const Study& study) {
    if (study.readings.empty()) return false;
    const Stamp first = study.readings.front().time;
    Instant previous = first.instant();
    return std::all_of(study.readings.begin(), study.readings.end(), [&](const Reading& reading) {
        const Stamp& time = reading.time;
        return time.wall >= earliestTime && time.wall <= latestTime && time.wall - first.wall <= longestRecording &&
               time.utcOffset.has_value() == first.utcOffset.has_value() &&
               std::exchange(previous, time.instant()) <= time.instant();
    });
}

} // namespace mesor
