#include "db/patients.h"

#include "core/storage/codes.h"
#include "core/storage/documents.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace mesor::db {
namespace {

struct Patients {
    Q_DECLARE_TR_FUNCTIONS(Patients)
};

Row valuesOf(const Patient& patient) {
    return {patient.code, patient.familyName, patient.givenName,
            patient.birthDate ? Value(toQt(*patient.birthDate).toString(Qt::ISODate)) : std::nullopt,
            codeOf(patient.sex), patient.ownLimits ? Value(documentText(toJson(*patient.ownLimits))) : std::nullopt,
            // The name comes first, because the worklist is sorted by this text.
            searchable(qs(patient.familyName + ' ' + patient.givenName + ' ' + patient.code)).trimmed()};
}

void requireFreeCode(Database& database, const Patient& patient, Id self) {
    if (qs(patient.code).trimmed().isEmpty()) refuse(Patients::tr("A patient needs a code."));
    if (const auto other = findPatient(database, patient.code); other && other->id != self)
        refuse(Patients::tr("Another patient already has this code."));
}

} // namespace

QString searchable(const QString& text) {
    static const QRegularExpression apostrophe(QStringLiteral("['’‘`´ʼʻ]"));
    QString plain;
    for (const QChar character :
         QString(text).remove(apostrophe).normalized(QString::NormalizationForm_KD).toCaseFolded())
        if (character.category() != QChar::Mark_NonSpacing) plain += character;
    return plain.replace(QChar(0xDF), "ss");
}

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
    const auto row = database.first(QString("SELECT %1 FROM patients p WHERE code = ?").arg(patientColumns), {code});
    return row ? std::optional(patientIn(*row)) : std::nullopt;
}

StoredPatient loadPatient(Database& database, Id id) {
    const auto row = database.first(QString("SELECT %1 FROM patients p WHERE id = ?").arg(patientColumns), {id});
    if (!row) refuse(Patients::tr("This patient is no longer in the records."));
    return patientIn(*row);
}

StoredPatient addPatient(Database& database, const Patient& patient) {
    Transaction transaction(database);
    requireFreeCode(database, patient, 0);
    const Id id = database.insert("INSERT INTO patients (code, family_name, given_name, birth_date, sex, own_limits,"
                                  " search_text, revision) VALUES (?, ?, ?, ?, ?, ?, ?, 1)",
                                  valuesOf(patient));
    transaction.commit();
    return {id, 1, patient};
}

StoredPatient updatePatient(Database& database, const StoredPatient& stored) {
    Transaction transaction(database);
    requireFreeCode(database, stored.patient, stored.id);
    Row values = valuesOf(stored.patient);
    values.insert(values.end(), {stored.id, stored.revision});
    if (database.run("UPDATE patients SET code = ?, family_name = ?, given_name = ?, birth_date = ?, sex = ?,"
                     " own_limits = ?, search_text = ?, revision = revision + 1 WHERE id = ? AND revision = ?",
                     values) != 1)
        refuse(Patients::tr(
            "Someone else has changed this patient's details meanwhile. Open the patient again to see them."));
    transaction.commit();
    return {stored.id, stored.revision + 1, stored.patient};
}

} // namespace mesor::db
