#include "ui/screens/worklist_screen.h"

#include "core/wording/labels.h"
#include "ui/screens/inbox_card.h"
#include "ui/screens/worklist_table.h"
#include "ui/widgets/card.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain.h"
#include "ui/widgets/style.h"

#include <QLineEdit>
#include <QMenu>
#include <QStackedWidget>
#include <QTabBar>

namespace mesor::ui {
namespace {

constexpr std::array stages{Stage::Ordered,      Stage::OnPatient, Stage::ToReview, Stage::ToPrint,
                            Stage::NotDelivered, Stage::Signed,    Stage::All};

// A clinic that exchanges nothing with a hospital never sees these tabs.
bool isShownOnlyIfNeeded(Stage stage) {
    return stage == Stage::Ordered || stage == Stage::NotDelivered;
}

QString nameOfStage(Stage stage) {
    switch (stage) {
    case Stage::Ordered: return WorklistScreen::tr("Ordered");
    case Stage::NotDelivered: return WorklistScreen::tr("Not delivered");
    case Stage::OnPatient: return wording::name(StudyState::OnPatient);
    case Stage::ToReview: return wording::name(StudyState::ToReview);
    case Stage::ToPrint: return WorklistScreen::tr("To print");
    case Stage::Signed: return wording::name(StudyState::Signed);
    case Stage::All: break;
    }
    return WorklistScreen::tr("All");
}

QWidget* welcome(const BannerActions& actions) {
    auto* title = new PlainLabel(WorklistScreen::tr("No studies yet"));
    auto* hint =
        new PlainLabel(WorklistScreen::tr("Fit a unit, or drop a file of readings on this window."), Ink::Muted);
    QBoxLayout* buttons = row({stretch});
    for (QAction* action : actions.buttons)
        buttons->addWidget(actionButton(action));
    buttons->addWidget(accented(actionButton(actions.main)));
    buttons->addStretch(1);
    for (PlainLabel* label : {title->in(Type::Title), hint})
        label->setAlignment(Qt::AlignCenter);
    QBoxLayout* content = spaced(gap, column({Item{2}, row({stretch, iconWidget(Icon::Logo, Ink::Accent, 56), stretch}),
                                              title, hint, buttons, Item{3}}));
    content->insertSpacing(4, gap);
    return named(new Card(content), "welcome");
}

} // namespace

WorklistScreen::WorklistScreen(const Actions& actions)
    : m_table(named(new WorklistTable, "worklist", tr("Studies"))),
      m_search(searchField("search", tr("Search by name, code or birth date"), m_table)),
      m_stages(named(new QTabBar, "states", tr("Stage of the studies"))), m_count(new PlainLabel({}, Ink::Muted)),
      m_pages(new QStackedWidget), m_inbox(new InboxCard) {
    for (const Stage stage : stages)
        showTab(m_stages->addTab(nameOfStage(stage)), !isShownOnlyIfNeeded(stage));
    m_stages->setExpanding(false);
    m_stages->setUsesScrollButtons(false);
    setStage(Stage::All);
    QBoxLayout* foot = row({{m_count->eliding(), 1}});
    for (QAction* action : actions.selection)
        foot->addWidget(actionButton(action));
    foot->setContentsMargins(6, 6, 2, 0);
    auto* list =
        new Card(spaced(0, column({m_stages, hairline(), {m_table, 1}, foot})), {gap - 2, 2, gap - 2, gap - 2});
    QBoxLayout* top =
        spaced(2 * padding, row({(new PlainLabel(tr("Worklist")))->in(Type::Title), {m_search, 4}, stretch}));
    m_pages->addWidget(welcome(actions.start));
    m_pages->addWidget(widgetHolding(spaced(gap, column({banner(nullptr, top, actions.always), m_inbox, {list, 1}}))));
    layOutScreen(this, column({m_pages}));

    m_table->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(m_table, &QWidget::customContextMenuRequested, this,
            [this, menu = actions.contextMenu](QPoint at) { showContextMenu(at, menu); });
    connect(m_search, &QLineEdit::textChanged, this, &WorklistScreen::followSearch);
    connect(m_stages, &QTabBar::currentChanged, this, &WorklistScreen::filterChanged);
    connect(m_table, &WorklistTable::orderChanged, this, &WorklistScreen::filterChanged);
    connect(m_table, &TableView::currentRowChanged, this, &WorklistScreen::selectionChanged);
    connect(m_table, &TableView::rowActivated, this, &WorklistScreen::entryActivated);
}

void WorklistScreen::followSearch(const QString& text) {
    if (!text.isEmpty() && !m_stageBeforeSearch) {
        m_stageBeforeSearch = stage();
        setStage(Stage::All);
    } else if (text.isEmpty() && m_stageBeforeSearch) {
        setStage(*std::exchange(m_stageBeforeSearch, std::nullopt));
    }
    emit filterChanged();
}

void WorklistScreen::showContextMenu(QPoint at, const QList<QAction*>& actions) {
    QMenu* menu = named(menuOf(actions, this), "worklistMenu");
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addSeparator();
    QMenu* sorting = menu->addMenu(tr("Sort &by"));
    using enum WorklistOrder::Key;
    for (const WorklistOrder::Key key : {Urgent, Patient, Mean, Finding, Recorded, State}) {
        QAction* action = sorting->addAction(WorklistTable::nameOf(key), this, [this, key] { m_table->sortBy(key); });
        action->setCheckable(true);
        action->setChecked(key == order().key);
    }
    menu->popup(m_table->viewport()->mapToGlobal(at));
}

QString WorklistScreen::search() const {
    return m_search->text();
}

Stage WorklistScreen::stage() const {
    return stages[m_stages->currentIndex()];
}

void WorklistScreen::setStage(Stage stage) {
    const QSignalBlocker quiet(m_stages);
    const int tab = static_cast<int>(std::ranges::find(stages, stage) - stages.begin());
    showTab(tab, true);
    m_stages->setCurrentIndex(tab);
}

// Qt forgets that the tabs need laying out again if it is told what it already knows.
void WorklistScreen::showTab(int tab, bool shown) {
    if (m_stages->isTabVisible(tab) != shown) m_stages->setTabVisible(tab, shown);
    if (QWidget* count = m_stages->tabButton(tab, QTabBar::RightSide)) count->setVisible(shown);
}

WorklistOrder WorklistScreen::order() const {
    return m_table->order();
}

QString WorklistScreen::whyEmpty() const {
    if (!search().isEmpty())
        return tr("Nothing found. Search for part of a name or code, or for a birth date as %1.")
            .arg(wording::dateHint());
    switch (stage()) {
    case Stage::Ordered: return tr("No order is waiting to be fitted.");
    case Stage::NotDelivered: return tr("No report is waiting to be delivered.");
    case Stage::OnPatient: return tr("No unit is out on a patient.");
    case Stage::ToReview: return tr("Nothing is waiting for review.");
    case Stage::ToPrint: return tr("No signed report is waiting to be printed.");
    case Stage::Signed: return tr("No report has been signed yet.");
    case Stage::All: break;
    }
    return tr("No studies yet.");
}

void WorklistScreen::showCount(int tab, int count) {
    // The tab takes its width from the chip when that is set, so a new count needs a new chip.
    const QString text = QString::number(count);
    if (QWidget* old = m_stages->tabButton(tab, QTabBar::RightSide); !old || old->accessibleName() != text) {
        auto* chip = new Chip(
            {stages[tab] == Stage::NotDelivered && count > 0 ? Tone::Remark : Tone::Neutral, text.toStdString()});
        chip->adjustSize();
        m_stages->setTabButton(tab, QTabBar::RightSide, chip);
        m_stages->setAccessibleTabName(tab, m_stages->tabText(tab) + ' ' + text);
        delete old;
    }
    showTab(tab, count > 0 || !isShownOnlyIfNeeded(stages[tab]) || tab == m_stages->currentIndex());
}

void WorklistScreen::showEntries(std::vector<WorklistEntry> entries, const StageCounts& counts, bool more) {
    int tab = 0;
    for (const int count :
         {counts.ordered, counts.onPatient, counts.toReview, counts.toPrint, counts.notDelivered, counts.signedReports})
        showCount(tab++, count);
    m_count->setText(more ? tr("Showing the first %1. Search to find others.").arg(entries.size()) : QString());
    m_pages->setCurrentIndex(entries.empty() && search().isEmpty() && stage() == Stage::All && m_inbox->isHidden() ? 0
                                                                                                                   : 1);
    m_table->setEmptyText(whyEmpty());
    m_table->showEntries(std::move(entries));
    emit selectionChanged();
}

std::optional<WorklistEntry> WorklistScreen::current() const {
    const std::optional<int> row = m_table->currentRow();
    return row && *row < std::ssize(m_table->entries()) ? std::optional(m_table->entries()[*row]) : std::nullopt;
}

std::vector<WorklistEntry> WorklistScreen::selected() const {
    std::vector<WorklistEntry> entries;
    for (const int row : m_table->selectedRows())
        if (row < std::ssize(m_table->entries())) entries.push_back(m_table->entries()[row]);
    return entries;
}

void WorklistScreen::clearSearch() {
    m_search->clear();
}

void WorklistScreen::focusSearch() {
    if (m_pages->currentIndex() == 0) m_pages->currentWidget()->findChildren<QPushButton*>().last()->setFocus();
    if (m_pages->currentIndex() == 1) m_search->setFocus();
    m_search->selectAll();
}

} // namespace mesor::ui
