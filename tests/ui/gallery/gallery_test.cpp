// Walks through every screen, dialog and printed page with simulated patients, and fails on anything that is clipped,
// overlaps or cannot be reached by Tab. tests/gallery.sh runs it at each size and theme, and keeps the pictures.

#include "app/usecases/backups.h"
#include "app/usecases/benching.h"
#include "app/usecases/documents.h"
#include "app/usecases/inbox.h"
#include "app/usecases/outbox.h"
#include "app/usecases/preparing.h"
#include "core/formats/files.h"
#include "core/qt/iso_time.h"
#include "devicelink/firmware/signing.h"
#include "tests/app/support/clinic.h"
#include "tests/app/support/cuff.h"
#include "tests/app/support/driver.h"
#include "tests/app/support/receiver.h"
#include "tests/app/support/recordings.h"
#include "tests/support/hl7_samples.h"
#include "tests/support/patients.h"
#include "tests/support/studies.h"
#include "tests/support/suite.h"
#include "tests/ui/gallery/layout_faults.h"
#include "tests/ui/gallery/simulated_clinic.h"
#include "ui/report/bench_report.h"
#include "ui/widgets/table_view.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QScreen>
#include <QSettings>
#include <QTabBar>
#include <QTabWidget>

namespace mesor::test {

class GalleryTest : public QObject {
    Q_OBJECT

    Folder m_folder;
    std::unique_ptr<Driver> m_driver;
    QString m_pictures = qEnvironmentVariable("MESOR_GALLERY"), m_pages = qEnvironmentVariable("MESOR_GALLERY_PAGES");
    QStringList m_faults;

    [[nodiscard]] Driver& driver() const { return *m_driver; }
    [[nodiscard]] app::Desk& desk() const { return m_driver->station().desk(); }

    void look(const QString& name, QWidget& window) {
        // Each level of nested layouts takes a turn of the event loop to settle.
        for (int turn = 0; turn < 10; ++turn)
            QTest::qWait(2);
        if (!m_pictures.isEmpty()) QVERIFY(window.grab().save(m_pictures + '/' + name + ".png"));
        for (const QString& fault :
             layoutFaults(window) + (window.inherits("QMenu") ? QStringList() : keyboardFaults(window)))
            m_faults << name + ": " + fault;
        window.setAttribute(Qt::WA_KeyboardFocusChange, false);
    }
    void look(const QString& name) { look(name, driver().window()); }
    void lookAtNextDialog(const QString& name, const std::function<void()>& then = {}) {
        driver().inNextDialog([this, name, then](QWidget& dialog) {
            look("dialog-" + name, dialog);
            if (then) then();
        });
    }
    void lookAtDialogOf(const char* action, const std::function<void()>& then = {}) {
        lookAtNextDialog(action, then);
        driver().trigger(action);
    }
    std::function<void()> thenDialogOf(const char* button) {
        return [this, button] {
            lookAtNextDialog(button);
            driver().click(button);
        };
    }
    void open(const QString& code) {
        driver().trigger("back");
        driver().type("search", code, Qt::Key_Return);
    }
    void keepPages(const QString& name, const app::Document& document) {
        QCOMPARE(document.lettersWithoutFont, "");
        if (!m_pages.isEmpty()) writeFile(m_pages + '/' + name + ".pdf", document.pdf);
    }
    [[nodiscard]] db::Id studyOf(const QString& code) const { return *app::listStudies(desk(), {code}).at(0).studyId; }

private slots:
    void initTestCase() {
        {
            app::Desk filling(m_folder.records());
            fillWithSimulatedPatients(filling);
        }
        QSettings().setValue("window/theme", qEnvironmentVariable("MESOR_GALLERY_THEME", "light"));
        m_driver = std::make_unique<Driver>(m_folder.records());
        // A title bar takes some of the screen's height.
        driver().window().resize(driver().window().screen()->size() - QSize(0, 28));
    }

    void cleanup() {
        const QString faults = std::exchange(m_faults, {}).join('\n');
        QVERIFY2(faults.isEmpty(), qPrintable(faults));
    }

    void lists() {
        look("worklist-to-review");
        for (const auto& [tab, name] : {std::pair{Stage::OnPatient, "worklist-on-patient"},
                                        {Stage::Signed, "worklist-signed"},
                                        {Stage::All, "worklist-all"}}) {
            driver().find<QTabBar>("states").setCurrentIndex(static_cast<int>(tab));
            look(name);
        }
        emit driver().find("worklist").customContextMenuRequested({300, 30});
        look("menu-worklist", *QApplication::activePopupWidget());
        QApplication::activePopupWidget()->close();
        driver().find<ui::TableView>("worklist").selectAll();
        lookAtNextDialog("drafts-in-a-batch");
        driver().trigger("print");
        driver().trigger("patients");
        look("patients");
        driver().type("patientSearch", "S12", Qt::Key_Return);
        look("patient-without-study");
        driver().trigger("newPatient");
        look("patient-new");
    }

