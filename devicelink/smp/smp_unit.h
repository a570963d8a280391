#pragma once

// The folder devicelink/smp is the driver for Mesor's own device protocol, which docs/reference/device-protocol.md
// describes. That is SMP, the Simple Management Protocol of mcumgr, with one more group of commands for studies.
//
// It is built in layers. packet.h encodes a request as a header and a CBOR map, and framing.h cuts that into lines for
// the serial port. Channel makes one try at an exchange, and Client adds the retries and turns a device's errors into
// LinkErrors. On top, smp_unit.cpp implements CuffUnit, with study_messages.h for the study commands, download.h for
// files, slots.h and update.h for firmware, and cuff_work.h for checks. log_words.h words each exchange for the link
// log.

#include "devicelink/cuff_unit.h"
#include "devicelink/smp/timing.h"

namespace mesor::link {

/// Any device that speaks SMP (mcumgr). With Mesor's own group as well, it is a cuff unit.
std::unique_ptr<CuffUnit> makeSmpUnit(std::unique_ptr<BytePort> port, LinkLog& log, const Progress& progress = {},
                                      const smp::Timing& timing = {});

} // namespace mesor::link
