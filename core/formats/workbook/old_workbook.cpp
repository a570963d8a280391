#include "core/formats/workbook/old_workbook.h"

#include "core/formats/input_limits.h"
#include "core/formats/isolated.h"
#include "core/formats/rows/text.h"
#include "core/qt/qt_values.h"

#include <QCoreApplication>
#include <QTemporaryFile>
#include <QtEndian>

#include <freexl.h>

#include <algorithm>

namespace mesor::workbook {
namespace {

struct OldWorkbooks {
    Q_DECLARE_TR_FUNCTIONS(OldWorkbooks)
};

// FreeXL trusts the sizes that a file declares, so it runs apart, and sends the cells back as text. A sheet's first row
// there is its name.
constexpr char endOfCell = '\x1F', endOfRow = '\x1E', endOfSheet = '\x1D';
constexpr std::string_view hasAPassword = "password";
constexpr Allowance allowanceOfFreeXl{qint64{512} << 20, 30};

QByteArray withoutMarks(QByteArray text) {
    return text.replace(endOfCell, ' ').replace(endOfRow, ' ').replace(endOfSheet, ' ');
}

QByteArray textOfCell(const FreeXL_CellValue& cell) {
    constexpr int digitsOfASpreadsheet = 15;
    switch (cell.type) {
    case FREEXL_CELL_NULL: return {};
    case FREEXL_CELL_INT: return QByteArray::number(cell.value.int_value);
    case FREEXL_CELL_DOUBLE: return QByteArray::number(cell.value.double_value, 'g', digitsOfASpreadsheet);
    default: return withoutMarks(cell.value.text_value);
    }
}

// `whole` is the same cell as a date and time, whatever its format hides of it.
QByteArray textOfTime(const FreeXL_CellValue& shown, const FreeXL_CellValue& whole) {
    if (whole.type != FREEXL_CELL_DATETIME) return textOfCell(shown);
    const QByteArray text = textOfCell(whole), date = text.left(10), clock = text.mid(11);
    if (shown.type == FREEXL_CELL_TIME && date < "1905") return textOfCell(shown);
    return shown.type == FREEXL_CELL_DATE && clock == "00:00:00" ? date : text;
}

void appendSheet(QByteArray& text, const void* book, const void* inFull, unsigned short sheet) {
    const char* name = nullptr;
    unsigned int rows = 0;
    unsigned short columns = 0;
    if (freexl_get_worksheet_name(book, sheet, &name) != FREEXL_OK ||
        freexl_select_active_worksheet(book, sheet) != FREEXL_OK ||
        freexl_worksheet_dimensions(book, &rows, &columns) != FREEXL_OK || qint64{rows} * columns > mostSheetCells)
        throw std::runtime_error("damaged");
    if (inFull && freexl_select_active_worksheet(inFull, sheet) != FREEXL_OK) inFull = nullptr;
    text += withoutMarks(name) + endOfRow;
    for (unsigned int row = 0; row < rows; ++row) {
        for (unsigned short column = 0; column < columns; ++column) {
            FreeXL_CellValue cell{}, whole{};
            const bool read = freexl_get_cell_value(book, row, column, &cell) == FREEXL_OK;
            if (inFull && (cell.type == FREEXL_CELL_DATE || cell.type == FREEXL_CELL_TIME))
                freexl_get_cell_value(inFull, row, column, &whole);
            if (read) text += textOfTime(cell, whole);
            text += endOfCell;
        }
        while (text.endsWith(endOfCell))
            text.chop(1);
        text += endOfRow;
    }
    text += endOfSheet;
}

QByteArray sheetsAsText(const QByteArray& path, const QByteArray& pathInFull) {
    const void* book = nullptr;
    unsigned int password = 0, sheets = 0;
    const int opened = freexl_open(path.constData(), &book);
    if (book && freexl_get_info(book, FREEXL_BIFF_PASSWORD, &password) == FREEXL_OK &&
        password == FREEXL_BIFF_OBFUSCATED)
        return {hasAPassword.data(), std::ssize(hasAPassword)};
    QByteArray text;
    if (opened != FREEXL_OK || freexl_get_info(book, FREEXL_BIFF_SHEET_COUNT, &sheets) != FREEXL_OK ||
        sheets > mostSheets)
        return text;
    const void* inFull = nullptr;
    if (freexl_open(pathInFull.constData(), &inFull) != FREEXL_OK) inFull = nullptr;
    for (unsigned int sheet = 0; sheet < sheets; ++sheet)
        appendSheet(text, book, inFull, static_cast<unsigned short>(sheet));
    return text;
}

class OldSheet : public table::RowSource {
public:
    explicit OldSheet(QByteArray text)
        : m_text(std::move(text)), m_start(m_text.indexOf(endOfRow) + 1), m_at(m_start) {}

