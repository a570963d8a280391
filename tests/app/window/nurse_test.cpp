#include "app/usecases/application.h"
#include "app/usecases/downloading.h"
#include "app/usecases/erasing.h"
#include "app/usecases/patients.h"
#include "app/usecases/preparing.h"
#include "tests/app/support/clinic.h"
#include "tests/app/support/cuff.h"
#include "tests/app/support/driver.h"
#include "tests/support/patients.h"
#include "tests/support/suite.h"

#include <QComboBox>
#include <QSettings>

namespace mesor::test {
namespace {

const Study high = dayAndNight({140, 90}, {119, 72});

} // namespace

class NurseTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { QSettings().remove("unit"); }

    void aStudyBeginsAtFittingAndEndsWithAClearedUnit() {
        const Folder folder;
        const Cuff cuff({"--worn", "--repeats", "--wear-at-once"});
        Driver driver(folder.records());
        driver.click("prepareButton");
        driver.type("patientCode", "Tester, Eins");
        QVERIFY(driver.text("code").isEmpty() && driver.text("givenName") == "Eins");
        driver.type("code", "P-7");
        driver.type("height", "171");
        driver.type("officePressure", "152/94");
        driver.type("medication", "Ramipril 5 mg at 08:00");
        driver.type("port", folder.filePath("ttyUSB9"), Qt::Key_Return);
        VERIFY_CONTAINS(driver.text("unitStatus"), "no port");
        driver.type("port", cuff.port, Qt::Key_Return);
        driver.find<QComboBox>("scheduleKind").setCurrentIndex(1);
        driver.answer("Erase that study");
        driver.click("startRecording");
        VERIFY_CONTAINS(driver.text("dueBack"), "Due back");
        driver.inNextDialog([&](QWidget&) { QCOMPARE(driver.text("pageCount"), "2 pages"); });
        driver.click("printSheets");
        driver.trigger("back");
        VERIFY_CONTAINS(driver.cell("worklist", 0, 2), "Unit " + cuff.status()["serial"].toString());
        QTRY_VERIFY_WITH_TIMEOUT(valueAt(cuff.status(), "study.readings").toInt() >= 18, 60000);

        driver.click("downloadButton");
        driver.type("port", cuff.port, Qt::Key_Return);
        QCOMPARE(driver.text("chosenPatient"), "Tester, Eins");
        driver.click("storeReadings");
        QTRY_VERIFY_WITH_TIMEOUT(driver.shows("clearUnit"), 60000);
        driver.click("clearUnit");
        QVERIFY(cuff.status()["study"].isNull());
        const Case subject = app::openStudy(driver.station().desk(), 1).subject;
        QVERIFY(hasSignals(subject.study) && subject.review.visit.heightCm == 171 &&
                subject.review.officePressure == (Pressure{152, 94}));
        QCOMPARE(subject.review.medication, "Ramipril 5 mg at 08:00");
        QVERIFY(app::currentFittings(driver.station().desk()).empty());
    }

    void anotherUnitForgetsThePatientOfTheOneBefore() {
        const Folder folder;
        const Cuff fitted({"--wear-at-once", "--seed", "2"}), stranger({"--worn", "--repeats"});
        QCOMPARE(fitted.forPatient("prepare", folder, "P-7", {"--repeats"}).code, 0);
        QTRY_VERIFY_WITH_TIMEOUT(valueAt(fitted.status(), "study.readings").toInt() >= 18, 60000);
        Driver driver(folder.records());
        driver.trigger("download");
        driver.type("port", fitted.port, Qt::Key_Return);
        QCOMPARE(driver.text("chosenPatient"), "P-7");
        driver.type("port", stranger.port, Qt::Key_Return);
        QVERIFY(!driver.shows("chosenPatient") && driver.text("patientCode").isEmpty() &&
                !driver.find("storeReadings").isEnabled());
    }

    void anOnPatientRowOpensTheFittingAndNeverTheOldStudy() {
        const Folder folder;
        Driver driver(folder.records());
        app::Desk& desk = driver.station().desk();
        const db::Id old = store(desk, high, "P-7");
        app::fitOtherMonitor(desk, {"P-7"});
        driver.trigger("patients");
        driver.press(Qt::Key_Return);
        QVERIFY(driver.shows("wearing") && !driver.shows("medication"));
        driver.trigger("back");
        driver.type("search", "P-7", Qt::Key_Return);
        driver.type("medication", "New tablet");
        QCOMPARE(app::currentFittings(desk).at(0).notes.medication, "New tablet");
        QCOMPARE(app::openStudy(desk, old).subject.review.medication, "");
        driver.answer("Cancel the fitting");
        driver.click("cancelFitting");
        QVERIFY(app::currentFittings(desk).empty() && driver.rows("worklist") == 0);
    }

