#pragma once

#include "app/usecases/unit_session.h"
#include "core/simulate/day.h"
#include "devicelink/firmware/signing.h"

#include <QProcess>
#include <QTemporaryDir>

namespace mesor::app {

/// The demo has records of its own, which lie beside the real ones and are never mixed with them.
QString demoRecordsPath();
void keepRealUnitsOutOfTheDemo(const Desk& desk, const UnitStatus& unit);

/// A mesor-cuff that holds a finished study, and runs for as long as this object lives.
class DemoUnit {
public:
    DemoUnit();
    ~DemoUnit();

    /// Waits until the unit is ready, handling events meanwhile.
    [[nodiscard]] QString port();
    /// A newer firmware for the demo unit, signed with a key that exists only for this run.
    [[nodiscard]] link::FirmwareImage newerFirmware() const;

private:
    link::SigningKey m_key;
    QTemporaryDir m_folder;
    QProcess m_process;
    QString m_port;
};

/// Downloads the demo unit's study into the desk's records, and returns its id.
db::Id downloadDemoStudy(Desk& desk, UnitSession& unit);

Archive simulateArchive(SimulatedPatient patient, const Schedule& schedule, std::uint64_t seed);

} // namespace mesor::app
