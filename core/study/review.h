#pragma once

#include "core/study/band.h"

#include <map>

namespace mesor {

/// Whose values count where a reading has signals.
enum class ValueSource { Replay, Unit };

struct AnalysisSettings {
    Guideline guideline = publishedGuidelines().front();
    int harmonics = 2;                 ///< 1 to 4.
    std::optional<Band> band;          ///< Empty for the built-in band.
    std::optional<bool> repeats;       ///< Empty to do as the study was measured.
    bool narrowWindows = false;        ///< Awake is 09:00-21:00, asleep 01:00-06:00, and the rest is neither.
    std::vector<DailySpan> dailySleep; ///< Entered by a person, the same every day. A diary goes before it.
    ValueSource values = ValueSource::Replay;
    /// A person chose the band. Otherwise the records pick it, by the patient's sex and age.
    bool bandChosen = false;
    bool operator==(const AnalysisSettings&) const = default;
};

struct Comment {
    std::optional<WallTime> time; ///< Empty for a remark on the whole study.
    std::string text;
    bool operator==(const Comment&) const = default;
};

/// A conclusion in the doctor's own words.
struct Conclusion {
    std::string text;
    /// The findings when it was written. If they differ now, the text may be out of date.
    std::string basis;
    bool operator==(const Conclusion&) const = default;
};

/// Everything that people have added to a study.
struct Review {
    AnalysisSettings settings;
    std::map<int, std::string> exclusions; ///< The reason, by reading number.
    std::vector<WallSpan> diary;           ///< Sleep and naps.
    std::vector<Comment> comments;
    std::string medication;
    std::optional<bool> treated; ///< For hypertension.
    std::optional<Pressure> officePressure;
    std::optional<Conclusion> conclusion;
    bool operator==(const Review&) const = default;
};

} // namespace mesor
