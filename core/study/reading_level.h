#pragma once

// Where a single reading stands, for the marks in tables and charts. No verdict rests on this.

#include "core/study/case.h"

namespace mesor {

enum class ReadingLevel { Ordinary, High, Low };

/// The limit for a reading in that period. A nap has none, nor has a period that the guideline does not judge.
std::optional<Pressure> limitIn(const Analysis& analysis, Period period);

/// A pressure is high from the limit of its own period. Systolic is low under the clinic's level for low readings,
/// which is not applied to a child under thirteen. A reading that does not count is ordinary.
ReadingLevel levelOf(const Case& subject, const Screened& reading, Quantity quantity);

/// The valid readings of a period with the highest and the lowest systolic pressure.
struct Extremes {
    const Screened* highest;
    const Screened* lowest;
};
/// Naps count as awake here, so that no reading is passed over. Of a home diary, only the judged days are searched.
std::optional<Extremes> extremesOf(const Analysis& analysis, Period period);

} // namespace mesor
