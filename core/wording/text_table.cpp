#include "core/wording/text_table.h"

namespace mesor::wording {

QString asPlainText(const TextTable& table) {
    std::vector<QStringList> rows = table.rows;
    if (!table.header.isEmpty()) rows.insert(rows.begin(), table.header);
    QList<qsizetype> widths;
    for (QStringList& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (int column = 0; column < row.size(); ++column) {
            // Control characters in a user's text must not reach the terminal.
            for (QChar& character : row[column])
                if (character.category() == QChar::Other_Control) character = ' ';
            widths[column] = std::max(widths[column], row[column].size());
        }
    }
    QString text = table.title.isEmpty() ? QString() : table.title + '\n';
    for (const QStringList& row : rows) {
        QString line;
        for (int column = 0; column < row.size(); ++column)
            line += "  " + (table.textColumns.contains(column) ? row[column].leftJustified(widths[column])
                                                               : row[column].rightJustified(widths[column]));
        while (line.endsWith(' '))
            line.chop(1);
        text += line + '\n';
    }
    return text;
}

} // namespace mesor::wording
