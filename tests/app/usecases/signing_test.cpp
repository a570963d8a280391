#include "app/usecases/accounts.h"
#include "app/usecases/clinic.h"
#include "app/usecases/erasing.h"
#include "app/usecases/importing.h"
#include "app/usecases/maintenance.h"
#include "app/usecases/patient_data.h"
#include "app/usecases/patients.h"
#include "app/usecases/recordings.h"
#include "core/formats/files.h"
#include "core/formats/sha256.h"
#include "core/wording/own_words.h"
#include "db/schema.h"
#include "tests/app/support/clinic.h"
#include "tests/app/support/driver.h"
#include "tests/support/studies.h"
#include "tests/support/suite.h"
#include "ui/widgets/table_view.h"

#include <QBuffer>
#include <QDir>
#include <QPrintDialog>
#include <QPrinter>
#include <QTabBar>

namespace mesor::test {
namespace {

QStringList pagesOf(const QByteArray& pdf) {
    const Folder folder;
    return pdfPages(folder.write("r.pdf", pdf));
}

StudyState stateOf(app::Desk& desk, db::Id id) {
    for (const WorklistEntry& entry : app::listStudies(desk))
        if (entry.studyId == id) return *entry.state;
    return StudyState::OnPatient;
}

const Study high = dayAndNight({140, 90}, {119, 72});

} // namespace

class SigningTest : public QObject {
    Q_OBJECT

private slots:
    void aSignedReportNeverChangesAndAnEditMakesAnAmendment() {
        const Folder folder;
        app::Desk desk(folder.records());
        const db::Id id = store(desk, high, "A");
        const QStringList draft = pagesOf(reportOf(desk, id));
        QCOMPARE(draft.filter("Draft").size(), draft.size());
        QCOMPARE(sign(desk, id).amendment, 0);
        const QByteArray original = reportOf(desk, id);
        VERIFY_CONTAINS(pagesOf(original).value(0), "Signed by Test signer");
        QVERIFY(pagesOf(original).filter("draft", Qt::CaseInsensitive).isEmpty());

        app::saveClinic(desk, {{"Another letterhead"}, publishedGuidelines()[1]});
        db::StoredPatient stored = app::patientByCode(desk, "A").value();
        stored.patient.familyName = "Renamed";
        stored.patient.ownLimits = Guideline{"patient", "wide", {{160, 100}, {160, 100}, {150, 90}}};
        app::savePatient(desk, stored);
        QCOMPARE(stateOf(desk, id), StudyState::Signed);
        QCOMPARE(app::listStudies(desk).at(0).outcome, Outcome::Hypertensive);
        QCOMPARE(reportOf(desk, id), original);

        change(desk, id, [](Review& review) { review.exclusions[1] = "moved"; });
        QCOMPARE(stateOf(desk, id), StudyState::ToReview);
        VERIFY_CONTAINS(pagesOf(reportOf(desk, id)).value(0), "Draft of amendment 1");
        change(desk, id, [](Review& review) { review.exclusions.clear(); });
        QCOMPARE(stateOf(desk, id), StudyState::Signed);

        change(desk, id, [](Review& review) { review.medication = "Added"; });
        VERIFY_CONTAINS(refusalOf([&] { sign(desk, id); }), "needs a reason");
        QCOMPARE(sign(desk, id, "Medication was missing").amendment, 1);
        VERIFY_CONTAINS(pagesOf(reportOf(desk, id)).value(0), "Reason: Medication was missing");
        QCOMPARE(reportOf(desk, id, 0), original);
        VERIFY_CONTAINS(refusalOf([&] { desk.records().run("UPDATE signatures SET signer = 'x'"); }), "append-only");
    }

    void onlyWhatWasSeenAndStillHoldsIsSigned() {
        const Folder folder;
        app::Desk desk(folder.records());
        const db::Id id = store(desk, high, "A");
        const app::OpenedStudy seen = app::openStudy(desk, id);
        change(desk, id, [&](Review& review) { review.conclusion = wording::ownConclusion(seen.subject, "Mine."); });
        VERIFY_CONTAINS(refusalOf([&] { app::signStudy(desk, seen, {"Test signer"}); }), "Someone else");
        change(desk, id, [](Review& review) { review.diary = {{at(20), at(31)}}; });
        VERIFY_CONTAINS(refusalOf([&] { sign(desk, id); }), "figures have changed");
    }

