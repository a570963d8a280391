#include "app/usecases/application.h"
#include "app/usecases/clinic.h"
#include "app/usecases/erasing.h"
#include "app/usecases/maintenance.h"
#include "core/clinic/merging.h"
#include "tests/app/support/clinic.h"
#include "tests/app/support/driver.h"
#include "tests/support/studies.h"
#include "tests/support/suite.h"

#include <QComboBox>
#include <QProcess>
#include <QUuid>

namespace mesor::test {
namespace {

const Study high = dayAndNight({140, 90}, {119, 72});

} // namespace

class DesksTest : public QObject {
    Q_OBJECT

private slots:
    void fourProcessesWritingAtOnceLoseNothing() {
        constexpr int each = 10;
        const Folder folder;
        std::array<QProcess, 4> desks;
        for (int desk = 0; desk < 4; ++desk) {
            QStringList arguments{"import",    "--db",   folder.records(),
                                  "--patient", "Shared", folder.write("common.csv", high)};
            for (int i = 1; i <= each; ++i)
                arguments << folder.write(QString("%1-%2.csv").arg(desk).arg(i), later(high, desk * each + i));
            desks[desk].setProgram(builtProgram("mesor-cli"));
            desks[desk].setArguments(arguments);
        }
        for (QProcess& desk : desks)
            desk.start();
        for (QProcess& desk : desks)
            QVERIFY2(desk.waitForFinished(300000) && desk.exitCode() == 0, desk.readAllStandardError());
        app::Desk desk(folder.records());
        QCOMPARE(app::listStudies(desk).size(), 4U * each + 1);
        QCOMPARE(desk.records().ids("SELECT id FROM patients").size(), 1U);
        QCOMPARE(app::checkRecords(desk), QStringList());
    }

    void separateChangesAreJoined() {
        const Review base{.exclusions = {{1, "a"}}, .comments = {{at(9), "old"}}};
        const Merged merged = merge(base, {.exclusions = {{1, "a"}, {2, "b"}}, .comments = {{at(11), "mine"}}},
                                    {.comments = {{at(9), "old"}, {at(10), "theirs"}}, .medication = "m"});
        QVERIFY(!merged.clashed);
        QVERIFY(
            merged.review ==
            (Review{.exclusions = {{2, "b"}}, .comments = {{at(10), "theirs"}, {at(11), "mine"}}, .medication = "m"}));
    }

    void twoDesksNeverOverwriteEachOtherSilently() {
        const Folder folder;
        app::Desk other(folder.records());
        store(other, high, "A");
        Driver driver(folder.records());
        driver.trigger("patient");
        change(other, 1, [](Review& review) { review.comments = {{at(10), "Theirs"}}; });
        driver.type("medication", "Mine");
        QCOMPARE(driver.cell("comments", 0, 1), "Theirs");
        QCOMPARE(app::openStudy(other, 1).subject.review.medication, "Mine");

        change(other, 1, [](Review& review) { review.medication = "Theirs"; });
        driver.answer("Keep theirs");
        driver.type("medication", "Mine again");
        QCOMPARE(driver.text("medication"), "Theirs");
        QCOMPARE(app::openStudy(other, 1).subject.review.comments.size(), 1U);
    }

    void anotherDesksSignatureIsNotUndoneUnasked() {
        const Folder folder;
        app::Desk other(folder.records());
        store(other, high, "A");
        Driver driver(folder.records());
        driver.trigger("patient");
        sign(other, 1);
        driver.answer("Cancel");
        driver.type("medication", "Late");
        QVERIFY(app::openStudy(other, 1).signing.isSigned);
    }

    void aLostConnectionKeepsWhatWasTyped() {
        if (!onServer()) QSKIP("only a server has a connection to lose; see postgresql/desks");
        const Folder folder;
        db::Database server(qEnvironmentVariable("MESOR_TEST_POSTGRESQL"));
        const QString name = folder.records().section('/', -1);
        Driver driver(folder.records());
        driver.importFile(folder.write("a.csv", high), "A");
        server.run("ALTER DATABASE " + name + " ALLOW_CONNECTIONS false");
        server.query("SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = ?", {name});
        driver.inNextDialog([&](QWidget&) { server.run("ALTER DATABASE " + name + " ALLOW_CONNECTIONS true"); });
        driver.type("conclusion", "Not to be lost.");
        VERIFY_CONTAINS(driver.lastMessage(), "no connection");
        QCOMPARE(driver.text("conclusion"), "Not to be lost.");
        driver.trigger("back");
        QCOMPARE(app::openStudy(driver.station().desk(), 1).subject.review.conclusion.value().text, "Not to be lost.");
    }

    void aPasswordInTheAddressIsRefusedAndNotRepeated() {
        for (const char* address :
             {"postgresql://u:hunter2@127.0.0.1:1/x", "postgresql://127.0.0.1:1/x?password=hunter2"}) {
            const Finished run = cli({"list", "--db", address});
            QCOMPARE(run.code, 1);
            QVERIFY2(run.errors.contains("pgpass") && !run.errors.contains("hunter2"), qPrintable(run.errors));
        }
    }

