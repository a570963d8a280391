#include "core/wording/known_unit_words.h"

#include "core/wording/check_words.h"
#include "core/wording/fitting_words.h"
#include "core/wording/labels.h"
#include "core/wording/unit_labels.h"
#include "core/wording/update_words.h"
#include "core/wording/values.h"

#include <QCoreApplication>

namespace mesor::wording {

namespace {

struct UnitWords {
    Q_DECLARE_TR_FUNCTIONS(UnitWords)
};

QString inRecovery(const KnownUnit& unit) {
    return unit.serial.empty() ? UnitWords::tr("In serial recovery") : UnitWords::tr("Probably in serial recovery");
}

Badge badgeOfMark(UnitMark mark, const KnownUnit& unit) {
    switch (mark) {
    case UnitMark::CheckFailed: return badge(*unit.lastCheck);
    case UnitMark::UpdateOpen:
        return {Tone::Doubt, (unit.lastUpdate->outcome == UpdateOutcome::OnTrial ? UnitWords::tr("Firmware on trial")
                                                                                 : UnitWords::tr("Firmware not known"))
                                 .toStdString()};
    case UnitMark::InRecovery: return {Tone::Doubt, inRecovery(unit).toStdString()};
    case UnitMark::Overdue: return {Tone::Remark, UnitWords::tr("Overdue").toStdString()};
    case UnitMark::CheckDue: return {Tone::Remark, UnitWords::tr("Check due").toStdString()};
    case UnitMark::FailsOften: return {Tone::Remark, UnitWords::tr("Fails often").toStdString()};
    case UnitMark::BehindOnFirmware: break;
    }
    return {Tone::Remark, UnitWords::tr("Older firmware").toStdString()};
}

QString lastCheckOf(const KnownUnit& unit) {
    if (!unit.lastCheck) return UnitWords::tr("None on record; due %1").arg(date(unit.checkDue));
    return unit.lastCheck->failed()
               ? UnitWords::tr("Failed on %1").arg(date(unit.lastCheck->time))
               : UnitWords::tr("Passed on %1; next due %2").arg(date(unit.lastCheck->time), date(unit.checkDue));
}

QString eventInWords(const UnitEvent& event) {
    if (event.update && event.update->outcome == UpdateOutcome::NotBegun) return describe(*event.update);
    if (event.update) return qs(badge(event.update->outcome).text) + ". " + describe(*event.update);
    if (event.check) return qs(badge(*event.check).text) + ". " + describe(*event.check);
    const QString patient = isolated(qs(event.patientCode));
    switch (event.kind) {
    case UnitEventKind::Met: return UnitWords::tr("First met");
    case UnitEventKind::Fitted:
        return patient.isEmpty() ? UnitWords::tr("Prepared for a patient")
                                 : UnitWords::tr("Prepared for patient %1").arg(patient);
    case UnitEventKind::FittingCancelled: return UnitWords::tr("Fitting cancelled");
    case UnitEventKind::TestReading: return UnitWords::tr("Test reading");
    case UnitEventKind::Downloaded:
        return patient.isEmpty() ? UnitWords::tr("Study downloaded")
                                 : UnitWords::tr("Study of patient %1 downloaded").arg(patient);
    case UnitEventKind::Cleared: return UnitWords::tr("Cleared");
    case UnitEventKind::Retired: return UnitWords::tr("Retired");
    case UnitEventKind::BackInUse: break;
    }
    return UnitWords::tr("Put back in use");
}

} // namespace

TwoLines unitName(const KnownUnit& unit) {
    QString kind = qs(unit.serial.empty() && unit.model.empty() ? unit.port : unit.model);
    if (unit.simulated) kind = UnitWords::tr("%1 (simulated)").arg(kind).trimmed();
    return {unit.serial.empty() ? UnitWords::tr("No serial number") : qs(unit.serial), kind};
}

TwoLines whereabouts(const KnownUnit& unit) {
    if (unit.out)
        return {unit.out->patient ? UnitWords::tr("With %1").arg(patientTitle(*unit.out->patient))
                                  : UnitWords::tr("Out on a patient"),
                unit.out->dueBack ? UnitWords::tr("Due back %1").arg(appointment(*unit.out->dueBack)) : QString()};
    return {unit.retired ? UnitWords::tr("Retired") : UnitWords::tr("In the clinic"),
            unit.lastSeen ? UnitWords::tr("Last seen %1").arg(deskTime(*unit.lastSeen)) : QString()};
}

TwoLines firmwareAndBattery(const KnownUnit& unit) {
    QStringList state;
    if (unit.batteryPercent) state << UnitWords::tr("Battery %1 %").arg(*unit.batteryPercent);
    if (unit.clockDrift) state << UnitWords::tr("Clock: %1").arg(clockDrift(*unit.clockDrift));
    return {unit.inRecovery                  ? inRecovery(unit)
            : unit.runningFirmware().empty() ? absent()
                                             : qs(unit.firmware),
            state.join(" · ")};
}

TwoLines recentResults(const KnownUnit& unit) {
    const Tally total = unit.total();
    if (!total.successPercent()) return {absent(), {}};
    return {number(total.successPercent()) + " %",
            UnitWords::tr("%n study(s)", nullptr, static_cast<int>(unit.recent.size())) + " · " +
                UnitWords::tr("%n leak(s)", nullptr, total.leaks)};
}

std::vector<Badge> badges(const KnownUnit& unit) {
    std::vector<Badge> all;
    if (unit.retired && unit.out) all.push_back({Tone::Neutral, UnitWords::tr("Retired").toStdString()});
    for (const UnitMark mark : unit.marks)
        all.push_back(badgeOfMark(mark, unit));
    return all;
}

TextTable unitsTable(const std::vector<KnownUnit>& units) {
    TextTable table{.header = {UnitWords::tr("Unit"), UnitWords::tr("Where"), UnitWords::tr("Firmware"),
                               UnitWords::tr("Success"), UnitWords::tr("Needs attention")},
                    .textColumns = {0, 1, 2, 3, 4}};
    for (const KnownUnit& unit : units) {
        QStringList marks;
        for (const Badge& each : badges(unit))
            marks << qs(each.text);
        table.rows.push_back({unitName(unit).joined(), whereabouts(unit).joined(), firmwareAndBattery(unit).joined(),
                              recentResults(unit).joined(), marks.join(", ")});
    }
    return table;
}

TextTable unitFacts(const KnownUnit& unit) {
    return {.rows = {{UnitWords::tr("Last seen"), unit.lastSeen ? deskTime(*unit.lastSeen) : absent()},
                     {UnitWords::tr("Pressure check"), lastCheckOf(unit)}},
            .textColumns = {0, 1}};
}

QString nextStep(const KnownUnit& unit) {
    if (unit.marks.empty()) return {};
    switch (unit.marks.front()) {
    case UnitMark::CheckFailed: return UnitWords::tr("Do not fit it. Have it repaired, then check it again.");
    case UnitMark::UpdateOpen: return describe(*unit.lastUpdate) + ' ' + nextStep(*unit.lastUpdate);
    case UnitMark::InRecovery:
        return unit.serial.empty()
                   ? UnitWords::tr("Only its bootloader answers. Switch it off and on, or send it firmware.")
                   : UnitWords::tr("A bootloader has since answered on its port. Connect it, to see what it runs.");
    case UnitMark::Overdue: return UnitWords::tr("It should be back by now. A nurse can call the patient.");
    case UnitMark::CheckDue: return UnitWords::tr("Check its pressure before it is fitted again.");
    case UnitMark::FailsOften:
        return UnitWords::tr(
            "Fewer of its measurements succeed than on the clinic's other units. Check its cuff and tube, and test it for leaks.");
    case UnitMark::BehindOnFirmware: break;
    }
    return UnitWords::tr("Another unit of this model runs %1. Update this one too.").arg(qs(unit.newerFirmware));
}

QString fittingWarning(const KnownUnit& unit) {
    QStringList sentences;
    if (unit.retired) sentences << UnitWords::tr("This unit has been retired.");
    if (unit.lastCheck && unit.lastCheck->failed())
        sentences << UnitWords::tr("This unit failed its pressure check on %1.").arg(date(unit.lastCheck->time))
                  << describe(*unit.lastCheck);
    if (unit.has(UnitMark::CheckDue))
        sentences << UnitWords::tr("This unit's pressure check has been due since %1.").arg(date(unit.checkDue));
    if (unit.has(UnitMark::UpdateOpen))
        sentences << UnitWords::tr("This unit's update is not finished, so its firmware may change during the study.");
    return sentences.join(' ');
}

TextTable historyTable(const std::vector<UnitEvent>& events) {
    TextTable table{.header = {UnitWords::tr("When"), UnitWords::tr("Who"), UnitWords::tr("What")},
                    .textColumns = {0, 1, 2}};
    for (const UnitEvent& event : events)
        table.rows.push_back(
            {event.check && event.check->passedElsewhere ? date(event.check->time) : deskTime(event.time),
             event.by.empty() ? absent() : qs(event.by), eventInWords(event)});
    return table;
}

} // namespace mesor::wording
