#pragma once

// A unit's firmware updates and its checks. Lists have the latest first.

#include "core/clinic/known_unit.h"
#include "db/database.h"

#include <map>

namespace mesor::db {

Id addUpdate(Database& database, const std::string& key, const UnitUpdate& update);
/// Stores the outcome, what runs, the cause and when it was settled.
void storeOutcome(Database& database, const UnitUpdate& update);
void moveUpdate(Database& database, Id update, const std::string& key);
std::vector<UnitUpdate> updatesOf(Database& database, const std::string& key);
/// By unit, of the updates that began.
std::map<std::string, UnitUpdate> lastUpdates(Database& database);

Id addCheck(Database& database, const std::string& key, const UnitCheck& check);
std::vector<UnitCheck> checksOf(Database& database, const std::string& key);
std::map<std::string, UnitCheck> lastChecks(Database& database);

CheckLimits loadCheckLimits(Database& database);
void storeCheckLimits(Database& database, const CheckLimits& limits);

} // namespace mesor::db
