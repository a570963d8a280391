#pragma once

#include "db/database.h"

namespace mesor::db {

/// Copies the records to a new file, readable by its owner alone. The file appears only once the copy has been
/// opened and checked.
void backUp(Database& database, const QString& path);

/// Beside the records, as NAME.before-version-N.
void backUpBeforeMigration(Database& database, int currentVersion);

} // namespace mesor::db
