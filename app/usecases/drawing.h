#pragma once

#include <functional>
#include <optional>

namespace mesor::app {

/// Charts are widgets, so pages can be drawn on the main thread only. From another thread this hands the work over and
/// waits, and the main thread must then be in an event loop. Hold no writing transaction meanwhile.
void onDrawingThread(const std::function<void()>& work);

template <class Draw>
auto drawn(const Draw& draw) {
    std::optional<decltype(draw())> result;
    onDrawingThread([&] { result = draw(); });
    return std::move(*result);
}

} // namespace mesor::app
