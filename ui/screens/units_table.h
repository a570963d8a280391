#pragma once

#include "core/clinic/known_unit.h"
#include "ui/widgets/table_view.h"

#include <set>

namespace mesor::ui {

class UnitsTable : public TableView {
    Q_OBJECT
public:
    UnitsTable();

    /// `connected` and `chosen` are keys.
    void showUnits(std::vector<KnownUnit> units, std::set<std::string> connected, const std::string& chosen);
    [[nodiscard]] const KnownUnit* current() const;
    [[nodiscard]] bool isConnected(const KnownUnit& unit) const { return m_connected.contains(unit.key); }

private:
    void fitColumns() override;
    void paintCell(QPainter& painter, const QRect& rect, int row, int column) const override;

    std::vector<KnownUnit> m_units;
    std::set<std::string> m_connected;
};

} // namespace mesor::ui
