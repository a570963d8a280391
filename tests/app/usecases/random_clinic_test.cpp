#include "app/usecases/erasing.h"
#include "app/usecases/maintenance.h"
#include "app/usecases/patients.h"
#include "app/usecases/practice.h"
#include "app/usecases/reviewing.h"
#include "core/simulate/random.h"
#include "core/storage/archive.h"
#include "core/storage/documents.h"
#include "db/schema.h"
#include "db/signatures.h"
#include "tests/app/support/clinic.h"
#include "tests/support/patients.h"
#include "tests/support/suite.h"

#include <QJsonDocument>

namespace mesor::test {
namespace {

constexpr int people = 5;

// The family name of each is found nowhere else, so a search for it shows where their details have gone.
Patient person(int number) {
    const std::string letter(1, static_cast<char>('a' + number));
    return {"C" + std::to_string(number), "Zq" + letter + "name", "Given" + letter,
            std::chrono::year{1950 + 16 * number} / 1 / 15};
}

// A clinic that files a third of what comes in under the wrong code.
class RandomClinic {
public:
    explicit RandomClinic(int seed) : m_random(seed) {}

    void act() {
        const int choice = m_random.integer(0, 19);
        if (choice < 10)
            receive(choice);
        else if (choice < 14)
            signOne();
        else if (choice < 16)
            moveOne();
        else if (choice < 17)
            mergeTwo();
        else if (choice < 18)
            removeOne();
        else
            eraseOne();
    }

    void checkSignatures() {
        for (const auto& [id, pdf] : m_signed)
            QVERIFY2(app::reloadStudy(m_desk, id).signing.isSigned && db::signedPdf(m_desk.records(), id, 0) == pdf,
                     qPrintable(m_story));
    }

    void checkExports() {
        QCOMPARE(app::checkRecords(m_desk), QStringList());
        for (const PatientEntry& entry : app::listPatients(m_desk, {})) {
            QString all;
            for (const auto& [name, content] : handedOver(m_desk, qs(entry.patient.code))) {
                QVERIFY2(!content.startsWith("PK"), qPrintable(m_story));
                all += textOf(name, content);
            }
            for (int number = 0; number < people; ++number)
                QVERIFY2(!all.contains(qs(person(number).familyName)) || holderOf(number) == entry.patientId,
                         qPrintable(m_story + "; export of " + qs(entry.patient.code)));
            for (int day = 0; day < m_days; ++day) {
                const bool theirs =
                    m_studies.contains(day) && app::reloadStudy(m_desk, m_studies[day]).patientId == entry.patientId;
                QVERIFY2(all.contains(markOf(day)) == theirs,
                         qPrintable(m_story + "; " + markOf(day) + " in export of " + qs(entry.patient.code)));
            }
        }
    }

private:
    static QString markOf(int day) { return QString("mark%1x").arg(day); }

    QString textOf(const QString& name, const QByteArray& content) {
        if (name.endsWith(".pdf")) return pdfPages(m_folder.write("read.pdf", content)).join(' ');
        if (!isArchive(content)) return content;
        const Archive archive = readArchive(content);
        return QJsonDocument(toJson(archive.patient)).toJson() + QJsonDocument(toJson(archive.study.origin)).toJson() +
               qs(archive.study.readings.at(0).comment);
    }

    db::Id holderOf(int number) {
        return app::patientByCode(m_desk, qs(person(number).code)).value_or(db::StoredPatient()).id;
    }
    int anyone() { return m_random.integer(0, people - 1); }

    QString codeFor(int number) {
        const QString code = qs(person(m_random.chance(0.33) ? anyone() : number).code);
        m_story += " under " + code;
        return m_random.chance(0.2) ? code.toLower() : code;
    }

    QByteArrayList nextTable(int number) {
        Study study = later(dayAndNight({140, 90}, {119, 72}), 3 * m_days);
        study.readings[0].comment = markOf(m_days++).toStdString();
        m_story += QString(" %1 of C%2").arg(qs(study.readings[0].comment)).arg(number);
        return rowsNaming(study, person(number));
    }

    std::optional<db::Id> anyStudy() {
        if (m_studies.empty()) return std::nullopt;
        return std::next(m_studies.begin(), m_random.integer(0, static_cast<int>(m_studies.size()) - 1))->second;
    }

    void forgetThoseThatAreGone() {
        std::set<db::Id> left;
        for (const WorklistEntry& entry : app::listStudies(m_desk))
            left.insert(*entry.studyId);
        std::erase_if(m_studies, [&](const auto& each) { return !left.contains(each.second); });
    }

