// The four-point recogniser judges a sound by the differences in height between four points of its wave.
// A sound is a peak C3 with a dip C2 before it, a shoulder C1 before that, and a dip C4 after it.

#include "core/measure/mic_input.h"
#include "core/measure/recognisers.h"

namespace mesor {
namespace {

constexpr double c2WindowS = 0.04, c1WindowS = 0.06, c4WindowS = 0.06;
// The band is what samples 4 ms apart can show. A click has most of its swing above this band, and a sound within it.
constexpr double lowestHz = 6, highestHz = 55;

struct Range {
    double least, most;
    [[nodiscard]] bool holds(double value) const { return value >= least && value <= most; }
};
constexpr Range riseOverFullSwing{0.36, 3}; // C3-C2, over the swing of the unfiltered signal.
constexpr Range leadOverRise{0.1, 1.2};     // C1-C2 over C3-C2: a step out of silence has no dip.
constexpr Range fallOverRise{0.35, 2.5};    // C3-C4 over C3-C2: the signal must come back.

// A sound must reach this share of the reference height, which follows the last sound.
constexpr double thresholdShare = 1.0 / 3;
// One loud artefact raises the threshold only this much, and a silence longer than any beat clears it.
constexpr double mostGrowth = 1.3, forgetS = 2.2;

class FourPoints final : public Recogniser {
public:
    explicit FourPoints(double rateHz)
        : m_input(rateHz), m_above(Biquad::highPass(lowestHz, m_input.rateHz())),
          m_below(Biquad::lowPass(highestHz, m_input.rateHz())), m_noise(m_input.rateHz()),
          m_c3Ago(m_input.samplesIn(c4WindowS)) {}

    std::optional<Sound> push(double mic, std::optional<double> /*cuffMmHg*/) override {
        const std::optional<double> sample = m_input.push(mic);
        if (!sample) return std::nullopt;
        const double full = m_above(*sample);
        m_full.push(full);
        m_band.push(m_below(full));
        const double c3 = m_band.ago(m_c3Ago);
        m_noise.push(c3);
        if (std::abs(c3) > std::max(faintestCandidate, m_noise.threshold()) &&
            (c3 - m_band.ago(m_c3Ago + 1)) * c3 > 0 && (c3 - m_band.ago(m_c3Ago - 1)) * c3 >= 0)
            consider(c3 > 0 ? 1 : -1);
        if (!m_best || m_input.timeS() < m_decideS) return std::nullopt;
        const Sound sound = *m_best;
        m_best.reset();
        if (sound.accepted()) remember(sound);
        return sound;
    }

private:
    /// How long ago `sign` times the signal was greatest, among `count` samples that end `newest` ago.
    static int extreme(const History& signal, double sign, int newest, int count) {
        int best = newest;
        for (int ago = newest + 1; ago < newest + count; ++ago)
            if (sign * signal.ago(ago) > sign * signal.ago(best)) best = ago;
        return best;
    }

    // `sign` is 1 for a peak and -1 for a valley, which is turned over and measured as a peak.
    [[nodiscard]] Sound measure(double sign) const {
        const auto level = [&](int ago) { return sign * m_band.ago(ago); };
        const int c2 = extreme(m_band, -sign, m_c3Ago + 1, m_input.samplesIn(c2WindowS));
        const int c1 = extreme(m_band, sign, c2 + 1, m_input.samplesIn(c1WindowS));
        const int c4 = extreme(m_band, -sign, 0, m_c3Ago);
        const double rise = level(m_c3Ago) - level(c2), fall = level(m_c3Ago) - level(c4);
        const double swing =
            m_full.ago(extreme(m_full, 1, 0, 2 * m_c3Ago)) - m_full.ago(extreme(m_full, -1, 0, 2 * m_c3Ago));
        Sound sound{m_input.timeS() - m_c3Ago / m_input.rateHz(), std::max(rise, fall)};
        const double sinceS = sound.timeS - m_last.timeS;
        if (sinceS < refractoryS && sound.height < newSoundOverRinging * m_last.height)
            sound.rejection = Rejection::Ringing;
        else if (sinceS < forgetS && sound.height < thresholdShare * m_reference)
            sound.rejection = Rejection::TooSmall;
        else if (!riseOverFullSwing.holds(rise / swing) || !leadOverRise.holds((level(c1) - level(c2)) / rise) ||
                 !fallOverRise.holds(fall / rise))
            sound.rejection = Rejection::WrongShape;
        return sound;
    }

    // One sound has several peaks and valleys. The tallest that passes stands for it, or else the tallest.
    void consider(double sign) {
        const Sound sound = measure(sign);
        if (!m_best) m_decideS = m_input.timeS() + c2WindowS + c1WindowS;
        if (!m_best || std::pair(sound.accepted(), sound.height) > std::pair(m_best->accepted(), m_best->height))
            m_best = sound;
    }

    void remember(const Sound& sound) {
        constexpr double tallestFirstReference = 0.5;
        const bool afresh = sound.timeS - m_last.timeS >= forgetS;
        m_reference = std::min(sound.height, afresh ? tallestFirstReference : mostGrowth * m_reference);
        m_last = sound;
    }

    MicInput m_input;
    Biquad m_above, m_below;
    NoiseFloor m_noise;
    History m_full, m_band;
    int m_c3Ago;
    std::optional<Sound> m_best;
    double m_decideS = 0;
    Sound m_last{-forgetS};
    double m_reference = 0;
};

} // namespace

std::unique_ptr<Recogniser> makeFourPoints(double rateHz) {
    return std::make_unique<FourPoints>(rateHz);
}

} // namespace mesor
