#include "app/usecases/downloading.h"
#include "core/formats/files.h"
#include "db/unit_service.h"
#include "devicelink/firmware/signing.h"
#include "tests/app/support/cuff.h"
#include "tests/app/support/driver.h"
#include "tests/support/suite.h"

#include <QComboBox>
#include <QProcess>
#include <QSettings>

namespace mesor::test {
namespace {

qsizetype studiesIn(const Folder& folder) {
    return cli({"list", "--json", "--db", folder.records()}).lines().size();
}

} // namespace

class UnitUseTest : public QObject {
    Q_OBJECT

private slots:
    void prepareWearDownloadReplayAndReport() {
        const Folder folder, elsewhere;
        const Cuff cuff({"--wear-at-once", "--patient", "hypertensive"});
        QCOMPARE(cuff.forPatient("prepare", folder, "Secret-7",
                                 {"--repeats", "--zone", "Asia/Kathmandu", "--link-log", folder.filePath("log")})
                     .code,
                 0);
        QVERIFY(!readFile(folder.filePath("log")).contains("Secret"));
        QTRY_VERIFY_WITH_TIMEOUT(valueAt(cuff.status(), "study.readings").toInt() >= 18, 60000);
        VERIFY_CONTAINS(cuff.forPatient("prepare", folder, "B").errors, "never downloaded");
        VERIFY_CONTAINS(cuff.forPatient("download", folder, "B").errors, "another patient");
        VERIFY_CONTAINS(cuff.forPatient("download", elsewhere, "Secret-7").errors, "other records");
        QCOMPARE(studiesIn(folder) + studiesIn(elsewhere), 0);

        QCOMPARE(cuff.forPatient("download", folder, "Secret-7").code, 0);
        VERIFY_CONTAINS(cuff.forPatient("download", folder, "Secret-7", {"--clear"}).output, "already stored");
        QCOMPARE(studiesIn(folder), 1);
        QVERIFY(cuff.status()["study"].isNull());
        const QJsonObject result = cli({"show", "1", "--json", "--db", folder.records()}).lines().value(0);
        QCOMPARE(result["values"], "replay");
        QCOMPARE(valueAt(result, "readings.valid"), 6);
        VERIFY_CONTAINS(result["start"].toString(), "+05:45");
        QCOMPARE(cli({"export", "1", "--db", folder.records(), "--format", "pdf", "-o", folder.filePath("r.pdf")}).code,
                 0);
        VERIFY_CONTAINS(pdfPages(folder.filePath("r.pdf")).value(0), "Simulated data");
    }

    void aStudyThatCannotBeCommittedStaysOnTheUnit() {
        const Folder folder;
        const Cuff cuff({"--worn", "--repeats", "--clock-error", "600"});
        app::Desk desk(folder.records());
        desk.records().run("CREATE TRIGGER fail BEFORE INSERT ON downloads BEGIN SELECT RAISE(ABORT, 'no'); END");
        QCOMPARE(cuff.forPatient("download", folder, "A", {"--clear"}).code, 1);
        QCOMPARE(studiesIn(folder), 0);
        QCOMPARE(valueAt(cuff.status(), "study.downloaded"), false);
        link::LinkLog log;
        app::UnitSession unit({cuff.port}, log);
        VERIFY_CONTAINS(refusalOf([&] { app::clearUnit(desk, unit); }), "not erased");

        desk.records().run("DROP TRIGGER fail");
        QCOMPARE(cuff.forPatient("download", folder, "A").code, 0);
        QCOMPARE(valueAt(cuff.status(), "study.downloaded"), true);
        VERIFY_NEAR(desk.records().query("SELECT clock_drift_s FROM downloads").at(0)[0].number(), 600, 30);
        VERIFY_CONTAINS(cli({"show", "1", "--db", folder.records()}).output, "10 min ahead");
        VERIFY_CONTAINS(cuff.forPatient("download", folder, "B").errors, "another patient");
    }

    void firmwareIsVerifiedPushedAndRemembered() {
        const Folder folder;
        const QString image = folder.filePath("image.bin"), key = folder.filePath("key.pem");
        QCOMPARE(cli({"firmware", "demo-image", "-o", image, "--key-output", key}).code, 0);
        QCOMPARE(cli({"firmware", "verify", image, "--key", key, "--json"}).lines().value(0)["version"], "1.1.0");
        QCOMPARE(
            cli({"firmware", "verify", image, "--key", folder.write("other.pem", link::SigningKey().publicKey().pem())})
                .code,
            1);

        const Cuff cuff({"--worn", "--repeats", "--key", key});
        const QStringList push{"firmware", "push", image, "--key", key, "--db", folder.records()};
        VERIFY_CONTAINS(cuff.run(push).errors, "download");
        QCOMPARE(cuff.forPatient("download", folder, "A").code, 0);
        QCOMPARE(cuff.run(push).code, 0);
        QCOMPARE(cuff.status()["firmware"], "1.1.0");
        const auto history =
            db::updatesOf(app::Desk(folder.records()).records(), cuff.status()["serial"].toString().toStdString());
        QCOMPARE(history.size(), 2U);
        QVERIFY(history[0].outcome == UpdateOutcome::Updated && history[1].outcome == UpdateOutcome::NotBegun);
    }

