#pragma once

#include "app/usecases/desk.h"

namespace mesor::test {

/// Fills the records with simulated patients of the kinds that a clinic meets. Their codes are S01, S02 and so on.
/// S01 has signals, a diary, medication and an earlier study, and S12 has only a name.
void fillWithSimulatedPatients(app::Desk& desk);

/// Adds each of the cases in a folder's expected.json, analysed with that case's options. Their codes are C01, C02 and
/// so on, and are returned.
QStringList addReferenceCases(app::Desk& desk, const QString& folder);

} // namespace mesor::test
