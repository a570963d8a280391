#pragma once

#include <QStringList>

#include <vector>

namespace mesor::db {

/// The statements that lead from one version of the records to the next. They are kept apart, never split on
/// semicolons. `{id}` and `{blob}` stand for the two column types that the engines name differently. A statement
/// that starts with `{sqlite}` or `{postgresql}` is for that engine alone.
using Migration = QStringList;

/// Migration n, counted from one, makes version n. A released migration never changes.
const std::vector<Migration>& migrations();

/// Every table that holds records, each after those that it refers to.
QStringList tablesInOrder();

} // namespace mesor::db
