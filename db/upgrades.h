#pragma once

// The studies that a migration has left for the program to bring up to date.

#include "core/study/study.h"
#include "db/database.h"

namespace mesor::db {

struct StudyToUpgrade {
    Id id = 0;
    Id sourceId = 0;
    Instant stored;
    std::optional<Seconds> clockDrift; ///< At its download.
};

/// Those from one file come together.
std::vector<StudyToUpgrade> studiesToUpgrade(Database& database);
/// False if another desk has taken it meanwhile.
bool takeStudyToUpgrade(Database& database, Id id);
void setOrigin(Database& database, Id id, const Origin& origin);

} // namespace mesor::db
