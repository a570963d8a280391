#pragma once

#include "core/clinic/worklist.h"
#include "ui/widgets/table_view.h"

namespace mesor::ui {

/// The worklist's rows: the patient in two lines, the mean, the findings as chips, the date and the state.
class WorklistTable : public TableView {
    Q_OBJECT
public:
    WorklistTable();

    /// Keeps the current row on its study, if that is still listed.
    void showEntries(std::vector<WorklistEntry> entries);
    [[nodiscard]] const std::vector<WorklistEntry>& entries() const { return m_entries; }
    [[nodiscard]] WorklistOrder order() const { return m_order; }
    /// Sorts by this key, or reverses the order if it is sorted by that already.
    void sortBy(WorklistOrder::Key key);
    static QString nameOf(WorklistOrder::Key key);

signals:
    void orderChanged();

private:
    void fitColumns() override;
    void paintCell(QPainter& painter, const QRect& rect, int row, int column) const override;
    [[nodiscard]] QStringList headings() const;

    std::vector<WorklistEntry> m_entries;
    WorklistOrder m_order;
};

} // namespace mesor::ui
