#pragma once

// A workbook stores dates, times and percentages as plain numbers. Only a cell's format says what it is.

#include "core/formats/workbook/package.h"

#include <vector>

namespace mesor::workbook {

enum class NumberFormat : std::uint8_t { Plain, Date, Time, DateAndTime, Percent };

/// The format of each cell style, indexed by the style's number.
std::vector<NumberFormat> readNumberFormats(Part& styles);

/// A stored number as the text that a CSV file would have. Dates and times become ISO 8601.
QString numberText(const QString& stored, NumberFormat format, bool from1904);

} // namespace mesor::workbook