    void theServersPasswordAndTlsAreInsistedOn() {
        if (!onServer()) QSKIP("this needs a server; see postgresql/desks");
        const Folder folder;
        const Finished wrong = cli({"list", "--db", folder.records()}, {"PGPASSWORD=hunter2"});
        QVERIFY2(wrong.errors.contains("password") && !wrong.errors.contains("hunter2"), qPrintable(wrong.errors));
        // The test server has no certificate.
        VERIFY_CONTAINS(cli({"list", "--db", folder.records() + "?sslmode=require"}).errors, "SSL");
    }

    // 127.1 is this computer, under a name that Mesor does not know to be local. The server has no certificate.
    void aServerThatIsNamedIndirectlyIsVerifiedToo() {
        if (!onServer()) QSKIP("this needs a server; see postgresql/desks");
        const Folder folder;
        const QUrl address(folder.records());
        const QString port = QString::number(address.port()), bare = "postgresql://" + address.path();
        const auto run = [&](const QString& location, const QStringList& environment) {
            return cli({"list", "--db", location}, environment + QStringList{"PGUSER=mesor", "PGPORT=" + port});
        };
        QCOMPARE(run(bare, {"PGHOST=127.0.0.1"}).code, 0);
        VERIFY_CONTAINS(run(bare, {"PGHOST=127.1"}).errors, "SSL");
        VERIFY_CONTAINS(run(bare, {"PGHOST=127.1", "PGSSLMODE=prefer"}).errors, "SSL");
        const QString services =
            "PGSERVICEFILE=" +
            folder.write("services", QByteArray("[far]\nhost=127.1\n[chosen]\nhost=127.1\nsslmode=disable\n"));
        VERIFY_CONTAINS(run(bare + "?service=far", {services}).errors, "SSL");
        VERIFY_CONTAINS(run(bare, {services, "PGSERVICE=far"}).errors, "SSL");
        QCOMPARE(run(bare + "?service=chosen", {services}).code, 0);
    }

    void aDatabaseThatIsNotUtf8IsRefused() {
        if (!onServer()) QSKIP("this needs a server; see postgresql/desks");
        QUrl address(qEnvironmentVariable("MESOR_TEST_POSTGRESQL"));
        const QString name = "mesor_latin_" + QUuid::createUuid().toString(QUuid::Id128);
        db::Database(address.toString())
            .run("CREATE DATABASE " + name + " ENCODING 'LATIN1' LOCALE 'C' TEMPLATE template0");
        address.setPath('/' + name);
        VERIFY_CONTAINS(refusalOf([&] { app::Desk(address.toString()); }), "LATIN1");
        QVERIFY(db::Database(address.toString()).tables().isEmpty());
    }

    void changesToDifferentSettingsBothSurvive() {
        const Folder folder;
        app::Desk other(folder.records());
        store(other, high, "A");
        Driver driver(folder.records());
        driver.trigger("review");
        change(other, 1, [](Review& review) { review.settings.harmonics = 3; });
        driver.inNextDialog([&](QWidget&) {
            driver.find<QComboBox>("guideline").setCurrentIndex(1);
            driver.click("ok");
        });
        driver.trigger("analysis");
        const AnalysisSettings settings = app::openStudy(other, 1).subject.review.settings;
        QVERIFY(settings.harmonics == 3 && settings.guideline == publishedGuidelines()[1]);

        app::saveClinic(other, {{"Named here"}}, app::ClinicSettings());
        app::saveClinic(driver.station().desk(), {{.address = "Addressed there"}}, app::ClinicSettings());
        QCOMPARE(app::letterhead(other).name + ", " + app::letterhead(other).address, "Named here, Addressed there");
        app::saveClinicAlertLevels(other, {.veryHighSystolic = 190}, AlertLevels());
        app::saveClinicAlertLevels(driver.station().desk(), {.slowPulsePerMinute = 45}, AlertLevels());
        QVERIFY(app::clinicAlertLevels(other) == (AlertLevels{.veryHighSystolic = 190, .slowPulsePerMinute = 45}));
    }

    void anEditToAStudyThatWasErasedElsewhereCanBeDropped() {
        const Folder folder;
        app::Desk other(folder.records());
        store(other, high, "A");
        Driver driver(folder.records());
        driver.trigger("patient");
        app::erasePatient(other, "A");
        driver.answer("Drop it and close the study");
        driver.type("medication", "Too late");
        QTRY_VERIFY(!driver.shows("medication"));
        QVERIFY(driver.window().close());
    }

    void networkSharesAreRecognised() {
        QVERIFY(db::isNetworkFileSystem("nfs4") && db::isNetworkFileSystem("cifs") && !db::isNetworkFileSystem("ext4"));
        QVERIFY(!db::isOnNetworkShare("postgresql://server/clinic"));
    }
};

MESOR_SUITE(DesksTest)

} // namespace mesor::test

#include "desks_test.moc"
