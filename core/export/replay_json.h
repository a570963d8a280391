#pragma once

#include "core/export/json_writer.h"
#include "core/measure/replay.h"

namespace mesor {

/// Writes the fields of a replay into an object that the caller has opened. docs/reference/command-line.md lists them.
void writeReplayFields(JsonWriter& json, const Replay& replay);

} // namespace mesor
