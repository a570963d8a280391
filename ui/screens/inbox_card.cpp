#include "ui/screens/inbox_card.h"

#include "core/qt/qt_values.h"
#include "core/wording/clinic_labels.h"
#include "ui/widgets/card.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"
#include "ui/widgets/table_view.h"

#include <QBoxLayout>
#include <QHeaderView>

namespace mesor::ui {

InboxCard::InboxCard()
    : m_title(sectionTitle({})), m_problem(named(new PlainLabel({}, Ink::Warning), "inboxProblem")),
      m_question(named(new PlainLabel, "inboxQuestion")),
      m_table(named(new TableView, "inbox", tr("Files that wait in the inbox"))) {
    const auto dismiss = [this] {
        std::vector<WaitingFile> chosen;
        for (const int row : m_table->selectedRows())
            chosen.push_back(m_files.at(row));
        if (!chosen.empty()) emit dismissRequested(chosen);
    };
    m_buttons =
        widgetHolding(row({button("dismissFile", tr("Dismiss…"), this, dismiss),
                           button("fileFromInbox", tr("Answer and file…"), this, [this] { requestFiling(); })}));
    m_table->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_table->setWordWrap(false);
    m_card = new Card(
        spaced(4, column({m_title, m_problem->wrapping(), m_table, row({{m_question->wrapping(), 1}, m_buttons})})));
    setLayout(column({m_card}));
    layout()->setContentsMargins({});
    connect(m_table, &TableView::rowActivated, this, &InboxCard::requestFiling);
    connect(m_table, &TableView::currentRowChanged, this, &InboxCard::followContent);
    m_problem->hide();
    hide();
}

void InboxCard::requestFiling() {
    if (const std::optional<int> row = m_table->currentRow(); row && m_buttons->isVisibleTo(this))
        emit fileRequested(WaitingFile(m_files.at(*row)));
}

void InboxCard::showFiles(std::vector<WaitingFile> files, int count, bool mayFile) {
    constexpr int mostRowsInView = 3, questionColumn = 3;
    const std::optional<int> before = m_table->currentRow();
    const long long chosen = before && *before < std::ssize(m_files) ? m_files[*before].id : 0;
    m_files = std::move(files);
    m_table->setTable(wording::inboxTable(m_files, false), [this](int row, int column) {
        const bool urgent = m_files[row].urgent && column == questionColumn;
        return TableView::CellLook{urgent ? Ink::Urgent : Ink::Text, urgent || column == 0};
    });
    const auto found = std::ranges::find(m_files, chosen, &WaitingFile::id);
    if (!m_files.empty())
        m_table->setCurrentRow(found == m_files.end() ? 0 : static_cast<int>(found - m_files.begin()));
    m_table->setFixedHeight(m_table->horizontalHeader()->sizeHint().height() +
                            std::min(count, mostRowsInView) * m_table->verticalHeader()->defaultSectionSize() +
                            2 * m_table->frameWidth());
    m_title->setText((count > 0 ? tr("Inbox: files that wait for an answer (%1)").arg(count) : tr("Inbox")).toUpper());
    m_table->setVisible(count > 0);
    m_buttons->setVisible(count > 0 && mayFile);
    m_card->setTone(count > 0 && m_files.front().urgent ? Tone::Urgent : Tone::Doubt);
    followContent();
}

void InboxCard::showProblem(const QString& problem) {
    m_problem->announce(problem);
    followContent();
}

void InboxCard::followContent() {
    const std::optional<int> row = m_table->currentRow();
    m_question->announce(row && *row < std::ssize(m_files) ? qs(m_files[*row].question).simplified() : QString());
    setVisible(!m_files.empty() || !m_problem->text().isEmpty());
}

} // namespace mesor::ui
