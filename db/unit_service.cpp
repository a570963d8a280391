#include "db/unit_service.h"

#include "core/storage/documents.h"
#include "core/storage/unit_codes.h"
#include "db/library.h"

#include <QJsonArray>

namespace mesor::db {

namespace {

const QString selectUpdates = "SELECT unit_serial, id, time_utc, actor, from_version, to_version, image_hash, signer,"
                              " boot_mode, outcome, running, problem, settled_utc FROM firmware_updates";
const QString selectChecks = "SELECT unit_key, id, time_wall, document FROM unit_checks";

UnitUpdate updateIn(const Row& row) {
    return {row[1].id(),
            row[2].instant(),
            row[3].utf8(),
            row[4].utf8(),
            row[5].utf8(),
            row[6].utf8(),
            row[7].utf8(),
            fromCode<BootMode>(row[8].utf8()).value_or(BootMode::Swap),
            fromCode<UpdateOutcome>(row[9].utf8()).value_or(UpdateOutcome::NotKnown),
            row[10].utf8(),
            row[11].utf8(),
            row[12].maybe(&Value::instant)};
}

QJsonObject limitsDocument(const CheckLimits& limits) {
    return {{"tolerance_mmhg", limits.toleranceMmHg},
            {"leak_mmhg_per_min", limits.leakMmHgPerMin},
            {"months", limits.months}};
}

CheckLimits limitsIn(const QJsonObject& json) {
    const CheckLimits usual;
    return {json["tolerance_mmhg"].toDouble(usual.toleranceMmHg),
            json["leak_mmhg_per_min"].toDouble(usual.leakMmHgPerMin), json["months"].toInt(usual.months)};
}

QJsonObject checkDocument(const UnitCheck& check) {
    QJsonArray points;
    for (const CheckPoint& point : check.points)
        points << QJsonObject{{"unit_mmhg", point.unitMmHg}, {"gauge_mmhg", point.gaugeMmHg}};
    QJsonObject json{{"by", qs(check.by)},
                     {"reference", qs(check.reference)},
                     {"firmware", qs(check.firmware)},
                     {"limits", limitsDocument(check.limits)},
                     {"points", points},
                     {"could_not_pump", check.couldNotPump}};
    if (check.leakMmHgPerMin) json["leak_mmhg_per_min"] = *check.leakMmHgPerMin;
    if (check.passedElsewhere) json["passed_elsewhere"] = *check.passedElsewhere;
    return json;
}

UnitCheck checkIn(const Row& row) {
    const QJsonObject json = parseDocument(row[3].text());
    UnitCheck check{.id = row[1].id(),
                    .time = row[2].wall(),
                    .by = json["by"].toString().toStdString(),
                    .reference = json["reference"].toString().toStdString(),
                    .firmware = json["firmware"].toString().toStdString(),
                    .limits = limitsIn(json["limits"].toObject()),
                    .couldNotPump = json["could_not_pump"].toBool()};
    for (const auto& point : json["points"].toArray())
        check.points.push_back(
            {point.toObject().value("unit_mmhg").toDouble(), point.toObject().value("gauge_mmhg").toDouble()});
    if (json.contains("leak_mmhg_per_min")) check.leakMmHgPerMin = json["leak_mmhg_per_min"].toDouble();
    if (json.contains("passed_elsewhere")) check.passedElsewhere = json["passed_elsewhere"].toBool();
    return check;
}

} // namespace

Id addUpdate(Database& database, const std::string& key, const UnitUpdate& update) {
    return database.insert(
        "INSERT INTO firmware_updates (unit_serial, time_utc, actor, from_version, to_version, image_hash, signer,"
        " boot_mode, outcome, running, problem) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        {key, update.time, update.by, update.fromVersion, update.toVersion, update.imageHash, update.signer,
         codeOf(update.mode), codeOf(update.outcome), update.running, update.cause});
}

void storeOutcome(Database& database, const UnitUpdate& update) {
    database.run("UPDATE firmware_updates SET outcome = ?, running = ?, problem = ?, settled_utc = ? WHERE id = ?",
                 {codeOf(update.outcome), update.running, update.cause, update.settled, Id{update.id}});
}

void moveUpdate(Database& database, Id update, const std::string& key) {
    database.run("UPDATE firmware_updates SET unit_serial = ? WHERE id = ?", {key, update});
}

std::vector<UnitUpdate> updatesOf(Database& database, const std::string& key) {
    std::vector<UnitUpdate> updates;
    for (const Row& row : database.query(selectUpdates + " WHERE unit_serial = ? ORDER BY id DESC", {key}))
        updates.push_back(updateIn(row));
    return updates;
}

std::map<std::string, UnitUpdate> lastUpdates(Database& database) {
    std::map<std::string, UnitUpdate> last;
    for (const Row& row : database.query(selectUpdates + " WHERE outcome <> 'not-begun' ORDER BY id"))
        last[row[0].utf8()] = updateIn(row);
    return last;
}

Id addCheck(Database& database, const std::string& key, const UnitCheck& check) {
    return database.insert("INSERT INTO unit_checks (unit_key, time_wall, document) VALUES (?, ?, ?)",
                           {key, check.time, documentText(checkDocument(check))});
}

std::vector<UnitCheck> checksOf(Database& database, const std::string& key) {
    std::vector<UnitCheck> checks;
    for (const Row& row : database.query(selectChecks + " WHERE unit_key = ? ORDER BY time_wall DESC, id DESC", {key}))
        checks.push_back(checkIn(row));
    return checks;
}

std::map<std::string, UnitCheck> lastChecks(Database& database) {
    std::map<std::string, UnitCheck> last;
    for (const Row& row : database.query(selectChecks + " ORDER BY time_wall, id"))
        last[row[0].utf8()] = checkIn(row);
    return last;
}

CheckLimits loadCheckLimits(Database& database) {
    const QString stored = setting(database, "clinic.check_limits");
    return stored.isEmpty() ? CheckLimits() : limitsIn(parseDocument(stored));
}

void storeCheckLimits(Database& database, const CheckLimits& limits) {
    setSetting(database, "clinic.check_limits", documentText(limitsDocument(limits)));
}

} // namespace mesor::db
