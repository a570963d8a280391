#include "core/measure/listening.h"

#include "core/measure/mic_input.h"

namespace mesor {
namespace {

constexpr double micRateHz = 500;
constexpr double windowS = 0.4;
// The sixth loudest window stands for an ordinary loud sound. That skips a few clicks, and is still within the shortest
// train.
constexpr std::size_t ordinaryRank = 5;
// A sound is taken to be at least this many times a quiet window, so that noise alone is not scaled up to its size.
constexpr double leastOverQuiet = 3;

void scale(Signal& signal, double divisor) {
    constexpr double largestScaled = 1e6;
    for (float& value : signal.samples)
        value = static_cast<float>(std::clamp(value / divisor, -largestScaled, largestScaled));
}

// The peak-to-peak swing in the sounds' band, window by window.
std::vector<double> swings(const Signal& mic, Stretch span) {
    constexpr double bandFromHz = 15;
    constexpr int filterSettleS = 2;
    MicInput input(mic.rateHz);
    Biquad above = Biquad::highPass(bandFromHz, input.rateHz());
    const int window = input.samplesIn(windowS);
    std::vector<double> result;
    double lowest = 0, highest = 0;
    int count = 0;
    for (std::size_t i = mic.indexAt(span.fromS - filterSettleS), end = mic.indexAt(span.toS); i <= end; ++i) {
        const double value = above(input.push(mic.samples[i]).value_or(0));
        lowest = std::min(lowest, value);
        highest = std::max(highest, value);
        if (++count < window) continue;
        if (mic.timeOf(i) >= span.fromS) result.push_back(highest - lowest);
        count = 0;
        lowest = highest = 0;
    }
    return result;
}

} // namespace

Signal normalisedMic(const Signal& mic, Stretch span) {
    constexpr int roughRange = 4; // From the lowest sample to the highest, after the first scaling.
    constexpr double leastDivisor = 1e-9;
    Signal result = resampled(mic, std::min(mic.rateHz, micRateHz));
    // The signal is scaled roughly first, because the hum canceller expects sounds of about the right size.
    const auto [lowest, highest] = std::minmax_element(result.samples.begin(), result.samples.end());
    if (result.empty() || *lowest == *highest) return {result.rateHz, std::vector<float>(result.samples.size())};
    scale(result, (static_cast<double>(*highest) - *lowest) / roughRange);
    std::vector<double> sizes = swings(result, span);
    if (sizes.empty()) return result;
    std::sort(sizes.begin(), sizes.end(), std::greater());
    const std::size_t lowerQuartile = sizes.size() * 3 / 4;
    const double quiet = sizes[lowerQuartile];
    scale(result, std::max({sizes[std::min(ordinaryRank, sizes.size() - 1)], leastOverQuiet * quiet, leastDivisor}));
    return result;
}

std::vector<Sound> listen(Detector detector, const Signal& mic, const Signal& cuff) {
    const std::unique_ptr<Recogniser> recogniser = makeRecogniser(detector, mic.rateHz);
    const double cuffStep = cuff.empty() ? 0 : cuff.rateHz / mic.rateHz;
    std::vector<Sound> sounds;
    for (std::size_t i = 0; i < mic.samples.size(); ++i) {
        std::optional<double> pressure;
        if (const auto at = static_cast<std::size_t>(static_cast<double>(i) * cuffStep); at < cuff.samples.size())
            pressure = cuff.samples[at];
        if (const std::optional<Sound> sound = recogniser->push(mic.samples[i], pressure)) sounds.push_back(*sound);
    }
    return sounds;
}

} // namespace mesor
