#include "app/usecases/backups.h"
#include "app/usecases/downloading.h"
#include "app/usecases/maintenance.h"
#include "core/formats/files.h"
#include "core/simulate/random.h"
#include "db/signatures.h"
#include "tests/app/support/clinic.h"
#include "tests/app/support/cuff.h"
#include "tests/app/support/driver.h"
#include "tests/support/studies.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QProcess>
#include <QThread>

#include <sys/resource.h>
#include <unistd.h>

#include <csignal>

namespace mesor::test {
namespace {

const Study high = dayAndNight({140, 90}, {119, 72});

Finished cliWith(const QString& program, const QStringList& arguments, const std::function<void()>& inChild) {
    QProcess process;
    process.setChildProcessModifier(inChild);
    process.start(program, arguments);
    process.waitForFinished(300000);
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1, process.readAllStandardOutput(),
            QString::fromUtf8(process.readAllStandardError())};
}

struct Ending {
    bool succeeded = false;
    bool inMidTransaction = false;
};

// The journal exists from a transaction's first write to its commit. Most kills are aimed at that stretch.
Ending runAndKill(const QStringList& arguments, const QString& records, Random& random) {
    QProcess process;
    process.start(builtProgram("mesor-cli"), arguments);
    const QString journal = records + "-journal";
    const bool aimed = random.chance(0.8);
    // Signing first notes that the study was viewed, in a transaction of its own. A download notes the unit, and then
    // has its two steps.
    const int aim = arguments[0] == "sign" ? 2 : arguments[0] == "download" ? random.integer(1, 4) : 1;
    for (int transactions = aim; aimed && transactions > 0; --transactions)
        for (const bool present : {false, true})
            while (QFile::exists(journal) != present && process.state() != QProcess::NotRunning)
                process.waitForFinished(0);
    QThread::usleep(static_cast<unsigned long>(aimed ? std::exp(random.uniform(2, 9.5)) : random.uniform(0, 150000)));
    process.kill();
    process.waitForFinished();
    return {process.exitStatus() == QProcess::NormalExit && process.exitCode() == 0, QFile::exists(journal)};
}

} // namespace

class DurabilityTest : public QObject {
    Q_OBJECT

private slots:
    void twoHundredKillsLeaveEveryStudyWholeAndNonePartial() {
        const Folder folder;
        Random random(7);
        app::Desk desk(folder.records());
        std::map<db::Id, QByteArray> signedPdfs;
        std::size_t studies = 0;
        int interrupted = 0;
        for (int kills = 0, day = 0; kills < 200; ++day) {
            const bool signing = day % 2 == 1;
            const db::Id id = signing ? store(desk, later(high, day), "S") : 0;
            studies += signing ? 1 : 0;
            const Ending ending = runAndKill(
                signing ? QStringList{"sign", QString::number(id), "--signer", "Test", "--db", folder.records()}
                        : QStringList{"import", folder.write("a.csv", later(high, day)), "--patient", "I", "--db",
                                      folder.records()},
                folder.records(), random);
            kills += ending.succeeded ? 0 : 1;
            interrupted += ending.inMidTransaction ? 1 : 0;
            const std::vector<WorklistEntry> listed = app::listStudies(desk);
            QVERIFY(listed.size() == studies + (!signing && ending.succeeded) ||
                    (!signing && listed.size() == studies + 1));
            if (listed.size() > std::exchange(studies, listed.size()))
                QVERIFY(app::reloadStudy(desk, *listed[0].studyId).subject.study == later(high, day));
            if (signing) {
                const bool isSigned = app::reloadStudy(desk, id).signing.isSigned;
                QVERIFY((isSigned || !ending.succeeded) && isSigned == (listed[0].state == StudyState::Signed));
                if (isSigned) signedPdfs[id] = db::signedPdf(desk.records(), id, 0);
            }
            // A journal that a kill left before its first page is never rolled back, and stays until the next write.
            desk.audit("viewed");
        }
        qInfo("%d of the 200 kills fell inside a transaction", interrupted);
        QVERIFY(interrupted > 0);
        QCOMPARE(app::checkRecords(desk), QStringList());
        for (const auto& [id, pdf] : signedPdfs)
            QVERIFY(reportOf(desk, id) == pdf && pdf.trimmed().endsWith("%%EOF"));
    }

