#pragma once

#include "core/study/screening.h"

namespace mesor {

/// The central figures that a monitor gave, and their plain means over the readings that count. No limit is applied to
/// them.
struct CentralSummary {
    std::vector<CentralFigures> readings; ///< One for each reading of the study.
    CentralFigures all, awake, asleep;
};

/// `received` is the study before any correction of its clock. Empty if it has no such figures.
std::optional<CentralSummary> summarizeCentral(const Study& received, const std::vector<Screened>& readings);

} // namespace mesor
