#include "core/measure/mic_input.h"

#include <numbers>

namespace mesor {
namespace {

constexpr double turn = 2 * std::numbers::pi;
constexpr double leastWorkingRateHz = 500;
// Wide enough for the mains' wander, and narrow enough to leave the sounds their shape.
constexpr double humWidthHz = 1;
constexpr double europeanMainsHz = 50, americanMainsHz = 60;
constexpr int humIgnoresBelowHz = 5; // Slower waves do not steer the hum canceller.
constexpr double antiAliasHz = 200, offsetCornerHz = 0.5;

} // namespace

MicInput::MicInput(double rateHz)
    : m_every(std::max(1, static_cast<int>(rateHz / leastWorkingRateHz))), m_rateHz(rateHz / m_every),
      m_stepS(1 / m_rateHz), m_timeS(-1 / rateHz), m_slowShare(1 - std::exp(-turn * humIgnoresBelowHz / m_rateHz)),
      m_antiAlias(Biquad::lowPass(antiAliasHz, rateHz)), m_offset(Biquad::highPass(offsetCornerHz, m_rateHz)) {
    const auto humAt = [&](double hertz) {
        return Hum{std::cos(turn * hertz * m_stepS), std::sin(turn * hertz * m_stepS), turn * humWidthHz * m_stepS};
    };
    m_hums = {humAt(europeanMainsHz), humAt(americanMainsHz)};
}

} // namespace mesor