    // Each round downloads one unit's study into new records, killing the program until it gets through.
    void killsDuringEitherStepOfADownloadLoseNothing() {
        Random random(11);
        std::array<int, 3> killsByStage{};
        for (int round = 1; round <= 6; ++round) {
            const Folder folder;
            const Cuff cuff({"--worn", "--repeats", "--seed", QString::number(round)});
            const int readings = valueAt(cuff.status(), "study.readings").toInt();
            app::Desk desk(folder.records());
            const QStringList download{"download", "--port", cuff.port, "--patient", "A", "--db", folder.records()};
            for (int attempt = 0; attempt < 6 && !runAndKill(download, folder.records(), random).succeeded; ++attempt) {
                desk.audit("viewed");
                const std::vector<WorklistEntry> listed = app::listStudies(desk);
                const bool awaited = !app::awaitedSignals(desk).empty();
                ++killsByStage[listed.empty() ? 0 : awaited ? 1 : 2];
                QVERIFY(listed.size() <= 1);
                if (listed.empty() || awaited) QCOMPARE(valueAt(cuff.status(), "study.downloaded"), false);
                if (listed.empty()) continue;
                const Study study = app::reloadStudy(desk, *listed[0].studyId).subject.study;
                QVERIFY(std::ssize(study.readings) == readings && hasSignals(study) != awaited);
                if (awaited)
                    VERIFY_CONTAINS(cuff.forPatient("download", folder, "A", {"--readings-only", "--clear"}).errors,
                                    "not stored yet");
            }
            QCOMPARE(cli(download).code, 0);
            QVERIFY(app::listStudies(desk).size() == 1 &&
                    hasSignals(app::reloadStudy(desk, *app::listStudies(desk)[0].studyId).subject.study));
            QCOMPARE(app::checkRecords(desk), QStringList());
        }
        qInfo("Kills before the readings were stored: %d; before the signals: %d; after: %d", killsByStage[0],
              killsByStage[1], killsByStage[2]);
        QVERIFY(killsByStage[0] > 0 && killsByStage[1] > 0);
    }

    // A limit on the size of files stands in for a full disk, at every page that the import could fail on.
    void aFullDiskLosesNothing() {
        const Folder folder;
        app::Desk desk(folder.records());
        store(desk, high, "A");
        const QString file = folder.write("b.csv", later(high, 1));
        for (const QStringList& command :
             {QStringList{"import", file, "--patient", "B"}, {"sign", "1", "--signer", "Test"}}) {
            const std::size_t studies = app::listStudies(desk).size();
            const qint64 size = QFileInfo(folder.records()).size();
            Finished run;
            for (qint64 limit = 4096; run.code != 0; limit += limit < size ? size / 4 : 8192) {
                QCOMPARE(app::listStudies(desk, {.state = StudyState::ToReview}).size(), studies);
                run = cliWith(builtProgram("mesor-cli"), command + QStringList{"--db", folder.records()}, [limit] {
                    std::signal(SIGXFSZ, SIG_IGN);
                    const rlimit most{static_cast<rlim_t>(limit), static_cast<rlim_t>(limit)};
                    setrlimit(RLIMIT_FSIZE, &most);
                });
                QVERIFY2(run.code == 0 ? limit > size : run.code == 1 && run.errors.contains("full"),
                         qPrintable(run.errors));
                QCOMPARE(app::checkRecords(desk), QStringList());
            }
        }
        QCOMPARE(app::listStudies(desk, {.state = StudyState::Signed}).size(), 1U);
    }

