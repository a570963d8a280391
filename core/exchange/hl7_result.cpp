#include "core/exchange/gdt_characters.h"
#include "core/exchange/hl7.h"
#include "core/exchange/hl7_message.h"
#include "core/storage/codes.h"
#include "core/wording/conclusion.h"
#include "core/wording/labels.h"
#include "core/wording/values.h"

#include <QLocale>

#include <map>

namespace mesor {

namespace {

using hl7::Hl7;

/// Fields by their numbers, each already escaped.
using Hl7Fields = std::map<int, QString>;

QString hl7Number(double value) {
    return QString::number(value, 'f', QLocale::FloatingPointShortest);
}

QString hl7Time(const Stamp& stamp) {
    const QString digits = toQt(stamp.wall).toString("yyyyMMddHHmmss");
    if (!stamp.utcOffset || *stamp.utcOffset % oneMinute != Seconds{0}) return digits;
    const int minutes = static_cast<int>(std::chrono::abs(*stamp.utcOffset) / oneMinute);
    return digits +
           QString::asprintf("%c%02d%02d", *stamp.utcOffset < Seconds{0} ? '-' : '+', minutes / 60, minutes % 60);
}

QString hl7Time(Instant time) {
    return hl7Time({WallTime{time.time_since_epoch()}, Seconds{0}});
}

class Hl7ResultWriter {
public:
    Hl7ResultWriter(const Case& subject, const Hl7Result& result)
        : m_subject(subject), m_result(result), m_order(result.order.value_or(Order())),
          m_status(!result.signature                                                ? "P"
                   : result.signature->amendment > 0 && !result.firstForThisPatient ? "C"
                                                                                    : "F") {
        if (result.settings.latin1) m_latin1.emplace("ISO-8859-1");
    }

    QByteArray write() {
        addHeader();
        addPatient();
        addRequest();
        addVerdict();
        addFigures();
        addTexts();
        addPdf();
        return m_latin1 ? m_text.toLatin1() : m_text.toUtf8();
    }

private:
    [[nodiscard]] QString text(const QString& words, bool formatted = false) const {
        QStringList lines = exchange::plainText(words).split('\n');
        if (m_latin1)
            for (QString& line : lines)
                line = QString::fromLatin1(m_latin1->transliterate(line));
        return hl7::escaped(lines.join('\n'), formatted);
    }

    [[nodiscard]] QString field(QStringList components) const {
        while (!components.isEmpty() && components.back().isEmpty())
            components.removeLast();
        for (QString& each : components)
            each = text(each);
        return components.join('^');
    }

    [[nodiscard]] QString localCode(const QString& code, const QString& name) const { return field({code, name, "L"}); }

    // One altered character in these would point at something else.
    void requireExact(const QString& code) const {
        if (exchange::plainText(code) != code || (m_latin1 && !m_latin1->encode(code)))
            refuse(Hl7::tr(
                "The patient's code, the order's number or the report's path has a character that this HL7 message cannot carry."));
    }

    void add(const QString& name, const Hl7Fields& fields) {
        m_text += name;
        // MSH-1 is the first delimiter itself.
        int written = name == "MSH" ? 1 : 0;
        for (const auto& [number, content] : fields)
            if (!content.isEmpty()) m_text += QString(number - std::exchange(written, number), '|') + content;
        m_text += '\r';
    }

    void addHeader() {
        const Hl7Settings& settings = m_result.settings;
        add("MSH", {{2, "^~\\&"},
                    {3, text(settings.sendingApplication)},
                    {4, text(settings.sendingFacility)},
                    {5, text(settings.receivingApplication)},
                    {6, text(settings.receivingFacility)},
                    {7, hl7Time(m_result.written)},
                    {9, settings.version < "2.4" ? "ORU^R01" : "ORU^R01^ORU_R01"},
                    {10, m_result.identifier},
                    {11, m_subject.study.simulated ? "T" : "P"},
                    {12, settings.version},
                    {18, m_latin1                   ? "8859/1"
                         : settings.version < "2.5" ? "UNICODE"
                                                    : "UNICODE UTF-8"}});
    }

    void addPatient() {
        const Patient& patient = m_subject.patient;
        if (patient.code.empty())
            refuse(Hl7::tr("An HL7 result needs a patient code, by which the receiver files it."));
        requireExact(qs(patient.code));
        const QString name = field({qs(patient.familyName), qs(patient.givenName)});
        const QString& authority = m_result.settings.authority;
        // The name is required. Its type U says that none is given.
        add("PID", {{1, "1"},
                    {3, field({qs(patient.code), {}, {}, authority, authority.isEmpty() ? "" : "MR"})},
                    {5, name.isEmpty() ? "^^^^^^U" : name},
                    {7, patient.birthDate ? toQt(*patient.birthDate).toString("yyyyMMdd") : QString()},
                    {8, patient.sex == Sex::Female  ? "F"
                        : patient.sex == Sex::Male  ? "M"
                        : patient.sex == Sex::Other ? "O"
                                                    : "U"}});
        add("PV1", {{1, "1"},
                    {2, m_order.patientClass.isEmpty() ? "O" : text(m_order.patientClass)},
                    {3, field(m_order.location)},
                    {19, field(m_order.visit)}});
    }

    [[nodiscard]] QString timeInStudy(const Stamp& time) const {
        if (m_subject.analysis.readings.empty() || isPlaceholderDate(time.wall)) return {};
        return m_subject.analysis.timesKnown ? hl7Time(time) : hl7Time(time).left(8);
    }

