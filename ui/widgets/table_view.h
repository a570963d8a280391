#pragma once

#include "core/wording/text_table.h"
#include "ui/widgets/theme.h"

#include <QTableView>

#include <functional>
#include <optional>

namespace mesor::ui {

/// A read-only TextTable whose rows can be selected. New content keeps the current row and the scroll position.
class TableView : public QTableView {
    Q_OBJECT
public:
    struct CellLook {
        Ink ink = Ink::Text;
        bool strong = false;
        std::optional<Ink> tint;
    };
    /// It is asked only about cells that are in view, until the next table is set.
    using Looks = std::function<CellLook(int row, int column)>;
    TableView();

    void setTable(wording::TextTable table, Looks looks = {});
    [[nodiscard]] const wording::TextTable& table() const;
    [[nodiscard]] std::optional<int> currentRow() const;
    void setCurrentRow(int row);
    [[nodiscard]] std::vector<int> selectedRows() const;
    /// The last of them becomes the current row.
    void selectRows(const std::vector<int>& rows);
    /// What to say in place of rows while there are none.
    void setEmptyText(const QString& text);
    /// Makes this a fixed summary: just as tall as its content, and out of the tab order.
    void setSnug();
    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

signals:
    void currentRowChanged();
    /// A row was double-clicked, or Enter was pressed on it.
    void rowActivated(int row);

protected:
    virtual void fitColumns();
    /// Paints what is in a cell, over its background.
    virtual void paintCell(QPainter& painter, const QRect& rect, int row, int column) const;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

    static constexpr int cellPadding = 6;

private:
    class Model;
    class Delegate;
    [[nodiscard]] CellLook lookOf(int row, int column) const;

    Model* m_model;
    Looks m_looks;
    QString m_emptyText;
    int m_naturalWidth = 0;
    bool m_snug = false;
};

} // namespace mesor::ui
