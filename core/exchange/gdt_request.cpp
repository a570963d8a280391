#include "core/exchange/gdt.h"
#include "core/exchange/gdt_characters.h"
#include "core/qt/qt_values.h"

#include <QCoreApplication>
#include <QMultiMap>
#include <QRegularExpression>

#include <array>

namespace mesor {
namespace {

/// Ten times the longest record that GDT's length field, 8100, can state.
constexpr qsizetype largestRequestBytes = 1 << 20;

using Fields = QMultiMap<int, QByteArray>;

// A line is three digits of length, four of field number, and then the content. The lengths are ignored, because real
// files have wrong ones.
Fields fieldsOf(QByteArray bytes) {
    static const QRegularExpression start("^[0-9]{7}");
    while (bytes.endsWith('\x1a')) // DOS programs end a file with it.
        bytes.chop(1);
    Fields fields;
    int number = 0;
    for (const QByteArray& line : bytes.replace("\r\n", "\n").replace('\r', '\n').split('\n')) {
        ++number;
        if (line.trimmed().isEmpty()) continue;
        if (!start.match(QString::fromLatin1(line.left(7))).hasMatch())
            refuse(Gdt::tr("Line %1 of the GDT file does not begin with a length and a field number.").arg(number));
        fields.insert(line.mid(3, 4).toInt(), line.mid(7).trimmed());
    }
    return fields;
}

QByteArray single(const Fields& fields, int id) {
    const QList<QByteArray> values = fields.values(id);
    if (values.count(values.value(0)) != values.size())
        refuse(Gdt::tr("The GDT file gives field %1 more than once, with different contents.").arg(id));
    return values.value(0);
}

// German insurance records give 00 for a day or a month that is not known.
bool lacksDayOrMonth(const QString& text) {
    static const QRegularExpression form("^(00(0[0-9]|1[0-2])|([0-2][0-9]|3[01])00)[12][0-9]{3}$");
    return form.match(text).hasMatch();
}

std::optional<std::chrono::year_month_day> birthDate(const QString& text) {
    if (text.count('0') == text.size() || lacksDayOrMonth(text)) return std::nullopt;
    const QDate date = QDate::fromString(text, "ddMMyyyy");
    if (!date.isValid()) refuse(Gdt::tr("The birth date \"%1\" (GDT field 3103) is not a date as DDMMYYYY.").arg(text));
    return toDate(date);
}

} // namespace

bool isGdt(const QByteArray& bytes) {
    static const QRegularExpression firstLine(R"(^\s*[0-9]{3}8000[0-9]{4} *([\r\n]|$))");
    return firstLine.match(QString::fromLatin1(bytes.left(64))).hasMatch();
}

bool isSameGdtResult(const QByteArray& one, const QByteArray& other) {
    const Fields first = fieldsOf(one), second = fieldsOf(other);
    return std::ranges::all_of(std::array{8000, 3000, 6200},
                               [&](int id) { return first.value(id) == second.value(id); });
}

GdtRequest readGdtRequest(const QByteArray& bytes) {
    if (!isGdt(bytes)) refuse(Gdt::tr("This is not a GDT file: it does not begin with a record type (field 8000)."));
    if (bytes.size() > largestRequestBytes) refuse(Gdt::tr("The file is too large to be a GDT request."));
    const Fields fields = fieldsOf(bytes);
    if (fields.count(8000) > 1) refuse(Gdt::tr("The GDT file holds more than one record."));
    const QByteArray type = fields.value(8000);
    if (type != "6301" && type != "6302" && type != "6311")
        refuse(Gdt::tr("The GDT record is of type %1. Mesor reads the requests 6301, 6302 and 6311.")
                   .arg(QString::fromLatin1(type)));

    GdtRequest request{.showResult = type == "6311", .forExamination = type == "6302"};
    if (const QByteArray set = single(fields, 9206); !set.isEmpty()) request.route.characterSet = set.toInt();
    const GdtCharacters characters(request.route.characterSet);
    const auto text = [&](int id) {
        const std::optional<QString> decoded = characters.decode(single(fields, id));
        if (!decoded) refuse(Gdt::tr("GDT field %1 is not text in %2.").arg(id).arg(characters.name()));
        return *decoded;
    };
    request.route.practiceSystem = text(8316);
    if (const QString device = text(8315); !device.isEmpty()) request.route.device = device;

    const QString sex = text(3110);
    request.patient = {.code = text(3000).toStdString(),
                       .familyName = text(3101).toStdString(),
                       .givenName = text(3102).toStdString(),
                       .birthDate = birthDate(text(3103)),
                       .sex = sex == "1"   ? Sex::Male
                              : sex == "2" ? Sex::Female
                                           : Sex::Unknown};
    if (lacksDayOrMonth(text(3103))) request.birthYear = text(3103).right(4).toInt();
    if (request.patient.code.empty()) refuse(Gdt::tr("The GDT request has no patient code (field 3000)."));
    return request;
}

} // namespace mesor