    void receive(int kind) {
        std::vector<PatientEntry> before = app::listPatients(m_desk, {});
        const int one = anyone(), other = (one + m_random.integer(1, people - 1)) % people, firstDay = m_days;
        m_story += QString("\nreceive %1:").arg(kind);
        if (kind < 2) {
            const QByteArray born = toQt(*person(one).birthDate).toString("ddMMyyyy").toLatin1();
            app::openRequest(
                m_desk,
                m_folder.write("request", gdt({{8000, "6302"}, {3000, codeFor(one).toLatin1()}, {3103, born}})));
        } else {
            const QByteArrayList table = nextTable(one);
            QStringList codes{codeFor(one)};
            QByteArray file = table.join('\n');
            if (kind == 2) file = workbookOf({table, nextTable(other)});
            if (kind == 3 || kind == 4) {
                file += '\n' + nextTable(other).mid(1).join('\n');
                codes << (m_random.chance(0.8) ? codeFor(other) : QString());
            }
            int day = firstDay;
            for (const app::Imported& each :
                 app::importStudies(m_desk, app::readIncoming(m_folder.write("file", file)), codes))
                m_studies[day++] = each.studyId;
        }
        for (const PatientEntry& entry : before)
            QVERIFY2(entry.studies == 0 || app::openPatient(m_desk, entry.patientId).patient == entry.patient,
                     qPrintable(m_story));
    }

    void signOne() {
        const std::optional<db::Id> id = anyStudy();
        if (!id || !app::signaturesOf(m_desk, *id).empty()) return;
        m_story += QString("\nsign %1").arg(*id);
        app::signStudy(m_desk, app::reloadStudy(m_desk, *id), {"Test signer", {}, true});
        m_signed[*id] = db::signedPdf(m_desk.records(), *id, 0);
    }

    void moveOne() {
        const std::optional<db::Id> id = anyStudy();
        const int to = anyone();
        if (!id || holderOf(to) == app::reloadStudy(m_desk, *id).patientId) return;
        m_story += QString("\nmove %1 to C%2").arg(*id).arg(to);
        app::moveStudy(m_desk, *id, qs(person(to).code));
        m_signed.erase(*id);
    }

    // A merge takes back just the signatures that it announces.
    void mergeTwo() {
        const db::Id duplicate = holderOf(anyone()), kept = holderOf(anyone());
        if (duplicate == 0 || kept == 0 || duplicate == kept) return;
        m_story += QString("\nmerge %1 into %2")
                       .arg(qs(app::openPatient(m_desk, duplicate).patient.code),
                            qs(app::openPatient(m_desk, kept).patient.code));
        const auto signedNow = [&] { return std::ssize(app::listStudies(m_desk, {.state = StudyState::Signed})); };
        const auto before = signedNow();
        const int announced = app::mergePatients(m_desk, duplicate, kept).signaturesTakenBack;
        QVERIFY2(before - signedNow() <= announced, qPrintable(m_story));
        if (announced > 0)
            std::erase_if(m_signed, [&](const auto& each) {
                const app::OpenedStudy opened = app::reloadStudy(m_desk, each.first);
                return opened.patientId == kept && !opened.signing.isSigned;
            });
    }

    void removeOne() {
        const std::optional<db::Id> id = anyStudy();
        if (!id) return;
        m_story += QString("\nremove %1").arg(*id);
        app::removeStudy(m_desk, *id, app::Removal::Duplicate);
        m_signed.erase(*id);
        forgetThoseThatAreGone();
    }

    void eraseOne() {
        const int number = anyone();
        if (holderOf(number) == 0) return;
        m_story += QString("\nerase C%1").arg(number);
        for (const WorklistEntry& entry : app::listStudies(m_desk, {.patientId = holderOf(number)}))
            m_signed.erase(*entry.studyId);
        app::erasePatient(m_desk, qs(person(number).code));
        forgetThoseThatAreGone();
        for (const QString& table : db::tablesInOrder())
            for (const db::Row& row : m_desk.records().query("SELECT * FROM " + table))
                for (const db::Value& value : row)
                    QVERIFY2(!textOf({}, value.bytes()).contains(qs(person(number).familyName), Qt::CaseInsensitive),
                             qPrintable(m_story + "; left in " + table));
    }

    Folder m_folder;
    app::Desk m_desk{m_folder.records()};
    Random m_random;
    QString m_story;
    int m_days = 0;
    std::map<int, db::Id> m_studies; ///< By the number in their mark.
    std::map<db::Id, QByteArray> m_signed;
};

} // namespace

class RandomClinicTest : public QObject {
    Q_OBJECT

private slots:
    void signaturesStandAndNoExportHoldsAnotherPatient_data() {
        QTest::addColumn<int>("seed");
        for (int seed = 1; seed <= qMax(5, qEnvironmentVariableIntValue("MESOR_TEST_SEEDS")); ++seed)
            QTest::addRow("%d", seed) << seed;
    }

    void signaturesStandAndNoExportHoldsAnotherPatient() {
        QFETCH(const int, seed);
        RandomClinic clinic(seed);
        for (int step = 1; step <= 60 && !QTest::currentTestFailed(); ++step) {
            clinic.act();
            clinic.checkSignatures();
            if (step % 15 == 0) clinic.checkExports();
        }
    }
};

MESOR_SUITE(RandomClinicTest)

} // namespace mesor::test

#include "random_clinic_test.moc"
