#pragma once

#include "devicelink/smp/errors.h"

#include <variant>

namespace mesor::link::sim {

/// What a group of SMP commands answers to a request: the reply's body, or an error.
using Answer = std::variant<QCborMap, smp::Error>;

} // namespace mesor::link::sim
