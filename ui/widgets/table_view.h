#pragma once

#include "core/wording/text_table.h"
#include "ui/widgets/theme.h"

#include <QTableView>

#include <optional>

namespace mesor::ui {

/// A read-only TextTable whose rows can be selected. New content keeps the current row and the scroll position.
class TableView : public QTableView {
    Q_OBJECT
public:
    TableView();

    /// `inks` holds one colour for each row, or is empty.
    void setTable(wording::TextTable table, std::vector<Ink> inks = {});
    [[nodiscard]] const wording::TextTable& table() const;
    [[nodiscard]] std::optional<int> currentRow() const;
    void setCurrentRow(int row);
    [[nodiscard]] std::vector<int> selectedRows() const;
    /// Makes this a fixed summary: just as large as its content, and out of the tab order.
    void setSnug();
    [[nodiscard]] QSize sizeHint() const override;

signals:
    void currentRowChanged();
    /// A row was double-clicked, or Enter was pressed on it.
    void rowActivated(int row);

protected:
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void fitColumns();

    class Model;
    Model* m_model;
    bool m_snug = false;
};

} // namespace mesor::ui
