#include "db/units.h"

namespace mesor::db {

void addDownload(Database& database, const UnitStatus& unit, Id studyId, Instant now, std::optional<Seconds> clockDrift,
                 bool awaitsSignals) {
    database.run(
        "INSERT INTO downloads (unit_serial, unit_study, study_id, unit_model, firmware_version, downloaded_utc,"
        " clock_drift_s, awaits_signals) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
        {unit.serial, unit.study->id, studyId, unit.model, unit.firmwareVersion, now, clockDrift, awaitsSignals});
}

std::vector<AwaitedSignals> awaitedSignals(Database& database) {
    std::vector<AwaitedSignals> all;
    for (const Row& row : database.query(
             "SELECT study_id, unit_serial, unit_study FROM downloads WHERE awaits_signals = 1 ORDER BY study_id"))
        all.push_back({row[0].id(), row[1].utf8(), row[2].utf8()});
    return all;
}

bool stopAwaitingSignals(Database& database, Id studyId) {
    return database.run("UPDATE downloads SET awaits_signals = 0 WHERE study_id = ? AND awaits_signals = 1",
                        {studyId}) > 0;
}

std::optional<Id> downloadedStudy(Database& database, const UnitStatus& unit) {
    if (!unit.study || unit.study->id.empty()) return std::nullopt;
    const auto row = database.first("SELECT study_id FROM downloads WHERE unit_serial = ? AND unit_study = ?",
                                    {unit.serial, unit.study->id});
    return row ? std::optional(row->at(0).id()) : std::nullopt;
}

std::vector<StoredKey> loadKeys(Database& database) {
    std::vector<StoredKey> keys;
    for (const Row& row : database.query("SELECT name, pem FROM trusted_keys ORDER BY name"))
        keys.push_back({row[0].text(), row[1].text().toLatin1()});
    return keys;
}

void storeKey(Database& database, const StoredKey& key) {
    database.run(
        "INSERT INTO trusted_keys (pem, name) VALUES (?, ?) ON CONFLICT (pem) DO UPDATE SET name = excluded.name",
        {QString::fromLatin1(key.pem), key.name});
}

void removeKey(Database& database, const QByteArray& pem) {
    database.run("DELETE FROM trusted_keys WHERE pem = ?", {QString::fromLatin1(pem)});
}

std::string modelOfStudy(Database& database, Id studyId) {
    const std::optional<Row> row = database.first("SELECT unit_model FROM downloads WHERE study_id = ?", {studyId});
    return row ? (*row)[0].utf8() : std::string();
}

QStringList modelsWithSignals(Database& database) {
    QStringList models;
    for (
        const Row& row : database.query(
            "SELECT DISTINCT unit_model FROM downloads d WHERE EXISTS (SELECT 1 FROM replays WHERE study_id = d.study_id) ORDER BY unit_model"))
        models << row[0].text();
    return models;
}

std::vector<Id> studiesWithSignalsOf(Database& database, const QString& model, int most) {
    return database.ids(
        "SELECT DISTINCT study_id FROM downloads d WHERE unit_model = ? AND EXISTS (SELECT 1 FROM replays WHERE study_id = d.study_id) ORDER BY study_id DESC LIMIT ?",
        {model, most});
}

} // namespace mesor::db
