#pragma once

// The folder ui/report lays out the documents that are printed or saved as PDF. blocks.h turns text, tables and charts
// into Blocks, and Pages (pages.h) places those on numbered pages. letterhead.h starts a document with the clinic's
// letterhead and the patient's name.
//
// This header composes the report of one study from them, and follow_up_report.h the comparison of several. printing.h
// sends pages or a stored PDF to a printer, and chart_image.h gives the study's chart as a picture.

#include "core/clinic/signature.h"
#include "core/study/case.h"
#include "ui/report/letterhead.h"

namespace mesor::ui {

struct ReportOptions {
    Letterhead letterhead;
    SigningState signing;
};

/// Lays out a study's report. Page 1 can be read by itself, and the details follow it.
Pages composeReport(const Case& subject, const ReportOptions& options);
QByteArray reportPdf(const Case& subject, const ReportOptions& options);

} // namespace mesor::ui
