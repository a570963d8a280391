// The waveform screen splits the microphone into a fast band, where it finds spikes, and a slow band. A spike counts as
// a sound only if the slow band leads up to it, with a bulge of the other sign or with an edge of the same sign.

#include "core/measure/mic_input.h"
#include "core/measure/recognisers.h"

namespace mesor {
namespace {

constexpr double spikeFromHz = 15, spikeToHz = 150, slowToHz = 20;
constexpr double leastHeldHeight = faintestCandidate / 2, leastSpikeHeight = 2 * faintestCandidate;
constexpr double slowShareInSpikes = 0.05;
constexpr double holdDecayS = 0.08; // Slower than a sound rings, and gone by the next beat.
constexpr double spikeEndShare = 1.0 / 3;
constexpr double spikeQuietS = 0.03; // Half a cycle at the band's lower edge: a zero crossing is not the end.
constexpr double longestSpikeS = 0.15;

// The slow channel is searched from this long before the spike's edge, and lags it by its filter's delay.
constexpr double gateS = 0.13, slowLagS = 0.012;
// Heights are shares of the spike's, so that the microphone's gain does not matter. The bulge may be small,
// as a stethoscope passes little of it: a click has nothing at all before it.
constexpr double bulgeLeastHeight = 0.01, bulgeClip = 0.1, bulgeLeastS = 0.014, bulgeLeastAreaS = 0.0004;
constexpr double bulgeOverNoise = 1;
constexpr double edgeLeastSlopePerS = 1.5, edgeLeastS = 0.016, edgeLeastRise = 0.1;

class WaveformScreen final : public Recogniser {
public:
    explicit WaveformScreen(double rateHz)
        : m_input(rateHz), m_above(Biquad::highPass(spikeFromHz, m_input.rateHz())),
          m_below(Biquad::lowPass(spikeToHz, m_input.rateHz())),
          m_slowBand(Biquad::lowPass(slowToHz, m_input.rateHz())), m_noise(m_input.rateHz()),
          m_decay(std::exp(-1 / (holdDecayS * m_input.rateHz()))) {}

    std::optional<Sound> push(double mic, std::optional<double> /*cuffMmHg*/) override {
        const std::optional<double> sample = m_input.push(mic);
        if (!sample) return std::nullopt;
        const double slow = m_slowBand(*sample);
        const double value = m_below(m_above(*sample)) + slowShareInSpikes * slow;
        m_slow.push(slow);
        m_noise.push(value);
        followEdge(value);

        const double size = std::abs(value), now = m_input.timeS();
        m_held = std::max(m_held * m_decay, leastHeldHeight);
        if (!m_spike && size > std::max(m_held, m_noise.threshold())) m_spike = Spike{now, now, now};
        if (!m_spike) return std::nullopt;
        m_held = std::max(m_held, size);
        if (size > spikeEndShare * m_held) m_spike->loudS = now;
        if (now - m_spike->loudS < spikeQuietS && now - m_spike->startS < longestSpikeS) return std::nullopt;
        const Spike spike = *m_spike;
        m_spike.reset();
        return judge(spike);
    }

private:
    struct Spike {
        double startS = 0, loudS = 0, edgeS = 0;
        double edge = 0; ///< The spike's tallest edge. A falling edge is positive, like the spike that it ends.
    };

    // The steps of one direction are summed until the signal turns.
    void followEdge(double value) {
        const double fall = m_previous - value;
        m_previous = value;
        const bool turned = fall * m_edge <= 0;
        m_edge = turned ? fall : m_edge + fall;
        if (!m_spike || std::abs(m_edge) <= std::abs(m_spike->edge)) return;
        m_spike->edge = m_edge;
        m_spike->edgeS = m_input.timeS();
    }

    Sound judge(const Spike& spike) {
        Sound sound{spike.edgeS, std::abs(spike.edge)};
        const int edgeAgo = m_input.samplesIn(m_input.timeS() - spike.edgeS);
        if (sound.timeS - m_last.timeS < refractoryS && sound.height < newSoundOverRinging * m_last.height)
            sound.rejection = Rejection::Ringing;
        else if (sound.height < leastSpikeHeight)
            sound.rejection = Rejection::TooSmall;
        else if (!bulgePrecedes(edgeAgo, spike.edge) && !slowEdgeLeads(edgeAgo, spike.edge))
            sound.rejection = Rejection::WrongShape;
        else
            m_last = sound;
        return sound;
    }

    // Towards diastolic, a slow bulge of the other sign comes before a sound. It is measured from where the slow
    // channel stood as the gate began.
    [[nodiscard]] bool bulgePrecedes(int edgeAgo, double spike) const {
        const int from = edgeAgo + m_input.samplesIn(gateS);
        const double stepS = 1 / m_input.rateHz(), base = m_slow.ago(from);
        double lengthS = 0, areaS = 0;
        const double leastHeight = std::max(bulgeLeastHeight, bulgeOverNoise * m_noise.level() / std::abs(spike));
        bool found = false;
        for (int ago = from; ago >= edgeAgo; --ago) {
            const double height = (base - m_slow.ago(ago)) / spike;
            if (height < leastHeight) {
                lengthS = areaS = 0;
                continue;
            }
            lengthS += stepS;
            areaS += std::min(height, bulgeClip) * stepS;
            found = found || (lengthS >= bulgeLeastS && areaS >= bulgeLeastAreaS);
        }
        return found;
    }

    // Near systolic, a slow edge leads up to a sound. It must run into the spike, so it is looked for in the later half
    // of the gate.
    [[nodiscard]] bool slowEdgeLeads(int edgeAgo, double spike) const {
        const double stepS = 1 / m_input.rateHz();
        const int to = std::max(0, edgeAgo - m_input.samplesIn(slowLagS));
        double lengthS = 0, rise = 0;
        for (int ago = edgeAgo + m_input.samplesIn(gateS / 2); ago >= to; --ago) {
            const double step = (m_slow.ago(ago) - m_slow.ago(ago + 1)) / spike;
            const bool steep = step >= edgeLeastSlopePerS * stepS;
            lengthS = steep ? lengthS + stepS : 0;
            rise = steep ? rise + step : 0;
            if (lengthS >= edgeLeastS && rise >= edgeLeastRise) return true;
        }
        return false;
    }

    MicInput m_input;
    Biquad m_above, m_below, m_slowBand;
    NoiseFloor m_noise;
    History m_slow;
    double m_decay;
    double m_held = 0;
    double m_previous = 0, m_edge = 0;
    std::optional<Spike> m_spike;
    Sound m_last{-1};
};

} // namespace

std::unique_ptr<Recogniser> makeWaveformScreen(double rateHz) {
    return std::make_unique<WaveformScreen>(rateHz);
}

} // namespace mesor
