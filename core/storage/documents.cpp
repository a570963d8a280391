#include "core/storage/documents.h"

#include "core/clinic/alert_table.h"
#include "core/qt/qt_values.h"
#include "core/rhythm/curve.h"
#include "core/storage/codes.h"
#include "core/storage/profile_document.h"
#include "core/study/corrections.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>

namespace mesor {
namespace {

QJsonArray toJson(Pressure pressure) {
    return {pressure.systolic, pressure.diastolic};
}

Pressure pressureFrom(const QJsonValue& json) {
    return {json[0].toDouble(), json[1].toDouble()};
}

QJsonObject toJson(const Limits& limits) {
    return {{"full_day", toJson(limits.fullDay)}, {"awake", toJson(limits.awake)}, {"asleep", toJson(limits.asleep)}};
}

Limits limitsFrom(const QJsonValue& json) {
    return {pressureFrom(json["full_day"]), pressureFrom(json["awake"]), pressureFrom(json["asleep"])};
}

qint64 toJson(WallTime time) {
    return time.time_since_epoch().count();
}

WallTime wallFrom(const QJsonValue& json) {
    return std::clamp(WallTime{Seconds{json.toInteger()}}, earliestTime, latestTime);
}

std::string textFrom(const QJsonValue& json) {
    return json.toString().toStdString();
}

std::optional<WallTime> maybeWallFrom(const QJsonValue& json) {
    return json.isDouble() ? std::optional(wallFrom(json)) : std::nullopt;
}

Seconds secondsFrom(const QJsonValue& json, Seconds most) {
    return std::clamp(Seconds{json.toInteger()}, -most, most);
}

template <class Enum>
void putCode(QJsonObject& json, const char* name, const std::optional<Enum>& value) {
    if (value) json[name] = codeOf(*value);
}

template <class Enum>
std::optional<Enum> codeFrom(const QJsonValue& json) {
    return fromCode<Enum>(textFrom(json));
}

QJsonObject toJson(const Visit& visit) {
    QJsonObject json{{"referrer", qs(visit.referrer)}};
    if (visit.heightCm) json["height_cm"] = *visit.heightCm;
    putCode(json, "indication", visit.indication);
    putCode(json, "condition", visit.condition);
    putCode(json, "arm", visit.arm);
    putCode(json, "cuff", visit.cuff);
    return json;
}

Visit visitFrom(const QJsonValue& json) {
    return {json["height_cm"].isDouble() ? std::optional(json["height_cm"].toDouble()) : std::nullopt,
            codeFrom<Indication>(json["indication"]),
            codeFrom<Condition>(json["condition"]),
            textFrom(json["referrer"]),
            codeFrom<ArmSide>(json["arm"]),
            codeFrom<CuffSize>(json["cuff"])};
}

QJsonObject toJson(const ClockCorrection& clock) {
    QJsonObject json{{"days", qint64{clock.days.count()}}};
    if (clock.shift) json["shift_s"] = qint64{clock.shift->count()};
    return json;
}

ClockCorrection clockFrom(const QJsonValue& json) {
    const qint64 mostDays = (latestTime - earliestTime) / oneDay;
    ClockCorrection clock{std::chrono::days{std::clamp(json["days"].toInteger(), -mostDays, mostDays)}};
    if (json["shift_s"].isDouble()) clock.shift = secondsFrom(json["shift_s"], largestClockShift);
    return clock;
}

QJsonArray toJson(const std::vector<OpenQuestion>& questions) {
    QJsonArray json;
    for (const OpenQuestion& question : questions) {
        QJsonArray marked;
        for (const WallTime time : question.marked)
            marked.append(toJson(time));
        json.append(QJsonObject{{"text", qs(question.text)}, {"marked", marked}, {"decisive", question.decisive}});
    }
    return json;
}

std::vector<OpenQuestion> questionsFrom(const QJsonArray& json) {
    std::vector<OpenQuestion> questions;
    for (const QJsonValue each : json) {
        questions.push_back({.text = textFrom(each["text"]), .decisive = each["decisive"].toBool()});
        for (const QJsonValue time : each["marked"].toArray())
            questions.back().marked.push_back(wallFrom(time));
    }
    return questions;
}

// Each entry is a reading's time, and then its figures in the order of centralFigures.
QJsonArray toJson(const std::map<WallTime, CentralFigures>& central) {
    QJsonArray json;
    for (const auto& [time, figures] : central) {
        QJsonArray entry{toJson(time)};
        for (const auto figure : centralFigures)
            entry.append(figures.*figure ? QJsonValue(*(figures.*figure)) : QJsonValue());
        json.append(entry);
    }
    return json;
}

std::map<WallTime, CentralFigures> centralFrom(const QJsonArray& json) {
    constexpr double largest = 1000;
    std::map<WallTime, CentralFigures> central;
    for (const QJsonValue entry : json)
        for (qsizetype i = 0; i < std::ssize(centralFigures); ++i)
            if (const QJsonValue value = entry[i + 1]; value.isDouble())
                central[wallFrom(entry[0])].*centralFigures[i] = std::clamp(value.toDouble(), -largest, largest);
    return central;
}

QJsonObject toJson(const AnalysisSettings& settings) {
    QJsonObject json{{"guideline", mesor::toJson(settings.guideline)},
                     {"harmonics", settings.harmonics},
                     {"values", codeOf(settings.values)},
                     {"narrow_windows", settings.narrowWindows},
                     {"daily_sleep", mesor::toJson(settings.dailySleep)}};
    if (settings.band) json["band"] = mesor::toJson(*settings.band);
    if (settings.bandChosen != settings.band.has_value()) json["band_chosen"] = settings.bandChosen;
    if (settings.repeats) json["repeats"] = *settings.repeats;
    if (settings.span.from) json["from"] = toJson(*settings.span.from);
    if (settings.span.to) json["to"] = toJson(*settings.span.to);
    putCode(json, "kind", settings.kind);
    json["adult_from_16"] = settings.adultFrom16;
    if (settings.alerts != AlertLevels()) json["alerts"] = mesor::toJson(settings.alerts);
    if (settings.archiveLimits) json["archive_limits"] = mesor::toJson(*settings.archiveLimits);
    return json;
}

AnalysisSettings settingsFrom(const QJsonObject& json) {
    AnalysisSettings settings;
    if (json.contains("guideline")) settings.guideline = guidelineFrom(json["guideline"].toObject());
    settings.harmonics = std::clamp(json["harmonics"].toInt(settings.harmonics), 1, mostHarmonics);
    settings.values = fromCode<ValueSource>(textFrom(json["values"])).value_or(ValueSource::Replay);
    settings.narrowWindows = json["narrow_windows"].toBool();
    settings.dailySleep = dailySpansFrom(json["daily_sleep"].toArray());
    if (json.contains("band")) settings.band = bandFrom(json["band"].toObject());
    settings.bandChosen = json["band_chosen"].toBool(settings.band.has_value());
    if (json.contains("repeats")) settings.repeats = json["repeats"].toBool();
    settings.span = {maybeWallFrom(json["from"]), maybeWallFrom(json["to"])};
    settings.kind = codeFrom<StudyKind>(json["kind"]);
    // Mesor 0.1 did not write this field, and judged everyone from 16 as an adult. It defaults to true, so that studies
    // stored then keep their guideline.
    settings.adultFrom16 = json["adult_from_16"].toBool(true);
    settings.alerts = alertLevelsFrom(json["alerts"].toObject());
    if (json.contains("archive_limits")) settings.archiveLimits = guidelineFrom(json["archive_limits"].toObject());
    return settings;
}

} // namespace

QJsonObject toJson(const Guideline& guideline) {
    QJsonObject json{
        {"id", qs(guideline.id)}, {"name", qs(guideline.name)}, {"hypertension", toJson(guideline.hypertension)}};
    if (guideline.elevated) json["elevated"] = toJson(*guideline.elevated);
    if (guideline.office) json["office"] = toJson(*guideline.office);
    if (guideline.awakeOnly) json["awake_only"] = true;
    return json;
}

Guideline guidelineFrom(const QJsonObject& json) {
    Guideline guideline{textFrom(json["id"]), textFrom(json["name"]), limitsFrom(json["hypertension"])};
    if (json.contains("elevated")) guideline.elevated = limitsFrom(json["elevated"]);
    if (json.contains("office")) guideline.office = pressureFrom(json["office"]);
    guideline.awakeOnly = json["awake_only"].toBool();
    return guideline;
}

QJsonObject toJson(const Band& band) {
    QJsonArray rows;
    for (const BandRow& row : band.rows)
        rows.append(QJsonArray{row.hour, toJson(row.upper), toJson(row.lower)});
    QJsonObject json{{"name", qs(band.name)}, {"rows", rows}};
    if (band.simulated) json["simulated"] = true;
    if (band.people) json["people"] = *band.people;
    if (const std::optional<BandGroup>& group = band.group)
        json["group"] = QJsonObject{
            {"sex", group->sex ? codeOf(*group->sex) : "any"}, {"from_age", group->fromAge}, {"to_age", group->toAge}};
    return json;
}

Band bandFrom(const QJsonObject& json) {
    Band band{.name = textFrom(json["name"]), .simulated = json["simulated"].toBool()};
    if (json.contains("people")) band.people = json["people"].toInt();
    if (const QJsonValue group = json["group"]; group.isObject())
        band.group =
            BandGroup{fromCode<Sex>(textFrom(group["sex"])), group["from_age"].toInt(), group["to_age"].toInt()};
    for (const QJsonValue row : json["rows"].toArray())
        band.rows.push_back({row[0].toDouble(), pressureFrom(row[1]), pressureFrom(row[2])});
    return band;
}

QJsonArray toJson(const std::vector<DailySpan>& spans) {
    QJsonArray json;
    for (const DailySpan& span : spans)
        json.append(QJsonArray{qint64{span.from.count()}, qint64{span.to.count()}});
    return json;
}

std::vector<DailySpan> dailySpansFrom(const QJsonArray& json) {
    std::vector<DailySpan> spans;
    for (const QJsonValue span : json)
        spans.push_back({Seconds{span[0].toInt()}, Seconds{span[1].toInt()}});
    return spans;
}

QJsonObject toJson(const Review& review) {
    QJsonArray exclusions, diary, comments;
    for (const auto& [number, reason] : review.exclusions)
        exclusions.append(QJsonObject{{"reading", number}, {"reason", qs(reason)}});
    for (const WallSpan& span : review.diary)
        diary.append(QJsonArray{toJson(span.from), toJson(span.to)});
    for (const Comment& comment : review.comments) {
        QJsonObject entry{{"time", comment.time ? toJson(*comment.time) : QJsonValue()}, {"text", qs(comment.text)}};
        if (comment.kind != CommentKind::Note) entry["kind"] = codeOf(comment.kind);
        comments.append(entry);
    }
    QJsonObject json{{"settings", toJson(review.settings)},
                     {"exclusions", exclusions},
                     {"diary", diary},
                     {"comments", comments},
                     {"medication", qs(review.medication)}};
    if (review.treated) json["treated"] = *review.treated;
    if (review.officePressure) json["office_pressure"] = toJson(*review.officePressure);
    if (review.conclusion)
        json["conclusion"] = QJsonObject{{"text", qs(review.conclusion->text)},
                                         {"basis", qs(review.conclusion->basis)},
                                         {"hides_mesors_text", review.conclusion->hidesMesorsText}};
    if (const std::optional<OwnVerdict>& own = review.verdict)
        json["verdict"] =
            QJsonObject{{"outcome", codeOf(own->outcome)}, {"reason", qs(own->reason)}, {"basis", qs(own->basis)}};
    if (review.visit != Visit()) json["visit"] = toJson(review.visit);
    if (review.clock != ClockCorrection()) json["clock"] = toJson(review.clock);
    if (review.sleepRemark != SleepRemark::None) json["sleep_remark"] = codeOf(review.sleepRemark);
    QJsonArray takenIn;
    for (const int number : review.takenIn)
        takenIn.append(number);
    if (!takenIn.isEmpty()) json["taken_in"] = takenIn;
    if (review.identityConfirmed) json["identity_confirmed"] = true;
    QJsonObject chosen;
    for (const auto& [number, source] : review.chosenValues)
        chosen[QString::number(number)] = codeOf(source);
    if (!chosen.isEmpty()) json["chosen_values"] = chosen;
    return json;
}

Review reviewFrom(const QJsonObject& json) {
    Review review{.settings = settingsFrom(json["settings"].toObject()), .medication = textFrom(json["medication"])};
    for (const QJsonValue exclusion : json["exclusions"].toArray())
        review.exclusions[exclusion["reading"].toInt()] = textFrom(exclusion["reason"]);
    for (const QJsonValue span : json["diary"].toArray())
        review.diary.push_back({wallFrom(span[0]), wallFrom(span[1])});
    for (const QJsonValue comment : json["comments"].toArray())
        review.comments.push_back({maybeWallFrom(comment["time"]), textFrom(comment["text"]),
                                   codeFrom<CommentKind>(comment["kind"]).value_or(CommentKind::Note)});
    if (json.contains("treated")) review.treated = json["treated"].toBool();
    if (json.contains("office_pressure")) review.officePressure = pressureFrom(json["office_pressure"]);
    // In Mesor 0.1 the doctor's text replaced Mesor's own. Such a document lacks "hides_mesors_text", so that defaults
    // to true.
    if (const QJsonValue own = json["conclusion"]; own.isObject())
        review.conclusion =
            Conclusion{textFrom(own["text"]), textFrom(own["basis"]), own["hides_mesors_text"].toBool(true)};
    if (const QJsonValue own = json["verdict"]; const auto outcome = codeFrom<Outcome>(own["outcome"]))
        review.verdict = OwnVerdict{*outcome, textFrom(own["reason"]), textFrom(own["basis"])};
    review.visit = visitFrom(json["visit"]);
    review.clock = clockFrom(json["clock"]);
    review.sleepRemark = codeFrom<SleepRemark>(json["sleep_remark"]).value_or(SleepRemark::None);
    for (const QJsonValue number : json["taken_in"].toArray())
        review.takenIn.insert(number.toInt());
    review.identityConfirmed = json["identity_confirmed"].toBool();
    const QJsonObject chosen = json["chosen_values"].toObject();
    for (auto each = chosen.begin(); each != chosen.end(); ++each)
        review.chosenValues[each.key().toInt()] =
            each.value() == codeOf(ValueSource::Unit) ? ValueSource::Unit : ValueSource::Replay;
    return review;
}

QJsonObject toJson(const Patient& patient) {
    QJsonObject json{{"code", qs(patient.code)},
                     {"family_name", qs(patient.familyName)},
                     {"given_name", qs(patient.givenName)},
                     {"sex", codeOf(patient.sex)}};
    if (patient.birthDate) json["birth_date"] = toQt(*patient.birthDate).toString(Qt::ISODate);
    if (patient.ownLimits) json["own_limits"] = toJson(*patient.ownLimits);
    return json;
}

Patient patientFrom(const QJsonObject& json) {
    Patient patient{textFrom(json["code"]), textFrom(json["family_name"]), textFrom(json["given_name"]),
                    toDate(QDate::fromString(json["birth_date"].toString(), Qt::ISODate)),
                    fromCode<Sex>(textFrom(json["sex"])).value_or(Sex::Unknown)};
    if (json.contains("own_limits")) patient.ownLimits = guidelineFrom(json["own_limits"].toObject());
    return patient;
}

QJsonObject toJson(const Origin& origin) {
    QJsonObject json;
    if (origin.zoneUnknown) json["zone_unknown"] = true;
    if (origin.clockDrift) json["clock_drift_s"] = qint64{origin.clockDrift->count()};
    if (origin.readOn) json["read_on"] = toJson(WallTime{*origin.readOn});
    if (origin.named) json["named"] = toJson(*origin.named);
    if (origin.namedSomeoneElse) json["named_someone_else"] = true;
    if (origin.amongOtherWearings) json["among_other_wearings"] = true;
    if (origin.lateSignals != LateSignals::None) json["late_signals"] = codeOf(origin.lateSignals);
    QJsonArray doubts;
    for (const std::string& doubt : origin.doubts)
        doubts.append(qs(doubt));
    if (!doubts.isEmpty()) json["doubts"] = doubts;
    if (!origin.questions.empty()) json["questions"] = toJson(origin.questions);
    if (origin.timesUnknown) json["times_unknown"] = true;
    if (origin.startUnknown) json["start_unknown"] = true;
    if (origin.ageYears) json["age_years"] = *origin.ageYears;
    if (origin.augmentationSite != AugmentationSite::Brachial)
        json["augmentation_site"] = codeOf(origin.augmentationSite);
    if (origin.augmentationHold) json["augmentation_hold"] = codeOf(*origin.augmentationHold);
    if (!origin.central.empty()) json["central"] = toJson(origin.central);
    if (origin.profile) json["profile"] = toJson(*origin.profile);
    return json;
}

Origin originFrom(const QJsonObject& json) {
    Origin origin{.zoneUnknown = json["zone_unknown"].toBool(),
                  .namedSomeoneElse = json["named_someone_else"].toBool(),
                  .amongOtherWearings = json["among_other_wearings"].toBool()};
    if (json.contains("clock_drift_s"))
        origin.clockDrift = secondsFrom(json["clock_drift_s"], latestTime - earliestTime);
    if (json.contains("read_on")) origin.readOn = std::chrono::floor<std::chrono::days>(wallFrom(json["read_on"]));
    if (json.contains("named")) origin.named = patientFrom(json["named"].toObject());
    origin.lateSignals = codeFrom<LateSignals>(json["late_signals"]).value_or(LateSignals::None);
    origin.questions = questionsFrom(json["questions"].toArray());
    origin.timesUnknown = json["times_unknown"].toBool();
    origin.startUnknown = json["start_unknown"].toBool();
    if (json.contains("age_years")) origin.ageYears = std::clamp(json["age_years"].toInt(), 0, 150);
    origin.augmentationSite =
        codeFrom<AugmentationSite>(json["augmentation_site"]).value_or(AugmentationSite::Brachial);
    origin.augmentationHold = codeFrom<Hold>(json["augmentation_hold"]);
    origin.central = centralFrom(json["central"].toArray());
    origin.profile = profileFrom(json["profile"].toObject());
    // Mesor 0.2 went on to name a workbook's other sheets, which may be named after other patients.
    static const QRegularExpression otherSheets("(?<=save it as its own file): .*");
    for (const QJsonValue doubt : json["doubts"].toArray())
        origin.doubts.push_back(doubt.toString().replace(otherSheets, ".").toStdString());
    return origin;
}

QJsonObject toJson(const Schedule& schedule) {
    return {{"day_minutes", schedule.dayMinutes},
            {"night_minutes", schedule.nightMinutes},
            {"night", toJson(std::vector{schedule.night})},
            {"repeats", schedule.repeats},
            {"hours", schedule.hours},
            {"hold", codeOf(schedule.hold)}};
}

Schedule scheduleFrom(const QJsonObject& json) {
    const std::vector<DailySpan> night = dailySpansFrom(json["night"].toArray());
    return {json["day_minutes"].toInt(),
            json["night_minutes"].toInt(),
            night.empty() ? Schedule().night : night.front(),
            json["repeats"].toBool(),
            json["hours"].toInt(),
            codeFrom<Hold>(json["hold"]).value_or(Hold::UnderDiastolic)};
}

QJsonObject toJson(const AlertLevels& levels) {
    QJsonObject json;
    for (const AlertLevel& entry : alertLevels())
        json[entry.code] = levels.*entry.value;
    return json;
}

AlertLevels alertLevelsFrom(const QJsonObject& json) {
    AlertLevels levels;
    for (const AlertLevel& entry : alertLevels())
        levels.*entry.value =
            std::clamp<double>(json[entry.code].toDouble(levels.*entry.value), entry.least, entry.most);
    return levels;
}

QString documentText(const QJsonObject& json) {
    return QString::fromUtf8(QJsonDocument(json).toJson(QJsonDocument::Compact));
}

QJsonObject parseDocument(const QString& text) {
    const QJsonDocument document = QJsonDocument::fromJson(text.toUtf8());
    if (!document.isObject())
        refuse(QCoreApplication::translate("Documents", "Stored settings or edits are damaged and cannot be read."));
    return document.object();
}

} // namespace mesor