    void review() {
        open("S01");
        look("review");
        for (const auto& [tab, name] : {std::pair{1, "review-readings"}, {2, "review-all-figures"}}) {
            driver().find<QTabWidget>("reviewTabs").setCurrentIndex(tab);
            look(name);
        }
        driver().find<QTabWidget>("reviewTabs").setCurrentIndex(0);
        driver().find("chart").setFocus();
        for (int step = 0; step < 6; ++step)
            driver().press(Qt::Key_Right, step > 1 ? Qt::ShiftModifier : Qt::NoModifier);
        look("review-range");
        lookAtNextDialog("exclude");
        driver().press(Qt::Key_Delete);
        driver().press(Qt::Key_Return);
        look("replay");
        driver().click("replayDetails");
        look("replay-details");
        driver().trigger("up");
        driver().trigger("followUp");
        look("follow-up");
        driver().trigger("up");
        driver().trigger("patient");
        look("patient");
        lookAtNextDialog("limits");
        driver().click("ownLimits");
    }

    void dialogsOfAStudy() {
        open("S02");
        for (const char* action : {"sign", "preview", "patientSummary", "export", "span", "setDate", "shiftClock",
                                   "ownVerdict", "moveStudy", "removeStudy", "merge", "history"})
            lookAtDialogOf(action);
        lookAtDialogOf("analysis", thenDialogOf("newLimits"));
        lookAtDialogOf("phrases", thenDialogOf("addPhrase"));
        open("S04");
        lookAtNextDialog("sign-provisional");
        driver().trigger("sign");
    }

    void everyKindOfPatient() {
        for (int number = 2; number <= 11; ++number) {
            const QString code = QString("S%1").arg(number, 2, 10, QChar('0'));
            open(code);
            look("review-" + code);
            keepPages("report-" + code,
                      app::reportDocument(desk(), studyOf(code),
                                          number == 7 || number == 8 ? ReportLength::Standard : ReportLength::OnePage));
            keepPages("summary-" + code, app::patientSummaryDocument(desk(), studyOf(code)));
        }
        keepPages("report-S01", app::reportDocument(desk(), studyOf("S01"), ReportLength::Full));
        keepPages("follow-up", app::followUpDocument(desk(), app::listStudies(desk(), {"S01"}).at(0).patientId));
    }

    void aTechniciansDay() {
        const link::SigningKey maker(link::KeyKind::Ed25519, false);
        const QString key = m_folder.write("maker.pem", maker.publicKey().pem());
        const Cuff sound({"--seed", "21", "--key", key, "--battery", "84"}),
            older({"--seed", "22", "--clock-error", "300"}),
            bricked({"--seed", "23", "--key", key, "--boot", "recovery"}),
            off({"--seed", "24", "--key", key, "--sensor-error", "0.6", "--leak", "9", "--time-scale", "40"});
        lookAtDialogOf("trustedKeys", [&] {
            driver().chooseFile(key);
            lookAtNextDialog("fingerprint", [this] { driver().click("answer"); });
            driver().click("addKey");
        });
        lookAtDialogOf("checkLimits");
        for (const Cuff* cuff : {&sound, &older, &bricked, &off})
            lookAtDialogOf("connectUnit", [&] { driver().type("port", cuff->port, Qt::Key_Return); });
        driver().inNextDialog([&](QWidget& dialog) {
            look("dialog-check-start", dialog);
            lookAtNextDialog("check-step-fails", [this] { driver().click("answer"); });
            driver().runCheck([&] {
                if (!m_pictures.isEmpty()) dialog.grab().save(m_pictures + "/dialog-check-holding.png");
            });
            look("dialog-check-result", dialog);
        });
        driver().click("checkUnit");
        keepPages("unit-check", app::checkRecord(desk(), "SIM-000024"));
        thenDialogOf("checkElsewhere")();
        driver().inNextDialog([&](QWidget& dialog) {
            driver().chooseFile(m_folder.write("image.bin", maker.sign({"1.2.0", "code"})));
            driver().click("chooseImage");
            look("dialog-update", dialog);
            lookAtNextDialog("no-way-back", [this] { driver().click("answer"); });
            driver().click("update");
            look("dialog-update-outcomes", dialog);
        });
        driver().trigger("updateFirmware");
        look("units");
        driver().find<QTabWidget>("unitTabs").setCurrentIndex(1);
        look("units-link-log");
    }

