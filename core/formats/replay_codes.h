#pragma once

#include "core/formats/codes.h"
#include "core/measure/replay.h"

namespace mesor {

template <>
struct Codes<Detector> {
    static constexpr std::array all{"all", "screen", "four-points", "comparator"};
};
template <>
struct Codes<ZeroState> {
    static constexpr std::array all{"waiting", "found", "timed-out", "too-large", "already-inflated", "not-settled"};
};

} // namespace mesor
