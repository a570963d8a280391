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
    QString title = unit.model.empty() ? UnitLabels::tr("A device with only the standard SMP groups") : qs(unit.model);
    if (!unit.serial.empty()) title += " · " + qs(unit.serial);
    if (unit.simulated) title = UnitLabels::tr("%1 (simulated)").arg(title);
    return unit.driverUntried ? UnitLabels::tr("%1 (driver not tried on hardware)").arg(title) : title;
}

QString unitStudy(const UnitStatus& unit) {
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

TextTable unitTable(const UnitStatus& unit, std::optional<Seconds> drift) {
    QString firmware = unit.firmwareVersion.empty() ? absent() : qs(unit.firmwareVersion);
    if (unit.firmwareOnTrial) firmware = UnitLabels::tr("%1, on trial").arg(firmware);
    if (unit.securityCounter)
        firmware = UnitLabels::tr("%1, security counter %2").arg(firmware, QString::number(*unit.securityCounter));
    return {.rows = {{UnitLabels::tr("Unit"), unitTitle(unit)},
                     {UnitLabels::tr("Firmware"), firmware},
                     {UnitLabels::tr("Battery"), unit.batteryPercent ? number(unit.batteryPercent) + " %" : absent()},
                     {UnitLabels::tr("Clock"), drift ? clockDrift(*drift) : absent()},
                     {UnitLabels::tr("Study"), unitStudy(unit)}},
            .textColumns = {0, 1}};
}

} // namespace mesor::wording
