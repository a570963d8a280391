#pragma once

#include "core/simulate/wear.h"
#include "devicelink/firmware/keys.h"

#include <functional>

namespace mesor::link {

/// The model that the reference firmware images name, so that they can be pushed to a virtual unit.
inline constexpr const char* virtualModel = "TESTMODEL";

/// The faults that the unit simulates. The numbers are chances, drawn from the seed for each request unless said
/// otherwise.
struct Faults {
    double lose = 0;    ///< The request is lost. Its reply has the same chance again.
    double damage = 0;  ///< One bit of the reply is changed on the line.
    double corrupt = 0; ///< One byte of file or image data is changed, and the CRC still fits.
    double late = 0;
    double logText = 0;
    double unplug = 0;
    double powerLoss = 0;   ///< Drawn at each step of a firmware swap as well.
    double failToStart = 0; ///< Drawn for each firmware that is booted on trial.
    std::chrono::milliseconds lateBy{1500};
    std::chrono::milliseconds unpluggedFor{500};
    std::uint64_t seed = 1;
};

struct UnitOptions {
    std::uint64_t seed = 1;
    QString model = virtualModel;
    bool worn = false;
    SimulatedPatient patient = SimulatedPatient::Normal;
    Schedule wornSchedule;
    bool wearAtOnce = false;
    /// The key that the bootloader trusts. Without one it rejects every image.
    std::optional<PublicKey> key;
    std::optional<int> baud; ///< Empty for a line that is not paced.
    int batteryPercent = 100;
    Seconds clockError{0};
    bool standardOnly = false;
    /// Large enough that the requests and headers cost a download only a few per cent.
    int bufferBytes = 2048;
    QString stateFolder;
    QString link;
    Faults faults;
    /// Simulates the patient who wears the unit. Tests put a quicker function here.
    std::function<WornStudy(SimulatedPatient, const Stamp&, const Schedule&, std::uint64_t)> simulate = simulateWear;
    /// Called, on any thread, when a prepared unit has been worn.
    std::function<void()> onWorn;
};

} // namespace mesor::link
