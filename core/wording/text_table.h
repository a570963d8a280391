#pragma once

#include <QStringList>

#include <vector>

namespace mesor::wording {

/// Plain text in rows and columns, which the screen, the report and the terminal each lay out in their own way.
struct TextTable {
    QString title;
    QStringList header; ///< May be empty.
    std::vector<QStringList> rows;
    /// Columns of prose: they are set flush left and may wrap. The others hold figures and are set flush right.
    QList<int> textColumns{0};

    void addTextColumn(const QString& heading) {
        textColumns << static_cast<int>(header.size());
        header << heading;
    }
};

/// Padded with spaces, for a terminal.
QString asPlainText(const TextTable& table);

} // namespace mesor::wording
