#pragma once

#include "core/export/json_writer.h"
#include "core/study/case.h"

namespace mesor {

/// The part of a result that says what the figures mean: limits, verdict, findings, cautions and the words.
void writeInterpretation(JsonWriter& json, const Case& subject);

} // namespace mesor
