#pragma once

#include <optional>
#include <string>

namespace mesor {

enum class CuffState { Zeroing, Pumping, Settling, Holding, Measuring, Emptying, Done };

/// What a unit says of its cuff while it holds a pressure or takes a test reading.
struct LiveCuff {
    CuffState state = CuffState::Zeroing;
    double mmHg = 0;
    double elapsedS = 0; ///< By the unit's own clock.
    /// Why the unit emptied the cuff or has no reading, as it names it.
    std::string fault;
    std::optional<int> systolic, diastolic, pulse;
    /// The true pressure, which only a simulated unit can tell.
    std::optional<double> simulatedGaugeMmHg;
};

} // namespace mesor
