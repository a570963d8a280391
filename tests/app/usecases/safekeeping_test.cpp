#include "app/usecases/accounts.h"
#include "app/usecases/backups.h"
#include "app/usecases/erasing.h"
#include "app/usecases/reviewing.h"
#include "core/formats/files.h"
#include "tests/app/support/clinic.h"
#include "tests/app/support/driver.h"
#include "tests/support/studies.h"
#include "tests/support/suite.h"

namespace mesor::test {
namespace {

const Study high = dayAndNight({140, 90}, {119, 72});

} // namespace

class SafekeepingTest : public QObject {
    Q_OBJECT

private slots:
    void closingBringsTheDaysBackupAndItsSecondCopyUpToDate() {
        const Folder folder, otherDisk;
        Driver driver(folder.records());
        app::Desk& desk = driver.station().desk();
        store(desk, high, "A");
        driver.trigger("clinicPage");
        VERIFY_CONTAINS(driver.text("backupAge"), "no backup");
        driver.inNextDialog([&](QWidget&) { driver.type("secondFolderPath", otherDisk.path(), Qt::Key_Return); });
        driver.trigger("secondFolder");
        QCOMPARE(driver.text("backupAge").count("under an hour ago"), 2);
        store(desk, later(high, 1), "B");
        QVERIFY(driver.window().close());
        for (const QString& backups :
             {app::backupFolder(folder.records()), otherDisk.filePath("records.sqlite.backups")}) {
            app::Desk copy(QDir(backups).entryInfoList(QDir::Files).value(0).filePath());
            QCOMPARE(app::listStudies(copy).size(), 2U);
        }
    }

    void erasingShowsWhoItIsAndListsTheCopiesThatStillHoldThem() {
        const Folder folder;
        Driver driver(folder.records());
        app::Desk& desk = driver.station().desk();
        store(desk, later(high, 1), "Other");
        app::backUpRecords(desk, folder.filePath("before.sqlite"));
        storeNaming(desk, high, {"P1", "Prüfling", "Eins", std::chrono::year{1960} / 1 / 15}, "P1");
        app::backUpRecords(desk, folder.filePath("after.sqlite"));
        driver.inNextDialog([&](QWidget&) {
            driver.type("patientCode", "P1");
            QCOMPARE(driver.text("chosenPatient"), "Prüfling, Eins");
            VERIFY_CONTAINS(driver.text("chosenFacts"), "born 1960-01-15 · 1 study");
            driver.answer("OK");
            driver.type("repeatedCode", "P1", Qt::Key_Return);
        });
        driver.trigger("erase");
        QVERIFY2(driver.lastMessage().contains("after.sqlite") && !driver.lastMessage().contains("before.sqlite"),
                 qPrintable(driver.lastMessage()));
    }

    void aRestoreFirstSaysWhatItWouldDo() {
        const Folder folder;
        app::Desk desk(folder.records());
        store(desk, high, "Erased");
        app::backUpRecords(desk, folder.filePath("backup"));
        app::erasePatient(desk, "Erased");
        store(desk, later(high, 1), "B");
        sign(desk, store(desk, later(high, 2), "B"));
        addAccounts(desk);
        const Finished run = cli(
            {"restore", folder.filePath("backup"), "--dry-run", "--db", folder.records(), "--user", "administrator"},
            {"MESOR_PASSWORD=" + testPassword});
        for (const char* part : {"lacks them: patients: 1, studies: 2, signed reports: 1",
                                 "on purpose: patients: 1, studies: 1", "Sign-in is turned off"})
            VERIFY_CONTAINS(run.output, part);
        QVERIFY(app::Desk(folder.records()).hasAccounts());
    }

    void setAsideRecordsGoOnceThereIsAFullSetOfLaterBackups() {
        const Folder folder;
        Instant now = app::Desk::systemTime();
        app::Desk desk(folder.records(), [&] { return now; });
        store(desk, high, "A");
        const QString aside = folder.write("records.sqlite.before-version-5", readFile(folder.records()));
        for (int day = 0; day <= app::daysSetAside + 1; ++day, now += oneDay) {
            QVERIFY(day >= app::daysSetAside || QFile::exists(aside));
            app::backUpDaily(desk);
        }
        QVERIFY(!QFile::exists(aside));
    }

    void theAuditTrailIsFilteredAndExportedAsText() {
        const Folder folder;
        Instant now{Seconds{1'800'000'000}}; // 15 January 2027, 08:00 UTC.
        app::Desk desk(folder.records(), [&] { return now; });
        store(desk, high, "=A");
        now += 5 * oneDay;
        store(desk, later(high, 1), "B");
        const auto codes = [&](const db::AuditFilter& filter) {
            QStringList found;
            for (const db::AuditEntry& entry : app::auditTrail(desk, filter))
                found << entry.patientCode;
            return found.join(' ');
        };
        QCOMPARE(codes({.action = "imported"}), "B =A");
        QCOMPARE(codes(app::withDays({.action = "imported"}, QDate(2027, 1, 18), std::nullopt)), "B");
        QCOMPARE(app::exportAuditTrail(desk, {.action = "imported", .patientCode = "=A"}, folder.filePath("a.csv")), 1);
        VERIFY_CONTAINS(readFile(folder.filePath("a.csv")), "imported,'=A,1,1");
    }
};

MESOR_SUITE(SafekeepingTest)

} // namespace mesor::test

#include "safekeeping_test.moc"
