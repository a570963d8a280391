#pragma once

// What the clinic keeps for all its patients: bands, its own sets of limits, and settings.

#include "core/study/band.h"
#include "db/database.h"

namespace mesor::db {

// A study holds its own copy of its band and limits, so replacing one here changes no result.
std::vector<Band> loadBands(Database& database);
void storeBand(Database& database, const Band& band);
void removeBand(Database& database, const std::string& name);
std::vector<Guideline> loadGuidelines(Database& database);
void storeGuideline(Database& database, const Guideline& guideline);

QStringList loadPhrases(Database& database);
void addPhrase(Database& database, const QString& phrase);
void removePhrase(Database& database, const QString& phrase);

QString setting(Database& database, const QString& name);
/// Several at once, in the same order.
QStringList settings(Database& database, const QStringList& names);
void setSetting(Database& database, const QString& name, const QString& value);

} // namespace mesor::db