    bool next(table::Row& row) override {
        const qsizetype end = m_text.indexOf(endOfRow, m_at);
        if (end < 0) return false;
        row = {.line = ++m_line};
        for (std::string_view rest(m_text.constData() + m_at, end - m_at); !rest.empty();) {
            const std::string_view cell = rest.substr(0, rest.find(endOfCell));
            row.cells.push_back(table::trimmed(cell));
            rest.remove_prefix(std::min(rest.size(), cell.size() + 1));
        }
        m_at = end + 1;
        return true;
    }
    void rewind() override {
        m_at = m_start;
        m_line = 0;
    }
    [[nodiscard]] bool isSheet() const override { return true; }
    [[nodiscard]] QString sheetName() const override { return QString::fromUtf8(m_text.left(m_start - 1)); }

private:
    QByteArray m_text;
    qsizetype m_start, m_at;
    int m_line = 0;
};

// Goes from record to record, for as far as they lie in one piece, which is how programs write them.
void forEachRecord(const QByteArray& bytes,
                   const std::function<void(quint16 type, qsizetype data, quint16 size)>& visit) {
    constexpr quint16 longestRecord = 8224;
    constexpr qsizetype sector = 512, head = 4;
    qsizetype at = sector;
    while (at < bytes.size() && bytes.mid(at, 2) != "\x09\x08")
        at += sector;
    while (at + head <= bytes.size()) {
        const auto type = qFromLittleEndian<quint16>(bytes.data() + at),
                   size = qFromLittleEndian<quint16>(bytes.data() + at + 2);
        if (type == 0 || size > longestRecord || at + head + size > bytes.size()) break;
        visit(type, at + head, size);
        at += head + size;
    }
}

bool holdsFormulasOrTruthValues(const QByteArray& bytes) {
    constexpr quint16 formula = 0x0006, truthValueOrError = 0x0205;
    bool found = false;
    forEachRecord(bytes, [&](quint16 type, qsizetype, quint16) {
        found = found || type == formula || type == truthValueOrError;
    });
    return found;
}

// FreeXL gives only what a cell's format shows. In this copy every format shows both the date and the time.
QByteArray withFullTimes(const QByteArray& bytes) {
    constexpr quint16 cellFormat = 0x00E0, dateAndTime = 22;
    QByteArray copy = bytes;
    forEachRecord(bytes, [&](quint16 type, qsizetype data, quint16 size) {
        if (type == cellFormat && size >= 4) qToLittleEndian(dateAndTime, copy.data() + data + 2);
    });
    return copy;
}

// FreeXL reads only from a path. A copy is readable by its owner alone, and is removed with its object.
QByteArray pathOfCopy(QTemporaryFile& copy, const QByteArray& bytes) {
    if (!copy.open() || copy.write(bytes) != bytes.size() || !copy.flush())
        refuse(OldWorkbooks::tr("An .xls workbook is read from a temporary copy, which could not be written: %1.")
                   .arg(copy.errorString()));
    return QFile::encodeName(copy.fileName());
}

} // namespace

bool isCompoundFile(const QByteArray& bytes) {
    return bytes.startsWith("\xD0\xCF\x11\xE0");
}

table::Sources openOldSheets(const QByteArray& bytes, QStringList& warnings) {
    const QString password = OldWorkbooks::tr("The workbook has a password. Save it without one.");
    if (bytes.contains(QByteArray("E\0n\0c\0r\0y\0p\0t\0e\0d\0P\0a\0c\0k", 25))) refuse(password);
    if (bytes.size() > mostOldWorkbookBytes)
        refuse(OldWorkbooks::tr("The workbook is larger than the limit of %1 MiB for .xls. Save it as .xlsx or CSV.")
                   .arg(mostOldWorkbookBytes >> 20));
    QTemporaryFile copy, copyInFull;
    const QByteArray path = pathOfCopy(copy, bytes), pathInFull = pathOfCopy(copyInFull, withFullTimes(bytes));
    QByteArray text =
        runIsolated([&] { return sheetsAsText(path, pathInFull); }, allowanceOfFreeXl).value_or(QByteArray());
    if (text == hasAPassword.data()) refuse(password);
    if (text.isEmpty())
        refuse(OldWorkbooks::tr(
            "The .xls workbook is damaged or cut off, or this is another kind of document. Save the table again, as .xlsx or CSV."));
    if (!text.isValidUtf8()) text = QString::fromUtf8(text).toUtf8();
    if (holdsFormulasOrTruthValues(bytes))
        warnings += OldWorkbooks::tr(
            "Formulas and truth values in an .xls workbook cannot be read, and were taken as empty. If the readings have any, save it as .xlsx.");
    table::Sources sheets;
    for (QByteArray& sheet : text.split(endOfSheet))
        if (!sheet.isEmpty()) sheets.push_back(std::make_unique<OldSheet>(std::move(sheet)));
    return sheets;
}

} // namespace mesor::workbook
