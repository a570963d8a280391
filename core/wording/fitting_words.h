#pragma once

#include "core/clinic/badge.h"
#include "core/clinic/fitting.h"
#include "core/wording/text_table.h"

#include <QStringList>

namespace mesor::wording {

/// The unit's model and serial number, or that the monitor is another maker's.
QString unitOf(const Fitting& fitting);
/// A day and a time, with the weekday.
QString appointment(WallTime time);
/// For the worklist: when the unit is due back or that it is overdue, and which unit it is.
std::vector<Badge> badges(const Fitting& fitting, WallTime now);
TextTable fittingTable(const Fitting& fitting);
/// What the patient should know and do while wearing the monitor, as titles with their sentences.
std::vector<std::pair<QString, QStringList>> instructions(const Fitting& fitting);

} // namespace mesor::wording
