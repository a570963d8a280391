#include "ui/widgets/table_view.h"

#include "ui/widgets/plain.h"

#include <QApplication>
#include <QHeaderView>
#include <QKeyEvent>

namespace mesor::ui {

class TableView::Model : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void replace(wording::TextTable newTable, std::vector<Ink> newInks) {
        const bool sameShape = newTable.rows.size() == table.rows.size() && newTable.header == table.header;
        if (!sameShape) beginResetModel();
        table = std::move(newTable);
        inks = std::move(newInks);
        if (!sameShape)
            endResetModel();
        else if (!table.rows.empty())
            emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(table.rows.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(table.rows.empty() ? table.header.size() : table.rows[0].size());
    }

    [[nodiscard]] QVariant data(const QModelIndex& cell, int role) const override {
        const QString text = table.rows[cell.row()].value(cell.column());
        const Ink ink = inks.empty() ? Ink::Text : inks[cell.row()];
        if (role == Qt::DisplayRole) return padded(cell.column(), text).replace('\n', ' ');
        if (role == Qt::ToolTipRole && text.size() > 20) return plainTip(text);
        if (role == Qt::TextAlignmentRole) return alignment(cell.column());
        if (role == Qt::ForegroundRole && ink != Ink::Text) return colorOf(ink, isDark(QApplication::palette()));
        return {};
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation != Qt::Horizontal) return {};
        if (role == Qt::DisplayRole) return padded(section, table.header.value(section));
        return role == Qt::TextAlignmentRole ? alignment(section) : QVariant();
    }

    wording::TextTable table;
    std::vector<Ink> inks;

private:
    // Keeps prose apart from the figures that end just before it.
    [[nodiscard]] QString padded(int column, const QString& text) const {
        return column > 0 && table.textColumns.contains(column) ? "  " + text : text;
    }
    [[nodiscard]] QVariant alignment(int column) const {
        return (Qt::AlignVCenter | (table.textColumns.contains(column) ? Qt::AlignLeft : Qt::AlignRight)).toInt();
    }
};

TableView::TableView() : m_model(new Model(this)) {
    setModel(m_model);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setShowGrid(false);
    setWordWrap(false);
    setAlternatingRowColors(true);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(0);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    horizontalHeader()->setMinimumSectionSize(16);
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSectionsClickable(false);
    connect(this, &QTableView::doubleClicked, this, [this](const QModelIndex& cell) { emit rowActivated(cell.row()); });
}

void TableView::setTable(wording::TextTable table, std::vector<Ink> inks) {
    horizontalHeader()->setHidden(table.header.isEmpty());
    m_model->replace(std::move(table), std::move(inks));
    fitColumns();
    if (m_snug) updateGeometry();
}

// Each column is sized by its longest text, which is far quicker than asking the delegate about every cell.
void TableView::fitColumns() {
    const int columns = m_model->columnCount({});
    for (int column = 0; column < columns; ++column) {
        QString longest;
        for (const QStringList& cells : table().rows)
            if (column < cells.size() && cells[column].size() > longest.size()) longest = cells[column];
        const int content =
            std::min(fontMetrics().horizontalAdvance(longest.left(80)) * 21 / 20, 24 * fontMetrics().height());
        const int title = fontMetrics().horizontalAdvance(table().header.value(column));
        const bool fills = column + 1 == columns && !m_snug;
        setColumnWidth(column,
                       (fills ? title : std::max(content, title)) + (table().textColumns.contains(column) ? 18 : 11));
    }
}

const wording::TextTable& TableView::table() const {
    return m_model->table;
}

std::optional<int> TableView::currentRow() const {
    const std::vector<int> rows = selectedRows();
    if (rows.empty()) return std::nullopt;
    return selectionModel()->isRowSelected(currentIndex().row()) ? currentIndex().row() : rows.front();
}

void TableView::setCurrentRow(int row) {
    selectionModel()->setCurrentIndex(m_model->index(row, 0),
                                      QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

std::vector<int> TableView::selectedRows() const {
    std::vector<int> rows;
    for (const QModelIndex& index : selectionModel()->selectedRows())
        rows.push_back(index.row());
    std::sort(rows.begin(), rows.end());
    return rows;
}

void TableView::setSnug() {
    m_snug = true;
    setSelectionMode(NoSelection);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    horizontalHeader()->setStretchLastSection(false);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
}

QSize TableView::sizeHint() const {
    if (!m_snug) return QTableView::sizeHint();
    const int header = table().header.isEmpty() ? 0 : horizontalHeader()->sizeHint().height();
    return {horizontalHeader()->length() + 2 * frameWidth(), verticalHeader()->length() + header + 2 * frameWidth()};
}

void TableView::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    QTableView::selectionChanged(selected, deselected);
    emit currentRowChanged();
}

void TableView::keyPressEvent(QKeyEvent* event) {
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && currentRow())
        emit rowActivated(*currentRow());
    else
        QTableView::keyPressEvent(event);
}

} // namespace mesor::ui