    void aReadOnlyFolderIsReadButNotWritten() {
        const Folder folder;
        const QString file = folder.write("b.csv", later(high, 1)), program = folder.filePath("mesor-cli");
        QCOMPARE(cli({"import", folder.write("a.csv", high), "--patient", "A", "--db", folder.records()}).code, 0);
        QVERIFY(QFile::copy(builtProgram("mesor-cli"), program));
        const QByteArray before = readFile(folder.records());
        constexpr auto readOnly = static_cast<QFile::Permission>(0x5555);
        for (const QString& path : {file, program, folder.records(), folder.path()})
            QVERIFY(QFile::setPermissions(path, readOnly));
        const auto restore = qScopeGuard([&] { QFile::setPermissions(folder.path(), readOnly | QFile::WriteOwner); });
        // Root may write anywhere, so the program runs as nobody.
        const auto run = [&](const QStringList& command) {
            return cliWith(program, command + QStringList{"--db", folder.records()}, [] {
                if (geteuid() == 0 && setuid(65534) != 0) _exit(3);
            });
        };
        VERIFY_CONTAINS(run({"import", file, "--patient", "B"}).errors, "read-only");
        VERIFY_CONTAINS(run({"sign", "1", "--signer", "Test"}).errors, "read-only");
        VERIFY_CONTAINS(run({"show", "1"}).output, "133.0/84.0");
        QCOMPARE(readFile(folder.records()), before);
    }

    void dailyBackupsRotateAndOneRepairsDamagedRecords() {
        const Folder folder;
        Instant now{Seconds{1'800'000'000}};
        QString latest;
        {
            app::Desk desk(folder.records(), [&] { return now; });
            store(desk, high, "A");
            for (int day = 0; day < 16; ++day, now += oneDay) {
                latest = app::backUpDaily(desk);
                QVERIFY(QFile::exists(latest));
                QCOMPARE(app::backUpDaily(desk), "");
            }
            QCOMPARE(QDir(app::backupFolder(folder.records())).entryList(QDir::Files).size(), app::dailyBackupsKept);
            desk.records().run("UPDATE readings SET systolic = 141 WHERE number = 5");
        }
        VERIFY_CONTAINS(cli({"check", "--db", folder.records()}).errors, "readings of study 1");
        VERIFY_CONTAINS(cli({"backup", "--db", folder.records(), "-o", folder.filePath("bad")}).errors, "did not pass");
        QVERIFY(!QFile::exists(folder.filePath("bad")));
        folder.write("records.sqlite", QByteArray(5000, 'x'));
        QCOMPARE(cli({"restore", folder.write("cut", readFile(latest).left(30000)), "--db", folder.records()}).code, 1);
        QCOMPARE(cli({"restore", latest, "--db", folder.records()}).code, 0);
        QCOMPARE(cli({"check", "--db", folder.records()}).code, 0);
        QCOMPARE(readFile(folder.filePath(QDir(folder.path()).entryList({"*before-restore*"}).value(0))),
                 QByteArray(5000, 'x'));
    }

    void theWindowBacksUpAndRestores() {
        const Folder folder;
        Driver driver(folder.records());
        driver.importFile(folder.write("a.csv", high), "A");
        driver.chooseFile(folder.filePath("backup.sqlite"));
        driver.trigger("backUp");
        driver.importFile(folder.write("b.csv", later(high, 1)), "B");
        driver.chooseFile(folder.filePath("backup.sqlite"));
        driver.answer("Restore");
        driver.answer("OK");
        driver.trigger("restore");
        driver.trigger("back");
        QCOMPARE(driver.rows("worklist"), 1);
        QVERIFY(driver.window().close());
        QCOMPARE(QDir(app::backupFolder(folder.records())).entryList(QDir::Files).size(), 1);
    }
};

MESOR_SUITE(DurabilityTest)

} // namespace mesor::test

#include "durability_test.moc"
