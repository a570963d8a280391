#include "db/worklist.h"

#include "core/clinic/identity.h"
#include "core/storage/codes.h"
#include "core/wording/local_formats.h"
#include "db/fittings.h"
#include "db/listings.h"
#include "db/orders.h"
#include "db/outbox.h"
#include "db/patients.h"

namespace mesor::db {
namespace {

// The pattern of the birth dates that a word of the search may mean: one date, or all of a year.
QString birthPattern(const QString& word) {
    if (const std::optional<QDate> date = wording::typedDate(word)) return date->toString(Qt::ISODate);
    return word.size() == 4 && word.toInt() >= 1880 ? word + "-%" : QString();
}

QString patientConditions(const WorklistFilter& filter, Row& values) {
    QString sql;
    // A date alone may have spaces in it, as in "14. 3. 1958".
    const QStringList words =
        wording::typedDate(filter.search)
            ? QStringList{filter.search.trimmed()}
            : QString(filter.search).replace(',', ' ').simplified().split(' ', Qt::SkipEmptyParts);
    for (const QString& word : words) {
        // Müller is found as Mueller, and the reverse.
        const QString plain = searchable(word);
        QStringList spellings{plain, searchableWithoutUmlauts(word),
                              QString(plain).replace("ae", "a").replace("oe", "o").replace("ue", "u")};
        spellings.removeDuplicates();
        QStringList tests(spellings.size(), "p.search_text LIKE ? ESCAPE '!'");
        for (const QString& spelling : spellings)
            values.emplace_back(containing(spelling));
        if (const QString born = birthPattern(word); !born.isEmpty()) {
            tests << "p.birth_date LIKE ?";
            values.emplace_back(born);
        }
        sql += " AND (" + tests.join(" OR ") + ')';
    }
    if (filter.patientId) {
        sql += " AND p.id = ?";
        values.emplace_back(*filter.patientId);
    }
    return sql;
}

QString limit(const WorklistFilter& filter, Row& values) {
    if (!filter.most) return {};
    values.emplace_back(*filter.most);
    return " LIMIT ?";
}

QString orderBy(WorklistOrder order) {
    const QString up = order.reversed ? " DESC" : " ASC", down = order.reversed ? " ASC" : " DESC";
    const QString thenLatest = ", s.start_wall DESC, s.id DESC";
    switch (order.key) {
    case WorklistOrder::Key::Patient: return " ORDER BY p.search_text" + up + thenLatest;
    case WorklistOrder::Key::Mean: return " ORDER BY l.systolic" + down + " NULLS LAST" + thenLatest;
    case WorklistOrder::Key::Finding: return " ORDER BY l.gravity" + up + " NULLS LAST, l.badges" + up + thenLatest;
    case WorklistOrder::Key::State: return " ORDER BY s.state" + down + ", s.printing" + down + thenLatest;
    case WorklistOrder::Key::Urgent:
    case WorklistOrder::Key::Recorded: break;
    }
    return " ORDER BY s.start_wall" + down + ", s.id" + down;
}

QString undeliveredStudies() {
    return QString("SELECT d.study_id FROM outbox d WHERE ") + deliveryIsOpen;
}

void addDeliveries(Database& database, const QString& chosen, const Row& values, std::vector<WorklistEntry>& entries) {
    if (!database.first("SELECT 1 FROM outbox LIMIT 1")) return;
    std::map<Id, std::vector<Delivery>> byStudy;
    for (const Delivery& delivery : deliveriesWhere(database, "d.study_id IN (" + chosen + ')', values))
        byStudy[delivery.studyId].push_back(delivery);
    for (WorklistEntry& entry : entries)
        entry.deliveries = byStudy[*entry.studyId];
}

// The ids of the studies to list. They are chosen from narrow tables, and only then joined with the wide results.
QString chosenStudies(const WorklistFilter& filter, Row& values) {
    using Key = WorklistOrder::Key;
    const QString conditions = patientConditions(filter, values);
    QString sql = "SELECT s.id FROM studies s";
    if (!conditions.isEmpty() || filter.order.key == Key::Patient) sql += " JOIN patients p ON p.id = s.patient_id";
    if (filter.order.key == Key::Mean || filter.order.key == Key::Finding)
        sql += " LEFT JOIN listings l ON l.study_id = s.id";
    sql += " WHERE 1 = 1" + conditions;
    if (filter.state) {
        sql += " AND s.state = ?";
        values.emplace_back(codeOf(*filter.state));
    }
    if (filter.studyId) {
        sql += " AND s.id = ?";
        values.emplace_back(*filter.studyId);
    }
    if (filter.urgentOnly) sql += " AND s.id IN (SELECT study_id FROM results WHERE urgent = 1)";
    if (filter.notDeliveredOnly) sql += " AND s.id IN (" + undeliveredStudies() + ')';
    if (filter.toPrintOnly) sql += " AND s.state = 'signed' AND s.printing = 'waiting'";
    return filter.most ? sql + orderBy(filter.order) + limit(filter, values) : sql;
}

std::vector<PatientEntry> patientsWhere(Database& database, const QString& conditions, const Row& values) {
    const QString sql =
        QString(
            "SELECT (SELECT COUNT(*) FROM studies WHERE patient_id = p.id),"
            " (SELECT MAX(start_wall) FROM studies WHERE patient_id = p.id), %1 FROM patients p WHERE merged_into IS NULL")
            .arg(patientColumns);
    std::vector<PatientEntry> entries;
    for (const Row& row : database.query(sql + conditions, values)) {
        StoredPatient stored = patientIn(row, 2);
        entries.push_back({stored.id, std::move(stored.patient), row[0].integer(), row[1].maybe(&Value::wall)});
    }
    return entries;
}

} // namespace

std::vector<WorklistEntry> findStudies(Database& database, const WorklistFilter& filter) {
    Row values;
    const QString chosen = chosenStudies(filter, values);
    const QString sql =
        QString("SELECT s.id, s.state, s.start_wall, s.start_offset, s.name, s.simulated, r.valid, r.outcome,"
                " r.systolic, r.diastolic, r.headline, r.urgent, r.provisional, r.findings, r.cautions, s.printing,"
                " (SELECT MAX(amendment) FROM signatures WHERE study_id = s.id), %1, %2"
                " FROM studies s JOIN patients p ON p.id = s.patient_id JOIN results r ON r.study_id = s.id"
                " LEFT JOIN listings l ON l.study_id = s.id WHERE s.id IN (%3)")
            .arg(listingColumns, patientColumns, chosen) +
        orderBy(filter.order);

    std::vector<WorklistEntry> entries;
    for (const Row& row : database.query(sql, values)) {
        StoredPatient stored = patientIn(row, 21);
        entries.push_back(
            {.patientId = stored.id,
             .patient = std::move(stored.patient),
             .studyId = row[0].id(),
             .state = fromCode<StudyState>(row[1].utf8()),
             .start = Stamp{row[2].wall(), row[3].maybe(&Value::seconds)},
             .studyName = row[4].utf8(),
             .valid = row[6].integer(),
             .mean = row[8].isNull() ? std::nullopt : std::optional(Pressure{row[8].number(), row[9].number()}),
             .outcome = fromCode<Outcome>(row[7].utf8()),
             .simulated = row[5].flag(),
             .headline = row[10].utf8(),
             .urgent = row[11].flag(),
             .provisional = row[12].flag(),
             .findings = row[13].words(),
             .cautions = row[14].words(),
             .listing = listingIn(row, 17),
             .printing = fromCode<Printing>(row[15].utf8()).value_or(Printing::NotWanted),
             .amendment = row[16].maybe(&Value::integer)});
    }
    addDeliveries(database, chosen, values, entries);
    return entries;
}

std::vector<Fitting> findFittings(Database& database, const WorklistFilter& filter) {
    Row values;
    const QString conditions = patientConditions(filter, values);
    return fittingsWhere(database, "f.worn = 1" + conditions, values);
}

std::vector<Order> findOpenOrders(Database& database, const WorklistFilter& filter) {
    Row values;
    const QString conditions = patientConditions(filter, values);
    return ordersWhere(database, orderIsOpen + conditions, values);
}

std::vector<WorklistEntry> findPatientsWithoutStudies(Database& database, const WorklistFilter& filter) {
    Row values;
    QString sql =
        QString(
            "SELECT %1 FROM patients p WHERE merged_into IS NULL AND NOT EXISTS (SELECT 1 FROM studies s WHERE s.patient_id = p.id)"
            " AND p.id NOT IN (SELECT patient_id FROM fittings WHERE worn = 1) AND p.id NOT IN (SELECT patient_id FROM orders o WHERE %2)")
            .arg(patientColumns, orderIsOpen);
    sql += patientConditions(filter, values);
    sql += " ORDER BY p.id DESC" + limit(filter, values);
    std::vector<WorklistEntry> entries;
    for (const Row& row : database.query(sql, values)) {
        StoredPatient stored = patientIn(row);
        entries.push_back({.patientId = stored.id, .patient = std::move(stored.patient)});
    }
    return entries;
}

StageCounts countStages(Database& database, const QString& search) {
    Row values;
    const QString conditions = patientConditions({search}, values);
    const QString ofThosePatients =
        conditions.isEmpty() ? QString()
                             : " AND patient_id IN (SELECT p.id FROM patients p WHERE 1 = 1" + conditions + ')';
    const Row studies =
        database
            .query("SELECT COUNT(*) FILTER (WHERE state = 'to-review'), COUNT(*) FILTER (WHERE state = 'signed'),"
                   " COUNT(*) FILTER (WHERE state = 'signed' AND printing = 'waiting') FROM studies WHERE 1 = 1" +
                       ofThosePatients,
                   values)
            .at(0);
    return {.onPatient = static_cast<int>(findFittings(database, {search}).size()),
            .toReview = studies[0].integer(),
            .toPrint = studies[2].integer(),
            .signedReports = studies[1].integer(),
            .ordered = static_cast<int>(findOpenOrders(database, {search}).size()),
            .notDelivered =
                database
                    .query("SELECT COUNT(*) FROM studies WHERE id IN (" + undeliveredStudies() + ')' + ofThosePatients,
                           values)
                    .at(0)[0]
                    .integer()};
}

std::vector<PatientEntry> findPatients(Database& database, const WorklistFilter& filter) {
    Row values;
    QString conditions = patientConditions(filter, values);
    conditions += " ORDER BY p.search_text" + limit(filter, values);
    return patientsWhere(database, conditions, values);
}

std::vector<PatientEntry> findLookalikes(Database& database, const Patient& patient, Id self) {
    const QString name = searchable(qs(patient.familyName + ' ' + patient.givenName)).trimmed();
    const bool named = !patient.familyName.empty() && !patient.givenName.empty();
    std::vector<PatientEntry> entries = patientsWhere(
        database,
        " AND p.id <> ? AND (p.code_key = ? OR p.birth_date = ? OR p.search_text LIKE ? ESCAPE '!') ORDER BY p.id",
        {self, codeKey(patient.code), patient.birthDate ? toQt(*patient.birthDate).toString(Qt::ISODate) : QString(),
         named ? containing(name).mid(1) : QString()});
    std::erase_if(entries, [&](const PatientEntry& entry) { return !lookAlike(entry.patient, patient); });
    return entries;
}

} // namespace mesor::db
