#pragma once

#include "devicelink/cuff_unit.h"
#include "devicelink/smp/timing.h"

namespace mesor::link {

/// Any device that speaks SMP (mcumgr). With Mesor's own group as well, it is a cuff unit.
std::unique_ptr<CuffUnit> makeSmpUnit(std::unique_ptr<BytePort> port, LinkLog& log, const Progress& progress = {},
                                      const smp::Timing& timing = {});

} // namespace mesor::link
