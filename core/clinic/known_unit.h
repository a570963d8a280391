#pragma once

// What the clinic knows of one of its cuff units, and the marks that call for attention.

#include "core/clinic/unit_check.h"
#include "core/clinic/unit_update.h"
#include "core/study/patient.h"

namespace mesor {

/// The unit's own results, for one study or several.
struct Tally {
    int attempts = 0;
    int failed = 0;
    int leaks = 0;

    [[nodiscard]] std::optional<double> successPercent() const;
};
inline constexpr int recentStudies = 10;

/// The most pressing first.
enum class UnitMark { CheckFailed, UpdateOpen, InRecovery, Overdue, CheckDue, FailsOften, BehindOnFirmware };

struct KnownUnit {
    /// Its serial number. A unit that tells none is known by its port.
    std::string key;
    std::string serial, model;
    bool simulated = false;
    bool retired = false;
    WallTime firstMet;

    /// These are as when it was last seen.
    std::optional<Instant> lastSeen;
    std::string firmware;
    std::optional<int> batteryPercent;
    std::optional<Seconds> clockDrift;
    /// For a unit with a serial number this is inferred from its port, and so only probable.
    bool inRecovery = false;
    std::string port; ///< Its identity, which outlasts a change of the port's name.

    struct Out {
        /// Empty for someone who may not see patients.
        std::optional<Patient> patient;
        std::optional<WallTime> dueBack;
        bool overdue = false;
    };
    std::optional<Out> out;
    std::vector<Tally> recent; ///< One for each study, the latest first.
    std::optional<UnitCheck> lastCheck;
    std::optional<UnitUpdate> lastUpdate; ///< Of those that began.

    /// markUnits() sets the rest.
    WallTime checkDue;
    /// The highest version that a unit of its model runs, if that is higher than its own.
    std::string newerFirmware;
    std::vector<UnitMark> marks;

    [[nodiscard]] Tally total() const;
    /// Empty while an update leaves it in doubt, and while only the bootloader runs.
    [[nodiscard]] std::string runningFirmware() const;
    [[nodiscard]] bool has(UnitMark mark) const;
};

/// Marks each unit, also against the others, and puts those first that need attention most.
void markUnits(std::vector<KnownUnit>& units, const CheckLimits& limits, WallTime now);

enum class UnitEventKind { Met, Fitted, FittingCancelled, TestReading, Downloaded, Cleared, Retired, BackInUse };

/// A line of a unit's history. It is an update, a check, or else of its kind.
struct UnitEvent {
    Instant time;
    std::string by;
    UnitEventKind kind = UnitEventKind::Met;
    std::string patientCode; ///< Empty for someone who may not see patients.
    std::optional<UnitUpdate> update;
    std::optional<UnitCheck> check;
};

} // namespace mesor
