#pragma once

// What holds for all of a clinic's patients.

#include "app/usecases/desk.h"
#include "core/study/band.h"
#include "ui/report/report.h"

namespace mesor::app {

ui::Letterhead letterhead(Desk& desk);
/// The published guidelines, then the clinic's own sets.
std::vector<Guideline> guidelines(Desk& desk);
Guideline defaultGuideline(Desk& desk);
void saveClinic(Desk& desk, const ui::Letterhead& letterhead, const Guideline& forNewStudies);
void saveGuideline(Desk& desk, const Guideline& guideline);

std::vector<Band> bands(Desk& desk);
/// The band takes the file's name.
Band readBand(const QString& path);
void saveBand(Desk& desk, const Band& band);

} // namespace mesor::app
