#pragma once

// A home monitor's app exports its whole memory each time, so a later export overlaps the diary that is stored.

#include "core/study/study.h"

namespace mesor {

struct ExtendedDiary {
    Study study;
    /// The number in `study` of each reading of the stored diary, and of each of the export's.
    std::vector<int> storedNumbers, exportNumbers;
    int added = 0;
};

/// The stored diary with the export's further readings. Empty unless the two are of one monitor: where they overlap in
/// time, at least half of the export's readings must be in the diary, to the minute and the mmHg. That rule is ours.
std::optional<ExtendedDiary> extendDiary(const Study& stored, const Study& exported);

} // namespace mesor
