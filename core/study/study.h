#pragma once

#include "core/measure/causes.h"
#include "core/measure/cuff_profile.h"
#include "core/study/compact.h"
#include "core/study/patient.h"

#include <array>
#include <map>
#include <string>

namespace mesor {

/// The values of one measurement. Pressures are in mmHg, the pulse is per minute, the index is in per cent.
struct Vitals {
    OptionalNumber systolic;
    OptionalNumber diastolic;
    OptionalNumber map;
    OptionalNumber pulse;
    OptionalNumber augmentation;
    bool operator==(const Vitals&) const = default;
};

/// What Mesor's engine made of a reading's signals.
struct Replayed {
    Vitals values;
    std::optional<Method> method;
    std::optional<Decline> declined;
    std::vector<Flag> flags;
    std::optional<Hold> hold; ///< Behind the augmentation index.
    bool operator==(const Replayed&) const = default;
};

/// One attempt at a measurement, as it was received.
struct Reading {
    Stamp time;
    Vitals values;
    std::optional<bool> awake; ///< The file's own flag.
    RareText error;            ///< The device's error code or text. A reading that has one has failed.
    RareText comment;
    Boxed<Replayed> replayed; ///< Only where there are signals.
    bool operator==(const Reading&) const = default;
};

/// Where a unit's signals stand, while its readings are stored and they have not been replayed.
enum class LateSignals {
    None,
    OnTheUnit,
    /// They came after the study was signed, so only a doctor may have them replayed.
    Stored
};

/// Where in the body an augmentation index applies. Mesor's own is brachial, and the sites cannot be compared.
enum class AugmentationSite { Brachial, Central, Unknown };

/// What another maker's monitor estimated for the aorta at one reading. Mesor keeps these, and works out none of them.
struct CentralFigures {
    std::optional<double> systolic, diastolic;
    std::optional<double> pulseWaveVelocity; ///< In m/s.
    std::optional<double> augmentationAt75;  ///< In per cent, as at a pulse of 75.
    bool operator==(const CentralFigures&) const = default;
};

/// Stored documents rely on this order.
inline constexpr std::array centralFigures{&CentralFigures::systolic, &CentralFigures::diastolic,
                                           &CentralFigures::pulseWaveVelocity, &CentralFigures::augmentationAt75};

/// Something that a file left open, and that nobody has answered.
struct OpenQuestion {
    std::string text;
    /// The times of the readings that may be meant not to count.
    std::vector<WallTime> marked;
    bool decisive = false; ///< Any figure may be wrong.
    bool operator==(const OpenQuestion&) const = default;
};

/// What came with a study's readings, and what was doubtful about them then. Cautions are made from it.
struct Origin {
    /// The times were in UTC, which was taken as the patient's clock.
    bool zoneUnknown = false;
    /// How far the unit's clock was ahead of the computer's at the download.
    std::optional<Seconds> clockDrift;
    /// For a study without a date: the day on which it was read, which is the latest that it can have been made.
    std::optional<std::chrono::local_days> readOn;
    /// Whom the file named, if anyone.
    Boxed<Patient> named;
    /// Takes the place of `named` in an archive, which must not carry a stranger's identity.
    bool namedSomeoneElse = false;
    /// It is one of several wearings that were in one recording, perhaps of different patients.
    bool amongOtherWearings = false;
    /// The reader's other warnings, a sentence each.
    std::vector<std::string> doubts;
    LateSignals lateSignals = LateSignals::None;
    std::vector<OpenQuestion> questions;
    /// The file gave dates alone. The readings stand at noon, which means nothing.
    bool timesUnknown = false;
    /// The file gave only the time since the start, which stands at midnight until the clock is shifted.
    bool startUnknown = false;
    /// By the file, which gave an age or an unclear birth date. It counts where the patient has no birth date.
    std::optional<int> ageYears;
    AugmentationSite augmentationSite = AugmentationSite::Brachial;
    /// By the time of the reading, as it was received.
    std::map<WallTime, CentralFigures> central;
    std::optional<Hold> augmentationHold; ///< Behind indices that came in a table.
    Boxed<CuffProfile> profile;           ///< With which the signals are replayed.
    bool operator==(const Origin&) const = default;
};

/// A recording's readings. It never changes: what people do to it is kept beside it, in a Review.
struct Study {
    std::string name;
    /// In order of elapsed time. A reading's number, which edits refer to, is its position plus one.
    std::vector<Reading> readings;
    std::vector<DailySpan> sleepTimes; ///< From the file or the monitor's settings.
    bool repeats = false;              ///< Measured with repeats at each scheduled time.
    bool simulated = false;
    Origin origin;
    bool operator==(const Study&) const = default;
};

/// Puts the readings in order of elapsed time. Those at the same moment keep their order.
void sortReadings(Study& study);
PatientClock clockOf(const Study& study);
bool hasSignals(const Study& study);

/// Readers put this in a reading's comment where the monitor marked its beat as irregular.
inline constexpr const char* irregularBeatMark = "Irregular heartbeat";
/// Whether the monitor or replay marked the reading's pulse as irregular.
bool markedIrregular(const Reading& reading);

inline constexpr WallTime earliestTime{std::chrono::local_days{std::chrono::year{1900} / 1 / 1}};
inline constexpr WallTime latestTime{std::chrono::local_days{std::chrono::year{2201} / 1 / 1}};
/// A monitor whose clock was reset can leave readings dated 1970 or 2000 beside today's.
inline constexpr Seconds longestRecording = 100 * 366 * oneDay;
/// For readers of binary formats: there are readings, in order, at possible times, over at most a century, and either
/// all have an offset or none has.
bool wellFormed(const Study& study);

} // namespace mesor
