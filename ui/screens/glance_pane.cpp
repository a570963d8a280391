#include "ui/screens/glance_pane.h"

#include "core/wording/labels.h"
#include "ui/screens/headline_card.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/figure_card.h"
#include "ui/widgets/plain.h"

namespace mesor::ui {

GlancePane::GlancePane() : m_headline(new HeadlineCard) {
    QBoxLayout* figures = spaced(gap, row({}));
    for (std::size_t i = 0; i < m_figures.size(); ++i) {
        m_figures[i] = new FigureCard(QString("figure%1").arg(i + 1));
        figures->addWidget(m_figures[i], 1);
    }
    m_parts = spaced(gap, column({{m_headline, 9}, {figures, 11}}));
    m_parts->setContentsMargins({});
    setLayout(m_parts);
}

void GlancePane::refresh() {
    m_headline->showCase(subject());
    std::array<wording::KeyFigure, 4> figures = wording::keyFigures(subject());
    const bool compared = m_lastVisit && m_lastVisit->analysis.home == subject().analysis.home;
    const auto before = compared ? wording::keyFigures(*m_lastVisit) : decltype(figures)();
    for (std::size_t i = 0; i < figures.size(); ++i) {
        QString tip = figures[i].basis;
        if (compared) {
            const Analysis& then = m_lastVisit->analysis;
            // A figure that was itself in doubt is not passed on as a plain fact.
            const bool doubtful = m_lastVisit->provisional() ||
                                  !(then.homeResult ? then.homeResult->adequate() : then.adequacy.adequate());
            const QString month = wording::localeInUse().toString(toQt(then.start.wall).date(), "MMM yyyy");
            figures[i].basis =
                doubtful ? tr("was %1 (unsure)").arg(before[i].value) : tr("was %1, %2").arg(before[i].value, month);
            if (before[i].value == wording::absent()) figures[i].basis = tr("none in %1").arg(month);
            tip += '\n' + tr("Last visit, %1: %2").arg(wording::date(then.start.wall), wording::briefAdequacy(then));
        }
        m_figures[i]->showFigure(figures[i]);
        m_figures[i]->setToolTip(plainTip(tip.trimmed()));
    }
}

// In a narrow window the figures go under the headline.
void GlancePane::resizeEvent(QResizeEvent* event) {
    m_parts->setDirection(isNarrow(*this) ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    CaseEditor::resizeEvent(event);
}

} // namespace mesor::ui
