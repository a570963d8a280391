#include "core/exchange/fhir.h"

#include "core/exchange/exchange_content.h"
#include "core/formats/sha256.h"
#include "core/qt/iso_time.h"
#include "core/storage/codes.h"
#include "core/study/rounding.h"
#include "core/wording/conclusion.h"
#include "core/wording/labels.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSet>
#include <QUuid>

namespace mesor {
namespace {

using exchange::MeanOver;
using exchange::plainText;

struct Fhir {
    Q_DECLARE_TR_FUNCTIONS(Fhir)
};

constexpr const char* loinc = "http://loinc.org";
constexpr const char* snomed = "http://snomed.info/sct";
/// Mesor's own codes. Receivers map by this name, so it never changes.
constexpr const char* local = "urn:uuid:6f1d3c52-8b0e-4a77-9c41-d2a5e07b93f8";
constexpr Seconds largestOffset = 14 * oneHour; ///< The largest offset from UTC that FHIR's dateTime admits.

// Braces around a single value would copy an array instead of wrapping it.
QJsonArray arrayOfOne(const QJsonValue& item) {
    return QJsonArray() << item;
}

QJsonObject coding(const char* system, const QString& code) {
    return {{"system", system}, {"code", code}};
}

QJsonObject coded(const char* system, const QString& code, const QString& text, const char* snomedCode = nullptr) {
    QJsonArray codings = arrayOfOne(coding(system, code));
    if (snomedCode) codings << coding(snomed, snomedCode);
    return {{"coding", codings}, {"text", text}};
}

QJsonObject measurement(const QJsonObject& code, double value, wording::Unit unit) {
    QJsonObject quantity = coding("http://unitsofmeasure.org", unit.ucum);
    quantity["value"] = value;
    quantity["unit"] = unit.text;
    return {{"code", code}, {"valueQuantity", quantity}};
}

QJsonObject measurement(const exchange::Figure& figure) {
    return measurement(coded(local, figure.code, figure.name), figure.value, figure.unit);
}

QJsonObject vitalSign(QJsonObject observation) {
    observation["category"] =
        arrayOfOne(coded("http://terminology.hl7.org/CodeSystem/observation-category", "vital-signs", "Vital Signs"));
    return observation;
}

QJsonObject meanPanel(const exchange::Mean& mean) {
    const bool fullDay = mean.over == MeanOver::FullDay;
    const auto part = [&](const exchange::Figure& figure, const char* code, const char* day, const char* night) {
        const char* second = mean.over == MeanOver::Awake ? day : mean.over == MeanOver::Asleep ? night : nullptr;
        return measurement(coded(loinc, code, figure.name, second), figure.value, figure.unit);
    };
    QJsonArray parts{part(mean.systolic, fullDay ? "8490-5" : "96608-5", "314446007", "314445006"),
                     part(mean.diastolic, fullDay ? "8472-3" : "96609-3", "314461008", "314460009")};
    for (const exchange::Figure& figure : mean.others)
        parts << measurement(figure);
    return vitalSign({{"code", coded(loinc, fullDay ? "97844-5" : "96607-7", mean.name)},
                      {"method", QJsonObject{{"text", mean.method}}},
                      {"component", parts}});
}

QJsonObject identifierIn(const QString& system, const QString& value) {
    return system.isEmpty() ? QJsonObject{{"value", value}} : QJsonObject{{"system", system}, {"value", value}};
}

QJsonObject patientFields(const Patient& patient, const QString& system = {}) {
    QJsonObject fields, name;
    if (const QString code = plainText(qs(patient.code)); !code.isEmpty())
        fields["identifier"] = arrayOfOne(identifierIn(system, code));
    if (const QString family = plainText(qs(patient.familyName)); !family.isEmpty()) name["family"] = family;
    if (const QString given = plainText(qs(patient.givenName)); !given.isEmpty()) name["given"] = arrayOfOne(given);
    if (!name.isEmpty()) fields["name"] = arrayOfOne(name);
    if (patient.birthDate) fields["birthDate"] = toQt(*patient.birthDate).toString(Qt::ISODate);
    if (patient.sex != Sex::Unknown)
        fields["gender"] = patient.sex == Sex::Female ? "female" : patient.sex == Sex::Male ? "male" : "other";
    return fields;
}

// A hash of the patient and the readings as received, from which the bundle's identifiers are made. The review is left
// out, so an amended report keeps its identifier.
QByteArray fingerprint(const Case& subject) {
    QJsonArray facts{patientFields(subject.patient), qs(subject.study.name), subject.study.simulated};
    for (const Reading& reading : subject.study.readings)
        facts << isoTime(reading.time) << reading.values.systolic.value_or(-1) << reading.values.diastolic.value_or(-1)
              << reading.values.pulse.value_or(-1);
    return sha256(QJsonDocument(facts).toJson(QJsonDocument::Compact));
}

class BundleWriter {
public:
    /// All identifiers are made from `key`.
    BundleWriter(const Case& subject, const FhirOptions& options, QByteArray key)
        : m_subject(subject), m_options(options), m_fingerprint(std::move(key)) {}

