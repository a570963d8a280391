#include "core/study/witnesses.h"

#include "core/study/screening.h"

#include <algorithm>
#include <cmath>

namespace mesor {
namespace {

// Such a decline is about how the signals were kept, and says nothing against what the unit made of them.
bool faultOfTheRecording(Decline decline) {
    return decline == Decline::NoCuffSignal || decline == Decline::BadSamples || decline == Decline::Clipped ||
           decline == Decline::NoDeflation || decline == Decline::BadZero;
}

// Replay less the unit.
struct Differences {
    Pressure sum;
    int count = 0;

    void add(const Reading& reading) {
        sum.systolic += *reading.replayed->values.systolic - *reading.values.systolic;
        sum.diastolic += *reading.replayed->values.diastolic - *reading.values.diastolic;
        ++count;
    }
    [[nodiscard]] bool throughout() const {
        return count >= leastReadingsToCompare &&
               std::max(std::abs(sum.systolic), std::abs(sum.diastolic)) > replayDifferenceMmHg * count;
    }
};

} // namespace

ValueChoice chooseValues(const Study& study, const Review& review) {
    ValueChoice choice;
    if (!hasSignals(study)) return choice;
    Differences all, oscillometric;
    int bySounds = 0, byPulses = 0;
    for (int i = 0; i < std::ssize(study.readings); ++i) {
        const Reading& reading = study.readings[i];
        if (!reading.replayed || !reading.replayed->values.systolic || !reading.replayed->values.diastolic) continue;
        ++(reading.replayed->method == Method::Oscillometric ? byPulses : bySounds);
        if (statusOf(reading) != Status::Valid || review.exclusions.contains(i + 1)) continue;
        all.add(reading);
        if (reading.replayed->method == Method::Oscillometric) oscillometric.add(reading);
    }
    if (all.count > 0) choice.difference = Pressure{all.sum.systolic / all.count, all.sum.diastolic / all.count};
    choice.source = review.settings.values;
    if (choice.source != ValueSource::Weighed) return choice;
    // Readings from sounds would hide a profile that does not fit this cuff.
    choice.differThroughout = all.throughout() || (study.origin.profile && oscillometric.throughout());
    choice.lacksProfile = !study.origin.profile && byPulses >= bySounds;
    choice.source = choice.differThroughout || choice.lacksProfile ? ValueSource::Unit : ValueSource::Replay;
    return choice;
}

bool replayCounts(const Study& study, std::size_t position, const Review& review, const ValueChoice& choice) {
    if (const auto chosen = review.chosenValues.find(static_cast<int>(position) + 1);
        chosen != review.chosenValues.end())
        return chosen->second == ValueSource::Replay;
    if (review.settings.values != ValueSource::Weighed || choice.source == ValueSource::Unit)
        return choice.source == ValueSource::Replay;
    const Replayed& replayed = *study.readings[position].replayed;
    if (replayed.declined) return !faultOfTheRecording(*replayed.declined);
    return replayed.method != Method::Oscillometric || study.origin.profile;
}

bool needsALook(const Reading& reading, bool replayedCounts) {
    const Replayed& replayed = *reading.replayed;
    const auto has = [&](Flag flag) { return std::ranges::count(replayed.flags, flag) > 0; };
    if (replayed.declined) return !faultOfTheRecording(*replayed.declined);
    if (replayed.method == Method::Korotkoff && has(Flag::MethodsDisagree)) return true;
    if (replayed.method == Method::Oscillometric &&
        (has(Flag::Movement) || has(Flag::WeakSignal) || has(Flag::FlatEnvelope)))
        return true;
    return has(Flag::DiffersFromUnit) &&
           (hasPressures(reading) || !replayedCounts || replayed.method != Method::Korotkoff);
}

std::optional<Hold> usualHold(const Study& study) {
    std::map<std::optional<Hold>, int> counts;
    for (const Reading& reading : study.readings)
        if (reading.replayed && reading.replayed->values.augmentation) ++counts[reading.replayed->hold];
    return counts.empty() ? study.origin.augmentationHold
                          : std::ranges::max_element(counts, {}, [](const auto& each) { return each.second; })->first;
}

} // namespace mesor
