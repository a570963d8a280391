#pragma once

#include "db/database.h"

namespace mesor::db {

/// Each removes what it names with all its parts, and any received file that no other study uses.
void removeStudy(Database& database, Id studyId);
void erasePatient(Database& database, Id patientId);

/// Has a server write its tables anew, since deleted rows stay in their files until then. Returns false if that could
/// not be done for all of them: it takes their owner, and is not tried where it would keep the desks waiting for long.
/// SQLite overwrites what it deletes. Call it outside any transaction.
bool clearDeletedRows(Database& database);

} // namespace mesor::db
