#pragma once

#include "core/formats/table/headings.h"

namespace mesor::table {

/// The columns of one of a row's several readings, such as SBP_30 and DBP_30.
struct ColumnGroup {
    std::string label;                          ///< What its headings share: "30", "08:00", "morning".
    std::map<std::size_t, std::size_t> columns; ///< By ReadingRole.
};

/// What the labels of the groups say of the readings' times.
enum class GroupTimes {
    InOwnColumns,
    Clock,      ///< 08:30, 0830, or hours that run through midnight.
    Minutes,    ///< Since the start.
    Hours,      ///< Twenty-four that count up, from a start that is not known.
    OneSitting, ///< A few that count up, or name the parts of a day. The row's date and time hold for all.
    Unknown
};

/// Finds a heading row in which the pressures carry labels.
Vocabulary wideVocabulary();

/// In the order of the columns. Each has both pressures.
std::vector<ColumnGroup> columnGroups(const std::vector<std::string>& headings);

GroupTimes timesOfGroups(const std::vector<ColumnGroup>& groups);

} // namespace mesor::table
