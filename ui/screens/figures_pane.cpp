#include "ui/screens/figures_pane.h"

#include "core/wording/central_table.h"
#include "core/wording/methods.h"
#include "core/wording/tables.h"
#include "ui/charts/distribution_figures.h"
#include "ui/charts/figure_view.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/table_view.h"
#include "ui/widgets/wrapping_tables.h"

namespace mesor::ui {

FiguresPane::FiguresPane()
    : m_means(named(new TableView, "means", tr("Means and limits"))),
      m_histogram(named(new FigureView, "histogram", tr("Histogram of the readings"))),
      m_scatter(named(new FigureView, "scatter", tr("Systolic against diastolic"))),
      m_tables(named(new WrappingTables, "details")) {
    m_means->setSnug();
    for (FigureView* view : {m_histogram, m_scatter}) {
        view->setStill();
        view->setFixedHeight(16 * fontMetrics().height());
    }
    QWidget* sheet = widgetHolding(spaced(gap, column({m_means, row({m_histogram, m_scatter}), m_tables, stretch})));
    sheet->layout()->setContentsMargins(0, 4, 4, 0);
    QScrollArea* area = scrollingText(sheet, tr("All figures"));
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAsNeeded);
    setLayout(column({area}));
    layout()->setContentsMargins({});
}

void FiguresPane::showEvent(QShowEvent* event) {
    if (hasCase()) refresh();
    CaseEditor::showEvent(event);
}

void FiguresPane::refresh() {
    if (!isVisible()) return;
    using namespace wording;
    const Analysis& analysis = subject().analysis;
    m_means->setTable(mainTable(analysis));
    m_histogram->setFigure(histogramFigure(subject()));
    m_scatter->setFigure(scatterFigure(subject()));
    TextTable extremes = extremesTable(analysis), context = contextTable(subject());
    extremes.title =
        analysis.home ? tr("Highest and lowest, on the judged days and the first") : tr("Highest and lowest readings");
    context.title = tr("The study");
    m_tables->setTables({indicesTable(analysis), centralTable(analysis), extremes, nightsTable(analysis),
                         excessTable(analysis), statisticsTable(analysis), regressionTable(analysis),
                         harmonicsTable(analysis), hourlyTable(analysis), centralReadingsTable(analysis), context,
                         commentsTable(subject()), methodsTable(subject())});
}

} // namespace mesor::ui
