#pragma once

#include <functional>

namespace mesor {

/// Calls `work` for 0 to count - 1, on all cores and in no set order. The first exception stops the rest, and is
/// thrown again here.
void inParallel(std::size_t count, const std::function<void(std::size_t)>& work);

} // namespace mesor
