#pragma once

// The folder devicelink talks to cuff units, the monitors that patients wear. A BytePort (port.h) carries bytes. A
// driver speaks one protocol over it, and offers the CuffUnit interface below to the rest of Mesor. connectTo() opens a
// serial port and puts the chosen driver on it. What happens on the line is noted in a LinkLog.
//
// smp/ and tm2430/ are the drivers, and drivers/ lists them. firmware/ verifies signed firmware images, and
// update_check.h decides whether a unit may be given one. virtual/ is a simulated unit to try all this on.

#include "core/clinic/live_cuff.h"
#include "core/clinic/unit_update.h"
#include "core/storage/archive.h"
#include "core/study/schedule.h"
#include "devicelink/firmware/image.h"
#include "devicelink/link_log.h"
#include "devicelink/port.h"
#include "devicelink/update_check.h"

namespace mesor::link {

struct Preparation {
    std::string token;
    Schedule schedule;
    /// Gives the time to set the unit's clock to. It is called at the moment of setting.
    std::function<Instant()> now;
    Seconds utcOffset{0};
    /// A clock change that falls within the study: when, and the offset after it.
    std::optional<std::pair<Instant, Seconds>> offsetChange;
    /// The study that the user agreed to lose. The unit refuses to overwrite any other that was never downloaded.
    std::optional<std::string> overwrite;
};

/// A cuff unit, whatever its protocol. Every call blocks, stops soon after it is cancelled, and throws LinkError. A
/// driver overrides what its unit can do; the rest is refused.
class CuffUnit {
public:
    virtual ~CuffUnit() = default;

    /// Also sets canDownload, canPrepare and canUpdate. Mesor offers only what those allow.
    virtual UnitStatus identify() = 0;
    /// Sets the clock, schedule and token, and reads them all back.
    virtual void prepare(const Preparation& preparation);

    /// Ends the recording if it is still going on, and fetches the readings alone. Refuses if the unit now holds
    /// another study than `studyId`.
    virtual Archive fetchReadings(const std::string& studyId);
    /// Adds the signals, the doubtful readings' first, each checked against its hash. What arrives is kept in
    /// `resumeFolder`, so that a second try goes on where the first stopped. The caller removes the folder once the
    /// study is stored.
    virtual void fetchSignals(Archive& archive, const QString& resumeFolder);
    /// Call markDownloaded() and clear() only after the study is committed to the records. The first lets the unit
    /// overwrite its copy, and the second erases it.
    virtual void markDownloaded(const std::string& studyId);
    virtual void clear(const std::string& studyId);

    /// Checks the image against the unit (checkUpdate), then uploads, tests, resets, compares the running hash and
    /// confirms. Going back to the old firmware is LinkFault::Reverted. A unit that has no trial is refused.
    virtual void updateFirmware(const FirmwareImage& image);
    /// Says what an update would mean, or refuses it. It changes nothing on the unit.
    virtual UpdateTerms planUpdate(const FirmwareImage& image);
    /// Updates the unit on the terms that the user has agreed to, and returns only if it then runs the image,
    /// confirmed. What it throws names a cause, and does not say what the unit runs: ask the unit for that.
    virtual void installFirmware(const FirmwareImage& image, const UpdateTerms& agreed);

    /// It is told of the cuff several times a second, and returns false to have it emptied.
    using CuffWatch = std::function<bool(const LiveCuff&)>;
    /// Both return once the cuff is empty. Neither touches the unit's study.
    virtual LiveCuff holdPressure(int mmHg, const CuffWatch& watch);
    virtual LiveCuff takeTestReading(const CuffWatch& watch);

    /// Where the unit is now, if the driver follows one that comes back under another name.
    [[nodiscard]] virtual QString port() const { return {}; }
};

/// Each has a row in devicelink/drivers/drivers.cpp, where connectTo() is defined.
enum class Driver { Smp, Tm2430 };

struct Connection {
    QString port;
    Driver driver = Driver::Smp;
    std::optional<int> baud; ///< Empty for the driver's usual speed.
};

/// Opens the port, for use on this thread. The log must outlive the unit.
std::unique_ptr<CuffUnit> connectTo(const Connection& connection, LinkLog& log, const Progress& progress = {});

} // namespace mesor::link
