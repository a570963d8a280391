// The simplest recogniser, which the other two are compared with. It accepts a sound when the filtered microphone and
// the filtered cuff pulse each cross a level at about the same time. The sound's shape plays no part.

#include "core/measure/mic_input.h"
#include "core/measure/recognisers.h"

namespace mesor {
namespace {

constexpr double soundLevel = 0.08;
constexpr double pulseLevelMmHg = 0.03;
// A sound comes on the pulse's upstroke, so the pulse may cross its level this much later.
constexpr double togetherS = 0.1;

class Comparator final : public Recogniser {
public:
    explicit Comparator(double rateHz)
        : m_input(rateHz), m_above(Biquad::highPass(soundFromHz, m_input.rateHz())),
          m_below(Biquad::lowPass(soundToHz, m_input.rateHz())),
          m_pulseAbove(Biquad::highPass(pulseFromHz, m_input.rateHz())),
          m_pulseBelow(Biquad::lowPass(pulseToHz, m_input.rateHz())), m_noise(m_input.rateHz()) {}

    std::optional<Sound> push(double mic, std::optional<double> cuffMmHg) override {
        const std::optional<double> sample = m_input.push(mic);
        if (!sample) return std::nullopt;
        const double value = m_below(m_above(*sample)), now = m_input.timeS();
        m_noise.push(value);
        // Without a cuff, the sound decides alone.
        const bool pulse =
            !cuffMmHg || !std::isfinite(*cuffMmHg) || m_pulseAbove(m_pulseBelow(*cuffMmHg)) > pulseLevelMmHg;
        if (!m_sound && now >= m_deafUntilS && std::abs(value) > std::max(soundLevel, m_noise.threshold())) {
            m_sound = Sound{now, 0, Rejection::BetweenBeats};
            m_lowest = m_highest = 0;
        }
        if (!m_sound) return std::nullopt;
        m_lowest = std::min(m_lowest, value);
        m_highest = std::max(m_highest, value);
        if (pulse) m_sound->rejection = Rejection::None;
        if (now - m_sound->timeS < togetherS) return std::nullopt;
        const Sound sound{m_sound->timeS, m_highest - m_lowest, m_sound->rejection};
        m_sound.reset();
        if (sound.accepted()) m_deafUntilS = sound.timeS + refractoryS;
        return sound;
    }

private:
    static constexpr double soundFromHz = 20, soundToHz = 100;
    static constexpr double pulseFromHz = 0.7, pulseToHz = 10;

    MicInput m_input;
    Biquad m_above, m_below, m_pulseAbove, m_pulseBelow;
    NoiseFloor m_noise;
    std::optional<Sound> m_sound;
    double m_lowest = 0, m_highest = 0;
    double m_deafUntilS = 0;
};

} // namespace

std::unique_ptr<Recogniser> makeComparator(double rateHz) {
    return std::make_unique<Comparator>(rateHz);
}

} // namespace mesor
