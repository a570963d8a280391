#pragma once

#include "core/formats/read_options.h"

#include <QStringList>

#include <vector>

namespace mesor {

/// The top of a table, for a person to say what its columns are.
struct TablePreview {
    QStringList headings; ///< Never empty and never the same twice; they are the keys of ReadOptions::columns.
    QStringList roles;    ///< What each column is taken for under these options; empty for one that is ignored.
    std::vector<QStringList> rows;
};

/// What a column can be, as ReadOptions::columns names it: "time", "date", "systolic" and so on.
QStringList columnRoles();

/// Works also where no heading is recognised. Nothing for a file that is not a table.
std::optional<TablePreview> previewTable(const QByteArray& bytes, const ReadOptions& options);

} // namespace mesor
