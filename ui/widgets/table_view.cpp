#include "ui/widgets/table_view.h"

#include "ui/widgets/plain.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QStyledItemDelegate>

#include <numeric>

namespace mesor::ui {

class TableView::Model : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void replace(wording::TextTable newTable) {
        const bool sameShape = newTable.rows.size() == table.rows.size() && newTable.header == table.header;
        if (!sameShape) beginResetModel();
        table = std::move(newTable);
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
        if (role == Qt::DisplayRole) return text;
        return role == Qt::ToolTipRole && text.size() > 20 ? plainTip(text) : QVariant();
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation != Qt::Horizontal) return {};
        if (role == Qt::DisplayRole)
            return (followsFigures(section) ? QString(u'\u2002') : QString()) + table.header.value(section);
        return role == Qt::TextAlignmentRole ? alignment(section) : QVariant();
    }

    [[nodiscard]] int alignment(int column) const {
        return (Qt::AlignVCenter | (table.textColumns.contains(column) ? Qt::AlignLeft : Qt::AlignRight)).toInt();
    }

    // Such a column is indented, to keep its prose apart from the figures that end just before it.
    [[nodiscard]] bool followsFigures(int column) const {
        return column > 0 && table.textColumns.contains(column) && !table.textColumns.contains(column - 1);
    }

    wording::TextTable table;
};

class TableView::Delegate : public QStyledItemDelegate {
public:
    explicit Delegate(TableView* view) : QStyledItemDelegate(view), m_view(*view) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& cell) const override {
        const QRect& rect = option.rect;
        if (option.state.testFlag(QStyle::State_Selected))
            painter->fillRect(rect, colorOf(Ink::Selected));
        else if (const std::optional<Ink> tint = m_view.lookOf(cell.row(), cell.column()).tint)
            painter->fillRect(rect, tintOf(*tint, 0.07));
        painter->fillRect(rect.left(), rect.bottom(), rect.width(), 1, tintOf(Ink::Grid, 0.7));
        if (cell.column() == 0 && m_view.hasFocus() && cell.row() == m_view.currentIndex().row())
            painter->fillRect(rect.left(), rect.top(), 3, rect.height() - 1, colorOf(Ink::Accent));
        painter->save();
        painter->setLayoutDirection(Qt::LeftToRight);
        m_view.paintCell(*painter, rect.adjusted(cellPadding, 0, -cellPadding, -1), cell.row(), cell.column());
        painter->restore();
    }

private:
    const TableView& m_view;
};

TableView::TableView() : m_model(new Model(this)) {
    setModel(m_model);
    setItemDelegate(new Delegate(this));
    setFrameShape(NoFrame);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setShowGrid(false);
    setHorizontalScrollMode(ScrollPerPixel);
    setVerticalScrollMode(ScrollPerPixel);
    viewport()->setAutoFillBackground(false);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(0);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 11);
    horizontalHeader()->setFont(fontOf(Type::Chip));
    horizontalHeader()->setMinimumSectionSize(16);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSectionsClickable(false);
    connect(this, &QTableView::doubleClicked, this, [this](const QModelIndex& cell) { emit rowActivated(cell.row()); });
}

void TableView::setTable(wording::TextTable table, Looks looks) {
    horizontalHeader()->setHidden(table.header.isEmpty());
    m_looks = std::move(looks);
    m_model->replace(std::move(table));
    fitColumns();
    if (m_snug) updateGeometry();
}

TableView::CellLook TableView::lookOf(int row, int column) const {
    if (m_looks) return m_looks(row, column);
    return {table().header.isEmpty() && column == 0 && table().rows[row].size() > 1 ? Ink::Muted : Ink::Text};
}

void TableView::paintCell(QPainter& painter, const QRect& rect, int row, int column) const {
    const CellLook look = lookOf(row, column);
    QFont shown = font();
    if (look.strong) shown.setWeight(QFont::DemiBold);
    painter.setFont(shown);
    painter.setPen(colorOf(look.ink));
    const QString text = (m_model->followsFigures(column) ? QString(u'\u2002') : QString()) +
                         table().rows[row].value(column).left(400).replace('\n', ' ');
    painter.drawText(rect.adjusted(m_model->table.textColumns.contains(column) ? 0 : -cellPadding, 0, 0, 0),
                     m_model->alignment(column) | Qt::TextSingleLine,
                     painter.fontMetrics().elidedText(text, Qt::ElideRight, rect.width() + cellPadding / 2));
}

