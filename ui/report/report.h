#pragma once

#include "core/study/case.h"
#include "core/study/signature.h"
#include "ui/report/letterhead.h"

namespace mesor::ui {

struct ReportOptions {
    Letterhead letterhead;
    Standing standing;
};

/// Page 1 stands alone; the details follow.
Pages composeReport(const Case& subject, const ReportOptions& options);
QByteArray reportPdf(const Case& subject, const ReportOptions& options);

} // namespace mesor::ui
