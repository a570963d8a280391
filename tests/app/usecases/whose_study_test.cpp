#include "app/usecases/accounts.h"
#include "app/usecases/erasing.h"
#include "app/usecases/maintenance.h"
#include "app/usecases/patients.h"
#include "app/usecases/practice.h"
#include "app/usecases/reviewing.h"
#include "core/formats/files.h"
#include "core/storage/archive.h"
#include "tests/app/support/clinic.h"
#include "tests/support/patients.h"
#include "tests/support/suite.h"

namespace mesor::test {
namespace {

using std::chrono::year;

const Study high = dayAndNight({140, 90}, {119, 72});
const Patient first{"P001", "Prüfling", "Eins", year{1960} / 1 / 15},
    second{"P002", "Zweitling", "Zwei", year{1970} / 2 / 16};

Patient recordOf(app::Desk& desk, const QString& code) {
    return app::patientByCode(desk, code).value().patient;
}

} // namespace

class WhoseStudyTest : public QObject {
    Q_OBJECT

private slots:
    void aChildsFileLeavesANamelessAdultAndTheirSignatureAlone() {
        const Folder folder;
        app::Desk desk(folder.records());
        const db::Id own = store(desk, high, "A");
        sign(desk, own);
        const QByteArray pdf = reportOf(desk, own);
        const app::Imported imported =
            storeNaming(desk, later(high, 1), {"", "Kindlein", "Eins", year{2015} / 1 / 15}, "A");
        QVERIFY(imported.identityDiffers && recordOf(desk, "A") == Patient{"A"});
        const Case misfiled = app::openStudy(desk, imported.studyId).subject;
        QVERIFY(misfiled.provisional() && misfiled.cautions.at(0).code == "identity-differs");

        const QByteArray request = gdt({{8000, "6302"}, {3000, "A"}, {3103, "15012015"}});
        QVERIFY(app::openRequest(desk, folder.write("r.gdt", request)).detailsDiffer);
        QVERIFY(recordOf(desk, "A") == Patient{"A"});
        QVERIFY(app::openStudy(desk, own).signing.isSigned && reportOf(desk, own) == pdf);
    }

    void aPersonsChangeOfBirthDateIsAuditedWithTheSignatureThatItTakesBack() {
        const Folder folder;
        app::Desk desk(folder.records());
        sign(desk, store(desk, high, "A"));
        const Finished run = cli({"patient", "set", "A", "--born", "1960-01-15", "--db", folder.records()});
        QVERIFY2(run.code == 0 && run.errors.contains("go back to review"), qPrintable(run.errors));
        const std::vector<db::AuditEntry> trail = app::auditTrail(desk, {.action = "changed", .most = 2});
        QCOMPARE(trail.at(1).detail + "; " + trail.at(0).detail, "details: birth date; signature taken back");
    }

    void anotherGivenNameIsACautionAndAnotherCaseIsTheSameCode() {
        const Folder folder;
        app::Desk desk(folder.records());
        storeNaming(desk, high, first, "P001");
        Patient twin = first;
        twin.givenName = "Zwei";
        const Finished run = cli({"import", folder.write("twin.csv", rowsNaming(later(high, 1), twin).join('\n')),
                                  "--patient", "p001", "--db", folder.records()});
        QVERIFY2(run.code == 0 && run.errors.contains("The record was not changed"), qPrintable(run.errors));
        QCOMPARE(app::listPatients(desk, {}).size(), 1U);
        QVERIFY(recordOf(desk, "P001") == first);
        VERIFY_CONTAINS(cautionsOf(app::openStudy(desk, 2).subject), "identity-differs");
        QCOMPARE(cli({"edit", "2", "--same-person", "--db", folder.records()}).code, 0);
        QVERIFY(!cautionsOf(app::openStudy(desk, 2).subject).contains("identity-differs"));
    }

    void aWorkbooksOtherSheetsAreNeverKept() {
        const Folder folder;
        app::Desk desk(folder.records());
        const QString book =
            folder.write("ward.xlsx", workbookOf({rowsNaming(high, first), rowsNaming(later(high, 1), second)}));
        const db::Id id = app::importStudies(desk, app::readIncoming(book), {"P001"}).at(0).studyId;
        QVERIFY(!db::loadSource(desk.records(), id).content.startsWith("PK"));
        for (const auto& [name, content] : handedOver(desk, "P001"))
            QVERIFY2(!content.startsWith("PK") && !content.contains("Zweitling"), qPrintable(name));
        QVERIFY(app::openStudy(desk, id).subject.analysis.all.n == 48);
    }

