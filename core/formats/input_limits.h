#pragma once

// How large an input may be. Each limit lies well above real use, and is checked before the memory is spent.
// docs/reference/formats.md lists them.

#include <QtGlobal>

namespace mesor {

inline constexpr qint64 mostFileBytes = qint64{256} << 20;
/// Applies to all the unpacked parts of a workbook together, and to a text once it is converted to UTF-8.
inline constexpr qint64 mostUnpackedBytes = qint64{256} << 20;
/// An .xls sheet has at most 65,536 rows.
inline constexpr qint64 mostOldWorkbookBytes = qint64{64} << 20;
/// Apple Health's export is streamed. Ten years with a watch make a few GiB, most of it pulses.
inline constexpr qint64 mostHealthExportBytes = qint64{16} << 30, mostHealthExportPulses = 20'000'000;
/// A sheet packs to about a tenth. One that is both large and far denser than that is a zip bomb.
inline constexpr qint64 mostPackingRatio = 100, leastBombBytes = qint64{8} << 20;

/// Empty rows count too. 100,000 studies with hourly readings have about half as many rows.
inline constexpr qint64 mostRows = 5'000'000;
inline constexpr qint64 mostStudies = 500'000;
/// This allows a normal band more than one row for every second of the day.
inline constexpr qint64 mostBandRows = 100'000;
/// Applies to a vendor's own file. A year at one reading a minute has half as many rows.
inline constexpr qint64 mostMonitorRows = 1'000'000;

/// These three are what a spreadsheet can hold. Its cells take 32,767 characters of up to four bytes each.
inline constexpr qint64 mostSheetRows = 1'048'576;
inline constexpr qint64 mostColumns = 16'384;
inline constexpr qint64 mostCellBytes = 131'072;
/// The empty cells before the last filled one of each row count too, although they take no room in the file.
inline constexpr qint64 mostSheetCells = 50'000'000;
inline constexpr qint64 mostSheets = 1000;

/// Counts all the channels of one measurement together. It is seven minutes of sound at 48 kHz.
inline constexpr qint64 mostSamples = 20'000'000;

} // namespace mesor
