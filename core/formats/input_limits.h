#pragma once

// How large an input may be. Each limit lies well above real use, and is checked before the memory is spent.
// docs/reference/formats.md lists them.

#include <QtGlobal>

namespace mesor {

inline constexpr qint64 mostFileBytes = qint64{256} << 20;
/// All the parts of a workbook together, or a text once it is UTF-8.
inline constexpr qint64 mostUnpackedBytes = qint64{256} << 20;
/// A sheet packs to about a tenth. One that is both large and far denser than that is a zip bomb.
inline constexpr qint64 mostPackingRatio = 100, leastBombBytes = qint64{8} << 20;

/// Empty ones count. 100,000 hourly studies have half as many.
inline constexpr qint64 mostRows = 5'000'000;
inline constexpr qint64 mostStudies = 500'000;
/// More than one for every second of the day.
inline constexpr qint64 mostBandRows = 100'000;
/// In a monitor's own file. A year at one reading a minute has half as many.
inline constexpr qint64 mostMonitorRows = 1'000'000;

/// What a spreadsheet can hold. A cell takes 32,767 characters of up to four bytes.
inline constexpr qint64 mostSheetRows = 1'048'576;
inline constexpr qint64 mostColumns = 16'384;
inline constexpr qint64 mostCellBytes = 131'072;
/// With the empty cells before the last of each row, which take no room in the file.
inline constexpr qint64 mostSheetCells = 50'000'000;
inline constexpr qint64 mostSheets = 1000;

/// In all of one measurement's channels: seven minutes at 48 kHz.
inline constexpr qint64 mostSamples = 20'000'000;

} // namespace mesor