    void files() {
        driver().trigger("back");
        lookAtNextDialog("import", [this] {
            lookAtNextDialog("columns");
            driver().inNextDialog([](QWidget&) {});
            driver().click("changeColumns");
        });
        driver().station().openFiles({m_folder.write("readings.csv", invent({}))});
        lookAtNextDialog("refusal");
        driver().station().openFiles(
            {m_folder.write("bad.csv", QByteArray("time,systolic,diastolic\n2025-03-10T09:00,12x,80\n"))});
        lookAtDialogOf("exportList");
        driver().trigger("manual");
        auto* manual = driver().window().findChild<QDialog*>();
        look("manual", *manual);
        manual->close();
    }

    void aNursesDay() {
        const Cuff next({"--seed", "5", "--time-scale", "40"}),
            returned({"--worn", "--patient", "hypertensive", "--seed", "7", "--baud", "115200"});
        driver().trigger("prepare");
        look("fit");
        driver().type("patientCode", "simulated");
        look("fit-searching");
        driver().type("patientCode", "S13");
        driver().type("familyName", "Simulated patient 02");
        driver().type("birthDate", "1947-01-15");
        driver().type("medication", "Amlodipine 10 mg at 08:00");
        driver().type("port", next.port, Qt::Key_Return);
        look("fit-new-patient");
        driver().inNextDialog([this](QWidget& dialog) {
            driver().click("start");
            look("dialog-test-reading", dialog);
        });
        driver().click("testReading");
        driver().click("startRecording");
        look("fit-on-patient");
        keepPages("fitting-sheets", app::fittingSheets(desk(), app::currentFittings(desk()).at(0).token));
        driver().trigger("back");
        driver().type("search", "S13");
        look("worklist-with-a-fitting");
        driver().trigger("patients");
        driver().type("patientSearch", "S13", Qt::Key_Return);
        look("patient-wearing");
        driver().inNextDialog([this](QWidget&) {
            driver().press(Qt::Key_Down);
            lookAtNextDialog("merge-question");
            driver().click("ok");
        });
        driver().trigger("merge");

        driver().trigger("back");
        driver().trigger("download");
        driver().type("port", returned.port, Qt::Key_Return);
        driver().type("patientCode", "S10");
        look("take-back");
        driver().answer("Store it for this patient");
        driver().click("storeReadings");
        look("take-back-diary");
        driver().click("pauseSignals");
        look("take-back-paused");
        driver().trigger("review");
        look("review-awaiting-signals");
        driver().trigger("back");
        lookAtNextDialog("import-named", [this] {
            lookAtNextDialog("whose-study");
            driver().click("ok");
        });
        driver().station().openFiles(
            {m_folder.write("named.csv", rowsNaming(later(invent({}), 30),
                                                    {"S12", "Simulated child", "", std::chrono::year{2015} / 1 / 15})
                                             .join('\n'))});
    }

    void theInboxAndAnotherMakersFigures() {
        const Study day = later(invent({}), 60);
        QByteArray central = "time,sys,dia,pulse,cSBP,cDBP,AIx,PWV,Device,simulated\n";
        for (const Reading& each : day.readings)
            if (const Vitals& values = each.values; values.systolic)
                central += QString("%1,%2,%3,70,%4,%5,%6,%7,Simulator,1\n")
                               .arg(isoTime(each.time))
                               .arg(*values.systolic)
                               .arg(*values.diastolic)
                               .arg(*values.systolic - 11)
                               .arg(*values.diastolic + 1)
                               .arg(*values.systolic / 5)
                               .arg(*values.systolic / 17)
                               .toUtf8();
        app::takeIntoInbox(desk(), m_folder.write("export-0412.csv", central));
        app::takeIntoInbox(
            desk(), m_folder.write(
                        "export-0413.csv",
                        rowsNaming(dayAndNight({215, 128}, {196, 115}), {"S77", "Simulated patient 77"}).join('\n')));
        driver().trigger("back");
        look("worklist-with-inbox");
        lookAtDialogOf("inboxFolder");
        driver().find<ui::TableView>("inbox").setCurrentRow(1);
        driver().inNextDialog([this](QWidget& dialog) {
            driver().type("patientCode", "S10");
            look("dialog-import-from-inbox", dialog);
            driver().click("ok");
        });
        driver().click("fileFromInbox");
        driver().find<QAbstractButton>("showCentral").setChecked(true);
        look("review-central");
        driver().find<QAbstractButton>("showCentral").setChecked(false);
        keepPages(
            "report-central",
            app::reportDocument(desk(), desk().records().ids("SELECT MAX(id) FROM studies").at(0), ReportLength::Full));
        app::dismissFromInbox(desk(), app::listInbox(desk()).files.at(0).id);
    }