    void aWorkbookThatAnEarlierVersionKeptGoesWithAnyoneInIt() {
        const Folder folder;
        app::Desk desk(folder.records());
        const db::Id id = storeNaming(desk, high, first, "P001").studyId;
        storeNaming(desk, later(high, 1), second, "P002");
        db::replaceSource(desk.records(), id,
                          {"ward.xlsx", workbookOf({rowsNaming(high, first), rowsNaming(later(high, 1), second)})});
        desk.records().run("INSERT INTO old_workbooks VALUES (?)", {db::sourceOf(desk.records(), id)});
        for (const auto& [name, content] : handedOver(desk, "P001"))
            QVERIFY2(!content.startsWith("PK"), qPrintable(name));
        app::erasePatient(desk, "P002");
        for (const db::Row& row : desk.records().query("SELECT content FROM sources"))
            QVERIFY(!row[0].bytes().startsWith("PK"));
        QCOMPARE(app::checkRecords(desk), QStringList());
    }

    // 140/90 by day is under the archive's limits, and over the guideline's.
    void anArchivesLimitsStayWithItsStudyWhoeverImportsIt() {
        const Folder folder;
        app::Desk desk(folder.records());
        const Guideline wide{"patient", "wide", {{150, 95}, {150, 95}, {140, 90}}};
        const auto import = [&](const QString& code, int days) {
            const Archive archive{.study = later(high, days), .patient = {.ownLimits = wide}, .review = withDiary()};
            return app::importStudies(desk, app::readIncoming(folder.write("a.mesor", writeArchive(archive))), {code})
                .at(0);
        };
        store(desk, later(high, 9), "Known");
        addAccounts(desk);
        desk.signIn("nurse", testPassword);
        for (const QString code : {"Known", "New"}) {
            const Case subject = app::openStudy(desk, import(code, 0).studyId).subject;
            QVERIFY(!subject.patient.ownLimits && subject.outcome() == Outcome::Normal && subject.provisional());
            VERIFY_CONTAINS(cautionsOf(subject), "archive-limits");
        }
        desk.signIn("doctor", testPassword);
        QVERIFY(!import("Doctor's", 0).patient.patient.ownLimits);
    }

    void mergingKeepsEveryStudyAndSignatureAndBothCodes() {
        const Folder folder;
        app::Desk desk(folder.records());
        Patient duplicate = first;
        duplicate.code = "X9";
        const app::Imported one = storeNaming(desk, high, first, "P001"),
                            other = storeNaming(desk, later(high, 1), duplicate, "X9");
        sign(desk, other.studyId);
        const QByteArray pdf = reportOf(desk, other.studyId);
        QCOMPARE(app::lookalikesOf(desk, first, one.patient.id).at(0).patientId, other.patient.id);
        QCOMPARE(cli({"patient", "merge", "X9", "--into", "P001", "--db", folder.records()}).code, 2);
        QCOMPARE(cli({"patient", "merge", "X9", "--into", "P001", "--yes", "--db", folder.records()}).code, 0);

        QCOMPARE(app::listPatients(desk, {}).at(0).studies, 2);
        const app::OpenedStudy moved = app::openStudy(desk, other.studyId);
        QVERIFY(moved.signing.isSigned && reportOf(desk, moved.id) == pdf && moved.subject.patient == first);
        QVERIFY(!storeNaming(desk, later(high, 2), duplicate, "X9").identityDiffers);
        QCOMPARE(app::listPatients(desk, {}).size(), 1U);
        QCOMPARE(app::auditTrail(desk, {.action = "merged"}).size(), 2U);
        QCOMPARE(app::erasePatient(desk, "P001").studies, 3);
        QVERIFY(!desk.records().first("SELECT 1 FROM patients"));
    }

    void removingASignedStudyTakesAnAdministratorAndItsNumberIsNotUsedAgain() {
        const Folder folder;
        app::Desk desk(folder.records());
        const db::Id kept = store(desk, high, "A"), id = store(desk, later(high, 1), "A");
        sign(desk, id);
        addAccounts(desk);
        desk.signIn("doctor", testPassword);
        VERIFY_CONTAINS(refusalOf([&] { app::removeStudy(desk, id, app::Removal::Duplicate); }), "not allowed");
        desk.signIn("administrator", testPassword);
        app::removeStudy(desk, id, app::Removal::Duplicate);
        QCOMPARE(app::auditTrail(desk, {.action = "removed"}).at(0).detail, "duplicate; signed reports: 1");
        QCOMPARE(app::checkRecords(desk), QStringList());
        desk.signIn("doctor", testPassword);
        QCOMPARE(app::listStudies(desk).at(0).studyId, kept);
        QVERIFY(store(desk, later(high, 2), "B") > id);
    }

    void aCorrectedFileOffersItsNewComments() {
        const Folder folder;
        app::Desk desk(folder.records());
        Study study = high;
        study.readings[2].comment = "Coffee";
        storeNaming(desk, study, first, "P001");
        study.readings[8].comment = "Dizzy";
        const app::Imported again = storeNaming(desk, study, first, "P001");
        QVERIFY(again.alreadyStored && again.newComments == (std::vector<Comment>{{at(13), "Dizzy"}}));
        app::addComments(desk, again.studyId, again.newComments, "add");
        QVERIFY(storeNaming(desk, study, first, "P001").newComments.empty());
    }

