#pragma once

#include "ui/report/report.h"

namespace mesor::ui {

/// One page for the patient, in everyday words and larger type.
Pages composePatientPage(const Case& subject, const ReportOptions& options);

} // namespace mesor::ui
