#include "ui/dialogs/form_dialog.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

namespace mesor::ui {

FormDialog::FormDialog(QWidget* parent, const QString& title, const QString& hint, const QString& okText)
    : QDialog(parent), m_form(new QFormLayout), m_problem(named(new PlainLabel({}, Ink::Warning), "problem")) {
    auto* note = named(new PlainLabel, "hint");
    m_content = spaced(gap, column({note->wrapping(), m_form, m_problem->wrapping()}));
    setUpDialog(this, title, m_content, okText);
    note->announce(hint);
    m_problem->hide();
    setMinimumWidth(28 * fontMetrics().height());
}

QLineEdit* FormDialog::addText(const char* name, const QString& label, const QString& text) {
    auto* field = named(new QLineEdit(text), name);
    m_form->addRow(label, field);
    return field;
}

QLineEdit* FormDialog::addPassword(const char* name, const QString& label) {
    QLineEdit* field = addText(name, label);
    field->setEchoMode(QLineEdit::Password);
    return field;
}

QComboBox* FormDialog::addChoice(const char* name, const QString& label, const QStringList& choices, int chosen) {
    auto* field = named(new QComboBox, name);
    field->addItems(choices);
    field->setCurrentIndex(chosen);
    m_form->addRow(label, field);
    return field;
}

QSpinBox* FormDialog::addNumber(const char* name, const QString& label, int least, int most, int value) {
    auto* field = named(new QSpinBox, name);
    field->setRange(least, most);
    field->setValue(value);
    m_form->addRow(label, field);
    return field;
}

QCheckBox* FormDialog::addSwitch(const char* name, const QString& label, bool on) {
    auto* field = named(new QCheckBox(label), name);
    field->setChecked(on);
    m_form->addRow(field);
    return field;
}

void FormDialog::addWide(QWidget* field) {
    m_form->addRow(field);
}

void FormDialog::addAboveFields(QWidget* content) {
    m_content->insertWidget(m_content->indexOf(m_form), content);
}

void FormDialog::addRow(const char* name, const QString& label, QWidget* field) {
    m_form->addRow(label, named(field, name));
}

bool FormDialog::run(std::function<void()> action) {
    m_action = std::move(action);
    for (int row = m_form->rowCount() - 1; row >= 0; --row)
        if (QWidget* field = m_form->itemAt(row, QFormLayout::FieldRole)->widget();
            field->isEnabled() && (field->focusProxy() || field->focusPolicy() != Qt::NoFocus))
            field->setFocus();
    return exec() == Accepted;
}

void FormDialog::accept() {
    try {
        m_action();
        QDialog::accept();
    } catch (const std::exception& failure) {
        m_problem->announce(failure.what());
    }
}

} // namespace mesor::ui