    // Four readings a day: days 1 to 7 first, then days 5 to 10.
    void anOverlappingExportExtendsAHomeDiaryAndSparesOneThatIsSigned() {
        const Folder folder;
        app::Desk desk(folder.records());
        const auto days = [](int from, int to) {
            Study study = homeDiary(to, {138, 86}, {131, 82});
            study.readings.erase(study.readings.begin(), study.readings.begin() + 4 * (from - 1L));
            return study;
        };
        const db::Id id = storeNaming(desk, days(1, 7), first, "P001").studyId;
        change(desk, id, [](Review& review) { review.exclusions[3] = "Talked"; });
        const app::Imported more = storeNaming(desk, days(5, 10), first, "P001");
        QVERIFY(more.studyId == id && more.readingsAdded == 12);
        QCOMPARE(app::openStudy(desk, id).subject.analysis.readings.at(2).status, Status::ExcludedByPerson);
        QVERIFY(storeNaming(desk, days(6, 9), first, "P001").alreadyStored);

        sign(desk, id);
        const db::Id next = storeNaming(desk, days(9, 12), first, "P001").studyId;
        QVERIFY(app::openStudy(desk, id).signing.isSigned &&
                app::openStudy(desk, id).subject.study.readings.size() == 40);
        QCOMPARE(app::openStudy(desk, next).subject.study.readings.size(), 48U);
        QCOMPARE(app::checkRecords(desk), QStringList());
    }

    void erasingLeavesNoNameInTheServersTableFiles() {
        if (!onServer()) QSKIP("this needs a server; see postgresql/whose_study");
        const Folder folder;
        app::Desk desk(folder.records());
        storeNaming(desk, high, first, "P001");
        storeNaming(desk, later(high, 1), second, "P002");
        const auto filesWithTheName = [&] {
            desk.records().run("CHECKPOINT");
            return desk.records()
                .query(
                    "SELECT relname FROM pg_class WHERE relnamespace = 'public'::regnamespace AND relkind IN ('r', 'i')"
                    " AND POSITION('weitling'::bytea IN pg_read_binary_file(pg_relation_filepath(oid))) > 0")
                .size();
        };
        QVERIFY(filesWithTheName() > 0);
        QVERIFY(!app::erasePatient(desk, "P002").rowsRemainOnServer);
        QCOMPARE(filesWithTheName(), 0U);
    }

    void anImportTakesFewerThanThirtyStatements() {
        const Folder folder;
        app::Desk desk(folder.records());
        for (const int day : {0, 1}) {
            const int before = desk.records().statements();
            storeNaming(desk, later(invent({.everyMinutes = 15}), day), first, "P001");
            const int used = desk.records().statements() - before;
            qInfo("Statements for a %s patient: %d", day == 0 ? "new" : "known", used);
            QVERIFY(used < 30);
        }
    }

    void aChildsFileThatIsConfirmedForAPatientWithoutABirthDateIsJudgedAsAChilds() {
        const Folder folder;
        app::Desk desk(folder.records());
        store(desk, later(high, 9), "N");
        const db::Id id =
            storeNaming(desk, high, {"N", "Junior", "Test", std::chrono::year{2016} / 1 / 20}, "N").studyId;
        change(desk, id, [](Review& review) { review.identityConfirmed = true; });
        const Case subject = app::openStudy(desk, id).subject;
        QVERIFY(!subject.patient.birthDate && subject.analysis.ageYears == 9 && subject.outcome() == Outcome::NoLimits);
    }

    void mergingTwoPeopleLeavesACautionThatSaysWhatDiffers() {
        const Folder folder;
        app::Desk desk(folder.records());
        const app::Imported one =
                                storeNaming(desk, high, {"A", "Müller", "Test", std::chrono::year{1961} / 1 / 20}, "A"),
                            other = storeNaming(desk, later(high, 1),
                                                {"B", "Other", "Person", std::chrono::year{1975} / 2 / 21}, "B");
        QCOMPARE(app::listPatients(desk, {"test mueller"}).size(), 1U);
        QCOMPARE(app::lookalikesOf(desk, {"C", "Person Othar", "", std::chrono::year{1975} / 2 / 21}).size(), 1U);
        app::mergePatients(desk, other.patient.id, one.patient.id);
        VERIFY_CONTAINS(qs(app::openStudy(desk, other.studyId).subject.cautions.at(0).text),
                        "code, family name, given name, birth date");
    }
};

MESOR_SUITE(WhoseStudyTest)

} // namespace mesor::test

#include "whose_study_test.moc"
