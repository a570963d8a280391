#pragma once

// The folder ui/report lays out the documents that are printed or saved as PDF. blocks.h turns text, tables and charts
// into Blocks, and Pages (pages.h) places those on numbered pages. letterhead.h starts a document with the clinic's
// letterhead and the patient's name.
//
// This header composes the report of one study from them, with first_page.h. patient_page.h is the summary for the
// patient, and follow_up_report.h compares several studies. Every document becomes a PDF, which pdf_view.h shows and
// printing.h joins with others and prints. chart_image.h gives the study's chart as a picture.

#include "core/clinic/signature.h"
#include "core/study/case.h"
#include "ui/report/letterhead.h"

namespace mesor::ui {

struct ReportOptions {
    Letterhead letterhead;
    SigningState signing;
    /// Tells apart the studies of a file that has no patients. Never the name of a file.
    QString studyLabel;
};

/// Lays out a study's report, at the letterhead's length. Page 1 can be read by itself, and the details follow it.
Pages composeReport(const Case& subject, const ReportOptions& options);
/// Empty pages for a document about one study, marked if it is a draft or simulated.
Pages startReport(const QString& title, const Case& subject, const ReportOptions& options);

} // namespace mesor::ui
