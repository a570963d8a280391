#pragma once

#include "core/measure/replay.h"
#include "core/storage/codes.h"

namespace mesor {

template <>
inline constexpr Codes<Detector> codes<Detector>{
    {Detector::All, "all"},
    {Detector::Screen, "screen"},
    {Detector::FourPoints, "four-points"},
    {Detector::Comparator, "comparator"},
};

template <>
inline constexpr Codes<ZeroState> codes<ZeroState>{
    {ZeroState::Waiting, "waiting"},
    {ZeroState::Found, "found"},
    {ZeroState::TimedOut, "timed-out"},
    {ZeroState::TooLarge, "too-large"},
    {ZeroState::AlreadyInflated, "already-inflated"},
    {ZeroState::NotSettled, "not-settled"},
};

} // namespace mesor
