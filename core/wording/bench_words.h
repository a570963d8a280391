#pragma once

#include "core/bench/profile_fit.h"
#include "core/wording/text_table.h"

namespace mesor::wording {

QString benchHeadline(const Agreement& agreement);
/// What was compared with what, and what the figures do not show.
QString benchExplanation(const Bench& bench);
/// The first few, a line each.
QString benchWarnings(const Bench& bench);
TextTable agreementTable(const Agreement& agreement);
/// It has no rows where no person is known.
TextTable peopleTable(const Bench& bench);
QString explain(WhyNoProfile why);

} // namespace mesor::wording
