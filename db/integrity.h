#pragma once

#include "db/database.h"

namespace mesor::db {

/// What is wrong with the records, a sentence each; nothing when all is well. It checks the file's structure, that each
/// study has all its parts, and the hashes of readings, received files and signed reports.
QStringList checkIntegrity(Database& database);

} // namespace mesor::db
