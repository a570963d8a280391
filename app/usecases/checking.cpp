#include "app/usecases/checking.h"

#include "app/usecases/demo.h"
#include "app/usecases/known_units.h"
#include "core/wording/check_words.h"
#include "db/unit_service.h"

#include <QCoreApplication>

#include <cmath>
#include <exception>

namespace mesor::app {

namespace {

struct Checking {
    Q_DECLARE_TR_FUNCTIONS(Checking)
};

double toATenth(double value) {
    return std::round(10 * value) / 10;
}

std::string nameOfChecker(const Desk& desk) {
    const std::optional<Account> user = desk.user();
    return user ? user->fullName : desk.actor().toStdString();
}

void requireIdleCuff(const UnitStatus& unit) {
    if (unit.study && unit.study->recording) refuse(Checking::tr("The unit is recording a study. Take it back first."));
}

// Holds the pressure until `isMeasured` says so. Returns false if the pump did not reach it.
bool holdUntil(UnitSession& unit, int mmHg, const AtTheBench& person,
               const std::function<bool(const LiveCuff&)>& isMeasured) {
    bool measured = false, stopped = false;
    // The cuff is emptied before a fault in what was typed is passed on.
    std::exception_ptr fault;
    LiveCuff end;
    unit.talk(Checking::tr("Pumping to %1 mmHg…").arg(mmHg), [&](link::CuffUnit& cuff) {
        end = cuff.holdPressure(mmHg, [&](const LiveCuff& live) {
            stopped |= !person.watch(live);
            try {
                if (!measured && !stopped && live.state == CuffState::Holding) measured = isMeasured(live);
            } catch (const Refusal&) {
                fault = std::current_exception();
                stopped = true;
            }
            return !measured && !stopped;
        });
    });
    if (fault) std::rethrow_exception(fault);
    if (measured) return true;
    if (stopped) throw Cancelled();
    if (end.fault != "leak") refuse(wording::cuffFault(end.fault));
    return false;
}

bool measurePoint(UnitSession& unit, UnitCheck& check, const AtTheBench& person) {
    return holdUntil(unit, checkTargetsMmHg.at(check.points.size()), person, [&](const LiveCuff& live) {
        const std::optional<double> gauge = person.gauge(live);
        if (gauge) check.points.push_back({toATenth(live.mmHg), toATenth(*gauge)});
        return gauge.has_value();
    });
}

bool measureLeak(UnitSession& unit, UnitCheck& check, const AtTheBench& person) {
    std::optional<LiveCuff> reached, settled;
    return holdUntil(unit, leakTestMmHg, person, [&](const LiveCuff& live) {
        if (!reached) reached = live;
        if (!settled && live.elapsedS - reached->elapsedS >= leakSettleS) settled = live;
        if (!settled || live.elapsedS - settled->elapsedS < leakMeasureS) return false;
        check.leakMmHgPerMin =
            toATenth(std::max(0.0, 60 * (settled->mmHg - live.mmHg) / (live.elapsedS - settled->elapsedS)));
        return true;
    });
}

} // namespace

CheckLimits checkLimits(Desk& desk) {
    desk.require(Permission::ViewUnits);
    return db::loadCheckLimits(desk.records());
}

void saveCheckLimits(Desk& desk, const CheckLimits& limits) {
    db::Transaction transaction(desk.records());
    desk.require(Permission::Administer);
    const auto isPlausible = [](double value) { return value >= 0.5 && value <= 20; };
    if (!isPlausible(limits.toleranceMmHg) || !isPlausible(limits.leakMmHgPerMin) || limits.months < 1 ||
        limits.months > 60)
        refuse(Checking::tr(
            "The tolerance and the leak are from 0.5 to 20 mmHg, and the interval is from 1 to 60 months."));
    db::storeCheckLimits(desk.records(), limits);
    desk.audit("configured", {}, "limits of unit checks");
    transaction.commit();
}

void requireCheckable(Desk& desk, const UnitSession& unit) {
    desk.require(Permission::CheckUnits);
    keepRealUnitsOutOfTheDemo(desk, unit.status());
    noteUnit(desk, unit);
    if (!unit.status().canHoldPressure)
        refuse(Checking::tr(
            "This unit's firmware cannot hold a pressure for a check. Update it, or check it in its maker's way and note that as a check made elsewhere."));
    requireIdleCuff(unit.status());
}

UnitCheck beginCheck(Desk& desk, const UnitSession& unit, const QString& gaugeName) {
    requireCheckable(desk, unit);
    if (gaugeName.trimmed().isEmpty())
        refuse(Checking::tr("Name the reference gauge, so that the record says what the unit was compared with."));
    return {.time = desk.wallClock(),
            .by = nameOfChecker(desk),
            .reference = gaugeName.simplified().toStdString(),
            .firmware = unit.status().firmwareVersion,
            .limits = checkLimits(desk)};
}

bool hasStepsLeft(const UnitCheck& check) {
    return !check.couldNotPump && !check.leakMmHgPerMin;
}

void takeNextStep(UnitSession& unit, UnitCheck& check, const AtTheBench& person) {
    check.couldNotPump = !(check.points.size() < checkTargetsMmHg.size() ? measurePoint(unit, check, person)
                                                                         : measureLeak(unit, check, person));
}

std::optional<double> typedGauge(const QString& text) {
    constexpr double highestMmHg = 400;
    bool isNumber = false;
    const double value = text.trimmed().replace(',', '.').toDouble(&isNumber);
    return isNumber && value >= 0 && value <= highestMmHg ? std::optional(value) : std::nullopt;
}

bool keepCheck(Desk& desk, const std::string& key, UnitCheck& check) {
    db::Transaction transaction(desk.records());
    desk.require(Permission::CheckUnits);
    if (!check.passed() && !check.failed()) return false;
    check.id = db::addCheck(desk.records(), openUnit(desk, key).key, check);
    desk.audit("checked", {}, QString("unit %1, %2").arg(qs(key), check.passed() ? "passed" : "failed"));
    transaction.commit();
    return true;
}

UnitCheck noteCheckElsewhere(Desk& desk, const std::string& key, QDate day, const QString& who, bool passed) {
    desk.require(Permission::CheckUnits);
    const QDate today = toQt(desk.wallClock()).date();
    if (!day.isValid() || day > today) refuse(Checking::tr("A check needs a date that is not in the future."));
    if (who.trimmed().isEmpty()) refuse(Checking::tr("Say who made the check."));
    UnitCheck check{.time = day == today ? desk.wallClock() : toWall(day, {12, 0}),
                    .by = nameOfChecker(desk),
                    .reference = who.simplified().toStdString(),
                    .limits = checkLimits(desk),
                    .passedElsewhere = passed};
    keepCheck(desk, key, check);
    return check;
}

LiveCuff takeTestReading(Desk& desk, UnitSession& unit, const link::CuffUnit::CuffWatch& watch) {
    desk.require(Permission::HandleUnits);
    noteUnit(desk, unit);
    if (!unit.status().canTakeTestReading)
        refuse(Checking::tr("This unit's firmware cannot take a test reading. A technician can update it."));
    requireIdleCuff(unit.status());
    LiveCuff end;
    unit.talk(Checking::tr("Taking a test reading…"), [&](link::CuffUnit& cuff) { end = cuff.takeTestReading(watch); });
    desk.auditAccess("measured", {}, "unit " + qs(unit.key()));
    return end;
}

} // namespace mesor::app
