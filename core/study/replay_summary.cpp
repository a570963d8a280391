#include "core/study/replay_summary.h"

#include "core/study/screening.h"

#include <cmath>

namespace mesor {

Replayed summarize(const Replay& replay, const Reading& fromUnit) {
    Replayed result{.declined = replay.declined, .flags = replay.flags};
    if (replay.augmentation && replay.augmentation->index)
        result.values.augmentation = replay.augmentation->index->indexPercent;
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
