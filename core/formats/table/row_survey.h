#pragma once

#include "core/formats/table/date_order.h"
#include "core/formats/table/reading_cells.h"
#include "core/formats/table/study_names.h"
#include "core/formats/table/unknown_columns.h"
#include "core/formats/table/zone.h"

namespace mesor::table {

/// The first pass through a table of readings: which rows are readings, of which study, and at what time.
struct Survey {
    /// Successive rows of one study.
    struct Run {
        std::uint32_t firstRow; ///< Counts what Table::next() gives, from 1.
        std::uint32_t rows;
        std::uint32_t study;
    };
    std::vector<Run> runs;
    std::vector<TimedRows> studies;
    RowZones zones;
    QString firstWithoutZone; ///< Names the first cell in a column of zones that holds no known zone.
};

/// Refuses a row whose time cannot be read. Passes over averages, and a diary's rows that hold no pressures.
Survey surveyRows(Table& table, const ReadingCells& cells, StudyNames& names, const UnknownColumns& unknown);

} // namespace mesor::table