    void aProgramGetsEachUnitsOutcomeAndMustConsentToNoTrial() {
        const Folder folder;
        const link::SigningKey maker;
        const QString key = folder.write("key.pem", maker.publicKey().pem());
        const auto push = [&](const char* version, const QStringList& more) {
            return cli(QStringList{"firmware", "push", folder.write("image.bin", maker.sign({version, "code"})),
                                   "--key", key, "--json"} +
                       more);
        };
        const Cuff swap({"--key", key}), recovery({"--key", key, "--seed", "2", "--boot", "recovery"});
        const Finished both = push("1.1.0", {"--port", recovery.port, "--port", swap.port});
        QCOMPARE(both.code, 1);
        VERIFY_CONTAINS(both.errors, "--no-trial");
        QCOMPARE(both.lines().value(0)["outcome"], "not-begun");
        QCOMPARE(both.lines().value(1)["outcome"], "updated");
        QCOMPARE(recovery.status()["firmware"], "1.0.0");
        QCOMPARE(push("1.1.0", {"--port", recovery.port, "--no-trial"}).lines().value(0)["serial"], "SIM-000002");
        QCOMPARE(push("1.0.5", {"--port", swap.port, "--downgrade", "no"}).code, 1);
        VERIFY_CONTAINS(push("1.0.5", {"--port", swap.port}).errors, "downgrade");
        QCOMPARE(swap.status()["firmware"], "1.0.5");
    }

    void aTechnicianTrustsAKeyAndUpdatesThreeUnitsInOneGo() {
        const Folder folder;
        const link::SigningKey maker(link::KeyKind::P256, false);
        const QString key = folder.write("maker.pem", maker.publicKey().pem());
        const QString image =
            folder.write("image.bin", maker.sign({.version = "2.0.0", .payload = QByteArray(3000, 'x')}));
        const Cuff trusting({"--key", key}), distrusting({"--seed", "2"}),
            ramLoad({"--key", key, "--seed", "3", "--boot", "ram-load"});
        Driver driver(folder.records());
        driver.inNextDialog([&](QWidget&) {
            driver.chooseFile(folder.write("demo.pem", link::SigningKey().publicKey().pem()));
            driver.answer("OK");
            driver.click("addKey");
            VERIFY_CONTAINS(driver.lastMessage(), "demo key");
            driver.chooseFile(key);
            driver.answer("Trust the key");
            driver.click("addKey");
            VERIFY_CONTAINS(driver.lastMessage(), maker.publicKey().fullFingerprint());
        });
        driver.trigger("trustedKeys");
        QStringList outcomes;
        driver.inNextDialog([&](QWidget& dialog) {
            for (const Cuff* cuff : {&trusting, &distrusting, &ramLoad}) {
                driver.inNextDialog([&](QWidget&) { driver.type("port", cuff->port, Qt::Key_Return); });
                driver.click("addUnit");
            }
            driver.chooseFile(image);
            driver.click("chooseImage");
            driver.answer("Update without a way back");
            driver.click("update");
            for (const QWidget* chip : dialog.findChildren<QWidget*>("outcome"))
                outcomes << chip->accessibleName();
        });
        driver.trigger("updateFirmware");
        QVERIFY2(outcomes.size() == 3 && outcomes[0].contains("Updated") && outcomes[1].contains("Went back") &&
                     outcomes[2].contains("Updated"),
                 qPrintable(outcomes.join(", ")));
        VERIFY_CONTAINS(driver.cell("units", 0, 0), "SIM-000002");
        QCOMPARE(driver.cell("units", 0, 4), "Older firmware");
    }

    void aUnitThatFailsItsCheckIsNotFittedUnwarned() {
        const Folder folder;
        const Cuff cuff({"--time-scale", "40", "--leak", "12"});
        Driver driver(folder.records());
        driver.inNextDialog([&](QWidget&) { driver.type("port", cuff.port, Qt::Key_Return); });
        driver.trigger("connectUnit");
        driver.inNextDialog([&](QWidget&) {
            driver.answer("Keep the result");
            driver.runCheck();
            QCOMPARE(driver.text("cuffFigure"), "Check failed");
        });
        driver.click("checkUnit");
        QCOMPARE(driver.cell("units", 0, 4), "Check failed");

        driver.trigger("prepare");
        driver.type("patientCode", "A");
        driver.type("port", cuff.port, Qt::Key_Return);
        VERIFY_CONTAINS(driver.text("unitWarning"), "failed its pressure check");
        driver.inNextDialog([&](QWidget&) {
            driver.click("start");
            VERIFY_CONTAINS(driver.text("cuffFigure"), "pulse");
        });
        driver.click("testReading");
        driver.answer("Fit this one anyway");
        driver.click("startRecording");
        QCOMPARE(valueAt(cuff.status(), "study.readings"), 0);
    }

    void aKnownUnitThatIsPluggedInIsOfferedItsNextStep() {
        const Folder folder, ports;
        qputenv("MESOR_PORT_FOLDER", ports.path().toLocal8Bit());
        const auto unset = qScopeGuard([] { qunsetenv("MESOR_PORT_FOLDER"); });
        const QStringList options{"--worn", "--repeats", "--port-folder", ports.path()};
        QCOMPARE(Cuff(options).run({"identify", "--db", folder.records()}).code, 0);
        Driver driver(folder.records());
        const Cuff stranger({"--seed", "2", "--port-folder", ports.path()}), known(options);
        QTRY_VERIFY_WITH_TIMEOUT(driver.shows("takeOffer"), 60000);
        driver.click("takeOffer");
        VERIFY_CONTAINS(driver.text("unitStatus"), "SIM-000001");
        QVERIFY(driver.shows("storeReadings"));
        QCOMPARE(cli({"units", "--db", folder.records(), "--json"}).lines().size(), 1);
        QSettings().remove("unit");
    }
};

MESOR_SUITE(UnitUseTest)

} // namespace mesor::test

#include "unit_use_test.moc"
