#include "ui/widgets/wrapping_tables.h"

#include "ui/widgets/theme.h"

#include <QEvent>

namespace mesor::ui {
namespace {

QString htmlRow(const wording::TextTable& table, const QStringList& cells, const QString& tag) {
    QString html = "<tr>";
    for (int column = 0; column < cells.size(); ++column) {
        const bool key = table.header.isEmpty() && column == 0;
        html += QString("<%1 %2 %3>%4</%1>")
                    .arg(tag, table.textColumns.contains(column) ? "align=left" : "align=right nowrap",
                         key ? "class=key" : "", cells[column].toHtmlEscaped().replace('\n', "<br>"));
    }
    return html + "</tr>";
}

} // namespace

WrappingTables::WrappingTables() {
    setTextFormat(Qt::RichText);
    setWordWrap(true);
    setAlignment(Qt::AlignTop);
    setTextInteractionFlags(Qt::TextSelectableByMouse);
}

void WrappingTables::setTables(std::vector<wording::TextTable> tables) {
    m_tables = std::move(tables);
    compose();
}

void WrappingTables::compose() {
    QString html =
        QString("<style>table { border-collapse: collapse } td, th { padding: 4px; border-bottom: 1px solid %1 }"
                " th, p { color: %2; font-weight: 600; font-size: %3pt } p { margin: 18px 4px 2px 4px }"
                " .key { color: %2 }</style>")
            .arg(colorOf(Ink::Grid).name(), colorOf(Ink::Muted).name())
            .arg(fontOf(Type::Caption).pointSizeF());
    for (const wording::TextTable& table : m_tables) {
        if (table.rows.empty()) continue;
        if (!table.title.isEmpty()) html += "<p>" + table.title.toUpper().toHtmlEscaped() + "</p>";
        html += "<table width='100%'>";
        if (!table.header.isEmpty()) html += htmlRow(table, table.header, "th");
        for (const QStringList& cells : table.rows)
            html += htmlRow(table, cells, "td");
        html += "</table>";
    }
    setText(html);
}

void WrappingTables::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) compose();
    QLabel::changeEvent(event);
}

} // namespace mesor::ui
