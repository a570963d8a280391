#include "core/measure/mic_input.h"

#include <numbers>

namespace mesor {
namespace {

constexpr double turn = 2 * std::numbers::pi;
constexpr double leastWorkingRateHz = 500;
// Wide enough for the mains' wander, and narrow enough to leave the sounds their shape.
constexpr double humWidthHz = 1;

} // namespace

MicInput::MicInput(double rateHz)
    : m_every(std::max(1, static_cast<int>(rateHz / leastWorkingRateHz))), m_rateHz(rateHz / m_every),
      m_stepS(1 / m_rateHz), m_timeS(-1 / rateHz), m_slowShare(1 - std::exp(-turn * 5 / m_rateHz)),
      m_antiAlias(Biquad::lowPass(200, rateHz)), m_offset(Biquad::highPass(0.5, m_rateHz)) {
    const auto humAt = [&](double hertz) {
        return Hum{std::cos(turn * hertz * m_stepS), std::sin(turn * hertz * m_stepS), turn * humWidthHz * m_stepS};
    };
    m_hums = {humAt(50), humAt(60)};
}

} // namespace mesor
