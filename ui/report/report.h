#pragma once

#include "core/study/analysis.h"
#include "ui/report/pages.h"

namespace mesor::ui {

struct Letterhead {
    QString name;
    QString address;
    QPageSize paper{QPageSize::A4};
};

struct ReportOptions {
    Letterhead letterhead;
};

/// Page 1 stands alone; the details follow.
Pages composeReport(const Case& subject, const ReportOptions& options);
QByteArray reportPdf(const Case& subject, const ReportOptions& options);

} // namespace mesor::ui
