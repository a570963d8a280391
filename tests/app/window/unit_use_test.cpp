#include "app/usecases/downloading.h"
#include "core/formats/files.h"
#include "db/units.h"
#include "devicelink/firmware/signing.h"
#include "tests/app/support/cuff.h"
#include "tests/app/support/driver.h"
#include "tests/support/suite.h"

#include <QComboBox>
#include <QProcess>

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
        const auto history = db::firmwareHistory(app::Desk(folder.records()).records(),
                                                 cuff.status()["serial"].toString().toStdString());
        QCOMPARE(history.size(), 2U);
        QVERIFY(history[0].problem.isEmpty() && !history[1].problem.isEmpty());
    }

    void aTechnicianTrustsAKeyAndSeesARevertAsAFailure() {
        const Folder folder;
        const link::SigningKey maker(link::KeyKind::P256, false);
        const QString key = folder.write("maker.pem", maker.publicKey().pem());
        const QString image =
            folder.write("image.bin", maker.sign({.version = "2.0.0", .payload = QByteArray(3000, 'x')}));
        const Cuff trusting({"--key", key}), distrusting({});
        Driver driver(folder.records());
        driver.trigger("device");
        driver.chooseFile(image);
        driver.answer("OK");
        driver.click("chooseImage");
        QVERIFY(!driver.shows("image"));
        driver.inNextDialog([&](QWidget&) {
            driver.chooseFile(folder.write("demo.pem", link::SigningKey().publicKey().pem()));
            driver.answer("OK");
            driver.click("addKey");
            VERIFY_CONTAINS(driver.lastMessage(), "demo key");
            driver.chooseFile(key);
            driver.click("addKey");
        });
        driver.click("keys");
        driver.chooseFile(image);
        driver.click("chooseImage");
        QCOMPARE(driver.cell("image", 0, 1), "2.0.0");

        driver.type("port", distrusting.port, Qt::Key_Return);
        driver.answer("OK");
        driver.click("update");
        VERIFY_CONTAINS(driver.cell("history", 0, 3), "Failed");
        driver.type("port", trusting.port, Qt::Key_Return);
        driver.click("update");
        QCOMPARE(driver.cell("history", 0, 3), "Updated");
        VERIFY_CONTAINS(driver.text("unitStatus"), "2.0.0");
    }
};

MESOR_SUITE(UnitUseTest)

} // namespace mesor::test

#include "unit_use_test.moc"
