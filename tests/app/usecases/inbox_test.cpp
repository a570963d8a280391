#include "app/usecases/erasing.h"
#include "app/usecases/patients.h"
#include "app/usecases/reviewing.h"
#include "app/usecases/watched_folder.h"
#include "core/formats/files.h"
#include "tests/app/support/clinic.h"
#include "tests/app/support/driver.h"
#include "tests/app/support/programs.h"
#include "tests/support/studies.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QSettings>

namespace mesor::test {

class InboxTest : public QObject {
    Q_OBJECT

    const Study m_day = dayAndNight({140, 90}, {119, 72});
    const Patient m_known{"K-1", "Tester", "Eins", std::chrono::year{1960} / 1 / 20};

    static QByteArray fileNaming(const Study& study, const Patient& named) {
        return rowsNaming(study, named).join('\n') + '\n';
    }
    static QString questionOf(app::Desk& desk, const Folder& folder, const QByteArray& bytes) {
        const std::optional<app::Arrival> arrival = app::takeIntoInbox(desk, folder.write("export.csv", bytes));
        return !arrival ? "(seen)" : arrival->waiting ? qs(arrival->waiting->question) : "(filed)";
    }

private slots:
    void cleanup() { QSettings().remove("inbox"); }

    void onlyAFileThatLeavesNoDoubtIsFiled() {
        const Folder folder;
        app::Desk desk(folder.records());
        for (const Patient& patient : {m_known, Patient{"7"}})
            app::savePatient(desk, {.patient = patient});
        int day = 0;
        const auto askedOf = [&](const Patient& named) {
            return questionOf(desk, folder, fileNaming(later(m_day, day += 2), named));
        };
        QCOMPARE(askedOf(m_known), "(filed)");
        QCOMPARE(askedOf({"k-1"}), "(filed)");
        QCOMPARE(askedOf({"", "Tester", "Eins", m_known.birthDate}), "(filed)");
        VERIFY_CONTAINS(askedOf({"", "Tester", "Eins"}), "Whose is it");
        VERIFY_CONTAINS(askedOf({"K-1", "Tester", "Zwei", m_known.birthDate}), "another name");
        VERIFY_CONTAINS(askedOf({"K-2"}), "new patient");
        VERIFY_CONTAINS(askedOf({"7"}), "short number");
        VERIFY_CONTAINS(askedOf({}), "names no patient");
        QCOMPARE(questionOf(desk, folder, fileNaming(later(m_day, 2), m_known)), "(seen)");
        Study corrected = later(m_day, 2);
        corrected.readings.pop_back();
        VERIFY_CONTAINS(questionOf(desk, folder, fileNaming(corrected, m_known)), "same hours");
        VERIFY_CONTAINS(questionOf(desk, folder, "Dear colleague"), "heading");
        QVERIFY(app::listStudies(desk).size() == 3 && app::listPatients(desk, {}).size() == 2 &&
                app::listInbox(desk).count == 7);
    }

    void aFileIsTakenOnceItIsWholeAndOnlyOnce() {
        const Folder folder, exports;
        app::Desk desk(folder.records());
        app::savePatient(desk, {.patient = m_known});
        const QByteArray bytes = fileNaming(m_day, m_known);
        app::WatchedFolder watched(exports.path());
        std::chrono::steady_clock::time_point now;
        int arrivals = 0;
        const auto look = [&] {
            return watched.look(desk, now += app::WatchedFolder::settling, [&](const app::Arrival&) { ++arrivals; });
        };
        QFile file(exports.filePath("a.csv"));
        QVERIFY(file.open(QIODevice::WriteOnly) && file.write(bytes.left(900)) == 900 && file.flush());
        QVERIFY(look() && look() && arrivals == 0);
        file.write(bytes.mid(900));
        file.close();
        exports.write("report.pdf", "%PDF-");
        QVERIFY(look() && !look() && arrivals == 1);
        exports.write("copy.csv", bytes);
        QVERIFY(look() && !look() && arrivals == 1);
        QVERIFY(app::listStudies(desk).at(0).valid == 48 && QDir(exports.path()).entryList(QDir::Files).size() == 3);
    }

