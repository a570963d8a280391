#include "ui/screens/follow_up_screen.h"

#include "core/wording/follow_up.h"
#include "core/wording/labels.h"
#include "ui/charts/figure_view.h"
#include "ui/charts/follow_up_figure.h"
#include "ui/widgets/card.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"
#include "ui/widgets/table_view.h"
#include "ui/widgets/wrapping_tables.h"

#include <QListWidget>

namespace mesor::ui {

FollowUpScreen::FollowUpScreen(QAction* back, const BannerActions& actions)
    : m_title(new PlainLabel), m_summary(named(new PlainLabel, "followUpSummary")),
      m_studies(named(new QListWidget, "compared", tr("Studies to compare"))),
      m_chart(named(new FigureView, "curves", tr("The studies' curves"))),
      m_changes(named(new TableView, "changes", tr("Figures and their change"))),
      m_key(named(new WrappingTables, "medications", tr("Medication at each study"))) {
    m_changes->setSnug();
    m_chart->setMinimumHeight(21 * fontMetrics().height());
    m_studies->setFrameShape(QFrame::NoFrame);
    m_studies->setFixedWidth(13 * fontMetrics().height());
    m_studies->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    QWidget* content =
        widgetHolding(spaced(gap, column({new Card(column({m_summary->wrapping()->in(Type::Strong)})),
                                          {spaced(gap, row({{new Card(column({m_chart})), 1},
                                                            titled(tr("Studies to compare"), column({m_studies}))})),
                                           1},
                                          new Card(column({m_changes})),
                                          new Card(column({m_key}))})));
    layOutScreen(
        this,
        column({banner(back, heading(m_title, new PlainLabel(tr("Follow-up: how the studies compare"), Ink::Muted)),
                       actions),
                {scrollingText(content, tr("Follow-up")), 1}}));
    setFocusProxy(m_studies);
    connect(m_studies, &QListWidget::itemChanged, this, [this] {
        limitChoice();
        emit choiceChanged();
    });
}

void FollowUpScreen::offerStudies(const std::vector<WorklistEntry>& studies, int ticked) {
    const QSignalBlocker quiet(m_studies);
    m_most = ticked;
    m_studies->clear();
    for (const WorklistEntry& entry : studies) {
        auto* item = new QListWidgetItem(wording::studyDate(entry.start->wall) + " · " +
                                             wording::withLocalDecimals(qs(entry.listing.mean)),
                                         m_studies);
        item->setData(Qt::UserRole, *entry.studyId);
        item->setCheckState(m_studies->count() <= ticked ? Qt::Checked : Qt::Unchecked);
        m_title->setText(wording::patientTitle(entry.patient));
    }
    limitChoice();
}

void FollowUpScreen::limitChoice() {
    const QSignalBlocker quiet(m_studies);
    const bool full = std::ssize(chosen()) >= m_most;
    for (int row = 0; row < m_studies->count(); ++row) {
        QListWidgetItem* item = m_studies->item(row);
        item->setFlags(item->flags().setFlag(Qt::ItemIsEnabled, !full || item->checkState() == Qt::Checked));
    }
}

std::vector<long long> FollowUpScreen::chosen() const {
    std::vector<long long> ids;
    for (int row = 0; row < m_studies->count(); ++row)
        if (m_studies->item(row)->checkState() == Qt::Checked)
            ids.push_back(m_studies->item(row)->data(Qt::UserRole).toLongLong());
    return ids;
}

void FollowUpScreen::showComparison(const std::vector<Case>& studies) {
    m_summary->setText(wording::followUpSummary(studies));
    m_chart->setFigure(followUpFigure(studies));
    m_changes->setTable(wording::followUpTable(studies));
    m_key->setTables({wording::followUpKey(studies)});
}

} // namespace mesor::ui
