#include "ui/screens/worklist_screen.h"

#include "core/interpretation/interpret.h"
#include "core/wording/labels.h"
#include "ui/screens/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"
#include "ui/widgets/table_view.h"

#include <QCoreApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QStackedWidget>
#include <QTabBar>

namespace mesor::ui {
namespace {

QBoxLayout* withButtons(QBoxLayout* layout, const QList<QAction*>& actions) {
    for (QAction* action : actions)
        layout->addWidget(actionButton(action));
    return layout;
}

QWidget* offer(const char* name, const QString& heading, const QString& note, const QList<QAction*>& actions) {
    auto* title = new PlainLabel(heading);
    auto* hint = new PlainLabel(note, Ink::Muted);
    title->bold(1.6)->setAlignment(Qt::AlignCenter);
    hint->setAlignment(Qt::AlignCenter);
    QBoxLayout* buttons = withButtons(row({stretch}), actions);
    buttons->addStretch(1);
    QBoxLayout* layout = column({Item{2}, title, buttons, hint, Item{3}});
    layout->setSpacing(16);
    return named(widgetHolding(layout), name);
}

} // namespace

WorklistScreen::WorklistScreen(const Actions& actions)
    : m_search(named(new QLineEdit, "search", tr("Search by patient code or name"))),
      m_states(named(new QTabBar, "states", tr("State of the studies"))),
      m_table(named(new TableView, "worklist", tr("Studies"))), m_count(new PlainLabel({}, Ink::Muted)),
      m_pages(new QStackedWidget) {
    m_search->setPlaceholderText(m_search->accessibleName());
    m_search->setClearButtonEnabled(true);
    m_search->installEventFilter(this);
    m_states->addTab(tr("All"));
    for (const StudyState state : {StudyState::OnPatient, StudyState::ToReview, StudyState::Signed})
        m_states->addTab(wording::name(state));
    m_states->addTab(tr("Signed today"));
    m_states->setExpanding(false);
    m_table->setSelectionMode(QAbstractItemView::ExtendedSelection);
    QBoxLayout* list = column({m_states, {m_table, 1}});
    list->setSpacing(0);
    m_pages->addWidget(offer("welcome", tr("No studies yet"),
                             tr("You can also drop a file of readings on this window."), actions.start));
    m_pages->addWidget(widgetHolding(column({withButtons(row({{m_search, 1}}), actions.always),
                                             {list, 1},
                                             withButtons(row({{m_count, 1}}), actions.selection)})));
    m_pages->addWidget(offer("noPatients", "Mesor",
                             tr("Your role does not see patients. More is in the Unit and Clinic menus."),
                             actions.withoutPatients));
    setLayout(column({m_pages}));

    connect(m_search, &QLineEdit::textChanged, this, &WorklistScreen::filterChanged);
    connect(m_states, &QTabBar::currentChanged, this, &WorklistScreen::filterChanged);
    connect(m_table, &TableView::currentRowChanged, this, &WorklistScreen::selectionChanged);
    connect(m_table, &TableView::rowActivated, this, &WorklistScreen::entryActivated);
}

QString WorklistScreen::search() const {
    return m_search->text();
}

std::optional<StudyState> WorklistScreen::state() const {
    const int tab = m_states->currentIndex();
    if (signedTodayOnly()) return StudyState::Signed;
    return tab == 0 ? std::nullopt : std::optional(static_cast<StudyState>(tab - 1));
}

bool WorklistScreen::signedTodayOnly() const {
    return m_states->currentIndex() == m_states->count() - 1;
}

void WorklistScreen::showEntries(std::vector<WorklistEntry> entries, bool more) {
    using namespace wording;
    const std::optional<WorklistEntry> before = current();
    m_entries = std::move(entries);
    TextTable table{.header = {tr("Code"), tr("Name"), tr("Born"), tr("Start"), tr("Valid"), tr("24-h mean"),
                               tr("Finding"), tr("State"), tr("Cautions")},
                    .textColumns = {0, 1, 2, 3, 6, 7, 8}};
    std::vector<Ink> inks;
    int selected = 0;
    for (const WorklistEntry& entry : m_entries) {
        if (before && entry.patientId == before->patientId && entry.studyId == before->studyId)
            selected = static_cast<int>(table.rows.size());
        const auto& born = entry.patient.birthDate;
        table.rows.push_back({qs(entry.patient.code), fullName(entry.patient),
                              born ? toQt(*born).toString(Qt::ISODate) : absent(),
                              entry.start ? studyStart(entry.start->wall) : absent(), number(entry.valid),
                              pair(entry.mean, 1), listedHeadline(entry),
                              entry.state ? name(*entry.state) : tr("No study"), labelsOfNotices(entry.cautions)});
        inks.push_back(entry.urgent && entry.state == StudyState::ToReview ? Ink::Urgent : Ink::Text);
    }
    m_table->setTable(std::move(table), std::move(inks));
    m_table->setCurrentRow(selected);
    m_count->setText(more                ? tr("Showing the latest %1. Search to find others.").arg(m_entries.size())
                     : m_entries.empty() ? tr("Nothing found.")
                                         : tr("Listed: %1").arg(m_entries.size()));
    choosePage();
    emit selectionChanged();
}

std::optional<WorklistEntry> WorklistScreen::current() const {
    const std::optional<int> row = m_table->currentRow();
    return row && *row < std::ssize(m_entries) ? std::optional(m_entries[*row]) : std::nullopt;
}

std::vector<WorklistEntry> WorklistScreen::selected() const {
    std::vector<WorklistEntry> entries;
    for (const int row : m_table->selectedRows())
        if (row < std::ssize(m_entries)) entries.push_back(m_entries[row]);
    return entries;
}

void WorklistScreen::choosePage() {
    m_pages->setCurrentIndex(m_patientsHidden ? 2 : m_entries.empty() && search().isEmpty() && !state() ? 0 : 1);
}

void WorklistScreen::setPatientsHidden(bool hidden) {
    m_patientsHidden = hidden;
    choosePage();
}

void WorklistScreen::clearSearch() {
    m_search->clear();
}

void WorklistScreen::focusSearch() {
    m_search->setFocus();
    m_search->selectAll();
}

// The arrows and Enter work on the list while the cursor stays in the search.
bool WorklistScreen::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::KeyPress) {
        const int key = static_cast<QKeyEvent*>(event)->key();
        if (key == Qt::Key_Down || key == Qt::Key_Up || key == Qt::Key_Return || key == Qt::Key_Enter) {
            QCoreApplication::sendEvent(m_table, event);
            return true;
        }
    }
    return QWidget::eventFilter(watched, event);
}

} // namespace mesor::ui