    // At 9600 baud the signals would take most of an hour.
    void twoUnitsSendTheirSignalsBehindALockedWindowAndGoOnAfterARestart() {
        const Folder folder;
        const Cuff slow({"--worn", "--repeats", "--baud", "9600"}), quick({"--worn", "--repeats", "--seed", "2"});
        Instant now = app::Desk::systemTime();
        const auto signIn = [](Driver& driver) {
            driver.type("userName", "nurse");
            driver.type("password", testPassword, Qt::Key_Return);
        };
        {
            app::Desk desk(folder.records());
            addAccounts(desk);
            desk.signIn("nurse", testPassword);
            Driver driver(folder.records(), [&] { return now; });
            signIn(driver);
            driver.trigger("download");
            for (const auto& [cuff, code] : {std::pair{&slow, "P1"}, {&quick, "P2"}}) {
                driver.type("port", cuff->port, Qt::Key_Return);
                driver.type("patientCode", code);
                driver.answer("Store it for this patient");
                driver.click("storeReadings");
                VERIFY_CONTAINS(driver.lastMessage(), "its last reading was taken on 2025-03");
            }
            QCOMPARE(app::listStudies(desk).size(), 2U);
            now += 11 * oneMinute;
            driver.station().session().lockIfIdle();
            QVERIFY(driver.shows("password"));
            QTRY_COMPARE_WITH_TIMEOUT(app::awaitedSignals(desk).size(), 1U, 60000);
            VERIFY_CONTAINS(cautionsOf(app::openStudy(desk, 1).subject), "signals-outstanding");
            QVERIFY(hasSignals(app::openStudy(desk, 2).subject.study));
        }
        Driver driver(folder.records());
        signIn(driver);
        driver.trigger("download");
        QVERIFY(driver.rows("transfers") == 1 && driver.shows("pauseSignals") && !driver.shows("clearUnit"));
        const QDir partial = QFileInfo(app::defaultRecordsPath()).dir().filePath("partial-downloads");
        QTRY_VERIFY_WITH_TIMEOUT(!partial.isEmpty(), 60000);
        driver.click("pauseSignals");
        app::Desk unrelated(folder.filePath("unrelated.sqlite"));
        store(unrelated, high, "P1");
        app::erasePatient(unrelated, "P1");
        QVERIFY(!partial.isEmpty());
        app::Desk desk(folder.records());
        desk.signIn("administrator", testPassword);
        app::erasePatient(desk, "P1");
        QVERIFY(partial.isEmpty());
    }

    void theDiaryTakesTimesAloneAndKinds() {
        const Folder folder;
        Driver driver(folder.records());
        driver.importFile(folder.write("a.csv", high), "P-7");
        driver.trigger("patient");
        driver.type("sleepFrom", "00:30");
        driver.type("sleepTo", "615");
        driver.type("commentTime", "03:15");
        driver.find<QComboBox>("commentKind").setCurrentIndex(1);
        driver.type("commentText", "Palpitations", Qt::Key_Return);
        driver.type("commentTime", "19.00");
        driver.find<QComboBox>("commentKind").setCurrentIndex(3);
        driver.click("addComment");
        driver.type("commentTime", "25:00");
        driver.type("commentText", "Not stored", Qt::Key_Return);
        driver.answer("Discard it");
        driver.trigger("review");
        const Review review = app::openStudy(driver.station().desk(), 1).subject.review;
        QVERIFY(review.diary == (std::vector<WallSpan>{{at(24.5), at(30.25)}}));
        QVERIFY(review.comments == (std::vector<Comment>{{at(19), "", CommentKind::Meal},
                                                         {at(27.25), "Palpitations", CommentKind::Symptom}}));
        QCOMPARE(driver.text("diaryLine"), "19:00 Meal");
    }

    void partOfACodeChoosesNobodyAndADuplicateIsPointedOut() {
        const Folder folder;
        Driver driver(folder.records());
        app::savePatient(driver.station().desk(),
                         {.patient = {"P10", "Tester", "Eins", std::chrono::year{1960} / 1 / 15}});
        driver.trigger("prepare");
        driver.type("patientCode", "P1", Qt::Key_Return);
        QVERIFY(!driver.shows("chosenPatient") && driver.rows("patientMatches") == 1);
        driver.type("patientCode", "1960-01-15", Qt::Key_Down);
        QCOMPARE(driver.text("chosenPatient") + ". " + driver.text("whyChosen"), "Tester, Eins. Chosen from the list.");
        driver.type("patientCode", "Q77");
        driver.type("familyName", "tester");
        driver.type("birthDate", "1960-01-15");
        QVERIFY(driver.shows("likelyDuplicate") && driver.cell("patientMatches", 0, 0) == "P10");
    }

