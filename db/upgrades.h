#pragma once

// The studies that a migration has left for the program to bring up to date.

#include "core/study/study.h"
#include "db/database.h"

namespace mesor::db {

struct StudyToUpgrade {
    Id id = 0;
    Id sourceId = 0;
    Instant stored;
    std::optional<Seconds> clockDrift; ///< How far the unit's clock was ahead at the download.
};

bool hasStudiesToUpgrade(Database& database);
/// Studies that came from the same file are next to each other in the list.
std::vector<StudyToUpgrade> studiesToUpgrade(Database& database);
/// Takes the study off the list. Returns false if another desk has done so meanwhile.
bool takeStudyToUpgrade(Database& database, Id id);
/// Those whose augmentation index was stored without its site, in the same order.
std::vector<Id> studiesWithAnIndexToPlace(Database& database);
void takeStudyWithAnIndex(Database& database, Id id);

void setOrigin(Database& database, Id id, const Origin& origin);

} // namespace mesor::db
