#pragma once

#include "core/wording/text_table.h"

#include <QDialog>

#include <functional>

class QBoxLayout;

namespace mesor::ui {

class TableView;

/// A list of things that the clinic keeps, with buttons that act on it. The list is fetched anew after each.
class ListDialog : public QDialog {
    Q_OBJECT
public:
    ListDialog(QWidget* parent, const QString& title, const QString& hint, std::function<wording::TextTable()> fetch);

    void addButton(const char* name, const QString& text, const std::function<void()>& action);
    /// Adds a button that is enabled while one of the first `rows` rows is selected.
    void addRowButton(const char* name, const QString& text, const std::function<void(int row)>& action,
                      int rows = INT_MAX);
    /// Names the button that Enter or a double click on a row presses.
    void activateWith(const char* name);
    /// Puts the widget above the list.
    void addFilter(QWidget* filter);
    /// Shows under the list, in full, what there is to say of the selected row.
    void explainRows(const std::function<QString(int row)>& explanation);
    void reload();

private:
    std::function<wording::TextTable()> m_fetch;
    TableView* m_table;
    QBoxLayout* m_buttons;
    QBoxLayout* m_content = nullptr;
};

} // namespace mesor::ui
