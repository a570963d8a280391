#pragma once

#include "core/formats/table/reading_cells.h"

namespace mesor::table {

/// A row of readings, as much of it as judging the other columns needs.
struct ProfiledRow {
    /// In seconds. It is rough, since the order of day and month is not settled yet.
    std::int64_t time = 0;
    bool dated = false;
    std::optional<Pressure> pressure;
    std::size_t study = 0; ///< The same for the rows that the known columns put in one study.
};

/// The rows in which a column has one value.
struct ValueGroup {
    std::string value;
    int rows = 0, measured = 0;
    int runs = 0; ///< Stretches of successive rows.
    double systolicSum = 0;
    std::int64_t earliest = 0, latest = 0;

    [[nodiscard]] double meanSystolic() const { return systolicSum / std::max(1, measured); }
};

struct ColumnProfile {
    std::size_t column = 0;
    std::vector<ValueGroup> groups; ///< A blank cell has the empty value.
    std::vector<std::uint32_t> groupOfRow;
};

struct TableProfile {
    std::vector<ProfiledRow> rows;
    /// Without those that have too many different values to be marks or names.
    std::vector<ColumnProfile> columns;
    /// Whether the readings lie as close as a 24-hour monitor's, as opposed to a diary's.
    bool dense = false;
};

/// Goes through the first 200,000 rows, and leaves the table rewound.
TableProfile profileOf(Table& table, const std::vector<std::size_t>& columns);

} // namespace mesor::table
