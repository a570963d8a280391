#pragma once

#include "core/study/alert_levels.h"
#include "core/study/band.h"
#include "core/study/verdict.h"
#include "core/study/visit.h"

#include <map>
#include <set>

namespace mesor {

/// Whose values count where a reading has signals.
enum class ValueSource {
    Replay,
    Unit,
    Weighed, ///< The replayed ones where they have earned it (witnesses.h).
};

enum class StudyKind { Ambulatory, Home };

/// The part of a recording that a person chose, on the corrected clock. An end that is left open is found by Mesor.
struct ChosenSpan {
    std::optional<WallTime> from;
    std::optional<WallTime> to; ///< Not included.
    bool operator==(const ChosenSpan&) const = default;
};

struct AnalysisSettings {
    Guideline guideline = publishedGuidelines().front();
    int harmonics = 2;                 ///< 1 to 4.
    std::optional<Band> band;          ///< Empty for the built-in band.
    std::optional<bool> repeats;       ///< Whether to average repeated attempts. Empty to follow Study::repeats.
    bool narrowWindows = false;        ///< Awake is 09:00-21:00, asleep 01:00-06:00, and the rest is neither.
    std::vector<DailySpan> dailySleep; ///< Entered by a person, the same every day. A diary goes before it.
    ValueSource values = ValueSource::Weighed;
    /// A person chose the band. Otherwise the records pick it, by the patient's sex and age.
    bool bandChosen = false;
    ChosenSpan span;
    std::optional<StudyKind> kind; ///< Empty to let Mesor decide from the readings' times.
    /// A 16- or 17-year-old is judged by `guideline`, and not as a child.
    bool adultFrom16 = false;
    AlertLevels alerts;
    /// The patient's own limits, as an archive brought them. They hold for this study alone, in place of any others.
    std::optional<Guideline> archiveLimits;
    bool operator==(const AnalysisSettings&) const = default;
};

enum class CommentKind { Note, Symptom, Dose, Meal };

struct Comment {
    std::optional<WallTime> time; ///< Empty for a remark on the whole study.
    std::string text;             ///< May be empty for a dose or a meal.
    CommentKind kind = CommentKind::Note;
    bool operator==(const Comment&) const = default;
};

/// The doctor's comment, which stands beside Mesor's text.
struct Conclusion {
    std::string text;
    /// The fingerprint of the figures when the text was begun or last confirmed (core/storage/fingerprints.h). If they
    /// differ now, the text may be out of date.
    std::string basis;
    /// Mesor's sentences on the verdict and the means are left out. Its headline, findings and cautions never are.
    bool hidesMesorsText = false;
    bool operator==(const Conclusion&) const = default;
};

/// A verdict that the doctor gives in place of Mesor's.
struct OwnVerdict {
    Outcome outcome = Outcome::Inconclusive;
    std::string reason;
    std::string basis; ///< As for a Conclusion.
    bool operator==(const OwnVerdict&) const = default;
};

/// What is added to every reading's time. The readings themselves stay as they were received.
struct ClockCorrection {
    std::chrono::days days{0};
    /// Empty if nobody has checked the time of day. Zero means that a person checked it and found it right.
    std::optional<Seconds> shift;

    [[nodiscard]] Seconds total() const { return days + shift.value_or(Seconds{0}); }
    bool operator==(const ClockCorrection&) const = default;
};

/// What a person said of the sleep, beyond its times.
enum class SleepRemark {
    None,
    EstimatedFromReadings, ///< AnalysisSettings::dailySleep is Mesor's estimate, which a person accepted.
    DidNotSleep
};

/// Everything that people have added to a study.
struct Review {
    AnalysisSettings settings;
    std::map<int, std::string> exclusions; ///< The reason, by reading number.
    std::vector<WallSpan> diary;           ///< Sleep and naps.
    std::vector<Comment> comments;
    std::string medication;
    std::optional<bool> treated; ///< Whether the patient is treated for hypertension.
    std::optional<Pressure> officePressure;
    std::optional<Conclusion> conclusion;
    std::optional<OwnVerdict> verdict;
    Visit visit;
    ClockCorrection clock;
    SleepRemark sleepRemark = SleepRemark::None;
    std::set<int> takenIn; ///< The numbers of stray readings that count after all.
    /// A person compared the details that the file gave with the patient's, and found them to be one person's.
    bool identityConfirmed = false;
    std::map<int, ValueSource> chosenValues; ///< Replay or Unit, by reading number, where a doctor chose.
    bool operator==(const Review&) const = default;
};

} // namespace mesor
