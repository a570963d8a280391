#include "core/formats/rows/decoding.h"

#include "core/formats/input_limits.h"
#include "core/qt/qt_values.h"

#include <QCoreApplication>

#include <unicode/ucnv.h>

#include <algorithm>
#include <array>
#include <bit>

namespace mesor::table {
namespace {

struct Decoding {
    Q_DECLARE_TR_FUNCTIONS(Decoding)
};

/// Recognises UTF-16 or UTF-32 by its byte-order mark, and unmarked UTF-16 by the zero byte in every digit and Latin
/// letter. Null for any other text.
const char* wideEncoding(const QByteArray& bytes) {
    if (bytes.startsWith(QByteArrayView("\xFF\xFE\0\0", 4))) return "UTF-32LE";
    if (bytes.startsWith(QByteArrayView("\0\0\xFE\xFF", 4))) return "UTF-32BE";
    if (bytes.startsWith("\xFF\xFE")) return "UTF-16LE";
    if (bytes.startsWith("\xFE\xFF")) return "UTF-16BE";
    const qsizetype sample = std::min<qsizetype>(bytes.size(), 4096);
    std::array<qsizetype, 2> zeros{};
    for (qsizetype i = 0; i < sample; ++i)
        if (bytes[i] == 0) ++zeros[i % 2];
    if (zeros[1] > sample / 4 && zeros[0] <= sample / 32) return "UTF-16LE";
    if (zeros[0] > sample / 4 && zeros[1] <= sample / 32) return "UTF-16BE";
    return nullptr;
}

/// Counts the bytes that pass the test. It works in blocks of a fixed length, which the compiler turns into vector
/// instructions.
template <class Test>
qint64 countBytes(const QByteArray& text, Test test) {
    constexpr qsizetype block = 128;
    const char* at = text.constData();
    qint64 count = 0;
    for (; text.cend() - at >= block; at += block) {
        unsigned char inBlock = 0;
        for (qsizetype i = 0; i < block; ++i)
            inBlock += test(at[i]) ? 1 : 0;
        count += inBlock;
    }
    return count + std::count_if(at, text.cend(), test);
}

void refuseBinary(const QByteArray& text) {
    // Tabs, line ends and page breaks belong in text, and DOS programs end a file with 0x1A.
    const auto isControl = [](unsigned char c) { return (c < '\t') != (static_cast<unsigned char>(c - 0x0E) < 0x0C); };
    if (countBytes(text, isControl) == 0) return;
    const auto control = std::find_if(text.begin(), text.end(), isControl);
    refuse(Decoding::tr("This is not a text table: the file holds binary data, first in line %1.")
               .arg(std::count(text.begin(), control, '\n') + 1));
}

/// Text in a code page hardly ever forms valid UTF-8 sequences by chance. So if most of what is not ASCII is valid, the
/// file is UTF-8 with a few stray bytes.
bool isDamagedUtf8(const QByteArray& bytes) {
    constexpr int enoughEvidence = 100'000;
    qsizetype balance = 0;
    for (qsizetype i = 0, seen = 0; i < bytes.size() && seen < enoughEvidence; ++i) {
        const int length = std::countl_one(static_cast<unsigned char>(bytes[i]));
        if (length == 0) continue;
        const bool sound =
            length > 1 && i + length <= bytes.size() && QByteArrayView(bytes).sliced(i, length).isValidUtf8();
        ++seen;
        balance += sound ? 1 : -1;
        if (sound) i += length - 1;
    }
    return balance > 0;
}

} // namespace

QByteArray decodeText(const QByteArray& bytes, const QString& codePage, QStringList& warnings) {
    if (bytes.startsWith("%PDF-"))
        refuse(Decoding::tr(
            "This is a PDF document. Export the readings from the monitor's program as CSV or .xlsx instead."));
    if (const QByteArray top = bytes.left(1024).toLower();
        top.left(8).contains('<') && (top.contains("<html") || top.contains("<table") || top.contains("<workbook")))
        refuse(Decoding::tr(
            "This is a web page or an XML spreadsheet, whatever its name. Open it in a spreadsheet program, and save it as .xlsx or CSV."));
    if (const char* encoding = wideEncoding(bytes)) {
        if (bytes.size() % 2 != 0) refuse(Decoding::tr("The file is cut off in the middle of a character."));
        const QByteArray text = toUtf8(bytes, encoding);
        refuseBinary(text);
        return text;
    }
    refuseBinary(bytes);
    if (bytes.isValidUtf8()) return bytes;
    const QByteArray unmarked = bytes.startsWith("\xEF\xBB\xBF") ? bytes.mid(3) : bytes;
    if (!codePage.isEmpty()) return toUtf8(unmarked, codePage.toUtf8().constData());
    if (isDamagedUtf8(bytes)) {
        warnings += Decoding::tr("The file has bytes that are not UTF-8. Each was replaced by a mark.");
        return toUtf8(unmarked, "UTF-8");
    }
    warnings += Decoding::tr("The file is not Unicode and was read as Windows-1252. Numbers and times do not depend "
                             "on that, but letters in names and comments may be wrong.");
    return toUtf8(unmarked, "windows-1252");
}

QByteArray toUtf8(const QByteArray& bytes, const char* encoding) {
    // Tables are nearly all ASCII, so the first size seldom falls short. ICU then reports the size it needs.
    QByteArray text(bytes.size() + 1024, Qt::Uninitialized);
    for (;;) {
        UErrorCode status = U_ZERO_ERROR;
        const qsizetype size = ucnv_convert("UTF-8", encoding, text.data(), static_cast<int32_t>(text.size()),
                                            bytes.data(), static_cast<int32_t>(bytes.size()), &status);
        if (size > mostUnpackedBytes)
            refuse(Decoding::tr("As UTF-8 the text is larger than the limit of %1 MiB.").arg(mostUnpackedBytes >> 20));
        text.resize(size);
        if (U_SUCCESS(status)) break;
        if (status != U_BUFFER_OVERFLOW_ERROR)
            refuse(Decoding::tr("The text cannot be read in the encoding \"%1\".").arg(QString::fromUtf8(encoding)));
    }
    text.squeeze();
    return text;
}

void refuseMoreLines(const QByteArray& text, qint64 mostLines) {
    if (countBytes(text, [](char c) { return c == '\n'; }) > mostLines ||
        countBytes(text, [](char c) { return c == '\r'; }) > mostLines)
        refuse(Decoding::tr("The file has more than the limit of %1 rows.").arg(mostLines));
}

} // namespace mesor::table
