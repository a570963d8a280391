#pragma once

#include "app/usecases/desk.h"
#include "core/storage/archive.h"

namespace mesor::app {

/// The whole of a stored study: readings, any signals, patient and review.
Archive archiveOf(Desk& desk, db::Id id);

/// Keeps a new replay of the study's signals in place of the one made when it was stored.
void storeReplay(Desk& desk, db::Id id, const Study& replayed);

} // namespace mesor::app
