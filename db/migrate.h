#pragma once

#include "db/database.h"
#include "db/schema.h"

namespace mesor::db {

/// 0 for an empty database. Refuses one that is not ours.
int versionOf(Database& database);

/// Applies the migrations that are missing, each in a transaction of its own. A file that holds anything is copied
/// first. Refuses a database that is not ours or comes from a newer Mesor, and leaves it untouched.
void migrate(Database& database, const std::vector<Migration>& steps = migrations(), bool backUpFirst = true);

/// Empty unless the server keeps its text in something other than UTF-8. New records are refused there. Those that an
/// earlier Mesor made there still open, so that they can be moved.
QString encodingProblem(Database& database);

std::unique_ptr<Database> openRecords(const QString& location, const QString& password = {});

} // namespace mesor::db
