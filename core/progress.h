#pragma once

#include "core/refusal.h"

#include <functional>

namespace mesor {

class Cancelled : public Refusal {
public:
    Cancelled() : Refusal("Cancelled.") {}
};

/// How long work tells how far it has come, and learns that it should stop. Both may be called from any thread.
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
