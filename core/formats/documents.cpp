#include "core/formats/documents.h"

#include "core/formats/codes.h"
#include "core/formats/qt_values.h"
#include "core/study/curve.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonDocument>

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

QJsonObject toJson(const AnalysisSettings& settings) {
    QJsonObject json{{"guideline", mesor::toJson(settings.guideline)},
                     {"harmonics", settings.harmonics},
                     {"values", codeOf(settings.values)},
                     {"narrow_windows", settings.narrowWindows},
                     {"daily_sleep", mesor::toJson(settings.dailySleep)}};
    if (settings.band) json["band"] = mesor::toJson(*settings.band);
    if (settings.bandChosen != settings.band.has_value()) json["band_chosen"] = settings.bandChosen;
    if (settings.repeats) json["repeats"] = *settings.repeats;
    return json;
}

AnalysisSettings settingsFrom(const QJsonObject& json) {
    AnalysisSettings settings;
    if (json.contains("guideline")) settings.guideline = guidelineFrom(json["guideline"].toObject());
    settings.harmonics = std::clamp(json["harmonics"].toInt(settings.harmonics), 1, mostHarmonics);
    settings.values = fromCode<ValueSource>(textFrom(json["values"])).value_or(settings.values);
    settings.narrowWindows = json["narrow_windows"].toBool();
    settings.dailySleep = dailySpansFrom(json["daily_sleep"].toArray());
    if (json.contains("band")) settings.band = bandFrom(json["band"].toObject());
    settings.bandChosen = json["band_chosen"].toBool(settings.band.has_value());
    if (json.contains("repeats")) settings.repeats = json["repeats"].toBool();
    return settings;
}

} // namespace

QJsonObject toJson(const Guideline& guideline) {
    QJsonObject json{
        {"id", qs(guideline.id)}, {"name", qs(guideline.name)}, {"hypertension", toJson(guideline.hypertension)}};
    if (guideline.elevated) json["elevated"] = toJson(*guideline.elevated);
    if (guideline.office) json["office"] = toJson(*guideline.office);
    return json;
}

Guideline guidelineFrom(const QJsonObject& json) {
    Guideline guideline{textFrom(json["id"]), textFrom(json["name"]), limitsFrom(json["hypertension"])};
    if (json.contains("elevated")) guideline.elevated = limitsFrom(json["elevated"]);
    if (json.contains("office")) guideline.office = pressureFrom(json["office"]);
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
    for (const Comment& comment : review.comments)
        comments.append(
            QJsonObject{{"time", comment.time ? toJson(*comment.time) : QJsonValue()}, {"text", qs(comment.text)}});
    QJsonObject json{{"settings", toJson(review.settings)},
                     {"exclusions", exclusions},
                     {"diary", diary},
                     {"comments", comments},
                     {"medication", qs(review.medication)}};
    if (review.treated) json["treated"] = *review.treated;
    if (review.officePressure) json["office_pressure"] = toJson(*review.officePressure);
    if (review.conclusion)
        json["conclusion"] =
            QJsonObject{{"text", qs(review.conclusion->text)}, {"basis", qs(review.conclusion->basis)}};
    return json;
}

Review reviewFrom(const QJsonObject& json) {
    Review review{.settings = settingsFrom(json["settings"].toObject()), .medication = textFrom(json["medication"])};
    for (const QJsonValue exclusion : json["exclusions"].toArray())
        review.exclusions[exclusion["reading"].toInt()] = textFrom(exclusion["reason"]);
    for (const QJsonValue span : json["diary"].toArray())
        review.diary.push_back({wallFrom(span[0]), wallFrom(span[1])});
    for (const QJsonValue comment : json["comments"].toArray())
        review.comments.push_back({comment["time"].isDouble() ? std::optional(wallFrom(comment["time"])) : std::nullopt,
                                   textFrom(comment["text"])});
    if (json.contains("treated")) review.treated = json["treated"].toBool();
    if (json.contains("office_pressure")) review.officePressure = pressureFrom(json["office_pressure"]);
    if (json.contains("conclusion"))
        review.conclusion = Conclusion{textFrom(json["conclusion"]["text"]), textFrom(json["conclusion"]["basis"])};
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
