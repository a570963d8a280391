#include "devicelink/smp/study_messages.h"

#include "core/qt/qt_values.h"
#include "core/storage/unit_codes.h"

#include <QRegularExpression>

#include <algorithm>

namespace mesor::link::smp {
namespace {

constexpr qint64 latestSecond = 7'258'118'400; // The year 2200.
constexpr qint64 widestOffsetS = 18 * oneHour.count();
constexpr qsizetype longestText = 64;
constexpr qint64 highestValue = 1000;
constexpr qsizetype sha256Bytes = 32;
constexpr qint64 highestBaud = 4'000'000;

/// Reads a map's fields, and remembers whether any was missing or out of bounds.
class Fields {
public:
    explicit Fields(const QCborValue& value) : m_map(value.toMap()), m_good(value.isMap()) {}

    [[nodiscard]] bool good() const { return m_good; }
    [[nodiscard]] bool has(const char* key) const { return m_map.contains(QLatin1String(key)); }
    [[nodiscard]] QCborValue at(const char* key) const { return m_map.value(QLatin1String(key)); }
    void require(bool condition) { m_good = m_good && condition; }

    qint64 integer(const char* key, qint64 least, qint64 most) {
        const std::optional<qint64> value = integerIn(at(key), least, most);
        require(value.has_value());
        return value.value_or(least);
    }
    int count(const char* key, qint64 most) { return static_cast<int>(integer(key, 0, most)); }
    Instant instant(const char* key) { return Instant{Seconds{integer(key, 0, latestSecond)}}; }
    Seconds offset(const char* key) { return Seconds{integer(key, -widestOffsetS, widestOffsetS)}; }
    bool flag(const char* key) {
        require(at(key).isBool());
        return at(key).toBool();
    }
    std::string text(const char* key) {
        const QString value = at(key).toString();
        require(at(key).isString() && value.size() <= longestText &&
                std::all_of(value.begin(), value.end(), [](QChar character) { return character.isPrint(); }));
        return value.toStdString();
    }
    /// A study's id becomes part of file names, so only letters, digits and hyphens are accepted.
    std::string studyId() {
        static const QRegularExpression form("^[A-Za-z0-9-]{1,32}$");
        require(form.match(at("id").toString()).hasMatch());
        return text("id");
    }

private:
    QCborMap m_map;
    bool m_good;
};

constexpr std::pair<const char*, OptionalNumber Vitals::*> valueKeys[] = {
    {"sys", &Vitals::systolic}, {"dia", &Vitals::diastolic}, {"map", &Vitals::map}, {"pulse", &Vitals::pulse}};

constexpr std::pair<const char*, std::optional<int> LiveCuff::*> liveKeys[] = {
    {"sys", &LiveCuff::systolic}, {"dia", &LiveCuff::diastolic}, {"pulse", &LiveCuff::pulse}};

qint64 secondsOf(Instant time) {
    return time.time_since_epoch().count();
}

QCborMap toCbor(const Attempt& attempt) {
    const Reading& reading = attempt.reading;
    QCborMap map{{"time", secondsOf(reading.time.instant())}};
    for (const auto& [key, member] : valueKeys)
        if (const std::optional<double> value = reading.values.*member) map[QLatin1String(key)] = qRound(*value);
    if (!reading.error.empty()) map[QLatin1String("error")] = qs(reading.error);
    if (attempt.signalFile.bytes > 0) {
        map[QLatin1String("len")] = attempt.signalFile.bytes;
        map[QLatin1String("sha")] = attempt.signalFile.sha256;
    }
    if (attempt.tightFile.bytes > 0) {
        map[QLatin1String("len2")] = attempt.tightFile.bytes;
        map[QLatin1String("sha2")] = attempt.tightFile.sha256;
    }
    return map;
}

std::optional<Attempt> readAttempt(const QCborValue& message, const Index& index) {
    Fields fields(message);
    Attempt attempt{{.time = index.plan.stampAt(fields.instant("time"))}};
    for (const auto& [key, member] : valueKeys)
        if (fields.has(key)) attempt.reading.values.*member = fields.count(key, highestValue);
    if (fields.has("error")) attempt.reading.error = fields.text("error");
    const auto file = [&](const QString& name, const char* length, const char* hash) {
        RemoteFile found{name, fields.integer(length, 1, mostSignalFileBytes), fields.at(hash).toByteArray()};
        fields.require(found.sha256.size() == sha256Bytes);
        return found;
    };
    const std::size_t number = index.attempts.size() + 1;
    if (fields.has("len")) attempt.signalFile = file(signalFileName(index.studyId, number), "len", "sha");
    if (fields.has("len2")) attempt.tightFile = file(tightFileName(index.studyId, number), "len2", "sha2");
    return fields.good() ? std::optional(attempt) : std::nullopt;
}

} // namespace

Stamp Plan::stampAt(Instant instant) const {
    const Seconds offset = offsetChange && instant >= offsetChange->first ? offsetChange->second : utcOffset;
    return {WallTime{instant.time_since_epoch() + offset}, offset};
}

QCborMap toCbor(const Plan& plan) {
    const Schedule& schedule = plan.schedule;
    QCborMap map{{"token", qs(plan.token)},
                 {"day_min", schedule.dayMinutes},
                 {"night_min", schedule.nightMinutes},
                 {"night_from", qint64{schedule.night.from.count()}},
                 {"night_to", qint64{schedule.night.to.count()}},
                 {"repeats", schedule.repeats},
                 {"hours", schedule.hours},
                 {"offset", qint64{plan.utcOffset.count()}}};
    if (schedule.hold == Hold::AboveSystolic) map[QStringLiteral("hold_above")] = true;
    if (plan.offsetChange) {
        map[QLatin1String("change_at")] = secondsOf(plan.offsetChange->first);
        map[QLatin1String("change_to")] = qint64{plan.offsetChange->second.count()};
    }
    return map;
}

std::optional<Plan> readPlan(const QCborValue& message) {
    Fields fields(message);
    Plan plan{.token = fields.text("token"),
              .schedule = {.dayMinutes = fields.count("day_min", highestValue),
                           .nightMinutes = fields.count("night_min", highestValue),
                           .night = {Seconds{fields.count("night_from", oneDay.count())},
                                     Seconds{fields.count("night_to", oneDay.count())}},
                           .repeats = fields.flag("repeats"),
                           .hours = fields.count("hours", highestValue)},
              .utcOffset = fields.offset("offset")};
    if (fields.has("hold_above") && fields.flag("hold_above")) plan.schedule.hold = Hold::AboveSystolic;
    if (fields.has("change_at")) plan.offsetChange = {fields.instant("change_at"), fields.offset("change_to")};
    return fields.good() && plan.schedule.possible() ? std::optional(plan) : std::nullopt;
}

QCborMap toCbor(const UnitStatus& status) {
    QCborMap map{{"protocol", studyProtocol},
                 {"model", qs(status.model)},
                 {"serial", qs(status.serial)},
                 {"simulated", status.simulated}};
    if (status.batteryPercent) map[QLatin1String("battery")] = *status.batteryPercent;
    if (status.securityCounter) map[QLatin1String("counter")] = qint64{*status.securityCounter};
    QCborArray can, bauds;
    if (status.canHoldPressure) can << "hold";
    if (status.canTakeTestReading) can << "measure";
    for (const int baud : status.fasterBauds)
        bauds << baud;
    if (!can.isEmpty()) map[QLatin1String("can")] = can;
    if (!bauds.isEmpty()) map[QLatin1String("bauds")] = bauds;
    if (const std::optional<UnitStudy>& study = status.study)
        map[QLatin1String("study")] = QCborMap{{"id", qs(study->id)},
                                               {"token", qs(study->token)},
                                               {"readings", study->readings},
                                               {"recording", study->recording},
                                               {"downloaded", study->downloaded}};
    return map;
}

std::optional<UnitStatus> readStatus(const QCborMap& message) {
    Fields fields(message);
    UnitStatus status{.model = fields.text("model"), .serial = fields.text("serial")};
    status.simulated = fields.flag("simulated");
    if (fields.has("battery")) status.batteryPercent = fields.count("battery", 100);
    if (fields.has("counter")) status.securityCounter = static_cast<unsigned>(fields.integer("counter", 0, UINT32_MAX));
    const QCborArray can = fields.at("can").toArray(), bauds = fields.at("bauds").toArray();
    status.canHoldPressure = can.contains("hold");
    status.canTakeTestReading = can.contains("measure");
    for (const auto& each : bauds)
        if (const std::optional<qint64> baud = integerIn(each, 1, highestBaud); baud && status.fasterBauds.size() < 8)
            status.fasterBauds.push_back(static_cast<int>(*baud));
    if (fields.has("study")) {
        Fields study(fields.at("study"));
        status.study = {study.studyId(), study.text("token"), study.count("readings", mostReadings),
                        study.flag("recording"), study.flag("downloaded")};
        fields.require(study.good());
    }
    return fields.good() ? std::optional(status) : std::nullopt;
}

QCborMap toCbor(const LiveCuff& cuff) {
    QCborMap map{
        {"state", codeOf(cuff.state)}, {"pressure", qRound(100 * cuff.mmHg)}, {"ms", qRound(1000 * cuff.elapsedS)}};
    if (!cuff.fault.empty()) map[QLatin1String("error")] = qs(cuff.fault);
    if (cuff.simulatedGaugeMmHg) map[QLatin1String("gauge")] = qRound(100 * *cuff.simulatedGaugeMmHg);
    for (const auto& [key, member] : liveKeys)
        if (const std::optional<int> value = cuff.*member) map[QLatin1String(key)] = *value;
    return map;
}

std::optional<LiveCuff> readLiveCuff(const QCborMap& message) {
    Fields fields(message);
    const auto pressure = [&](const char* key) {
        return static_cast<double>(fields.integer(key, -100 * highestValue, 100 * highestValue)) / 100;
    };
    const std::optional<CuffState> state = fromCode<CuffState>(fields.text("state"));
    LiveCuff cuff{state.value_or(CuffState::Done), pressure("pressure"), fields.count("ms", INT_MAX) / 1000.0};
    if (fields.has("error")) cuff.fault = fields.text("error");
    if (fields.has("gauge")) cuff.simulatedGaugeMmHg = pressure("gauge");
    for (const auto& [key, member] : liveKeys)
        if (fields.has(key)) cuff.*member = fields.count(key, highestValue);
    return state && fields.good() ? std::optional(cuff) : std::nullopt;
}

QByteArray writeIndex(const Index& index) {
    QCborArray attempts;
    for (const Attempt& attempt : index.attempts)
        attempts << toCbor(attempt);
    const QCborMap map{{"protocol", studyProtocol},
                       {"id", qs(index.studyId)},
                       {"plan", toCbor(index.plan)},
                       {"simulated", index.simulated},
                       {"readings", attempts}};
    return map.toCborValue().toCbor();
}

std::optional<Index> readIndex(const QByteArray& bytes) {
    if (bytes.size() > mostIndexBytes) return std::nullopt;
    QCborParserError error{};
    const QCborValue message = QCborValue::fromCbor(bytes, &error);
    // After a parse error Qt still returns as much as it read. That may end in a key without a value, and looking that
    // key up would read past the end of the map.
    if (error.error != QCborError::NoError) return std::nullopt;
    Fields fields(message);
    fields.require(fields.at("readings").isArray());
    fields.integer("protocol", studyProtocol, studyProtocol);
    const std::optional<Plan> plan = readPlan(fields.at("plan"));
    const QCborArray attempts = fields.at("readings").toArray();
    if (!plan || attempts.size() > mostReadings) return std::nullopt;
    Index index{fields.studyId(), *plan, fields.flag("simulated")};
    qint64 studyBytes = 0;
    for (const auto& entry : attempts) {
        const std::optional<Attempt> attempt = readAttempt(entry, index);
        if (!attempt) return std::nullopt;
        studyBytes += attempt->fileToFetch().bytes;
        index.attempts.push_back(*attempt);
    }
    std::stable_sort(index.attempts.begin(), index.attempts.end(), [](const Attempt& a, const Attempt& b) {
        return a.reading.time.instant() < b.reading.time.instant();
    });
    return fields.good() && studyBytes <= mostStudyBytes ? std::optional(index) : std::nullopt;
}

Study studyOf(const Index& index) {
    Study study{.name = index.studyId,
                .sleepTimes = {index.plan.schedule.night},
                .repeats = index.plan.schedule.repeats,
                .simulated = index.simulated};
    for (const Attempt& attempt : index.attempts)
        study.readings.push_back(attempt.reading);
    return study;
}

QString indexName(const std::string& studyId) {
    return "/study/" + qs(studyId) + "/index";
}

QString signalFileName(const std::string& studyId, std::size_t attempt) {
    return "/study/" + qs(studyId) + '/' + QString::number(attempt);
}

QString tightFileName(const std::string& studyId, std::size_t attempt) {
    return signalFileName(studyId, attempt) + ".2";
}

QString clockText(Instant time) {
    return QDateTime::fromSecsSinceEpoch(secondsOf(time), Qt::UTC).toString("yyyy-MM-dd'T'HH:mm:ss");
}

std::optional<Instant> readClockText(const QString& text) {
    constexpr int toTheSecond = 19;
    const QDateTime time = QDateTime::fromString(text.left(toTheSecond) + 'Z', Qt::ISODate);
    if (text.size() < toTheSecond || !time.isValid()) return std::nullopt;
    return Instant{Seconds{time.toSecsSinceEpoch()}};
}

} // namespace mesor::link::smp
