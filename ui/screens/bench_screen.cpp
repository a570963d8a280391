#include "ui/screens/bench_screen.h"

#include "core/qt/qt_values.h"
#include "core/wording/bench_words.h"
#include "core/wording/labels.h"
#include "core/wording/local_formats.h"
#include "ui/charts/bland_altman.h"
#include "ui/charts/figure_view.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/card.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"
#include "ui/widgets/style.h"
#include "ui/widgets/table_view.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QScrollArea>

namespace mesor::ui {

BenchScreen::BenchScreen(QAction* back)
    : m_headline(named(new PlainLabel, "benchHeadline")),
      m_explanation(named(new PlainLabel({}, Ink::Muted), "benchExplanation")),
      m_problem(named(new PlainLabel({}, Ink::Warning), "benchProblem")),
      m_figures(named(new TableView, "agreement", tr("Errors of all readings"))),
      m_people(named(new TableView, "people", tr("Errors by person"))),
      m_profiles(named(new TableView, "profiles", tr("Profiles in the records"))),
      m_systolic(named(new FigureView, "systolicErrors", tr("Systolic errors"))),
      m_diastolic(named(new FigureView, "diastolicErrors", tr("Diastolic errors"))),
      m_pdf(button("benchPdf", tr("Save as PDF…"), this, [this] { emit pdfRequested(); })),
      m_fit(accented(button("fitProfile", tr("Fit a profile"), this, [this] { emit fitRequested(); }))),
      m_keep(accented(button("keepProfile", tr("Keep the profile…"), this, [this] { emit keepRequested(); }))),
      m_remove(button("removeProfile", tr("Remove…"), this,
                      [this] {
                          if (const std::optional<int> row = m_profiles->currentRow())
                              emit removeRequested(qs(m_kept.at(*row).model));
                      })),
      m_verdict(new Card(spaced(4, column({m_headline->in(Type::Headline)->wrapping(), m_explanation->wrapping(),
                                           m_problem->wrapping(), m_figures})))),
      m_plots(new Card(row({m_systolic, m_diastolic}))), m_peopleCard(titled(tr("By person"), column({m_people}))) {
    m_figures->setSnug();
    m_people->setSnug();
    m_profiles->setFixedHeight(4 * fontMetrics().height());
    m_profiles->setEmptyText(
        tr("None. Without a profile, a unit's own values count in place of oscillometric replay."));
    for (FigureView* view : {m_systolic, m_diastolic}) {
        view->setStill();
        view->setFixedHeight(16 * fontMetrics().height());
    }
    QWidget* page = widgetHolding(spaced(
        gap,
        column({m_verdict, m_plots, m_peopleCard,
                titled(tr("Profiles in the records"), row({{m_profiles, 1}, column({m_remove, stretch})})), stretch})));
    layOutScreen(
        this, column({banner(back,
                             heading(new PlainLabel(tr("Check a cuff model")),
                                     new PlainLabel(tr("How far replay lies from reference readings"), Ink::Muted)),
                             {}),
                      {scrolling(page), 1},
                      row({button("benchFolder", tr("Use a folder…"), this, [this] { emit folderRequested(); }),
                           button("benchStudies", tr("Use stored studies…"), this, [this] { emit studiesRequested(); }),
                           stretch, m_pdf, m_fit, m_keep})}));
    showBench(std::nullopt, {});
}

void BenchScreen::showBench(const std::optional<Bench>& bench, const QString& problem) {
    const bool fitted = bench && bench->crossValidated && bench->profile;
    for (QWidget* part : std::initializer_list<QWidget*>{m_figures, m_plots, m_pdf})
        part->setVisible(bench.has_value());
    m_fit->setVisible(bench && !bench->crossValidated);
    m_keep->setVisible(fitted);
    m_problem->announce((problem + '\n' + (bench ? wording::benchWarnings(*bench) : QString())).trimmed());
    m_people->setTable(bench ? wording::peopleTable(*bench) : wording::TextTable());
    m_peopleCard->setHidden(m_people->table().rows.empty());
    if (!bench) {
        m_headline->setText(tr("Choose what to check"));
        m_explanation->setText(tr(
            "Use a folder of recordings with a reference.csv, or the stored studies of one model against that unit's own values."));
        m_verdict->setTone(Tone::Neutral);
        return;
    }
    const Agreement agreement = agreementOf(bench->comparisons);
    m_headline->setText(wording::benchHeadline(agreement));
    m_explanation->setText(wording::isolated(qs(bench->model).simplified()) + ". " + wording::benchExplanation(*bench));
    m_verdict->setTone(agreement.passes() ? Tone::Good : Tone::Doubt);
    m_figures->setTable(wording::agreementTable(agreement));
    m_systolic->setFigure(blandAltmanFigure(*bench, true));
    m_diastolic->setFigure(blandAltmanFigure(*bench, false));
}

void BenchScreen::showProfiles(std::vector<CuffProfile> profiles, bool mayChange) {
    m_kept = std::move(profiles);
    wording::TextTable table;
    for (const CuffProfile& profile : m_kept)
        table.rows.push_back({wording::profileTitle(profile)});
    m_profiles->setTable(std::move(table));
    if (!m_kept.empty()) m_profiles->setCurrentRow(0);
    m_remove->setVisible(mayChange && !m_kept.empty());
    m_keep->setEnabled(mayChange);
    m_keep->setToolTip(mayChange ? QString() : tr("A profile changes which values count, so a doctor keeps it."));
}

} // namespace mesor::ui
