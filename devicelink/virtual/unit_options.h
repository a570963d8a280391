#pragma once

#include "core/clinic/unit_update.h"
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
    /// Drawn for each new firmware. No watchdog ends this hang.
    double hang = 0;
    /// The clock accepts a time and does not change.
    bool stuckClock = false;
    /// Above this speed the cable carries nothing.
    std::optional<int> cableBaud;
    /// How much too high the pressure sensor reads in a check.
    double sensorErrorPercent = 0;
    double leakMmHgPerMin = 2; ///< At 250 mmHg.
    /// The cuff is on an arm during a check.
    bool onArm = false;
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

    BootMode boot = BootMode::Swap;
    /// For BootMode::Recovery.
    bool withoutFirmware = false;
    /// It does not list an image with another kind of hash.
    bool sha256Only = false;
    /// It has only what the protocol's first release had: no checks, test reading, faster line or MSG2.
    bool firstProtocol = false;
    int fastestBaud = 921'600;
    /// How long it keeps a faster line without a request, and a full cuff without being asked about it.
    std::chrono::milliseconds keepsSpeedFor{2000}, keepsPressureFor{3000};
    /// How many times faster than life a check or a test reading runs.
    double timeScale = 1;
    /// It appears in this folder as a USB unit does in /dev/serial/by-id.
    QString portFolder;
    /// After each reset and unplugging it comes back under another name.
    bool renames = false;
    /// Called with the port's path, on any thread, when it has come back.
    std::function<void(const QString&)> onPlugged;

    [[nodiscard]] QString serial() const { return QString("SIM-%1").arg(seed, 6, 10, QChar('0')); }
};

} // namespace mesor::link