    void aMovedStudyNeedsAnAmendment() {
        const Folder folder;
        app::Desk desk(folder.records());
        const db::Id id = store(desk, high, "Wrong");
        sign(desk, id);
        app::moveStudy(desk, id, "Right");
        QCOMPARE(app::listStudies(desk).at(0).patient.code, "Right");
        QCOMPARE(stateOf(desk, id), StudyState::ToReview);
    }

    void threeActionsSignFromTheWorklistAndReportsPrintTogether() {
        const Folder folder;
        {
            app::Desk desk(folder.records());
            store(desk, high, "Earlier");
            store(desk, later(high, 1), "Later");
            app::addPhrase(desk, "Repeat in a year.");
            QImage logo(300, 100, QImage::Format_RGB32);
            logo.fill(Qt::darkBlue);
            QBuffer png;
            logo.save(&png, "PNG");
            app::saveClinic(desk,
                            {{.name = "Test clinic", .logoPng = ui::logoFrom(png.data())}, publishedGuidelines()[0]});
        }
        Driver driver(folder.records());
        driver.press(Qt::Key_Return);
        driver.inNextDialog([&](QWidget&) { driver.type("signer", "Test signer", Qt::Key_Return); });
        driver.press(Qt::Key_Return, Qt::ControlModifier);
        QCOMPARE(driver.text("patientTitle"), "Earlier");
        driver.inNextDialog([&](QWidget&) {
            driver.find<ui::TableView>("list").setCurrentRow(driver.rows("list") - 1);
            driver.press(Qt::Key_Return);
        });
        driver.click("phrasesButton");
        QCOMPARE(driver.text("conclusion"), "Repeat in a year.");

        driver.trigger("back");
        driver.find<QTabBar>("states").setCurrentIndex(static_cast<int>(Stage::Signed));
        QCOMPARE(driver.rows("worklist"), 1);
        QCOMPARE(driver.cell("worklist", 0, 4), "Signed");
        driver.find<QTabBar>("states").setCurrentIndex(static_cast<int>(Stage::All));
        driver.find<ui::TableView>("worklist").selectAll();
        driver.answer("Include the drafts");
        driver.inNextDialog([&](QWidget&) { driver.click("printReport"); });
        driver.inNextDialog([&](QWidget& dialog) {
            dynamic_cast<QPrintDialog&>(dialog).printer()->setOutputFileName(folder.filePath("all.pdf"));
            dynamic_cast<QPrintDialog&>(dialog).done(QDialog::Accepted);
        });
        driver.trigger("print");
        app::Desk& desk = driver.station().desk();
        QCOMPARE(pdfPages(folder.filePath("all.pdf")).size(),
                 pagesOf(reportOf(desk, 1)).size() + pagesOf(reportOf(desk, 2)).size());
        VERIFY_CONTAINS(runProgram("pdfimages", {"-list", folder.write("one.pdf", reportOf(desk, 2))}).output, " 300 ");

        driver.type("search", "Later", Qt::Key_Return);
        driver.answer("Cancel");
        driver.type("conclusion", "A slip of the hand");
        VERIFY_CONTAINS(driver.text("studyFacts"), "Signed by Test signer");
        QVERIFY(driver.window().commands().redo->isEnabled());
        driver.answer("Start an amendment");
        driver.type("conclusion", "On reflection");
        VERIFY_CONTAINS(driver.text("signingState"), "Draft of amendment 1");
    }

    void aPatientIsHandedOverWholeAndErasedWhole() {
        const Folder folder;
        app::Desk desk(folder.records());
        Study secret = high;
        secret.name = "Secret";
        app::importStudies(desk, {{"both.csv", "Secret and Other"}, {{secret, later(high, 1)}}}, {"Secret", "Other"});
        change(desk, 1, [](Review& review) { review.comments = {{{}, "Secret remark"}}; });
        sign(desk, 1);
        app::handOverPatient(desk, "Secret", folder.filePath("out"));
        QCOMPARE(QDir(folder.filePath("out")).entryList(QDir::Files),
                 (QStringList{"patient.json", "study-1-history.json", "study-1-readings.csv", "study-1-result.json",
                              "study-1-signed-0.pdf", "study-1.mesor"}));
        QCOMPARE(readFile(folder.filePath("out/study-1-signed-0.pdf")), reportOf(desk, 1));

        QCOMPARE(app::erasePatient(desk, "Secret").studies, 1);
        for (const QString& table : db::tablesInOrder())
            for (const db::Row& row : desk.records().query("SELECT * FROM " + table))
                for (const db::Value& value : row)
                    QVERIFY2(!value.bytes().toLower().contains("secret"), qPrintable(table));
        QVERIFY(onServer() || !readFile(folder.records()).contains("Secret"));
        QVERIFY(app::openStudy(desk, 2).subject.study == later(high, 1));
        QCOMPARE(app::checkRecords(desk), QStringList());
        QCOMPARE(app::auditTrail(desk, {.action = "erased"}).size(), 1U);
    }