// Each column is sized by its longest text, which is far quicker than measuring every cell. A last column of prose
// takes the room that is left; otherwise all share it.
void TableView::fitColumns() {
    const int columns = m_model->columnCount({});
    if (columns == 0) return;
    const bool lastFills = table().textColumns.contains(columns - 1);
    std::vector<int> widths;
    for (int column = 0; column < columns; ++column) {
        QString longest;
        for (const QStringList& cells : table().rows)
            if (column < cells.size() && cells[column].size() > longest.size()) longest = cells[column];
        const int content =
            std::min(fontMetrics().horizontalAdvance(longest.left(80)) * 11 / 10, 22 * fontMetrics().height());
        const int title = horizontalHeader()->fontMetrics().horizontalAdvance(table().header.value(column));
        widths.push_back(std::max(content, title) + (m_model->followsFigures(column) ? 3 : 2) * cellPadding);
        m_naturalWidth = std::accumulate(widths.begin(), widths.end(), 0);
        if (lastFills && column + 1 == columns) widths.back() = title + 3 * cellPadding;
    }
    const int spare = std::max(0, viewport()->width() - std::accumulate(widths.begin(), widths.end(), 0));
    const int each =
        lastFills ? std::clamp((viewport()->width() - m_naturalWidth) / columns, 0, 2 * padding) : spare / columns;
    for (int column = 0; column < columns; ++column)
        setColumnWidth(column, widths[column] + (column + 1 < columns ? each : spare - each * (columns - 1)));
}

void TableView::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    if (event->size().width() != event->oldSize().width()) fitColumns();
}

void TableView::setEmptyText(const QString& text) {
    m_emptyText = text;
    viewport()->update();
}

void TableView::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (!table().rows.empty()) return;
    QPainter painter(viewport());
    painter.setPen(colorOf(Ink::Muted));
    painter.drawText(viewport()->rect().adjusted(gap, 0, -gap, 0), Qt::AlignCenter | Qt::TextWordWrap, m_emptyText);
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

void TableView::selectRows(const std::vector<int>& rows) {
    QItemSelection selection;
    std::vector<int> sorted = rows;
    std::sort(sorted.begin(), sorted.end());
    for (std::size_t first = 0, i = 0; i < sorted.size(); ++i) {
        if (i + 1 < sorted.size() && sorted[i + 1] == sorted[i] + 1) continue;
        selection.select(m_model->index(sorted[first], 0), m_model->index(sorted[i], m_model->columnCount({}) - 1));
        first = i + 1;
    }
    if (!rows.empty()) selectionModel()->setCurrentIndex(m_model->index(rows.back(), 0), QItemSelectionModel::NoUpdate);
    selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
}

void TableView::setSnug() {
    m_snug = true;
    setSelectionMode(NoSelection);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
}

QSize TableView::sizeHint() const {
    if (!m_snug) return QTableView::sizeHint();
    const int header = table().header.isEmpty() ? 0 : horizontalHeader()->sizeHint().height();
    return {m_naturalWidth, verticalHeader()->length() + header};
}

QSize TableView::minimumSizeHint() const {
    if (!m_snug) return QTableView::minimumSizeHint().expandedTo({0, 3 * verticalHeader()->defaultSectionSize()});
    return table().textColumns.contains(m_model->columnCount({}) - 1) ? QSize(0, sizeHint().height()) : sizeHint();
}

void TableView::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    QTableView::selectionChanged(selected, deselected);
    viewport()->update();
    emit currentRowChanged();
}

void TableView::keyPressEvent(QKeyEvent* event) {
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && currentRow())
        emit rowActivated(*currentRow());
    else
        QTableView::keyPressEvent(event);
}

} // namespace mesor::ui