    [[nodiscard]] QByteArray bundle(const char* type, const QJsonArray& entries) const {
        return QJsonDocument(resource("Bundle", {{"type", type}, {"entry", entries}})).toJson();
    }

    QJsonArray entries() {
        addSummaries();
        int number = 0;
        for (const Screened& point : m_subject.analysis.points) {
            ++number;
            if (point.valid()) addReading(QString::number(number), point);
        }
        addRemarks();
        m_entries.prepend(entry("DiagnosticReport", "report", report()));
        m_entries.prepend(entry("Patient", "patient", patientFields(m_subject.patient, m_options.patientSystem)));
        return m_entries;
    }

private:
    [[nodiscard]] QString url(const QString& key) const {
        return "urn:uuid:" + QUuid::createUuidV5(QUuid(), m_fingerprint + key.toUtf8()).toString(QUuid::WithoutBraces);
    }

    [[nodiscard]] QJsonObject reference(const QString& key) const { return {{"reference", url(key)}}; }

    // A worn monitor's clock runs on through a change to or from summer time, so its first offset holds throughout.
    [[nodiscard]] Seconds zoneOffset(WallTime wall) const {
        if (!m_options.zone.isValid())
            refuse(Fhir::tr("The study's times have no offset from UTC, and FHIR needs one. Name a time zone."));
        const QDateTime shown = toQt(m_subject.analysis.home ? wall : m_subject.analysis.start.wall);
        const int roughS = m_options.zone.offsetFromUtc(shown);
        return Seconds{m_options.zone.offsetFromUtc(shown.addSecs(-roughS))};
    }

    [[nodiscard]] QString dateTime(Stamp stamp) const {
        if (!m_subject.analysis.timesKnown) return isoTime(stamp).section('T', 0, 0);
        const Seconds offset = stamp.utcOffset ? *stamp.utcOffset : zoneOffset(stamp.wall);
        const bool writable = std::chrono::abs(offset) <= largestOffset && offset % oneMinute == Seconds{0};
        return isoTime(writable ? Stamp{stamp.wall, offset} : Stamp{stamp.wall - offset, Seconds{0}});
    }

    [[nodiscard]] QJsonObject resource(const char* type, QJsonObject fields) const {
        fields["resourceType"] = type;
        if (m_subject.study.simulated)
            fields["meta"] = QJsonObject{
                {"security", arrayOfOne(coding("http://terminology.hl7.org/CodeSystem/v3-ActReason", "HTEST"))}};
        return fields;
    }

    [[nodiscard]] QJsonObject entry(const char* type, const QString& key, const QJsonObject& fields) const {
        return {{"fullUrl", url(key)}, {"resource", resource(type, fields)}};
    }

