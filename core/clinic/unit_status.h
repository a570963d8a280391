#pragma once

#include "core/study/time.h"

#include <string>
#include <vector>

namespace mesor {

/// The study that a cuff unit holds.
struct UnitStudy {
    /// Made by the unit, and never the same for two studies. Empty where the unit makes none.
    std::string id;
    /// Given when the unit was prepared; the records know whose it is. Empty for a study that is not assigned.
    std::string token;
    int readings = 0;
    bool recording = false;
    bool downloaded = false;
};

/// What a cuff unit says of itself. What it does not tell is empty.
struct UnitStatus {
    std::string model;
    std::string serial;
    std::string firmwareVersion;
    bool firmwareOnTrial = false;
    std::optional<unsigned> securityCounter;
    std::optional<int> batteryPercent;
    std::optional<Instant> clock;
    std::optional<UnitStudy> study;
    bool simulated = false;

    bool canDownload = false;
    bool canPrepare = false; ///< A unit that can be prepared can also be cleared.
    bool canUpdate = false;
    /// The unit's driver was written from descriptions alone, and has not been tried on hardware.
    bool driverUntried = false;

    /// Both are in hex. The spare is an image that the unit holds and does not run.
    std::string firmwareHash, spareHash;
    /// The spare is marked to start at the next restart.
    bool sparePending = false;
    /// Only the bootloader answers. The version and the hash are then of a firmware that is stored and does not run.
    bool inRecovery = false;
    bool canHoldPressure = false;
    bool canTakeTestReading = false;
    /// The speeds above the usual one that it can change to.
    std::vector<int> fasterBauds;
};

} // namespace mesor
