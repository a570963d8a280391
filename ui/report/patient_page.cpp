#include "ui/report/patient_page.h"

#include "core/wording/clinic_labels.h"
#include "core/wording/labels.h"
#include "core/wording/patient_summary.h"
#include "ui/charts/day_figure.h"

#include <QCoreApplication>

namespace mesor::ui {
namespace {

struct PatientPage {
    Q_DECLARE_TR_FUNCTIONS(PatientPage)
};

Figure everydayFigure(const Case& subject) {
    Figure figure = printedDayFigure(subject, {.rhythm = false, .band = false, .pulse = false, .augmentation = false});
    figure.panels[0].title = PatientPage::tr("First number (systolic)");
    figure.panels[1].title = PatientPage::tr("Second number (diastolic)");
    for (Panel& panel : figure.panels) {
        std::erase_if(panel.series,
                      [](const Series& series) { return series.mark != Mark::Reading && series.line != Qt::DashLine; });
        for (Series& series : panel.series)
            series.legend = series.mark == Mark::Reading ? PatientPage::tr("A reading")
                                                         : PatientPage::tr("An average is high from this line");
    }
    return figure;
}

} // namespace

Pages composePatientPage(const Case& subject, const ReportOptions& options) {
    const wording::PatientSummary summary = wording::patientSummary(subject, options.signing.isSigned);
    Pages pages = startReport(PatientPage::tr("Your blood pressure test"), subject, options);
    const double width = pages.width(), inner = width - 2 * cardInset;
    const TextStyle body{13};
    Block result = paragraph(summary.headline, inner, {20, true})
                   << space(2) << paragraph(summary.result.join(' '), inner, body);
    pages << patientBlock(subject.patient,
                          {wording::patientFacts(subject),
                           PatientPage::tr("Measured %1").arg(wording::studyPeriod(subject.analysis))},
                          width)
          << cardBlock(result, width, summary.tone) << heading(PatientPage::tr("What to do now"), width);
    for (const QString& step : summary.whatNext)
        pages << paragraph(step, width, {body.pixels, subject.urgent() && &step == &summary.whatNext.front()})
              << space(2);
    pages << heading(PatientPage::tr("Your numbers"), width) << table(summary.averages, 0.75 * width, body.pixels)
          << space(8) << paragraph(summary.aboutTheNumbers, width, {12})
          << heading(PatientPage::tr("Your readings"), width);
    const Block foot =
        options.signing.isSigned
            ? paragraph(PatientPage::tr("From the report: %1").arg(wording::describe(*options.signing.latest)), width,
                        {10, false, Ink::Muted})
            : Block();
    pages << figureBlock(everydayFigure(subject), width, std::min(380.0, pages.roomLeft() - foot.height() - 8))
          << space(6) << foot;
    return pages;
}

} // namespace mesor::ui
