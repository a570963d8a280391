#include "db/studies.h"

#include "core/export/result_json.h"
#include "core/formats/sha256.h"
#include "core/storage/documents.h"
#include "core/version.h"
#include "core/wording/conclusion.h"

#include <QCoreApplication>
#include <QJsonArray>

namespace mesor::db {
namespace {

struct Studies {
    Q_DECLARE_TR_FUNCTIONS(Studies)
};

// A hash by which the same readings are recognised in another file. Failed readings are left out, because some exports
// drop them. The form must not change, since stored fingerprints are compared with it.
QString fingerprint(const Study& study) {
    QByteArray text;
    for (const Reading& reading : study.readings)
        if (statusOf(reading) != Status::Failed)
            text += QByteArray::number(qint64{reading.time.wall.time_since_epoch() / oneMinute}) + ' ' +
                    QByteArray::number(*reading.values.systolic.get(), 'f', 0) + ' ' +
                    QByteArray::number(*reading.values.diastolic.get(), 'f', 0) + '\n';
    if (text.isEmpty())
        text =
            study.name.c_str() + QByteArray::number(qint64{study.readings.at(0).time.wall.time_since_epoch().count()});
    return sha256Text(text);
}

Vitals vitalsIn(const Row& row, std::size_t first) {
    const auto number = [&](std::size_t offset) { return row[first + offset].maybe(&Value::number); };
    return {number(0), number(1), number(2), number(3), number(4)};
}

void loadReplays(Database& database, Id id, Study& study) {
    for (const Row& row :
         database.query("SELECT number, systolic, diastolic, map, pulse, augmentation, method, declined, flags, hold"
                        " FROM replays WHERE study_id = ?",
                        {id})) {
        Replayed replayed{vitalsIn(row, 1), fromCode<Method>(row[6].utf8()), fromCode<Decline>(row[7].utf8())};
        replayed.hold = fromCode<Hold>(row[9].utf8());
        for (const QString& code : row[8].text().split(' '))
            if (const auto flag = fromCode<Flag>(code.toStdString())) replayed.flags.push_back(*flag);
        if (const auto position = static_cast<std::size_t>(row[0].id() - 1); position < study.readings.size())
            study.readings[position].replayed = replayed;
    }
}

template <class Enum>
Value coded(std::optional<Enum> value) {
    return value ? Value(codeOf(*value)) : std::nullopt;
}

Reading readingIn(const Row& row) {
    return {.time = {row[0].wall(), row[1].maybe(&Value::seconds)},
            .values = vitalsIn(row, 2),
            .awake = row[7].maybe(&Value::flag),
            .error = row[8].utf8(),
            .comment = row[9].utf8()};
}

std::vector<Reading> loadReadings(Database& database, Id id) {
    std::vector<Reading> readings;
    for (const Row& row : database.query("SELECT time_wall, utc_offset, systolic, diastolic, map, pulse, augmentation,"
                                         " awake, error, comment FROM readings WHERE study_id = ? ORDER BY number",
                                         {id}))
        readings.push_back(readingIn(row));
    return readings;
}

void addReadings(Database& database, Id id, const Study& study) {
    std::vector<Row> rows;
    for (const Reading& reading : study.readings) {
        const Vitals& values = reading.values;
        rows.push_back({id, static_cast<int>(rows.size()) + 1, reading.time.wall, reading.time.utcOffset,
                        values.systolic.get(), values.diastolic.get(), values.map.get(), values.pulse.get(),
                        values.augmentation.get(), reading.awake, reading.error.get(), reading.comment.get()});
    }
    database.insertRows("readings (study_id, number, time_wall, utc_offset, systolic, diastolic, map, pulse,"
                        " augmentation, awake, error, comment)",
                        rows);
}

void addReplays(Database& database, Id id, const Study& study) {
    std::vector<Row> rows;
    for (int i = 0; i < std::ssize(study.readings); ++i) {
        const Boxed<Replayed>& replayed = study.readings[i].replayed;
        if (!replayed) continue;
        QStringList flags;
        for (const Flag flag : replayed->flags)
            flags << codeOf(flag);
        const Vitals& values = replayed->values;
        rows.push_back({id, i + 1, values.systolic.get(), values.diastolic.get(), values.map.get(), values.pulse.get(),
                        values.augmentation.get(), coded(replayed->method), coded(replayed->declined), flags.join(' '),
                        version(), coded(replayed->hold)});
    }
    database.insertRows("replays (study_id, number, systolic, diastolic, map, pulse, augmentation, method,"
                        " declined, flags, engine_version, hold)",
                        rows);
}

void replaceResult(Database& database, Id studyId, Row values) {
    const QStringList columns{"engine_version", "valid",  "outcome",     "systolic", "diastolic", "document",
                              "headline",       "urgent", "provisional", "findings", "cautions"};
    QStringList updates;
    for (const QString& column : columns)
        updates << QString("%1 = excluded.%1").arg(column);
    values.emplace_back(studyId);
    database.run(QString("INSERT INTO results (%1, study_id) VALUES (%2?) ON CONFLICT (study_id) DO UPDATE SET %3")
                     .arg(columns.join(", "), QString("?, ").repeated(columns.size()), updates.join(", ")),
                 values);
}

// Studies are listed by when they began. That time is updated with the result, because leaving out a stray reading or
// correcting the clock changes it.
void setStart(Database& database, Id studyId, const Stamp& start) {
    database.run("UPDATE studies SET start_wall = ?, start_offset = ? WHERE id = ?",
                 {start.wall, start.utcOffset, studyId});
}

} // namespace

void refuseMissingStudy(Id id) {
    throw StudyGone(Studies::tr("There is no study %1 in the records.").arg(id).toStdString());
}

Id addStudy(Database& database, Id patientId, Id sourceId, const QString& sourceName, const Study& study, Instant now) {
    Transaction transaction(database);
    const Stamp& start = study.readings.at(0).time;
    const Id id = database.insert(
        "INSERT INTO studies (patient_id, source_id, source_name, name, fingerprint, start_wall, start_offset,"
        " sleep_times, repeats, simulated, state, stored_utc, origin)"
        " VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, 'to-review', ?, ?)",
        {patientId, sourceId, sourceName, study.name, fingerprint(study), start.wall, start.utcOffset,
         documentText({{"daily", toJson(study.sleepTimes)}}), study.repeats, study.simulated, now,
         documentText(toJson(study.origin))});
    addReadings(database, id, study);
    addReplays(database, id, study);
    transaction.commit();
    return id;
}

void storeReplays(Database& database, Id id, const Study& study) {
    if (!hasSignals(study)) return;
    database.run("DELETE FROM replays WHERE study_id = ?", {id});
    addReplays(database, id, study);
}

void extendReadings(Database& database, Id id, const Study& extended) {
    database.run("DELETE FROM readings WHERE study_id = ?", {id});
    addReadings(database, id, extended);
    database.run("UPDATE studies SET fingerprint = ? WHERE id = ?", {fingerprint(extended), id});
}

std::vector<Id> recordingsDuring(Database& database, Id patientId, WallSpan span) {
    return database.ids("SELECT s.id FROM studies s JOIN results r ON r.study_id = s.id WHERE s.patient_id = ?"
                        " AND r.outcome <> 'home-readings' AND EXISTS (SELECT 1 FROM readings WHERE study_id = s.id"
                        " AND time_wall >= ? AND time_wall < ?) ORDER BY s.id",
                        {patientId, span.from, span.to});
}

std::vector<Id> homeDiariesDuring(Database& database, Id patientId, WallSpan span) {
    return database.ids("SELECT s.id FROM studies s JOIN results r ON r.study_id = s.id WHERE s.patient_id = ?"
                        " AND r.outcome = 'home-readings' AND EXISTS (SELECT 1 FROM readings WHERE study_id = s.id"
                        " AND time_wall >= ? AND time_wall < ?) ORDER BY s.id DESC",
                        {patientId, span.from, span.to});
}

std::vector<Id> studiesThatNameSomeoneElse(Database& database) {
    return database.ids("SELECT study_id FROM results WHERE cautions LIKE '%identity-differs%'");
}

StoredStudy loadStudy(Database& database, Id id) {
    const auto head = database.first(
        "SELECT patient_id, name, sleep_times, repeats, simulated, healthy, origin FROM studies WHERE id = ?", {id});
    if (!head) refuseMissingStudy(id);
    Study study{.name = head->at(1).utf8(),
                .sleepTimes = dailySpansFrom(parseDocument(head->at(2).text())["daily"].toArray()),
                .repeats = head->at(3).flag(),
                .simulated = head->at(4).flag(),
                .origin = originFrom(parseDocument(head->at(6).text()))};
    study.readings = loadReadings(database, id);
    loadReplays(database, id, study);
    return {id, head->at(0).id(), std::move(study), head->at(5).flag()};
}

std::vector<Id> studiesOf(Database& database, Id patientId) {
    return database.ids("SELECT id FROM studies WHERE patient_id = ? ORDER BY start_wall, id", {patientId});
}

void setOwner(Database& database, Id id, Id patientId) {
    database.run("UPDATE studies SET patient_id = ? WHERE id = ?", {patientId, id});
}

void setState(Database& database, Id id, StudyState state) {
    database.run("UPDATE studies SET state = ? WHERE id = ?", {codeOf(state), id});
}

void setHealthy(Database& database, Id id, bool healthy) {
    database.run("UPDATE studies SET healthy = ? WHERE id = ?", {healthy, id});
}

std::vector<Id> healthyStudies(Database& database) {
    return database.ids("SELECT id FROM studies WHERE healthy = 1 ORDER BY id");
}

std::vector<Id> studiesWithOtherReadings(Database& database) {
    std::vector<Id> ids;
    for (const Row& row : database.query("SELECT id, name, fingerprint FROM studies ORDER BY id")) {
        const Study study{row[1].utf8(), loadReadings(database, row[0].id())};
        if (study.readings.empty() || fingerprint(study) != row[2].text()) ids.push_back(row[0].id());
    }
    return ids;
}

std::vector<StudyAndOwner> findStudiesWithSameReadings(Database& database, const Study& study) {
    std::vector<StudyAndOwner> found;
    for (const Row& row :
         database.query("SELECT id, patient_id FROM studies s WHERE fingerprint = ? AND (? = 0 OR EXISTS"
                        " (SELECT 1 FROM replays r WHERE r.study_id = s.id)) ORDER BY id",
                        {fingerprint(study), hasSignals(study) || study.origin.lateSignals == LateSignals::OnTheUnit}))
        found.push_back({row[0].id(), row[1].id()});
    return found;
}

void storeResult(Database& database, Id studyId, const Case& subject) {
    const Analysis& analysis = subject.analysis;
    const std::optional<Pressure>& mean = analysis.means.fullDay;
    replaceResult(database, studyId,
                  {version(), analysis.counts.valid, codeOf(subject.outcome()),
                   mean ? Value(mean->systolic) : std::nullopt, mean ? Value(mean->diastolic) : std::nullopt,
                   QString::fromUtf8(resultJson(subject)), wording::headline(subject), subject.urgent(),
                   subject.provisional(), codesOf(subject.findings), codesOf(subject.cautions)});
    setStart(database, studyId, analysis.start);
}

void restoreResult(Database& database, Id studyId, const QByteArray& signedResult, const std::string& engineVersion,
                   const Stamp& start) {
    const QJsonValue result = parseDocument(QString::fromUtf8(signedResult));
    const auto mean = [&](const char* pressure) {
        const QJsonValue value = result["weighted"][pressure]["mean"];
        return value.isDouble() ? Value(value.toDouble()) : std::nullopt;
    };
    const auto codes = [&](const char* list) {
        QStringList all;
        for (const QJsonValue notice : result[list].toArray())
            all << notice["code"].toString();
        return all.join(' ');
    };
    replaceResult(database, studyId,
                  {engineVersion, result["readings"]["valid"].toInt(), result["verdict"]["outcome"].toString(),
                   mean("systolic"), mean("diastolic"), QString::fromUtf8(signedResult), result["headline"].toString(),
                   result["urgent"].toBool(), result["verdict"]["provisional"].toBool(), codes("findings"),
                   codes("cautions")});
    setStart(database, studyId, start);
}

} // namespace mesor::db
