#pragma once

#include "core/refusal.h"

#include <functional>

namespace mesor {

class Cancelled : public Refusal {
public:
    Cancelled() : Refusal("Cancelled.") {}
};

/// Lets a long task report the share that it has done, and learn that the user has cancelled it. Either callback may be
/// empty, and both may be called from any thread.
struct Progress {
    std::function<void(double share)> onProgress;
    std::function<bool()> isCancelled;

    void stopIfCancelled() const {
        if (isCancelled && isCancelled()) throw Cancelled();
    }
    void report(double share) const {
        stopIfCancelled();
        if (onProgress) onProgress(share);
    }
};

} // namespace mesor
