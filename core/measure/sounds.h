#pragma once

#include <memory>
#include <optional>

namespace mesor {

enum class Detector { All, Screen, FourPoints, Comparator };

/// Why a candidate is not taken for a Korotkoff sound. New values go at the end.
enum class Rejection {
    None,
    WrongShape,
    Ringing,
    TooSmall,
    BetweenBeats,
    OutsideTrain,
    Unconfirmed, ///< The other recognisers did not hear it.
};

struct Sound {
    double timeS = 0;
    double height = 0;
    Rejection rejection = Rejection::None;
    int votes = 1; ///< In a combination, how many recognisers accepted it.

    [[nodiscard]] bool accepted() const { return rejection == Rejection::None; }
};

/// Takes samples as they come, in bounded memory, so that a cuff unit can run it live.
class Recogniser {
public:
    virtual ~Recogniser() = default;
    /// Returns a candidate, accepted or not, a little after it has passed. Its time counts from the first sample.
    /// `cuffMmHg` is empty where there is no cuff channel.
    virtual std::optional<Sound> push(double mic, std::optional<double> cuffMmHg) = 0;
};

/// For any detector but All. The microphone is scaled so that an ordinary loud sound is about 1 high.
std::unique_ptr<Recogniser> makeRecogniser(Detector detector, double rateHz);

} // namespace mesor
