#pragma once

#include "core/measure/causes.h"
#include "core/study/time.h"

namespace mesor {

/// When a cuff unit measures.
struct Schedule {
    int dayMinutes = 20;
    int nightMinutes = 30;
    DailySpan night{23 * oneHour, 7 * oneHour};
    /// At each scheduled time, the unit measures up to five times, until three readings agree.
    bool repeats = false;
    int hours = 24;
    Hold hold = Hold::UnderDiastolic; ///< For the pulse wave.

    static Schedule fourHourlyWithRepeats() { return {.dayMinutes = 240, .nightMinutes = 240, .repeats = true}; }
    [[nodiscard]] bool possible() const;
    [[nodiscard]] std::vector<WallTime> timesFrom(WallTime start) const;
    bool operator==(const Schedule&) const = default;
};

} // namespace mesor
