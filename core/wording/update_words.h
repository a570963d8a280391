#pragma once

#include "core/clinic/badge.h"
#include "core/clinic/unit_update.h"

#include <QString>

namespace mesor::wording {

/// The outcome in a word or two.
Badge badge(UpdateOutcome outcome);
/// What the unit runs, and what went wrong if anything did.
QString describe(const UnitUpdate& update);
/// Empty where nothing is left to do.
QString nextStep(const UnitUpdate& update);
/// Why there is no way back in this mode. Empty for one that has a trial.
QString whyNoWayBack(BootMode mode);
QString downgradeWarning(const QString& from, const QString& to);

} // namespace mesor::wording