    // Adds the status, the patient and the time to a resource. Without `time`, the resource covers the whole study. A
    // study whose date is not known gets no time at all.
    [[nodiscard]] QJsonObject withStatusPatientAndTime(QJsonObject fields,
                                                       const std::optional<Stamp>& time = {}) const {
        fields["status"] = m_options.status == ReportStatus::Draft    ? "preliminary"
                           : m_options.status == ReportStatus::Signed ? "final"
                                                                      : "amended";
        fields["subject"] = reference("patient");
        const Analysis& analysis = m_subject.analysis;
        if (isPlaceholderDate(time.value_or(analysis.start).wall)) return fields;
        if (time)
            fields["effectiveDateTime"] = dateTime(*time);
        else if (!analysis.readings.empty())
            fields["effectivePeriod"] =
                QJsonObject{{"start", dateTime(analysis.start)}, {"end", dateTime(analysis.end)}};
        return fields;
    }

    [[nodiscard]] QJsonArray identifier(const QString& key) const {
        return arrayOfOne(identifierIn("urn:ietf:rfc:3986", url(key)));
    }

    void observe(const QString& key, QJsonObject fields, const std::optional<Stamp>& time = {}) {
        fields["identifier"] = identifier(key);
        m_entries << entry("Observation", key, withStatusPatientAndTime(fields, time));
        m_results << reference(key);
    }

    void addSummaries() {
        // A receiver may show an Observation without its report, so each carries the cautions.
        const QString cautions = exchange::cautions(m_subject).join(' ');
        const auto add = [&](const QString& key, QJsonObject fields) {
            if (!cautions.isEmpty()) fields["note"] = arrayOfOne(QJsonObject{{"text", cautions}});
            observe(key, fields);
        };
        for (const exchange::Mean& mean : exchange::means(m_subject.analysis))
            add(mean.systolic.code, meanPanel(mean));
        for (const exchange::Figure& figure : exchange::indices(m_subject.analysis))
            add(figure.code, measurement(figure));
    }

    void addReading(const QString& number, const Screened& point) {
        QJsonArray parts;
        const auto addPart = [&](const char* code, Quantity quantity) {
            if (const auto value = valueOf(point.values, quantity))
                parts << measurement(coded(loinc, code, wording::name(quantity)), *value, wording::mmHg);
        };
        addPart("8480-6", Quantity::Systolic);
        addPart("8462-4", Quantity::Diastolic);
        if (point.values.map)
            addPart("8478-0", Quantity::Map);
        else if (const auto calculated = valueOf(point.values, Quantity::Map))
            parts << measurement({"calculated-map", Fhir::tr("Mean pressure, calculated from systolic and diastolic"),
                                  roundedTo(*calculated, 1), wording::mmHg});
        QJsonObject panel{{"code", coded(loinc, "85354-9", Fhir::tr("Blood pressure"))}, {"component", parts}};
        if (!m_subject.analysis.groups.empty())
            panel["method"] = QJsonObject{{"text", Fhir::tr("From the repeats at one scheduled time")}};
        observe("pressure " + number, vitalSign(panel), point.time);
        if (const auto& pulse = point.values.pulse)
            observe("pulse " + number,
                    vitalSign(measurement(coded(loinc, "8867-4", wording::name(Quantity::Pulse)), *pulse,
                                          wording::perMinute)),
                    point.time);
        const AugmentationSite site = m_subject.analysis.augmentationSite;
        const std::optional<Hold> hold = m_subject.analysis.augmentationHold;
        if (const auto& index = point.values.augmentation)
            observe("augmentation " + number,
                    measurement({codeOf(site) + QString("-aix"),
                                 site == AugmentationSite::Brachial && !hold ? Fhir::tr("Brachial augmentation index")
                                                                             : wording::augmentationTitle(site, hold),
                                 *index, wording::perCent}),
                    point.time);
    }

    void addRemarks() {
        int number = 0;
        for (const exchange::Remark& remark : exchange::remarks(m_subject))
            observe("comment " + QString::number(++number),
                    {{"code", coded(local, "comment", Fhir::tr("Comment"))}, {"valueString", remark.text}},
                    remark.time);
    }