    void addRequest() {
        const Analysis& analysis = m_subject.analysis;
        const std::optional<Signature>& signature = m_result.signature;
        const QString referrer = qs(m_subject.review.visit.referrer);
        requireExact(m_order.number.value(0));
        add("OBR", {{1, "1"},
                    {2, field(m_order.number)},
                    {3, field({exchange::reportKey(m_subject).left(8).toHex(), "MESOR"})},
                    {4, m_order.test.isEmpty()
                            ? localCode(analysis.home ? "home-report" : "ambulatory-report", exchange::title(analysis))
                            : field(m_order.test)},
                    {7, timeInStudy(analysis.start)},
                    {8, timeInStudy(analysis.end)},
                    {16, field(m_order.referrer.isEmpty() ? QStringList{{}, referrer} : m_order.referrer)},
                    {22, signature ? hl7Time(signature->time) : QString()},
                    {25, m_status},
                    // Only version 2.3 requires the quantity.
                    {27, m_result.settings.version == "2.3" ? "1" : ""},
                    {32, signature ? '&' + text(qs(signature->signer)) : QString()}});
    }

    // `more` holds any of the unit, the range, the flag and the time.
    void observe(const char* type, const QString& code, const QString& name, const QString& value,
                 Hl7Fields more = {}) {
        more.insert({{1, QString::number(++m_observations)},
                     {2, type},
                     {3, localCode(code, name)},
                     {4, QString::number(++m_timesUsed[code])},
                     {5, value},
                     {11, m_status}});
        add("OBX", more);
    }

    // Home readings keep their own outcome, whatever is made of them.
    [[nodiscard]] bool isJudgedHigh() const {
        if (m_subject.review.verdict) return m_subject.review.verdict->outcome == Outcome::Hypertensive;
        const std::optional<HomeResult>& home = m_subject.analysis.homeResult;
        return home ? home->adequate() && home->high() == true : m_subject.outcome() == Outcome::Hypertensive;
    }

    void addVerdict() {
        observe("CE", "outcome", Hl7::tr("Verdict"),
                localCode(codeOf(m_subject.outcome()), wording::headline(m_subject)),
                {{8, m_subject.urgent() ? "AA"
                     : isJudgedHigh()   ? "A"
                                        : ""}});
        if (m_subject.provisional())
            observe("CE", "caution", Hl7::tr("Caution"),
                    localCode("provisional", Hl7::tr("The verdict is provisional")));
        for (const Notice& each : m_subject.findings)
            observe("CE", "finding", Hl7::tr("Finding"), localCode(qs(each.code), qs(each.label)),
                    {{8, each.urgent ? "AA" : ""}});
        for (const Notice& each : m_subject.cautions)
            observe("CE", "caution", Hl7::tr("Caution"), localCode(qs(each.code), qs(each.label)));
    }

    // A mean under its limit may still be elevated or too low, so none is flagged as normal.
    void addFigures() {
        const auto addFigure = [&](const exchange::Figure& figure) {
            observe("NM", figure.code, figure.name, hl7Number(figure.value),
                    {{6, field({figure.unit.ucum, figure.unit.text, "UCUM"})},
                     {7, figure.highFrom ? '<' + hl7Number(*figure.highFrom) : QString()},
                     {8, figure.highFrom && figure.value >= *figure.highFrom ? "H" : ""}});
        };
        for (const exchange::Mean& mean : exchange::means(m_subject.analysis)) {
            addFigure(mean.systolic);
            addFigure(mean.diastolic);
            std::ranges::for_each(mean.others, addFigure);
        }
        std::ranges::for_each(exchange::indices(m_subject.analysis), addFigure);
    }

    void addTexts() {
        QStringList paragraphs = exchange::conclusionParagraphs(m_subject) << wording::deviceNotice();
        if (!m_result.signature)
            paragraphs.prepend(Hl7::tr("Draft: not signed."));
        else if (m_result.signature->amendment > 0)
            paragraphs.prepend(
                Hl7::tr("Amendment %1: %2")
                    .arg(QString::number(m_result.signature->amendment), qs(m_result.signature->reason)));
        for (const QString& paragraph : std::as_const(paragraphs))
            observe("FT", "conclusion", Hl7::tr("Conclusion"), text(paragraph, true));
        for (const exchange::Remark& remark : exchange::remarks(m_subject))
            observe("FT", "comment", Hl7::tr("Comment"), text(remark.text, true),
                    {{14, remark.time ? timeInStudy(*remark.time) : QString()}});
    }

    void addPdf() {
        const QString name = exchange::title(m_subject.analysis);
        const PdfInHl7 form = m_result.settings.pdf;
        if (form == PdfInHl7::File) {
            requireExact(m_result.pdfPath);
            observe("RP", "report", name, field({m_result.pdfPath, {}, "AP", "PDF"}));
        } else {
            observe("ED", "report", name,
                    (form == PdfInHl7::Ap ? "^AP^PDF^Base64^" : "^application^pdf^Base64^") +
                        QString::fromLatin1(m_result.pdf.toBase64()));
        }
    }

    const Case& m_subject;
    const Hl7Result& m_result;
    Order m_order;
    QString m_status;
    std::optional<GdtCharacters> m_latin1;
    QString m_text;
    int m_observations = 0;
    std::map<QString, int> m_timesUsed;
};

} // namespace

QByteArray writeHl7Result(const Case& subject, const Hl7Result& result) {
    return Hl7ResultWriter(subject, result).write();
}

} // namespace mesor
