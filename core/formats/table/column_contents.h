#pragma once

#include "core/formats/table/table.h"

namespace mesor::table {

/// For a table of readings. Takes its role from a column whose heading is not sure and whose cells do not fit. Where no
/// column gives dates or times, gives that role to the one other column that holds them.
void checkColumnsByContent(Table& table);

/// How a column writes times of day that are bare numbers.
enum class BareTime { None, Hours, HoursAndMinutes, WithAPoint };
/// Reads the first rows, and leaves the table rewound.
BareTime bareTimeIn(Table& table, Column column);

} // namespace mesor::table
