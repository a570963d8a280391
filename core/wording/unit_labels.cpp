#include "core/wording/unit_labels.h"

#include "core/wording/values.h"

#include <QCoreApplication>

namespace mesor::wording {
namespace {

struct UnitLabels {
    Q_DECLARE_TR_FUNCTIONS(UnitLabels)
};

} // namespace

QString unitTitle(const UnitStatus& unit) {
    QString title = unit.inRecovery      ? UnitLabels::tr("A unit in serial recovery")
                    : unit.model.empty() ? UnitLabels::tr("A device with only the standard SMP groups")
                                         : qs(unit.model);
    if (!unit.serial.empty()) title += " · " + qs(unit.serial);
    if (unit.simulated) title = UnitLabels::tr("%1 (simulated)").arg(title);
    return unit.driverUntried ? UnitLabels::tr("%1 (driver not tried on hardware)").arg(title) : title;
}

QString unitStudy(const UnitStatus& unit) {
    if (unit.inRecovery) return UnitLabels::tr("not known while only the bootloader answers");
    if (!unit.canDownload) return UnitLabels::tr("this device does not record");
    if (!unit.study) return UnitLabels::tr("none");
    const QString state = unit.study->recording    ? UnitLabels::tr("still recording")
                          : unit.study->downloaded ? UnitLabels::tr("downloaded")
                                                   : UnitLabels::tr("not downloaded yet");
    return UnitLabels::tr("%1; readings: %2").arg(state).arg(unit.study->readings);
}

QString clockDrift(Seconds drift) {
    const Seconds size = std::chrono::abs(drift);
    if (size <= Seconds{2}) return UnitLabels::tr("on time");
    const QString amount = size < oneMinute * 2 ? UnitLabels::tr("%1 s").arg(size.count())
                           : size < oneHour * 2 ? UnitLabels::tr("%1 min").arg(number(inHours(size) * 60))
                                                : UnitLabels::tr("%1 h").arg(number(inHours(size), 1));
    return (drift.count() > 0 ? UnitLabels::tr("%1 ahead") : UnitLabels::tr("%1 behind")).arg(amount);
}

QString whatUnitLacks(const UnitStatus& unit) {
    if (!unit.canPrepare) return {};
    QStringList sentences;
    if (!unit.canHoldPressure) sentences << UnitLabels::tr("Its firmware cannot hold a pressure for a check.");
    if (!unit.canTakeTestReading) sentences << UnitLabels::tr("Its firmware cannot take a test reading.");
    if (unit.fasterBauds.empty()) sentences << UnitLabels::tr("It has no faster line for downloads.");
    return sentences.join(' ');
}

QString unitFirmware(const UnitStatus& unit) {
    QString firmware = unit.firmwareVersion.empty() ? absent() : qs(unit.firmwareVersion);
    if (unit.inRecovery)
        firmware = unit.firmwareHash.empty() ? UnitLabels::tr("no firmware is stored")
                                             : UnitLabels::tr("%1 is stored, and does not run").arg(firmware);
    if (unit.firmwareOnTrial) firmware = UnitLabels::tr("%1, on trial").arg(firmware);
    if (unit.securityCounter)
        firmware = UnitLabels::tr("%1, security counter %2").arg(firmware, QString::number(*unit.securityCounter));
    return firmware;
}

TextTable unitTable(const UnitStatus& unit, std::optional<Seconds> drift) {
    return {.rows = {{UnitLabels::tr("Unit"), unitTitle(unit)},
                     {UnitLabels::tr("Firmware"), unitFirmware(unit)},
                     {UnitLabels::tr("Battery"), unit.batteryPercent ? number(unit.batteryPercent) + " %" : absent()},
                     {UnitLabels::tr("Clock"), drift ? clockDrift(*drift) : absent()},
                     {UnitLabels::tr("Study"), unitStudy(unit)}},
            .textColumns = {0, 1}};
}

} // namespace mesor::wording
