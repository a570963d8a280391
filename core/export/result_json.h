#pragma once

// This folder writes results as JSON and CSV for other programs. Fields and columns may be added, but are never
// changed.
//
// This file writes the figures of one study as JSON, and calls interpretation_json.h for the verdict, findings and
// cautions. replay_json.h does the same for one replayed measurement. All three stream through json_writer.h.
// csv_writer.h writes one study's readings, and cohort_table.h writes many studies with a row for each.

#include "core/export/json_writer.h"

namespace mesor {

/// Writes the fields of a study's result into an object that the caller has opened. docs/reference/command-line.md
/// lists them.
void writeResultFields(JsonWriter& json, const Case& subject);
/// Writes every reading with three sets of values: those that the analysis used, the unit's own, and those from replay.
void writeReadingList(JsonWriter& json, const Case& subject);
QByteArray resultJson(const Case& subject);

} // namespace mesor
