#pragma once

#include "core/study/study.h"

namespace mesor {

/// The positions of all readings, those first whose signals a doctor is most likely to ask for: values that are out of
/// range, then those that stand out from their neighbours, the furthest first, then failures. The rule is ours.
std::vector<std::size_t> doubtfulFirst(const Study& study);

} // namespace mesor
