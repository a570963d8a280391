#include "tests/support/workbook_samples.h"

#include <QFile>
#include <QTemporaryDir>

#include <zip.h>

namespace mesor::test {
namespace {

QByteArray relation(const QByteArray& id, const QByteArray& kind, const QByteArray& target) {
    return "<Relationship Id='" + id + "' Type='http://schemas.openxmlformats.org/officeDocument/2006/relationships/" +
           kind + "' Target='" + target + "'/>";
}

} // namespace

QByteArray zipped(const Parts& parts) {
    const QTemporaryDir folder;
    QFile file(folder.filePath("book"));
    zip_t* archive = zip_open(QFile::encodeName(file.fileName()).constData(), ZIP_CREATE, nullptr);
    for (const auto& [name, content] : parts)
        zip_file_add(archive, name.constData(), zip_source_buffer(archive, content.constData(), content.size(), 0), 0);
    zip_close(archive);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

Parts workbookParts(const QByteArrayList& sheets, const QByteArray& sharedStrings, bool from1904) {
    Parts parts;
    QByteArray list,
        relations = relation("t", "sharedStrings", "strings.xml") + relation("s", "styles", "/xl/styles.xml");
    for (qsizetype i = 0; i < sheets.size(); ++i) {
        const QByteArray name = "Sheet" + QByteArray::number(i + 1);
        list += "<sheet name='" + name + "' r:id='" + name + "'/>";
        relations += relation(name, "worksheet", name + ".xml");
        parts["xl/" + name + ".xml"] =
            "<worksheet xmlns:x='urn:main'><sheetData>" + sheets[i] + "</sheetData></worksheet>";
    }
    parts["_rels/.rels"] = "<Relationships>" + relation("w", "officeDocument", "xl/workbook.xml") + "</Relationships>";
    parts["xl/_rels/workbook.xml.rels"] = "<Relationships>" + relations + "</Relationships>";
    parts["xl/workbook.xml"] = "<workbook xmlns:r='urn:relations'><workbookPr date1904='" +
                               QByteArray::number(from1904) + "'/><sheets>" + list + "</sheets></workbook>";
    parts["xl/strings.xml"] = "<sst>" + sharedStrings + "</sst>";
    parts["xl/styles.xml"] =
        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='[$-407]dd\\.mm\\.yyyy hh:mm'/>"
        "<numFmt numFmtId='165' formatCode='[Red]0 \"mmHg\"'/></numFmts><cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>"
        "<cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='20'/><xf numFmtId='164'/><xf numFmtId='9'/>"
        "<xf numFmtId='165'/></cellXfs></styleSheet>";
    return parts;
}

QByteArray sheetRow(const QByteArrayList& cells) {
    QByteArray row = "<row>";
    for (const QByteArray& cell : cells) {
        bool isNumber = false;
        cell.toDouble(&isNumber);
        if (cell.startsWith('<'))
            row += cell;
        else if (isNumber)
            row += "<c><v>" + cell + "</v></c>";
        else
            row += "<c t='inlineStr'><is><t>" + cell + "</t></is></c>";
    }
    return row + "</row>";
}

} // namespace mesor::test
