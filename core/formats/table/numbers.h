#pragma once

#include <optional>
#include <string_view>

namespace mesor::table {

enum class Unit { None, MmHg, KPa, PerMinute, Percent };

struct Measure {
    double value = 0;
    Unit unit = Unit::None;
};

/// The whole cell as a finite number, with a decimal point or comma. Digits are never taken as grouped in thousands.
std::optional<double> parseNumber(std::string_view cell);
/// A number with or without a unit after it.
std::optional<Measure> parseMeasure(std::string_view cell);
/// A unit alone, with or without brackets.
std::optional<Unit> parseUnit(std::string_view text);
/// 1 or 0, or a word for yes or no.
std::optional<bool> parseFlag(std::string_view cell);

/// In mmHg, or nothing when the cell's unit is not a pressure. The cell's unit goes before the column's.
std::optional<double> pressureOf(Measure measure, Unit columnUnit);

} // namespace mesor::table
