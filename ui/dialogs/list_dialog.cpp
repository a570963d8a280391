#include "ui/dialogs/list_dialog.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"
#include "ui/widgets/style.h"
#include "ui/widgets/table_view.h"

namespace mesor::ui {

ListDialog::ListDialog(QWidget* parent, const QString& title, const QString& hint,
                       std::function<wording::TextTable()> fetch)
    : QDialog(parent), m_fetch(std::move(fetch)), m_table(named(new TableView, "list", title)), m_buttons(row({})) {
    m_table->setFrameShape(QFrame::StyledPanel);
    m_table->setEmptyText(tr("Nothing here."));
    m_content = column({(new PlainLabel(hint, Ink::Muted))->wrapping(), {m_table, 1}});
    layOutDialog(this, title, m_content,
                 row({m_buttons, stretch, button("close", tr("Close"), this, [this] { accept(); })}));
    resize((QSize(48, 28) * fontMetrics().height()).boundedTo(parent->window()->size() * 0.95));
    reload();
}

void ListDialog::addButton(const char* name, const QString& text, const std::function<void()>& action) {
    m_buttons->addWidget(button(name, text, this, [this, action] {
        action();
        reload();
    }));
}

void ListDialog::addRowButton(const char* name, const QString& text, const std::function<void(int)>& action, int rows) {
    addButton(name, text, [this, action] { action(*m_table->currentRow()); });
    QWidget* added = m_buttons->itemAt(m_buttons->count() - 1)->widget();
    const auto follow = [this, added, rows] { added->setEnabled(m_table->currentRow().value_or(rows) < rows); };
    connect(m_table, &TableView::currentRowChanged, added, follow);
    follow();
}

void ListDialog::activateWith(const char* name) {
    connect(m_table, &TableView::rowActivated, accented(findChild<QPushButton*>(name)), &QPushButton::click);
}

void ListDialog::addFilter(QWidget* filter) {
    m_content->insertWidget(1, filter);
    filter->setFocus();
}

void ListDialog::explainRows(const std::function<QString(int)>& explanation) {
    PlainLabel* label = named(new PlainLabel, "explanation")->wrapping();
    m_content->addWidget(label);
    const auto follow = [this, label, explanation] {
        label->announce(m_table->currentRow() ? explanation(*m_table->currentRow()) : QString());
    };
    connect(m_table, &TableView::currentRowChanged, label, follow);
    follow();
}

void ListDialog::reload() {
    m_table->setTable(m_fetch());
    if (!m_table->currentRow()) m_table->setCurrentRow(0);
    emit m_table->currentRowChanged();
}

} // namespace mesor::ui
