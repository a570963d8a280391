#include "ui/screens/units_table.h"

#include "core/wording/known_unit_words.h"
#include "ui/widgets/cell_painting.h"

#include <QHeaderView>

namespace mesor::ui {

UnitsTable::UnitsTable() {
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    verticalHeader()->setDefaultSectionSize(3 * fontMetrics().height());
    horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    setEmptyText(tr("No unit has been met yet. Plug one in, and choose Connect a unit."));
}

void UnitsTable::showUnits(std::vector<KnownUnit> units, std::set<std::string> connected, const std::string& chosen) {
    m_units = std::move(units);
    m_connected = std::move(connected);
    setTable(wording::unitsTable(m_units));
    const auto found = std::ranges::find(m_units, chosen, &KnownUnit::key);
    setCurrentRow(found == m_units.end() ? 0 : static_cast<int>(found - m_units.begin()));
}

const KnownUnit* UnitsTable::current() const {
    const std::optional<int> row = currentRow();
    return row && *row < std::ssize(m_units) ? &m_units[*row] : nullptr;
}

void UnitsTable::fitColumns() {
    constexpr std::array percents{16, 25, 21, 13, 25};
    for (int column = 0; column < table().header.size(); ++column)
        setColumnWidth(column, viewport()->width() * percents.at(column) / 100);
}

void UnitsTable::paintCell(QPainter& painter, const QRect& rect, int row, int column) const {
    if (row >= std::ssize(m_units)) return;
    const KnownUnit& unit = m_units[row];
    const auto paint = [&](const wording::TwoLines& lines, Type type = Type::Body, Ink ink = Ink::Text) {
        paintLines(painter, rect, {lines.first, type, unit.retired ? Ink::Muted : ink},
                   {lines.second, Type::Small, Ink::Muted});
    };
    switch (column) {
    case 0: return paint(wording::unitName(unit), Type::Strong);
    case 1:
        return isConnected(unit)
                   ? paint({tr("Connected"), unit.retired || unit.out ? wording::whereabouts(unit).first : QString()},
                           Type::Strong, Ink::Good)
                   : paint(wording::whereabouts(unit));
    case 2: return paint(wording::firmwareAndBattery(unit));
    case 3: return paint(wording::recentResults(unit));
    default: return paintBadges(painter, rect, wording::badges(unit));
    }
}

} // namespace mesor::ui
