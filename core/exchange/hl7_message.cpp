#include "core/exchange/hl7_message.h"

#include "core/exchange/gdt_characters.h"
#include "core/exchange/hl7.h"
#include "core/qt/qt_values.h"

#include <QRegularExpression>
#include <QStringDecoder>

#include <map>

namespace mesor::hl7 {

namespace {

enum Delimiter { OfField, OfComponent, OfRepetition, OfEscape, OfSubcomponent };
// Both are in the order of Delimiter.
const QString usualDelimiters = QStringLiteral("|^~\\&"), escapeLetters = QStringLiteral("FSRET");

QByteArrayList linesOfMessages(QByteArray bytes) {
    if (bytes.startsWith("\xEF\xBB\xBF")) bytes.remove(0, 3);
    // Where segments end as the standard says, a bare line feed is part of a text, unless a usual segment follows it.
    static const QRegularExpression beforeSegment(
        R"(\n(?=(MS[HA]|ERR|EVN|P(ID|D1|V[12])|ORC|OB[RX]|TQ1|NTE|DG1|IN[123]|GT1|AL1|[FB][HT]S|Z[A-Z0-9]{2})\|))");
    if (bytes.contains('\r'))
        bytes = QString::fromLatin1(bytes).replace(beforeSegment, "\r").toLatin1();
    else
        bytes.replace('\n', '\r');
    for (const char frame : {'\x0B', '\x1C', '\x1A'})
        bytes.replace(frame, '\r');
    QByteArrayList lines;
    for (const QByteArray& line : bytes.split('\r'))
        if (const QByteArray trimmed = line.trimmed(); !trimmed.isEmpty()) lines << trimmed;
    return lines;
}

QString delimitersOf(const QByteArray& header) {
    QString found = QString::fromLatin1(header.mid(3, 5));
    const auto isUsable = [&](QChar each) {
        return each > ' ' && each < QChar(127) && !each.isLetterOrNumber() && found.count(each) == 1;
    };
    if (found.size() < 5 || !std::all_of(found.cbegin(), found.cend(), isUsable))
        refuse(Hl7::tr("The HL7 message does not name five different delimiters after MSH."));
    return found;
}

// Senders often leave MSH-18 empty, or at ASCII, and write UTF-8 or Windows' code page all the same.
QString decodedLine(const QByteArray& line, const QString& set) {
    static const std::map<QString, const char*> oneByteSets{
        {"", "CP1252"},           {"ASCII", "CP1252"},      {"8859/1", "CP1252"},
        {"8859/2", "ISO-8859-2"}, {"8859/4", "ISO-8859-4"}, {"8859/5", "ISO-8859-5"},
        {"8859/7", "ISO-8859-7"}, {"8859/9", "ISO-8859-9"}, {"8859/15", "ISO-8859-15"}};
    const bool unicode = set.startsWith("UNICODE") || set == "UTF-8";
    if (!unicode && !oneByteSets.contains(set))
        refuse(Hl7::tr("The HL7 message's character set (MSH-18), %1, is not one that Mesor reads.").arg(set.left(20)));
    QStringDecoder utf8(QStringDecoder::Utf8, QStringDecoder::Flag::Stateless);
    if (QString text = utf8(line); !utf8.hasError()) return text;
    const std::optional<QString> text =
        unicode ? std::nullopt
                : GdtCharacters(oneByteSets.at(set)).decode(QByteArray(line).replace('\n', ' ').replace('\t', ' '));
    if (!text) refuse(Hl7::tr("The HL7 message is not text in its character set (MSH-18)."));
    return *text;
}

} // namespace

Segment::Segment(const QString& line, QString delimiters)
    : m_fields(line.split(delimiters[OfField])), m_delimiters(std::move(delimiters)) {
    // MSH-1 is the delimiter itself.
    if (name() == "MSH") m_fields.insert(1, QString());
}

QString Segment::unescaped(const QString& raw) const {
    if (raw == "\"\"") return {};
    const QStringList parts = raw.split(m_delimiters[OfEscape]);
    QString text = parts.front();
    for (qsizetype i = 1; i < parts.size(); i += 2) {
        const QString& code = parts[i];
        if (i + 1 == parts.size())
            text += m_delimiters[OfEscape] + code;
        else if (code.size() == 1 && escapeLetters.contains(code))
            text += m_delimiters[escapeLetters.indexOf(code)];
        else if (code == ".br")
            text += '\n';
        else if (const QByteArray bytes = QByteArray::fromHex(code.mid(1).toLatin1()); code.startsWith('X'))
            text += bytes.isValidUtf8() ? QString::fromUtf8(bytes) : QString::fromLatin1(bytes);
        else if (code != "H" && code != "N" && !code.startsWith('.'))
            text += m_delimiters[OfEscape] + code + m_delimiters[OfEscape];
        text += parts.value(i + 1);
    }
    return exchange::plainText(text);
}

std::vector<QStringList> Segment::repetitions(int field) const {
    std::vector<QStringList> all;
    if (m_fields.value(field).isEmpty()) return all;
    for (const QString& repetition : m_fields[field].split(m_delimiters[OfRepetition])) {
        QStringList& parts = all.emplace_back();
        for (const QString& component : repetition.split(m_delimiters[OfComponent]))
            parts << unescaped(component.section(m_delimiters[OfSubcomponent], 0, 0));
    }
    return all;
}

QStringList Segment::components(int field) const {
    const std::vector<QStringList> all = repetitions(field);
    return all.empty() ? QStringList() : all.front();
}

std::vector<Message> readMessages(const QByteArray& bytes) {
    static const QRegularExpression segmentName("^[A-Z][A-Z0-9]{2}$");
    if (bytes.size() > largestMessageBytes)
        refuse(Hl7::tr("The HL7 file is larger than the limit of %1 MiB.").arg(largestMessageBytes >> 20));
    std::vector<Message> messages;
    QString delimiters, set;
    int number = 0;
    for (const QByteArray& line : linesOfMessages(bytes)) {
        ++number;
        if (QByteArrayList{"FHS", "BHS", "BTS", "FTS"}.contains(line.left(3))) continue;
        if (line.startsWith("MSH")) {
            delimiters = delimitersOf(line);
            set = Segment(QString::fromLatin1(line), delimiters).text(18).toUpper();
            messages.emplace_back();
        }
        if (messages.empty()) break;
        const Segment& segment = messages.back().emplace_back(decodedLine(line, set), delimiters);
        if (!segmentName.match(segment.name()).hasMatch())
            refuse(Hl7::tr("Line %1 of the HL7 file does not begin with a segment's name.").arg(number));
    }
    if (messages.empty()) refuse(Hl7::tr("This is not an HL7 message: it does not begin with MSH."));
    return messages;
}

Segment firstNamed(const Message& message, const char* name) {
    const auto found = std::ranges::find(message, QString(name), &Segment::name);
    return found == message.end() ? Segment() : *found;
}

QString escaped(const QString& text, bool formatted) {
    QString result;
    for (const QChar each : exchange::plainText(text))
        if (usualDelimiters.contains(each))
            result += QString("\\%1\\").arg(escapeLetters[usualDelimiters.indexOf(each)]);
        else if (each == '\n')
            result += formatted ? "\\.br\\" : "\\X0A\\";
        else
            result += each;
    // Two quotation marks alone would tell the receiver to erase the field.
    return result == "\"\"" ? QStringLiteral("\\X2222\\") : result;
}

} // namespace mesor::hl7
