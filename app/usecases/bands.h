#pragma once

// The clinic's library of normal bands.

#include "app/usecases/desk.h"
#include "core/study/band.h"
#include "core/wording/text_table.h"

namespace mesor::app {

std::vector<Band> bands(Desk& desk);
Band bandNamed(Desk& desk, const QString& name);
/// Reads a band from a file, and names it after the file.
Band readBand(const QString& path);
/// Refuses to replace another band of the same name, unless it is for the same group. Studies keep their own copy.
void saveBand(Desk& desk, const Band& band);
void exportBand(Desk& desk, const QString& name, const QString& path);
wording::TextTable bandsTable(const std::vector<Band>& bands);
void removeBand(Desk& desk, const QString& name);

void markHealthy(Desk& desk, db::Id study, bool healthy);
/// Builds a band from the adequate studies that are marked healthy and fall in the group. If there are too few, the
/// refusal says how many were found.
Band buildGroupBand(Desk& desk, const BandGroup& group, const QString& name = {});
/// Builds a band from the patient's adequate studies that began before this one.
Band buildOwnBand(Desk& desk, db::Id study);
/// What the study would get if no band were chosen; empty for the built-in one.
std::optional<Band> automaticBand(Desk& desk, db::Id study);

} // namespace mesor::app
