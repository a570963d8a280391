#pragma once

#include "core/formats/input_limits.h"
#include "core/formats/table/numbers.h"

#include <QStringList>

#include <functional>
#include <map>
#include <string>
#include <vector>

namespace mesor::table {

/// A heading reduced to what identifies it: `Systolic_BP (mmHg)` has the key `systolicbp`.
struct Heading {
    std::string_view text;
    std::string key;  ///< Folded letters and digits, without the unit and whatever is in brackets.
    std::string note; ///< The folded letters and digits in brackets, unless they are a unit.
    Unit unit = Unit::None;
};
Heading parseHeading(std::string_view text);

/// The key without words such as "blood pressure", which only repeat what the table is about.
std::string withoutPressureWords(std::string key);

/// What a heading stands for. Of two columns with one role, that of lower rank is read.
struct Match {
    std::size_t role = 0;
    int rank = 0;
};
/// The rank of a column whose role a person chose. It wins over any column that was recognised by its heading.
inline constexpr int chosenRank = -1;

/// From this rank on, a heading is believed only if the cells under it fit the role.
inline constexpr int leastRankToCheck = 5;

class Table;

/// The headings of one kind of table. Roles are the values of an enum that counts from 0.
struct Vocabulary {
    struct Need {
        std::string_view name;
        std::vector<std::size_t> anyOf;
    };
    std::size_t roles = 0;
    std::function<std::optional<Match>(const Heading&)> match;
    std::vector<Need> needs; ///< The first row that meets them all is the heading row.
    qint64 mostLines = mostRows;

    QStringList roleNames; ///< Empty where a person cannot choose the columns.
    /// The roles that a person chose, by the column's name from columnKeys(). An empty role ignores the column.
    std::map<QString, QString> chosen;
    /// Pairs of roles that compete. If a person chooses a column for the first, a column that was merely recognised as
    /// the second is ignored.
    std::vector<std::pair<std::size_t, std::size_t>> alternatives;

    /// Roles whose several columns may differ. The first is read.
    std::vector<std::size_t> lenient;
    /// May change the roles that the headings gave, by the cells under them. It runs before the needs are checked.
    std::function<void(Table&)> checkByContent;

    [[nodiscard]] std::optional<Match> matchAsChosen(const QString& key, std::string_view heading) const;
    /// The names of the needs that are not met. `found` says for each role whether the table has a column for it.
    [[nodiscard]] QStringList unmet(const std::vector<bool>& found) const;
};

} // namespace mesor::table
