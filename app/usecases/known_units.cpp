#include "app/usecases/known_units.h"

#include "app/usecases/demo.h"
#include "core/storage/unit_codes.h"
#include "core/wording/known_unit_words.h"
#include "db/fittings.h"
#include "db/known_units.h"
#include "db/unit_service.h"
#include "devicelink/drivers/drivers.h"

#include <QCoreApplication>

namespace mesor::app {

namespace {

struct KnownUnits {
    Q_DECLARE_TR_FUNCTIONS(KnownUnits)
};

std::optional<KnownUnit> unitWithKey(const std::vector<KnownUnit>& units, const std::string& key) {
    const auto found = std::ranges::find(units, key, &KnownUnit::key);
    return found == units.end() ? std::nullopt : std::optional(*found);
}

// Those that tell a serial number, and were last seen on this one's port.
std::vector<KnownUnit> namedUnitsOnPort(std::vector<KnownUnit> units, const UnitSession& unit) {
    std::erase_if(units,
                  [&](const KnownUnit& each) { return each.serial.empty() || qs(each.port) != unit.portIdentity(); });
    return units;
}

// A unit tells no serial number in serial recovery, and the next unit on the same cable may be another. So it is taken
// for the same only if nothing was done to it there, or if it has come to run the very image that was sent, by no
// update of its own and on a port that it shares with no other.
bool hasLeftRecovery(db::Database& records, const UnitSession& unit) {
    if (unit.status().serial.empty()) return false;
    const std::vector<KnownUnit> units = db::loadUnits(records);
    const std::optional<KnownUnit> nameless = unitWithKey(units, unit.keyOfPort()),
                                   named = unitWithKey(units, unit.key());
    if (!nameless || !nameless->inRecovery) return false;
    if (!nameless->lastUpdate) return true;
    const UnitUpdate& sent = *nameless->lastUpdate;
    const bool hadItAlready = named && (named->runningFirmware() == unit.status().firmwareVersion ||
                                        (named->lastUpdate && named->lastUpdate->id > sent.id));
    return sent.imageHash == unit.status().firmwareHash && !hadItAlready && !sharesItsPort(records, unit);
}

void settleUpdate(Desk& desk, const UnitSession& unit) {
    const std::map<std::string, UnitUpdate> last = db::lastUpdates(desk.records());
    const auto open = last.find(unit.key());
    if (open == last.end() || !open->second.isOpen()) return;
    UnitUpdate seen = asSeen(open->second, unit.status());
    if (seen.outcome == open->second.outcome) return;
    seen.settled = desk.now();
    db::storeOutcome(desk.records(), seen);
    desk.audit("flashed", {},
               QString("unit %1 to %2, seen as %3").arg(qs(unit.key()), qs(seen.toVersion), codeOf(seen.outcome)));
}

Instant onThisComputer(WallTime time) {
    return Instant{Seconds{QDateTime(toQt(time).date(), toQt(time).time()).toSecsSinceEpoch()}};
}

} // namespace

bool sharesItsPort(db::Database& records, const UnitSession& unit) {
    return std::ranges::any_of(namedUnitsOnPort(db::loadUnits(records), unit),
                               [&](const KnownUnit& each) { return each.key != unit.key(); });
}

std::optional<KnownUnit> probablyInRecovery(Desk& desk, const UnitSession& unit) {
    if (!unit.status().inRecovery) return std::nullopt;
    const std::vector<KnownUnit> named = namedUnitsOnPort(listUnits(desk), unit);
    return named.size() == 1 ? std::optional(named.front()) : std::nullopt;
}

void noteUnit(Desk& desk, const UnitSession& unit) {
    try {
        keepRealUnitsOutOfTheDemo(desk, unit.status());
        db::Transaction transaction(desk.records());
        desk.require(Permission::ViewUnits);
        if (hasLeftRecovery(desk.records(), unit)) db::joinUnits(desk.records(), unit.keyOfPort(), unit.key());
        db::storeSighting(desk.records(), {unit.key(), unit.status(), unit.clockDrift(), unit.portIdentity(),
                                           link::entryOf(unit.connection().driver).id, desk.now(), desk.wallClock()});
        if (const std::optional<KnownUnit> probable = probablyInRecovery(desk, unit))
            db::setInRecovery(desk.records(), probable->key);
        settleUpdate(desk, unit);
        transaction.commit();
    } catch (const Refusal&) {
        // Whatever is then done with the unit reports the cause.
    }
}

std::optional<link::Connection> knownConnection(Desk& desk, const link::PortInfo& port) {
    desk.require(Permission::ViewUnits);
    if (port.identity() == port.path && port.stablePath.isEmpty()) return std::nullopt;
    const QString driver = db::driverOnPort(desk.records(), port.identity());
    if (driver.isEmpty()) return std::nullopt;
    return link::Connection{port.pathToOffer(), link::driverWithId(driver).driver};
}

std::vector<KnownUnit> listUnits(Desk& desk) {
    const db::Transaction transaction(desk.records(), db::Transaction::Mode::Read);
    desk.require(Permission::ViewUnits);
    const bool seesPatients = desk.may(Permission::ViewPatients);
    const WallTime now = desk.wallClock();
    std::vector<KnownUnit> units = db::loadUnits(desk.records());
    for (const Fitting& fitting : db::fittingsWhere(desk.records(), "f.worn = 1 AND f.unit_serial <> ''", {}))
        if (const auto unit = std::ranges::find(units, fitting.unitSerial, &KnownUnit::key); unit != units.end())
            unit->out = {seesPatients ? std::optional(fitting.patient) : std::nullopt, fitting.dueBack(),
                         fitting.isOverdue(now)};
    markUnits(units, db::loadCheckLimits(desk.records()), now);
    return units;
}

std::optional<KnownUnit> findUnit(Desk& desk, const std::string& key) {
    return unitWithKey(listUnits(desk), key);
}

KnownUnit openUnit(Desk& desk, const std::string& key) {
    const std::optional<KnownUnit> unit = findUnit(desk, key);
    if (!unit) refuse(KnownUnits::tr("These records have not met a unit \"%1\".").arg(qs(key)));
    return *unit;
}

std::vector<UnitEvent> unitHistory(Desk& desk, const std::string& key) {
    const KnownUnit unit = openUnit(desk, key);
    std::vector<UnitEvent> events;
    for (const UnitCheck& check : db::checksOf(desk.records(), key))
        events.push_back({.time = onThisComputer(check.time), .by = check.by, .check = check});
    for (const UnitUpdate& update : db::updatesOf(desk.records(), key))
        events.push_back({.time = update.time, .by = update.by, .update = update});
    const bool seesPatients = desk.may(Permission::ViewPatients);
    for (UnitEvent& event : db::auditedEvents(desk.records(), key)) {
        if (!seesPatients) event.patientCode.clear();
        events.push_back(event);
    }
    events.push_back({.time = onThisComputer(unit.firstMet), .kind = UnitEventKind::Met});
    std::stable_sort(events.begin(), events.end(),
                     [](const UnitEvent& a, const UnitEvent& b) { return a.time > b.time; });
    return events;
}

void retireUnit(Desk& desk, const std::string& key, bool retired) {
    db::Transaction transaction(desk.records());
    desk.require(Permission::CheckUnits);
    if (openUnit(desk, key).retired == retired) return;
    db::setRetired(desk.records(), key, retired);
    desk.audit(retired ? "retired" : "put back in use", {}, "unit " + qs(key));
    transaction.commit();
}

QString warningBeforeFitting(Desk& desk, const UnitSession& unit) {
    noteUnit(desk, unit);
    const std::optional<KnownUnit> known = findUnit(desk, unit.key());
    return known ? wording::fittingWarning(*known) : QString();
}

} // namespace mesor::app
