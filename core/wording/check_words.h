#pragma once

#include "core/clinic/badge.h"
#include "core/clinic/live_cuff.h"
#include "core/clinic/unit_check.h"
#include "core/wording/text_table.h"

namespace mesor::wording {

Badge badge(const UnitCheck& check);
/// The result with the figures that decide it.
QString describe(const UnitCheck& check);
QString describe(const CheckLimits& limits);
/// A row for each step, also for those that are still to come.
TextTable checkTable(const UnitCheck& check);
QString howToSetUpACheck();
QString checkMethod();

QString name(CuffState state);
/// Why the unit emptied its cuff, from its own word for it.
QString cuffFault(const std::string& fault);
/// The values of a test reading, or why it has none.
QString testReading(const LiveCuff& cuff);

} // namespace mesor::wording