    // The outcome, the findings and the cautions, as codes that a receiver can act on.
    [[nodiscard]] QJsonArray conclusionCodes() const {
        QJsonArray codes =
            arrayOfOne(coded(local, QString("outcome-") + codeOf(m_subject.outcome()), wording::headline(m_subject)));
        if (m_subject.urgent()) codes << coded(local, "urgent", Fhir::tr("Urgent"));
        if (m_subject.provisional()) codes << coded(local, "provisional", Fhir::tr("Provisional"));
        for (const std::vector<Notice>* notices : {&m_subject.findings, &m_subject.cautions})
            for (const Notice& notice : *notices)
                codes << coded(local, qs(notice.code), plainText(qs(notice.text)));
        return codes;
    }

    [[nodiscard]] QJsonObject report() const {
        const QString title = exchange::title(m_subject.analysis);
        QJsonObject fields = withStatusPatientAndTime(
            {{"identifier", identifier("report")},
             {"code", coded(local, m_subject.analysis.home ? "home-report" : "ambulatory-report", title)},
             {"conclusion", (exchange::conclusionParagraphs(m_subject) << wording::deviceNotice()).join('\n')}});
        fields["conclusionCode"] = conclusionCodes();
        if (!m_options.orderNumber.isEmpty())
            fields["basedOn"] = arrayOfOne(QJsonObject{
                {"type", "ServiceRequest"}, {"identifier", identifierIn({}, plainText(m_options.orderNumber))}});
        if (!m_results.isEmpty()) fields["result"] = m_results;
        if (!m_options.pdf.isEmpty())
            fields["presentedForm"] = arrayOfOne(QJsonObject{{"contentType", "application/pdf"},
                                                             {"title", title},
                                                             {"data", QString::fromLatin1(m_options.pdf.toBase64())}});
        if (m_options.status == ReportStatus::Draft) return fields;
        if (const QString signer = plainText(m_options.signer); !signer.isEmpty())
            fields["resultsInterpreter"] = arrayOfOne(QJsonObject{{"display", signer}});
        if (m_options.signedAt)
            fields["issued"] = dateTime({WallTime{m_options.signedAt->time_since_epoch()}, Seconds{0}});
        return fields;
    }

    const Case& m_subject;
    const FhirOptions& m_options;
    QByteArray m_fingerprint;
    QJsonArray m_entries;
    QJsonArray m_results;
};

QString searchTerm(QString text) {
    for (const QChar special : {u'\\', u',', u'$', u'|'})
        text.replace(special, QString('\\') + special);
    return QString::fromLatin1(text.toUtf8().toPercentEncoding());
}

QJsonObject withRequest(QJsonObject entry) {
    const QJsonObject resource = entry.value("resource").toObject();
    const QJsonObject identifier = resource["identifier"].toArray().at(0).toObject();
    const QString type = resource["resourceType"].toString();
    const QString search = "identifier=" + searchTerm(identifier["system"].toString()) + "%7C" +
                           searchTerm(identifier["value"].toString());
    entry["request"] = type == "Patient" ? QJsonObject{{"method", "POST"}, {"url", type}, {"ifNoneExist", search}}
                                         : QJsonObject{{"method", "PUT"}, {"url", type + '?' + search}};
    return entry;
}

} // namespace

QByteArray writeFhirBundle(const Case& subject, const FhirOptions& options) {
    BundleWriter writer(subject, options, fingerprint(subject));
    return writer.bundle("collection", writer.entries());
}

QByteArray writeFhirTransaction(const Case& subject, const FhirOptions& options, const std::vector<Case>& earlier) {
    const QByteArray key = exchange::reportKey(subject);
    QJsonArray entries;
    QSet<QString> present;
    const auto add = [&](const Case& each, bool superseded) {
        for (const auto& item : BundleWriter(each, options, key).entries()) {
            QJsonObject entry = item.toObject(), resource = entry.value("resource").toObject();
            if (present.contains(entry.value("fullUrl").toString())) continue;
            present << entry.value("fullUrl").toString();
            if (superseded) resource["status"] = "entered-in-error";
            entry["resource"] = resource;
            entries << withRequest(entry);
        }
    };
    add(subject, false);
    for (const Case& each : earlier)
        add(each, true);
    return BundleWriter(subject, options, key).bundle("transaction", entries);
}

} // namespace mesor
