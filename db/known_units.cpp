#include "db/known_units.h"

#include "db/unit_service.h"

#include <map>

namespace mesor::db {

namespace {

std::map<std::string, std::vector<Tally>> recentTallies(Database& database) {
    std::map<std::string, std::vector<Tally>> tallies;
    for (
        const Row& row : database.query(
            "SELECT d.unit_serial, COUNT(*), COUNT(*) FILTER (WHERE r.error <> '' OR r.systolic IS NULL),"
            " COUNT(*) FILTER (WHERE LOWER(r.error) LIKE '%leak%')"
            " FROM (SELECT study_id, unit_serial, ROW_NUMBER() OVER (PARTITION BY unit_serial ORDER BY downloaded_utc DESC, study_id DESC) AS age"
            " FROM downloads WHERE unit_serial <> '') d JOIN readings r ON r.study_id = d.study_id"
            " WHERE d.age <= ? GROUP BY d.unit_serial, d.age ORDER BY d.age",
            {recentStudies}))
        tallies[row[0].utf8()].push_back({row[1].integer(), row[2].integer(), row[3].integer()});
    return tallies;
}

} // namespace

void storeSighting(Database& database, const Sighting& sighting) {
    const UnitStatus& status = sighting.status;
    database.run("INSERT INTO units (unit_key, serial, first_met_wall) VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                 {sighting.key, status.serial, sighting.wall});
    // A port's line stands for whichever unit is in recovery there, so retiring it holds only until the next.
    if (status.inRecovery) setRetired(database, sighting.key, false);
    database.run("UPDATE units SET model = ?, simulated = ?, seen_utc = ?, port = ?, driver = ?, firmware = ?,"
                 " in_recovery = ?, battery_percent = ?, clock_drift_s = ? WHERE unit_key = ?",
                 {status.model, status.simulated, sighting.time, sighting.port, sighting.driver, status.firmwareVersion,
                  status.inRecovery, status.batteryPercent, sighting.clockDrift, sighting.key});
}

std::vector<KnownUnit> loadUnits(Database& database) {
    std::map<std::string, std::vector<Tally>> tallies = recentTallies(database);
    std::map<std::string, UnitCheck> checks = lastChecks(database);
    std::map<std::string, UnitUpdate> updates = lastUpdates(database);
    std::vector<KnownUnit> units;
    for (const Row& row : database.query("SELECT unit_key, serial, model, simulated, retired, first_met_wall, seen_utc,"
                                         " firmware, battery_percent, clock_drift_s, in_recovery, port FROM units")) {
        const std::string key = row[0].utf8();
        units.push_back({.key = key,
                         .serial = row[1].utf8(),
                         .model = row[2].utf8(),
                         .simulated = row[3].flag(),
                         .retired = row[4].flag(),
                         .firstMet = row[5].wall(),
                         .lastSeen = row[6].maybe(&Value::instant),
                         .firmware = row[7].utf8(),
                         .batteryPercent = row[8].maybe(&Value::integer),
                         .clockDrift = row[9].maybe(&Value::seconds),
                         .inRecovery = row[10].flag(),
                         .port = row[11].utf8(),
                         .recent = tallies[key],
                         .lastCheck = checks.contains(key) ? std::optional(checks[key]) : std::nullopt,
                         .lastUpdate = updates.contains(key) ? std::optional(updates[key]) : std::nullopt});
    }
    return units;
}

QString driverOnPort(Database& database, const QString& identity) {
    const auto row = database.first("SELECT driver FROM units WHERE port = ? ORDER BY seen_utc DESC", {identity});
    return row ? row->at(0).text() : QString();
}

void setFirmware(Database& database, const std::string& key, const std::string& version) {
    database.run("UPDATE units SET firmware = ?, in_recovery = 0 WHERE unit_key = ?", {version, key});
}

void setInRecovery(Database& database, const std::string& key) {
    database.run("UPDATE units SET in_recovery = 1 WHERE unit_key = ?", {key});
}

void setRetired(Database& database, const std::string& key, bool retired) {
    database.run("UPDATE units SET retired = ? WHERE unit_key = ?", {retired, key});
}

void joinUnits(Database& database, const std::string& from, const std::string& to) {
    database.run("UPDATE firmware_updates SET unit_serial = ? WHERE unit_serial = ?", {to, from});
    database.run("UPDATE unit_checks SET unit_key = ? WHERE unit_key = ?", {to, from});
    database.run("DELETE FROM units WHERE unit_key = ?", {from});
}

std::vector<UnitEvent> auditedEvents(Database& database, const std::string& key) {
    using enum UnitEventKind;
    static const std::map<QString, UnitEventKind> kinds{{"prepared", Fitted},          {"cancelled", FittingCancelled},
                                                        {"measured", TestReading},     {"downloaded", Downloaded},
                                                        {"cleared", Cleared},          {"retired", Retired},
                                                        {"put back in use", BackInUse}};
    const QString name = "unit " + qs(key);
    std::vector<UnitEvent> events;
    // The list of actions is that of the index audit_of_units, which is used only if they are the same.
    for (
        const Row& row : database.query(
            "SELECT a.time_utc, a.actor, a.action, p.code FROM audit a LEFT JOIN patients p ON p.id = a.patient_id"
            " WHERE action IN ('prepared', 'cancelled', 'measured', 'downloaded', 'cleared', 'retired', 'put back in use')"
            " AND detail IN (?, ?, ?) ORDER BY a.id DESC",
            {name, "fitting of " + name, name + ", over a study that was never downloaded"}))
        events.push_back({row[0].instant(), row[1].utf8(), kinds.at(row[2].text()), row[3].utf8()});
    return events;
}

} // namespace mesor::db