    void aDifferenceBecomesAQuestionAndACorrectionAsksBeforeItTakesASignatureBack() {
        const Folder folder;
        Driver driver(folder.records());
        app::Desk& desk = driver.station().desk();
        sign(desk, store(desk, high, "P1"));
        const Patient named{"P1", "Tester", "Eins", std::chrono::year{1960} / 1 / 15};
        driver.inNextDialog([&](QWidget&) { driver.click("ok"); });
        driver.answer("Same; correct the record");
        driver.answer("Cancel");
        driver.station().openFiles({folder.write("b.csv", rowsNaming(later(high, 1), named).join('\n'))});
        VERIFY_CONTAINS(driver.lastMessage(), "amendment: 1");
        QVERIFY(app::openStudy(desk, 1).signing.isSigned);
        driver.answer("Same person");
        driver.click("checkIdentity");
        QVERIFY(!driver.shows("checkIdentity") && app::openStudy(desk, 1).signing.isSigned);
        driver.trigger("patient");
        driver.answer("Cancel");
        driver.type("birthDate", "1960-01-15");
        QVERIFY(driver.text("birthDate").isEmpty() && app::openStudy(desk, 1).signing.isSigned);
    }

    void duplicatesAreMergedAndAStudyIsRemovedInTheWindow() {
        const Folder folder;
        Driver driver(folder.records());
        app::Desk& desk = driver.station().desk();
        for (const int day : {1, 2})
            storeNaming(desk, later(high, day), {"", "Tester", "Eins"}, QString("P%1").arg(day));
        driver.trigger("patients");
        driver.type("patientSearch", "P1", Qt::Key_Return);
        driver.inNextDialog([&](QWidget&) {
            driver.press(Qt::Key_Down);
            driver.answer("Merge; keep the other");
            driver.click("ok");
        });
        driver.click("mergeLookalike");
        QVERIFY(driver.text("code") == "P2" && driver.rows("patientStudies") == 2 && !driver.shows("lookalike"));
        driver.inNextDialog([&](QWidget&) {
            driver.find<QComboBox>("reason").setCurrentIndex(1);
            driver.click("ok");
        });
        driver.trigger("removeStudy");
        QCOMPARE(app::listStudies(desk).size(), 1U);
    }

    void choosingAPatientDoesNotMoveTheListUnderThePointer() {
        const Folder folder;
        Driver driver(folder.records());
        for (const char* code : {"P10", "P11"})
            app::savePatient(driver.station().desk(), {.patient = {code, "Tester", code}});
        driver.trigger("prepare");
        const auto placeAfter = [&](Qt::Key key) {
            driver.type("patientCode", "Tester", key);
            QTest::qWait(1);
            return driver.find("patientMatches").pos();
        };
        const QPoint before = placeAfter(Qt::Key_End);
        QCOMPARE(placeAfter(Qt::Key_Down), before);
    }

    void notesTypedForOnePatientDoNotGoToAnotherUnasked() {
        const Folder folder;
        Driver driver(folder.records());
        app::Desk& desk = driver.station().desk();
        for (const char* code : {"A1", "B2"})
            app::savePatient(desk, {.patient = {code}});
        driver.trigger("prepare");
        driver.click("anotherMonitor");
        driver.type("patientCode", "A1");
        driver.type("medication", "Ramipril 5 mg");
        driver.type("patientCode", "B2");
        driver.answer("Clear the notes");
        driver.click("startRecording");
        driver.click("startRecording");
        const Fitting fitting = app::currentFittings(desk).at(0);
        QVERIFY(fitting.patient.code == "B2" && fitting.notes.medication.empty());
    }

    void aUnitWhoseDownloadedStudyIsNotInTheseRecordsIsNotErasedUnasked() {
        const Folder elsewhere, folder;
        const Cuff cuff({"--worn", "--repeats"});
        QCOMPARE(cuff.forPatient("download", elsewhere, "P1").code, 0);
        Driver driver(folder.records());
        app::savePatient(driver.station().desk(), {.patient = {"P2"}});
        driver.trigger("prepare");
        driver.type("patientCode", "P2");
        driver.type("port", cuff.port, Qt::Key_Return);
        driver.answer("Cancel");
        driver.click("startRecording");
        VERIFY_CONTAINS(driver.lastMessage(), "not in these records");
        QVERIFY(valueAt(cuff.status(), "study.readings").toInt() > 0);
    }
};

MESOR_SUITE(NurseTest)

} // namespace mesor::test

#include "nurse_test.moc"
