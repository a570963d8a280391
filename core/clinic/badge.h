#pragma once

#include <string>

namespace mesor {

/// What a few words mean for the reader, the most pressing first. Each tone has a colour and a sign of its own.
enum class Tone { Urgent, High, Low, Raised, Remark, Doubt, Good, Neutral };

/// A few words that are shown on a chip.
struct Badge {
    Tone tone = Tone::Neutral;
    std::string text;
    bool operator==(const Badge&) const = default;
};

} // namespace mesor
