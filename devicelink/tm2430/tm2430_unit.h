#pragma once

#include "devicelink/cuff_unit.h"

namespace mesor::link {

inline constexpr LineSettings tm2430Line{.baud = 9600, .stopBits = 2};

/// Read-only download from the A&D TM-2430. It has not been tried on hardware.
std::unique_ptr<CuffUnit> makeTm2430Unit(std::unique_ptr<BytePort> port, LinkLog& log, const Progress& progress = {});

} // namespace mesor::link
