#include "core/formats/workbook/number_formats.h"

#include <QDateTime>
#include <QHash>

#include <cmath>

namespace mesor::workbook {
namespace {

/// The formats that ECMA-376 numbers without spelling them out, East Asian ones included.
NumberFormat builtIn(int id) {
    const auto within = [id](int first, int last) { return id >= first && id <= last; };
    if (within(9, 10)) return NumberFormat::Percent;
    if (id == 22) return NumberFormat::DateAndTime;
    if (within(18, 21) || within(32, 35) || within(45, 47)) return NumberFormat::Time;
    if (within(14, 17) || within(27, 36) || within(50, 58)) return NumberFormat::Date;
    return NumberFormat::Plain;
}

/// Strips literal text, colours and locales from a format code, so that the letters in `0 "mmHg"` are not taken for a
/// time. `[h]` means elapsed hours, and is kept.
QString symbolsOf(const QString& code) {
    QString symbols;
    for (qsizetype i = 0; i < code.size(); ++i) {
        const QChar c = code[i].toLower();
        if (c == u'[' && QStringView(code).mid(i + 1).startsWith(u'h', Qt::CaseInsensitive)) symbols += u'h';
        if (c == u'"' || c == u'[') {
            i = code.indexOf(c == u'"' ? u'"' : u']', i + 1);
            if (i < 0) break;
        } else if (c == u'\\' || c == u'_' || c == u'*') {
            ++i;
        } else {
            symbols += c;
        }
    }
    return symbols;
}

NumberFormat ofCode(const QString& code) {
    const QString symbols = symbolsOf(code);
    if (symbols.contains(u'%')) return NumberFormat::Percent;
    if (symbols.startsWith(u'0') || symbols.startsWith(u'#') || symbols.startsWith(u"standard"))
        return NumberFormat::Plain;
    const bool date = symbols.contains(u'd') || symbols.contains(u'y');
    if (symbols.contains(u'h') || symbols.contains(u's')) return date ? NumberFormat::DateAndTime : NumberFormat::Time;
    return date ? NumberFormat::Date : NumberFormat::Plain;
}

QString serialText(double serial, NumberFormat format, bool from1904) {
    constexpr qint64 secondsPerDay = 86400;
    // A column of times that was filled down runs on past 1 at midnight, for as many days as the study has.
    constexpr qint64 mostDaysOfTimeAlone = 366;
    const qint64 seconds = std::llround(serial * secondsPerDay), days = seconds / secondsPerDay;
    const QString clock = QTime(0, 0).addSecs(static_cast<int>(seconds % secondsPerDay)).toString(Qt::ISODate);
    if (days == 0 || (format == NumberFormat::Time && days <= mostDaysOfTimeAlone)) return clock;
    // The 1900 system counts a 29 February 1900, which never was.
    const QDate dayZero = from1904 ? QDate(1904, 1, 1) : QDate(1899, 12, days < 60 ? 31 : 30);
    const QString date = dayZero.addDays(days).toString(Qt::ISODate);
    return format == NumberFormat::Date && seconds % secondsPerDay == 0 ? date : date + u' ' + clock;
}

} // namespace

std::vector<NumberFormat> readNumberFormats(Part& styles) {
    QHash<int, NumberFormat> own;
    std::vector<NumberFormat> formats;
    while (styles.nextElement()) {
        if (!styles.is(u"numFmts") && !styles.is(u"cellXfs")) continue;
        for (const int depth = styles.depth(); styles.nextWithin(depth);) {
            const int id = styles.attribute(u"numFmtId").toInt();
            if (styles.is(u"numFmt")) own[id] = ofCode(styles.attribute(u"formatCode"));
            if (styles.is(u"xf")) formats.push_back(own.value(id, builtIn(id)));
        }
    }
    return formats;
}

QString numberText(const QString& stored, NumberFormat format, bool from1904) {
    // A spreadsheet shows 15 digits. Those beyond are the noise of binary fractions.
    constexpr int shownDigits = 15;
    constexpr double lastSerial = 2'958'465; // The end of the year 9999.
    if (format == NumberFormat::Plain && stored.size() <= shownDigits && !stored.contains(u'E')) return stored;
    bool isNumber = false;
    const double number = stored.toDouble(&isNumber);
    if (!isNumber) return stored;
    if (format == NumberFormat::Percent) return QString::number(100 * number, 'g', shownDigits) + u'%';
    if (format != NumberFormat::Plain && number >= 0 && number <= lastSerial)
        return serialText(number, format, from1904);
    return QString::number(number, 'g', shownDigits);
}

} // namespace mesor::workbook
