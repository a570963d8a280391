#pragma once

#include "devicelink/smp/errors.h"

#include <variant>

namespace mesor::link::sim {

/// What a group makes of a request.
using Answer = std::variant<QCborMap, smp::Error>;

} // namespace mesor::link::sim
