#pragma once

#include "app/usecases/desk.h"
#include "core/measure/cuff_profile.h"

namespace mesor::app {

// The records keep one profile for each model of unit. A study keeps a copy of the one that it was replayed with, so a
// change here alters no result.

std::vector<CuffProfile> cuffProfiles(Desk& desk);
/// In place of any that its model had.
void keepProfile(Desk& desk, const CuffProfile& profile);
void removeProfile(Desk& desk, const QString& model);

/// That of the model from which the study was downloaded.
std::optional<CuffProfile> profileForStudy(Desk& desk, db::Id study);

CuffProfile readProfileFile(const QString& path);
void writeProfileFile(const QString& path, const CuffProfile& profile);

} // namespace mesor::app
