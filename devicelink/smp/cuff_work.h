#pragma once

#include "devicelink/cuff_unit.h"
#include "devicelink/smp/client.h"

namespace mesor::link::smp {

/// Gives the cuff an order, and follows it until the cuff is empty. If the host fails meanwhile, the unit empties the
/// cuff by itself.
LiveCuff workCuff(Client& client, QCborMap order, const CuffUnit::CuffWatch& watch);

} // namespace mesor::link::smp
