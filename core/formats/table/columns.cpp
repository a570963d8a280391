#include "core/formats/table/columns.h"

#include "core/qt/qt_values.h"

#include <QHash>

namespace mesor::table {

QStringList columnKeys(const std::vector<std::string>& headings) {
    QStringList keys;
    QHash<QString, int> uses;
    for (const std::string& heading : headings) {
        QString plain = qs(heading).simplified();
        // Not translated: a mapping is remembered, and holds in every language.
        if (plain.isEmpty()) plain = QStringLiteral("Column %1").arg(keys.size() + 1);
        QString key = plain;
        while (uses.contains(key))
            key = plain + QStringLiteral(" (%1)").arg(++uses[plain]);
        uses[key] = 1;
        keys += key;
    }
    return keys;
}

std::vector<std::vector<std::size_t>> columnsByRole(const std::vector<std::string>& headings,
                                                    const Vocabulary& vocabulary) {
    const QStringList keys = columnKeys(headings);
    std::vector<std::vector<std::size_t>> columns(vocabulary.roles);
    std::vector<int> ranks(vocabulary.roles);
    for (std::size_t i = 0; i < headings.size(); ++i) {
        const auto match = vocabulary.matchAsChosen(keys[static_cast<qsizetype>(i)], headings[i]);
        if (!match) continue;
        std::vector<std::size_t>& best = columns[match->role];
        if (!best.empty() && match->rank > ranks[match->role]) continue;
        if (match->rank < ranks[match->role]) best.clear();
        best.push_back(i);
        ranks[match->role] = match->rank;
    }
    for (const auto& [role, other] : vocabulary.alternatives)
        if (ranks[role] == chosenRank && ranks[other] != chosenRank) columns[other].clear();
    return columns;
}

} // namespace mesor::table
