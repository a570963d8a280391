#include "core/formats/workbook/workbook.h"

#include "core/formats/input_limits.h"
#include "core/formats/workbook/old_workbook.h"
#include "core/formats/workbook/sheet_rows.h"
#include "core/qt/qt_values.h"

#include <QDir>

#include <algorithm>

namespace mesor::workbook {
namespace {

struct Workbooks {
    Q_DECLARE_TR_FUNCTIONS(Workbooks)
};

struct Relation {
    QString id;
    QString kind; ///< The last word of its type, which the strict and the transitional standard share.
    QString part;
};

void checkSheets(std::size_t count) {
    if (count > mostSheets) refuse(Workbooks::tr("The workbook has more than the limit of %1 sheets.").arg(mostSheets));
}

/// The parts that `owner` points to. An empty name stands for the package itself.
std::vector<Relation> relationsOf(Package& package, const QString& owner) {
    const QString folder = owner.left(owner.lastIndexOf(u'/') + 1);
    const QString name = folder + "_rels/" + owner.mid(folder.size()) + ".rels";
    std::vector<Relation> relations;
    if (!package.has(name)) return relations;
    for (Part part(package, name); part.nextElement();) {
        if (!part.is(u"Relationship")) continue;
        const QString target = part.attribute(u"Target");
        relations.push_back({part.attribute(u"Id"), part.attribute(u"Type").section(u'/', -1),
                             QDir::cleanPath(target.startsWith(u'/') ? target.mid(1) : folder + target)});
        checkSheets(relations.size() / 2);
    }
    return relations;
}

QString partOfKind(const std::vector<Relation>& relations, QStringView kind) {
    const auto found = std::find_if(relations.begin(), relations.end(), [&](const auto& r) { return r.kind == kind; });
    return found == relations.end() ? QString() : found->part;
}

QString mainPart(Package& package) {
    if (package.has("content.xml"))
        refuse(Workbooks::tr("This is an OpenDocument file, such as .ods. Save the table as .xlsx or CSV."));
    const QString name = partOfKind(relationsOf(package, {}), u"officeDocument");
    if (name.isEmpty())
        refuse(Workbooks::tr("This is a zip file, not a workbook. Unpack it and open the table in it."));
    if (name.endsWith(u".bin")) refuse(Workbooks::tr("This is a binary workbook (.xlsb). Save it as .xlsx or CSV."));
    return name;
}

void readShared(Book& book, const std::vector<Relation>& relations) {
    if (const QString name = partOfKind(relations, u"styles"); !name.isEmpty()) {
        Part styles(book.package, name);
        book.formats = readNumberFormats(styles);
    }
    const QString name = partOfKind(relations, u"sharedStrings");
    if (!book.package.has(name)) return;
    for (Part part(book.package, name); part.nextElement();) {
        if (!part.is(u"si")) continue;
        book.strings += part.richText().toStdString();
        book.stringStarts.push_back(static_cast<std::uint32_t>(book.strings.size()));
    }
}

} // namespace

bool isWorkbook(const QByteArray& bytes) {
    return bytes.startsWith("PK\x03\x04") || isCompoundFile(bytes);
}

table::Sources openSheets(const QByteArray& bytes, qint64 mostLines, QStringList& warnings) {
    if (isCompoundFile(bytes)) return openOldSheets(bytes, warnings);
    const auto book = std::make_shared<Book>(Book{Package(bytes)});
    const QString name = mainPart(book->package);
    const std::vector<Relation> relations = relationsOf(book->package, name);
    table::Sources sheets, hidden;
    for (Part part(book->package, name); part.nextElement();) {
        if (part.is(u"workbookPr") && part.depth() == 2)
            book->from1904 = QStringList{"1", "true"}.contains(part.attribute(u"date1904"));
        if (!part.is(u"sheet")) continue;
        const QString id = part.attribute(u"id");
        const auto sheet = std::find_if(relations.begin(), relations.end(), [&](const auto& r) { return r.id == id; });
        if (sheet == relations.end()) part.refuseDamage();
        const bool isHidden = part.attribute(u"state").endsWith(u"hidden", Qt::CaseInsensitive);
        table::Sources& list = isHidden ? hidden : sheets;
        list.push_back(std::make_unique<SheetRows>(book, part.attribute(u"name"), sheet->part, mostLines));
        checkSheets(sheets.size() + hidden.size());
    }
    std::move(hidden.begin(), hidden.end(), std::back_inserter(sheets));
    if (sheets.empty())
        refuse(Workbooks::tr("This document is not a workbook. Copy its table into one, or into a CSV file."));
    readShared(*book, relations);
    return sheets;
}

} // namespace mesor::workbook