    void theHospital() {
        Receiver receiver;
        app::setDestination(desk(), receiver.destination());
        driver().trigger("clinicPage");
        lookAtDialogOf("destination", [&] {
            driver().click("tryConnection");
            QWidget& dialog = *QApplication::activeModalWidget();
            look("dialog-destination-tried", dialog);
            driver().find<QComboBox>("destinationKind").setCurrentIndex(4);
            look("dialog-destination-fhir", dialog);
            for (const int tab : {1, 2}) {
                driver().find<QTabWidget>("destinationTabs").setCurrentIndex(tab);
                look(QString("dialog-destination-%1").arg(tab), dialog);
            }
        });
        driver().station().openFiles({m_folder.write(
            "orders.hl7", SampleOrder{.number = "A-2041", .code = "S05", .name = "Simulated patient 50"}.bytes() +
                              SampleOrder{.code = "S20", .name = "Simulated patient 20"}.bytes())});
        look("worklist-ordered");
        lookAtDialogOf("cancelOrder");
        driver().trigger("fitOrder");
        look("fit-for-an-order");
        driver().find<QAbstractButton>("anotherMonitor").setChecked(true);
        lookAtNextDialog("order-differs");
        driver().click("startRecording");
        for (const auto& [code, how] : {std::pair{"S02", "accept"}, {"S03", "refuse"}, {"S06", "cut"}}) {
            receiver.behave(how);
            const app::OpenedStudy opened = app::reloadStudy(desk(), studyOf(code));
            if (!opened.signing.isSigned)
                app::signStudy(desk(), opened, {"Simulated signer", "Simulated reason", true});
            app::sendNow(desk(), opened.id);
        }
        driver().trigger("back");
        for (const auto& [tab, name] :
             {std::pair{Stage::Signed, "worklist-delivered"}, {Stage::NotDelivered, "worklist-not-delivered"}}) {
            driver().find<QTabBar>("states").setCurrentIndex(static_cast<int>(tab));
            look(name);
        }
        lookAtDialogOf("outbox", thenDialogOf("takeOut"));
        lookAtDialogOf("send");
        // The order comes first in the list, and the study after it.
        driver().type("search", "S05");
        QTRY_COMPARE(driver().rows("worklist"), 2);
        driver().find<ui::TableView>("worklist").setCurrentRow(1);
        driver().trigger("review");
        lookAtDialogOf("chooseOrder", [&] {
            driver().find<QComboBox>("order").setCurrentIndex(0);
            look("dialog-chooseOrder-chosen", *QApplication::activeModalWidget());
        });
        app::setDestination(desk(), {});
    }

    void theBench() {
        const Folder recordings;
        writeRecordings(recordings, 12);
        driver().trigger("bench");
        look("bench-empty");
        driver().chooseFile(recordings.path());
        driver().click("benchFolder");
        look("bench");
        driver().click("fitProfile");
        look("bench-fitted");
        thenDialogOf("keepProfile")();
        thenDialogOf("benchStudies")();
        Bench bench = app::benchFolder({recordings.path()});
        bench.simulated = true;
        keepPages("cuff-check", {ui::composeBenchReport(bench, {}).pdf()});
    }

    void referenceCases() {
        const QString folder = referenceData("cases");
        if (folder.isEmpty() || m_pictures.isEmpty())
            QSKIP("Only tests/gallery.sh shows the reference cases, with MESOR_REFERENCE_DATA.");
        for (const QString& code : addReferenceCases(desk(), folder)) {
            open(code);
            look("case-" + code);
            keepPages("case-" + code, app::reportDocument(desk(), studyOf(code), ReportLength::OnePage));
        }
    }

    void clinic() {
        driver().trigger("clinicPage");
        look("clinic");
        for (const char* action : {"clinic", "alerts", "audit", "recordsLocation", "handOver", "secondFolder", "about"})
            lookAtDialogOf(action);
        driver().inNextDialog([this](QWidget& dialog) {
            driver().type("patientCode", "S01");
            look("dialog-erase", dialog);
        });
        driver().trigger("erase");
        app::backUpRecords(desk(), m_folder.filePath("backup.sqlite"));
        driver().chooseFile(m_folder.filePath("backup.sqlite"));
        lookAtNextDialog("restore");
        driver().trigger("restore");
        lookAtDialogOf("bands", thenDialogOf("buildBand"));
        addAccounts(desk());
        lookAtDialogOf("accounts", thenDialogOf("addAccount"));
        lookAtDialogOf("changePassword");
        look("clinic-as-administrator");
        driver().trigger("lock");
        look("sign-in");
    }

    void emptyRecords() {
        const QSize size = driver().window().size();
        m_driver.reset();
        m_driver = std::make_unique<Driver>(m_folder.filePath("empty.sqlite"));
        driver().window().resize(size);
        look("welcome");
    }

    void cleanupTestCase() {
        m_driver.reset();
        QSettings().remove("window");
    }
};

MESOR_SUITE(GalleryTest)

} // namespace mesor::test

#include "gallery_test.moc"
