#pragma once

#include "core/measure/oscillometry.h"

#include <string>

namespace mesor {

/// What oscillometry needs added on one model of unit, as core/bench fitted it. Only a profile whose cross-validated
/// errors met the criterion is ever made.
struct CuffProfile {
    static constexpr double largestOffsetMmHg = 25;

    std::string model;
    double systolicOffsetMmHg = 0, diastolicOffsetMmHg = 0;
    int readings = 0, people = 0; ///< Those that it was fitted to.
    bool simulated = false;       ///< It was fitted to simulated signals, and holds for no others.

    bool operator==(const CuffProfile&) const = default;
};

inline OscillometrySettings settingsFor(const std::optional<CuffProfile>& profile) {
    OscillometrySettings settings;
    if (!profile) return settings;
    settings.systolicLiftMmHg += profile->systolicOffsetMmHg;
    settings.diastolicLiftMmHg += profile->diastolicOffsetMmHg;
    return settings;
}

} // namespace mesor