    void erasingOnePatientLeavesAnothersSignalsAndNothingOfTheirOwn() {
        const Folder folder;
        app::Desk desk(folder.records());
        const app::IncomingFile recording = app::readIncoming(fixture("archive-v1.mesor"));
        app::importStudies(desk, recording, {"Wrong"});
        const db::Id right = app::importStudies(desk, recording, {"Right"}).at(0).studyId;
        store(desk, high, "Wrong");
        const db::Id other =
            app::importStudies(desk, {{"both.csv", "Wrong and Other"}, {{high, later(high, 1)}}}, {"Wrong", "Other"})
                .at(1)
                .studyId;
        app::erasePatient(desk, "Wrong");
        QVERIFY(app::archiveOf(desk, right).packedSignals == readArchive(recording.source.content).packedSignals);
        QVERIFY(!db::loadSource(desk.records(), other).content.contains("Wrong"));
    }

    void aRestoredBackupAndMovedRecordsGiveTheSameResultsAndPdfs() {
        const Folder folder, other;
        const QString backup = folder.filePath("backup.sqlite"), restored = folder.filePath("restored.sqlite");
        QCOMPARE(cli({"import", fixture("archive-v1.mesor"), "--db", folder.records(), "--patient", "Signals"}).code,
                 0);
        app::Desk desk(folder.records());
        const db::Id id = store(desk, dayAndNight({140.1, 90}, {119, 72.3}), "Ü'1");
        sign(desk, id);
        const QString original = QFile::exists(folder.records()) ? folder.records() : folder.filePath("file.sqlite");
        if (onServer()) QCOMPARE(cli({"move-records", "--db", folder.records(), "--to", original}).code, 0);
        QCOMPARE(cli({"backup", "--db", folder.records(), "-o", backup}).code, 0);
        QCOMPARE(cli({"restore", backup, "--db", restored}).code, 0);
        QCOMPARE(cli({"move-records", "--db", original, "--to", other.records()}).code, 0);
        VERIFY_CONTAINS(cli({"move-records", "--db", original, "--to", other.records()}).errors, "already holds");
        for (const QString& copy : {restored, other.records()}) {
            for (const char* study : {"1", "2"})
                QCOMPARE(cli({"show", study, "--json", "--readings", "--db", copy}).lines().at(0),
                         cli({"show", study, "--json", "--readings", "--db", folder.records()}).lines().at(0));
            app::Desk there(copy);
            QCOMPARE(reportOf(there, id), reportOf(desk, id));
            QCOMPARE(store(there, later(high, 9), "New"), id + 1);
        }
    }

    // Study 1 is signed, study 2 has signals, and the hash is that of the PDF in the fixture by sha256sum.
    void recordsOfVersion4OpenWhole() {
        const Folder folder;
        app::Desk desk(folder.write("old.sqlite", readFile(fixture("records-v4.sqlite"))));
        desk.signIn("administrator", testPassword);
        QCOMPARE(app::checkRecords(desk), QStringList());
        QCOMPARE(app::auditTrail(desk, {.action = "imported"}).size(), 2U);
        desk.signIn("doctor", testPassword);
        const app::OpenedStudy opened = app::openStudy(desk, 1);
        QVERIFY(opened.signing.isSigned && !opened.signing.engineDiffers && opened.healthy);
        QVERIFY(opened.subject.study == dayAndNight({140, 90}, {120, 70}));
        QCOMPARE(sha256Text(reportOf(desk, 1)), "98fbf1f0551a63454a38f8359c4f743e89f0db47a9b235c3d469ca62b2629853");
        QVERIFY(hasSignals(app::openStudy(desk, 2).subject.study));
    }
};

MESOR_SUITE(SigningTest)

} // namespace mesor::test

#include "signing_test.moc"
