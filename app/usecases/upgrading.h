#pragma once

#include "db/database.h"

namespace mesor::app {

/// Finishes what a migration began. Each study's kept file is read again, to recover what was doubtful about it when it
/// arrived, and each draft gets its result by today's rules. A signed study's result is not touched. Every study gets
/// its line for the worklist. If this is cut off, or a study cannot be read, the next opening goes on with what is
/// left.
void upgradeStudies(db::Database& records);

} // namespace mesor::app
