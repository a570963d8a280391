#pragma once

// What the columns mean whose headings Mesor does not know. All of these rules are ours.

#include "core/formats/table/table.h"

namespace mesor::table {

/// A column that may change the meaning of the readings, in a way that a person must settle.
struct UnclearColumn {
    std::size_t column = 0;
    QString question;
    /// Where it may mark rows as bad: what the cells of the other rows hold.
    std::optional<std::string> unmarked;
    bool decisive = false; ///< The rows may be of several people.
};

struct UnknownColumns {
    std::vector<UnclearColumn> unclear;
    /// The column, and the word in it, that mark a row as the average of those beside it.
    std::optional<std::pair<std::size_t, std::string>> averages;
};

/// Gives its role to each column that clearly splits the rows into people, marks sleep or marks rows as bad, and
/// remarks on that and on the columns that stay unused. Leaves the table rewound.
UnknownColumns judgeUnknownColumns(Table& table);

} // namespace mesor::table
