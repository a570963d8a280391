#pragma once

// Steps that the use cases share. They run inside their caller's transaction.

#include "app/usecases/reviewing.h"

namespace mesor::app {

OpenedStudy loadCase(db::Database& records, db::Id id);
/// Brings the stored result into line with the stored study, edits and patient.
void refreshResult(db::Database& records, db::Id id);

} // namespace mesor::app