    void aWaitingFileOutlastsItsOriginalAndErasingDropsItForGood() {
        const Folder folder;
        app::Desk desk(folder.records());
        app::savePatient(desk, {.patient = m_known});
        const QByteArray doubtful = fileNaming(m_day, {"K-1", "Tester", "Zwei", m_known.birthDate}),
                         urgent = fileNaming(dayAndNight({215, 130}, {200, 120}), {"K-9"});
        questionOf(desk, folder, doubtful);
        questionOf(desk, folder, urgent);
        const std::vector<WaitingFile> files = app::listInbox(desk).files;
        QVERIFY(files.size() == 2 && files[0].urgent && app::openWaitingFile(desk, files[1].id).content == doubtful);
        // Someone else's study under that code by mistake.
        questionOf(desk, folder, fileNaming(later(m_day, 2), {"K-1", "Sample", "Drei"}));
        QCOMPARE(app::erasePatient(desk, "K-1").inboxFiles, QStringList{"export.csv"});
        QCOMPARE(app::listInbox(desk).count, 2);
        QCOMPARE(questionOf(desk, folder, doubtful), "(seen)");
        QVERIFY(onServer() || !readFile(folder.records()).contains("Zwei"));
    }

    void theCommandLineWatchesListsAndFiles() {
        const Folder folder, exports;
        exports.write("a.csv", fileNaming(m_day, m_known));
        const auto run = [&](const QStringList& words) {
            return cli(words + QStringList{"--db", folder.records(), "--json"});
        };
        QCOMPARE(valueAt(run({"watch", exports.path(), "--once"}).lines().at(0), "waiting.number"), 1);
        QCOMPARE(run({"inbox", "file", "1", "--patients-from-file"}).lines().at(0)["id"], 1);
        QVERIFY(run({"inbox", "list"}).output.isEmpty() && run({"inbox", "file", "1", "--patient", "X"}).code == 1);
        QCOMPARE(run({"watch", exports.filePath("missing"), "--once"}).code, 1);
    }

    void theWindowShowsAWaitingFileAndAsksItsQuestion() {
        const Folder folder, exports;
        exports.write("a.csv",
                      "time,sys,dia\n03/04/2024 08:00,120,80\n03/04/2024 09:00,121,80\n03/04/2024 10:00,122,80\n");
        Driver driver(folder.records());
        driver.inNextDialog([&](QWidget&) { driver.type("inboxFolderPath", exports.path(), Qt::Key_Return); });
        driver.trigger("inboxFolder");
        QTRY_VERIFY_WITH_TIMEOUT(driver.shows("inbox"), 60000);
        VERIFY_CONTAINS(driver.text("inboxQuestion"), "03/04/2024");
        driver.answer("The day");
        driver.inNextDialog([&](QWidget&) { driver.type("patientCode", "N-1", Qt::Key_Return); });
        driver.click("fileFromInbox");
        QVERIFY(app::listStudies(driver.station().desk()).at(0).start->wall == wallTime(2024, 4, 3, 8));
        driver.trigger("back");
        QVERIFY(!driver.shows("inbox"));
    }

    void aWorkbookWaitsForAsLongAsItHasSheetsThatWereNotRead() {
        const Folder folder;
        app::Desk desk(folder.records());
        const QString book =
            folder.write("ward.xlsx", workbookOf({rowsNaming(m_day, m_known), rowsNaming(later(m_day, 3), {"K-2"})}));
        app::fileFromInbox(desk, app::takeIntoInbox(desk, book).value().waiting.value().id, app::readIncoming(book),
                           {"K-1"});
        QVERIFY(app::listStudies(desk).size() == 1 && app::listInbox(desk).count == 1);
    }
};

MESOR_SUITE(InboxTest)

} // namespace mesor::test

#include "inbox_test.moc"
