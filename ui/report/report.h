#pragma once

#include "core/clinic/signature.h"
#include "core/study/case.h"
#include "ui/report/letterhead.h"

namespace mesor::ui {

struct ReportOptions {
    Letterhead letterhead;
    SigningState signing;
};

/// Page 1 stands alone; the details follow.
Pages composeReport(const Case& subject, const ReportOptions& options);
QByteArray reportPdf(const Case& subject, const ReportOptions& options);

} // namespace mesor::ui
