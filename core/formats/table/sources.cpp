#include "core/formats/table/sources.h"

#include "core/formats/rows/decoding.h"
#include "core/formats/rows/delimited_rows.h"
#include "core/formats/workbook/workbook.h"

namespace mesor::table {

Sources openSources(const QByteArray& bytes, const QString& codePage, qint64 mostLines, QStringList& warnings) {
    if (workbook::isZip(bytes)) return workbook::openSheets(bytes, mostLines);
    const QByteArray text = decodeText(bytes, codePage, warnings);
    refuseMoreLines(text, mostLines);
    Sources sources;
    for (const char separator : {'\t', ';', ',', '|', ' '})
        sources.push_back(std::make_unique<DelimitedRows>(text, separator));
    return sources;
}

} // namespace mesor::table
