#include "core/formats/table/sources.h"

#include "core/formats/rows/decoding.h"
#include "core/formats/rows/delimited_rows.h"
#include "core/formats/rows/text.h"
#include "core/formats/workbook/workbook.h"

namespace mesor::table {

namespace {

int knownHeadingsBeyondAscii(const QByteArray& text, const Vocabulary& vocabulary) {
    int known = 0;
    for (std::string_view rest(text.data(), text.size()); !rest.empty();) {
        const std::string_view cell = rest.substr(0, rest.find_first_of("\t;,|\r\n"));
        rest.remove_prefix(std::min(rest.size(), cell.size() + 1));
        if (cell.empty() || isDigit(cell.front())) continue;
        // A wrong code page can make letters into signs, which leaves a known word of ASCII. That is no evidence.
        const Heading heading = parseHeading(cell);
        const bool foreign =
            std::ranges::any_of(heading.key, [](char c) { return static_cast<unsigned char>(c) >= 0x80; });
        known += foreign && vocabulary.match(heading) ? 1 : 0;
    }
    return known;
}

QString codePageShownByHeadings(const QByteArray& bytes, const Vocabulary& vocabulary) {
    constexpr qsizetype enoughBytes = 2048;
    const QByteArray top = bytes.left(enoughBytes);
    if (top.contains('\0') || top.startsWith("\xFF\xFE") || top.startsWith("\xFE\xFF") ||
        top.left(top.lastIndexOf('\n')).isValidUtf8())
        return {};
    QString best;
    int most = knownHeadingsBeyondAscii(top, vocabulary);
    for (const char* codePage : {"windows-1251", "cp866", "KOI8-R", "Shift_JIS", "GB18030", "Big5", "EUC-JP"})
        if (const int known = knownHeadingsBeyondAscii(toUtf8(top, codePage), vocabulary); known > most) {
            best = codePage;
            most = known;
        }
    // Polish headings lose their marks in being compared, so they show themselves only by becoming known.
    const auto matches = [&](const char* codePage) {
        const QByteArrayList cells =
            toUtf8(top.left(top.indexOf('\n')), codePage).replace(';', ',').replace('\t', ',').split(',');
        return std::ranges::count_if(cells, [&](const QByteArray& cell) {
            return vocabulary.match(parseHeading(std::string_view(cell.data(), cell.size()))).has_value();
        });
    };
    return best.isEmpty() && matches("windows-1250") > matches("windows-1252") ? QString("windows-1250") : best;
}

} // namespace

Sources openSources(const QByteArray& bytes, const QString& codePage, const Vocabulary& vocabulary,
                    QStringList& warnings) {
    if (workbook::isWorkbook(bytes)) return workbook::openSheets(bytes, vocabulary.mostLines, warnings);
    const bool detects = codePage.isEmpty() && !vocabulary.roleNames.isEmpty();
    const QByteArray text =
        decodeText(bytes, detects ? codePageShownByHeadings(bytes, vocabulary) : codePage, warnings);
    refuseMoreLines(text, vocabulary.mostLines);
    Sources sources;
    for (const char separator : {'\t', ';', ',', '|', ' '})
        sources.push_back(std::make_unique<DelimitedRows>(text, separator));
    return sources;
}

} // namespace mesor::table
