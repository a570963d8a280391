#pragma once

#include "ui/report/report.h"

namespace mesor::ui {

/// Fills page 1, which stands alone and reads in greyscale. Returns the conclusion's texts that had to be cut to fit,
/// in full. They must follow on the next page, even in a report of one page.
Block addFirstPage(Pages& pages, const Case& subject, const ReportOptions& options);

} // namespace mesor::ui
