#pragma once

#include "app/usecases/importing.h"
#include "core/formats/archive.h"
#include "core/simulate/day.h"
#include "core/study/schedule.h"

namespace mesor::app {

/// Beside the real records, and never mixed with them.
QString demoRecordsPath();

Archive simulateArchive(SimulatedPatient patient, const Schedule& schedule, std::uint64_t seed);
/// The slow part of the demo, which needs no records.
IncomingFile makeDemoStudy(const Progress& progress = {});
/// Puts the simulated study in the desk's records, unless it is there already, and returns its id.
db::Id addDemoStudy(Desk& desk, const IncomingFile& study);

} // namespace mesor::app
