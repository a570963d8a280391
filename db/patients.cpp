#include "db/patients.h"

#include "core/clinic/identity.h"
#include "core/storage/codes.h"
#include "core/storage/documents.h"

#include <QCoreApplication>

namespace mesor::db {
namespace {

struct Patients {
    Q_DECLARE_TR_FUNCTIONS(Patients)
};

// The name comes first, because the worklist is sorted by this text.
QString searchTextOf(const Patient& patient) {
    return searchable(qs(patient.familyName + ' ' + patient.givenName + ' ' + patient.code)).trimmed();
}

Row valuesOf(const Patient& patient, const QString& searchText) {
    if (qs(patient.code).trimmed().isEmpty()) refuse(Patients::tr("A patient needs a code."));
    return {
        patient.code,        patient.familyName,
        patient.givenName,   patient.birthDate ? Value(toQt(*patient.birthDate).toString(Qt::ISODate)) : std::nullopt,
        codeOf(patient.sex), patient.ownLimits ? Value(documentText(toJson(*patient.ownLimits))) : std::nullopt,
        searchText,          codeKey(patient.code)};
}

// SQLite, which gave the older records their keys, lowers the case of ASCII letters only.
QString withAsciiLowered(QString text) {
    for (QChar& letter : text)
        if (letter < QChar(128)) letter = letter.toLower();
    return text;
}

} // namespace

QString containing(QString text) {
    return '%' + text.replace('!', "!!").replace('%', "!%").replace('_', "!_") + '%';
}

StoredPatient patientIn(const Row& row, std::size_t first) {
    const Value* column = &row[first];
    Patient patient{column[2].utf8(), column[3].utf8(), column[4].utf8(),
                    toDate(QDate::fromString(column[5].text(), Qt::ISODate)),
                    fromCode<Sex>(column[6].utf8()).value_or(Sex::Unknown)};
    if (!column[7].isNull()) patient.ownLimits = guidelineFrom(parseDocument(column[7].text()));
    return {column[0].id(), column[1].integer(), patient};
}

std::optional<StoredPatient> findPatient(Database& database, const std::string& code) {
    std::map<Id, StoredPatient> found;
    for (const Row& row : database.query(
             QString("SELECT c.code, %1 FROM patients c JOIN patients p ON p.id = COALESCE(c.merged_into, c.id)"
                     " WHERE c.code = ? OR c.code_key IN (?, ?, ?)")
                 .arg(patientColumns),
             {code, codeKey(code), withAsciiLowered(qs(code)), withAsciiLowered(qs(code).toUpper())})) {
        if (row[0].utf8() == code) return patientIn(row, 1);
        found[row[1].id()] = patientIn(row, 1);
    }
    if (found.size() > 1)
        refuse(Patients::tr("Several patients have this code, in different case. Type it exactly, or merge them."));
    return found.empty() ? std::nullopt : std::optional(found.begin()->second);
}

StoredPatient loadPatient(Database& database, Id id) {
    const auto row = database.first(
        QString("SELECT %1 FROM patients c JOIN patients p ON p.id = COALESCE(c.merged_into, c.id) WHERE c.id = ?")
            .arg(patientColumns),
        {id});
    if (!row) refuse(Patients::tr("This patient is no longer in the records."));
    return patientIn(*row);
}

std::vector<StoredPatient> formerRecords(Database& database, Id id) {
    std::vector<StoredPatient> all;
    for (const Row& row : database.query(
             QString("SELECT %1 FROM patients p WHERE merged_into = ? ORDER BY id").arg(patientColumns), {id}))
        all.push_back(patientIn(row));
    return all;
}

bool hasStudiesOrWearsAUnit(Database& database, Id id) {
    return database
        .first(
            "SELECT 1 FROM studies WHERE patient_id = ? UNION ALL SELECT 1 FROM fittings WHERE patient_id = ? AND worn = 1 LIMIT 1",
            {id, id})
        .has_value();
}

StoredPatient addPatient(Database& database, const Patient& patient) {
    return {database.insert("INSERT INTO patients (code, family_name, given_name, birth_date, sex, own_limits,"
                            " search_text, code_key, revision) VALUES (?, ?, ?, ?, ?, ?, ?, ?, 1)",
                            valuesOf(patient, searchTextOf(patient))),
            1, patient};
}

StoredPatient updatePatient(Database& database, const StoredPatient& stored) {
    QString searchText = searchTextOf(stored.patient);
    for (const StoredPatient& former : formerRecords(database, stored.id)) {
        if (former.patient.code == stored.patient.code)
            refuse(Patients::tr(
                "This code belongs to a record that was merged into this patient, and already finds them."));
        searchText += ' ' + searchTextOf(former.patient);
    }
    Row values = valuesOf(stored.patient, searchText);
    values.emplace_back(stored.id);
    database.run("UPDATE patients SET code = ?, family_name = ?, given_name = ?, birth_date = ?, sex = ?,"
                 " own_limits = ?, search_text = ?, code_key = ?, revision = revision + 1 WHERE id = ?",
                 values);
    return {stored.id, stored.revision + 1, stored.patient};
}

void mergePatient(Database& database, Id from, Id into) {
    for (const char* table : {"studies", "fittings", "orders", "practice_requests"})
        database.run(QString("UPDATE %1 SET patient_id = ? WHERE patient_id = ?").arg(table), {into, from});
    database.run("UPDATE patients SET merged_into = ? WHERE id = ? OR merged_into = ?", {into, from, from});
}

} // namespace mesor::db
