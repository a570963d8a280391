#pragma once

#include "db/database.h"

namespace mesor::db {

/// Copies all the records, from either engine to either, into records that hold nothing yet. Every row is read back and
/// compared before the copy is committed.
void copyRecords(Database& from, Database& to);

} // namespace mesor::db
