#pragma once

#include "core/export/json_writer.h"

namespace mesor {

/// The fields of a study's result, into an object that the caller has opened. docs/reference/command-line.md lists
/// them.
void writeResultFields(JsonWriter& json, const Case& subject);
/// Every reading: the values in use, the unit's and replay's.
void writeReadingList(JsonWriter& json, const Case& subject);
QByteArray resultJson(const Case& subject);

} // namespace mesor
