#pragma once

// The folder devicelink/tm2430 is the driver for the A&D TM-2430, which it can only download from. Mesor sends one
// command, the unit answers with its readings in a data frame, and Mesor acknowledges that frame. frames.h builds and
// recognises the frames, records.h turns the payload into a Study, and tm2430_unit.cpp runs the exchange, with its
// time-outs and retries. docs/reference/tm2430.md says what is known of the protocol, and from where.

#include "devicelink/cuff_unit.h"

namespace mesor::link {

inline constexpr LineSettings tm2430Line{.baud = 9600, .stopBits = 2};

/// Read-only download from the A&D TM-2430. It has not been tried on hardware.
std::unique_ptr<CuffUnit> makeTm2430Unit(std::unique_ptr<BytePort> port, LinkLog& log, const Progress& progress = {});

} // namespace mesor::link
