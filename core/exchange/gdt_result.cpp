#include "core/exchange/exchange_content.h"
#include "core/exchange/gdt.h"
#include "core/exchange/gdt_characters.h"
#include "core/wording/labels.h"

#include <QCoreApplication>
#include <QLocale>

namespace mesor {
namespace {

constexpr qsizetype frameBytes = 9;                      ///< The length, the field number, CR and LF.
constexpr qsizetype mostContentBytes = 999 - frameBytes; ///< A line's length has three digits.
constexpr qsizetype mostRecordBytes = 99999;             ///< A record's length, in field 8100, has five digits.
constexpr qsizetype textWidth = 60;                      ///< Short enough for a practice system's card index.

QByteArray line(int id, const QByteArray& content) {
    return QByteArray::number(content.size() + frameBytes).rightJustified(3, '0') + QByteArray::number(id) + content +
           "\r\n";
}

class ResultRecord {
public:
    explicit ResultRecord(int characterSet) : m_characters(characterSet) {}

    /// Adds one line, cut to `width`. A blank text adds nothing.
    void add(int id, const QString& text, qsizetype width = textWidth) {
        const QByteArray content = m_characters.transliterate(text).simplified().left(width);
        if (!content.isEmpty()) m_lines += line(id, content);
    }

    /// Adds a code, name or path that must arrive unchanged, since one altered character would point at something else.
    /// Refuses text that GDT cannot carry, and calls it `what` in the message.
    void addExact(int id, const QString& text, const QString& what) {
        if (text.isEmpty()) return;
        const std::optional<QByteArray> content = m_characters.encode(text);
        if (!content)
            refuse(Gdt::tr("%1 has a character that GDT cannot carry in %2: \"%3\".")
                       .arg(what, m_characters.name(), exchange::plainText(text)));
        if (content->size() > mostContentBytes)
            refuse(Gdt::tr("%1 is longer than the %2 characters of a GDT line.").arg(what).arg(mostContentBytes));
        m_lines += line(id, *content);
    }

    void addWrapped(int id, const QString& text) {
        for (const QString& paragraph : text.split('\n')) {
            const QByteArray words = m_characters.transliterate(paragraph).simplified();
            for (qsizetype from = 0; from < words.size();) {
                const QByteArray ahead = words.mid(from, textWidth + 1);
                const qsizetype space = ahead.size() > textWidth ? ahead.lastIndexOf(' ') : -1;
                m_lines += line(id, ahead.left(space < 0 ? textWidth : space));
                from += space < 0 ? textWidth : space + 1;
            }
        }
    }

    [[nodiscard]] QByteArray bytes() const {
        const auto head = [](qsizetype total) {
            return line(8000, "6310") + line(8100, QByteArray::number(total).rightJustified(5, '0'));
        };
        const qsizetype total = head(0).size() + m_lines.size();
        if (total > mostRecordBytes)
            refuse(Gdt::tr("The conclusion and comments are too long for a GDT record, which holds %1 bytes.")
                       .arg(mostRecordBytes));
        return head(total) + m_lines;
    }

private:
    GdtCharacters m_characters;
    QByteArray m_lines;
};

void addPatient(ResultRecord& record, const Patient& patient) {
    if (qs(patient.code).trimmed().isEmpty())
        refuse(Gdt::tr("A GDT result needs a patient code, by which the practice system files it."));
    record.addExact(3000, qs(patient.code), Gdt::tr("The patient code"));
    record.add(3101, qs(patient.familyName), longestGdtName);
    record.add(3102, qs(patient.givenName), longestGdtName);
    if (patient.birthDate) record.add(3103, toQt(*patient.birthDate).toString("ddMMyyyy"));
    if (patient.sex == Sex::Male || patient.sex == Sex::Female) record.add(3110, patient.sex == Sex::Male ? "1" : "2");
}

void addTexts(ResultRecord& record, const Case& subject, bool isSigned) {
    if (!isSigned) record.addWrapped(6220, Gdt::tr("Draft: not signed."));
    record.addWrapped(6220, (exchange::conclusionParagraphs(subject) << wording::deviceNotice()).join('\n'));
    for (const exchange::Remark& remark : exchange::remarks(subject))
        record.addWrapped(6227, remark.time ? wording::dateTime(remark.time->wall) + ' ' + remark.text : remark.text);
}

void addValues(ResultRecord& record, const Analysis& analysis) {
    const auto add = [&](const exchange::Figure& figure) {
        record.add(8410, figure.code);
        record.add(8411, figure.name);
        record.add(8420, QString::number(figure.value, 'f', QLocale::FloatingPointShortest));
        record.add(8421, figure.unit.text);
    };
    for (const exchange::Mean& mean : exchange::means(analysis)) {
        add(mean.systolic);
        add(mean.diastolic);
        std::ranges::for_each(mean.others, add);
    }
    std::ranges::for_each(exchange::indices(analysis), add);
}

} // namespace

QByteArray writeGdtResult(const Case& subject, const QString& pdfPath, bool isSigned, const GdtRoute& route) {
    ResultRecord record(route.characterSet);
    record.addExact(8315, route.practiceSystem, Gdt::tr("The practice system's name"));
    record.addExact(8316, route.device, Gdt::tr("The device's name"));
    record.add(9206, QString::number(route.characterSet));
    record.add(9218, "02.10");
    addPatient(record, subject.patient);
    record.add(8402, "BDM01");
    if (!subject.study.readings.empty()) {
        const QDateTime start = toQt(subject.analysis.start.wall);
        if (subject.analysis.dateKnown()) record.add(6200, start.toString("ddMMyyyy"));
        record.add(6201, start.toString("HHmmss"));
    }
    addTexts(record, subject, isSigned);
    if (!pdfPath.isEmpty()) {
        record.add(6302, "000001");
        record.add(6303, "PDF");
        record.add(6304, exchange::title(subject.analysis));
        record.addExact(6305, pdfPath, Gdt::tr("The report's path"));
    }
    addValues(record, subject.analysis);
    return record.bytes();
}

} // namespace mesor
