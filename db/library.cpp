#include "db/library.h"

#include "core/storage/documents.h"

namespace mesor::db {

std::vector<Band> loadBands(Database& database) {
    std::vector<Band> bands;
    for (const Row& row : database.query("SELECT document FROM bands ORDER BY name"))
        bands.push_back(bandFrom(parseDocument(row[0].text())));
    return bands;
}

void storeBand(Database& database, const Band& band) {
    database.run(
        "INSERT INTO bands (name, document) VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET document = excluded.document",
        {band.name, documentText(toJson(band))});
}

std::vector<Guideline> loadGuidelines(Database& database) {
    std::vector<Guideline> guidelines;
    for (const Row& row : database.query("SELECT document FROM guidelines ORDER BY name"))
        guidelines.push_back(guidelineFrom(parseDocument(row[0].text())));
    return guidelines;
}

void storeGuideline(Database& database, const Guideline& guideline) {
    database.run(
        "INSERT INTO guidelines (name, document) VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET document = excluded.document",
        {guideline.name, documentText(toJson(guideline))});
}

void removeBand(Database& database, const std::string& name) {
    database.run("DELETE FROM bands WHERE name = ?", {name});
}

QStringList loadPhrases(Database& database) {
    QStringList phrases;
    for (const Row& row : database.query("SELECT body FROM phrases ORDER BY id"))
        phrases << row[0].text();
    return phrases;
}

void addPhrase(Database& database, const QString& phrase) {
    database.run("INSERT INTO phrases (body) VALUES (?)", {phrase});
}

void removePhrase(Database& database, const QString& phrase) {
    database.run("DELETE FROM phrases WHERE body = ?", {phrase});
}

QString setting(Database& database, const QString& name) {
    const auto row = database.first("SELECT value FROM settings WHERE name = ?", {name});
    return row ? row->at(0).text() : QString();
}

QStringList settings(Database& database, const QStringList& names) {
    QStringList values(names.size());
    for (const Row& row : database.query("SELECT name, value FROM settings WHERE name IN (" +
                                             QStringList(names.size(), "?").join(',') + ')',
                                         Row(names.begin(), names.end())))
        values[names.indexOf(row[0].text())] = row[1].text();
    return values;
}

void setSetting(Database& database, const QString& name, const QString& value) {
    database.run(
        "INSERT INTO settings (name, value) VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET value = excluded.value",
        {name, value});
}

} // namespace mesor::db
