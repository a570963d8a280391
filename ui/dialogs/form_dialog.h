#pragma once

// The folder ui/dialogs holds the window's dialogs. Each is handed the values to start from and gives back what the
// user chose. None touches the records: the flows in app/window/ open them and act on the answers.
//
// Two are general. FormDialog is a few fields for one action, and ListDialog is a list with buttons that act on it. The
// others each serve one task, such as importing a file.

#include <QDialog>

#include <functional>

class QBoxLayout;
class QCheckBox;
class QComboBox;
class QFormLayout;
class QLineEdit;
class QSpinBox;

namespace mesor::ui {

class PlainLabel;

/// A few labelled fields for one action. If the action is refused, the dialog says why and keeps what was typed.
class FormDialog : public QDialog {
    Q_OBJECT
public:
    FormDialog(QWidget* parent, const QString& title, const QString& hint, const QString& okText);

    QLineEdit* addText(const char* name, const QString& label, const QString& text = {});
    QLineEdit* addPassword(const char* name, const QString& label);
    QComboBox* addChoice(const char* name, const QString& label, const QStringList& choices, int chosen = 0);
    QSpinBox* addNumber(const char* name, const QString& label, int least, int most, int value);
    QCheckBox* addSwitch(const char* name, const QString& label, bool on);
    /// A field that takes the whole width, and has no label.
    void addWide(QWidget* field);
    void addAboveFields(QWidget* content);
    template <class Field>
    Field* addField(const char* name, const QString& label, Field* field) {
        addRow(name, label, field);
        return field;
    }

    /// Shows the dialog, and runs the action when OK is pressed. Returns false if the dialog was cancelled.
    bool run(std::function<void()> action);
    void accept() override;

private:
    void addRow(const char* name, const QString& label, QWidget* field);

    QBoxLayout* m_content = nullptr;
    QFormLayout* m_form;
    PlainLabel* m_problem;
    std::function<void()> m_action;
};

} // namespace mesor::ui
