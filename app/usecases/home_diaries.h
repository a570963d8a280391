#pragma once

// The steps of an import that extend a stored home diary.

#include "app/usecases/desk.h"
#include "core/study/overlap.h"
#include "core/study/review.h"
#include "db/sources.h"

namespace mesor::app {

struct Overlap {
    db::Id diary = 0;
    ExtendedDiary extended;
};

/// The patient's latest diary of which this is a further export, if there is one.
std::optional<Overlap> overlapWithDiary(db::Database& records, db::Id patient, const Study& exported);
/// Returns the study that then holds all the readings. A diary that has been signed is left as it is, and goes on in a
/// new study.
db::Id extendStoredDiary(Desk& desk, const Overlap& overlap, const Review& ofExport, const db::Source& source);

} // namespace mesor::app
