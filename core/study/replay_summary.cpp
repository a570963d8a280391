#include "core/study/replay_summary.h"

#include "core/study/screening.h"

#include <algorithm>
#include <cmath>

namespace mesor {

Replay replayAgainstUnit(const Measurement& measurement, const Reading& fromUnit,
                         const std::optional<CuffProfile>& profile, Detector detector) {
    Replay result = replay(measurement, detector, settingsFor(profile));
    const auto unitAgrees = [&] {
        return result.reading && hasPressures(fromUnit) &&
               std::abs(result.reading->systolic - *fromUnit.values.systolic) <= unitToleranceMmHg &&
               std::abs(result.reading->diastolic - *fromUnit.values.diastolic) <= unitToleranceMmHg;
    };
    if (!result.reading || result.reading->method != Method::Korotkoff ||
        std::ranges::count(result.flags, Flag::MethodsDisagree) == 0 || unitAgrees())
        return result;
    overruleSounds(result);
    if (!unitAgrees()) {
        result.reading.reset();
        result.flags.clear();
        result.declined = Decline::Uncorroborated;
    }
    return result;
}

Replayed summarize(const Replay& replay, const Reading& fromUnit) {
    Replayed result{.declined = replay.declined, .flags = replay.flags};
    if (replay.augmentation && replay.augmentation->index)
        result.values.augmentation = replay.augmentation->index->indexPercent;
    if (result.values.augmentation) result.hold = replay.hold;
    if (!replay.reading) return result;
    const MeasuredReading& ours = *replay.reading;
    // Whole numbers, as the table shows them, so that every mean can be checked from the table.
    const auto whole = [](std::optional<double> value) {
        return value ? std::optional(std::round(*value)) : std::nullopt;
    };
    result.values = {whole(ours.systolic), whole(ours.diastolic), whole(ours.map), whole(ours.pulse),
                     result.values.augmentation};
    result.method = ours.method;
    const bool differs = hasPressures(fromUnit)
                             ? std::abs(*result.values.systolic - *fromUnit.values.systolic) > unitToleranceMmHg ||
                                   std::abs(*result.values.diastolic - *fromUnit.values.diastolic) > unitToleranceMmHg
                             : !fromUnit.error.empty();
    if (differs) result.flags.push_back(Flag::DiffersFromUnit);
    return result;
}

} // namespace mesor
