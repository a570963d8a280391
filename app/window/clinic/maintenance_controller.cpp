#include "app/window/clinic/maintenance_controller.h"

#include "app/usecases/application.h"
#include "app/usecases/demo.h"
#include "app/usecases/erasing.h"
#include "app/usecases/maintenance.h"
#include "app/usecases/patient_data.h"
#include "app/usecases/restoring.h"
#include "app/window/common/background.h"
#include "app/window/common/choosing.h"
#include "app/window/common/file_dialogs.h"
#include "app/window/common/guarded.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/screens/clinic_screen.h"
#include "ui/widgets/card.h"
#include "ui/widgets/plain.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QCheckBox>
#include <QDir>
#include <QLineEdit>

namespace mesor::app {

using namespace std::chrono_literals;

void withServerPassword(QWidget* parent, const std::function<void(const QString&)>& attempt) {
    try {
        attempt({});
    } catch (const db::PasswordNeeded&) {
        ui::FormDialog dialog(
            parent, MaintenanceController::tr("Database server"),
            MaintenanceController::tr("The server wants its password. Mesor does not store it; ~/.pgpass can."),
            MaintenanceController::tr("Connect"));
        const QLineEdit* password = dialog.addPassword("serverPassword", MaintenanceController::tr("&Password"));
        if (!dialog.run([&] { attempt(password->text()); })) throw Cancelled();
    }
}

bool restoreInteractively(QWidget& window, const QString& location, const QString& backup,
                          const std::function<void(Desk&)>& signIn, bool asks) {
    std::optional<Restore> restore;
    const auto prepare = [&](const Progress&) { restore.emplace(location, backup, signIn); };
    if (asks)
        prepare({});
    else
        inBackground(window, MaintenanceController::tr("Checking the backup…"), prepare);
    const QStringList lines = describe(restore->preview()) << MaintenanceController::tr(
                                  "The present records are kept beside them. Close Mesor on other desks first.");
    if (ui::ask(&window, MaintenanceController::tr("Replace the records with %1?").arg(QFileInfo(backup).fileName()),
                lines.join("\n\n"), {MaintenanceController::tr("Restore")}) < 0)
        return false;
    QString kept;
    inBackground(window, MaintenanceController::tr("Restoring the backup…"),
                 [&](const Progress&) { kept = restore->putInPlace(); });
    ui::showNotice(&window, MaintenanceController::tr("The backup is restored."),
                   kept.isEmpty() ? QString()
                                  : MaintenanceController::tr("The records as they were are in %1").arg(kept));
    return true;
}

MaintenanceController::MaintenanceController(Desk& desk, ui::MainWindow& window) : m_desk(desk), m_window(window) {
    const ui::Actions& actions = window.commands();
    connect(actions.backUp, &QAction::triggered, this, &MaintenanceController::backUp);
    connect(actions.restore, &QAction::triggered, this, &MaintenanceController::restore);
    connect(actions.checkRecords, &QAction::triggered, this, &MaintenanceController::check);
    connect(actions.recordsLocation, &QAction::triggered, this, &MaintenanceController::chooseLocation);
    connect(actions.handOver, &QAction::triggered, this, &MaintenanceController::handOver);
    connect(actions.erase, &QAction::triggered, this, &MaintenanceController::erase);
    connect(actions.secondFolder, &QAction::triggered, this, &MaintenanceController::chooseSecondFolder);
    connect(&window, &ui::MainWindow::screenChanged, this, &MaintenanceController::showBackupAge);
    connect(&m_daily, &QTimer::timeout, this, [this] {
        if (!isWaitingForWork() && !QApplication::activeModalWidget()) startDailyBackup(DailyBackup::IfMissing);
    });
    m_daily.start(2min);
}

void MaintenanceController::showBackupAge() {
    if (m_window.currentScreen() != &m_window.clinic()) return;
    try {
        constexpr Seconds longWeekend = 4 * oneDay;
        const BackupState state = backupState(m_desk);
        const auto isOld = [&](std::optional<Instant> time) { return !time || m_desk.now() - *time > longWeekend; };
        const QString onServer =
            m_desk.records().onServer() ? ' ' + tr("A server is backed up with its own tools.") : QString();
        m_window.clinic().showBackups(
            m_desk.records().location() == demoRecordsPath() ? QString() : describe(state, m_desk.now()) + onServer,
            onServer.isEmpty() &&
                (isOld(state.latest) || (!state.secondFolder.isEmpty() && isOld(state.latestInSecondFolder))));
    } catch (const Refusal& refusal) {
        m_window.clinic().showBackups(refusal.what(), true);
    }
}

void MaintenanceController::chooseSecondFolder() {
    guarded(m_window, tr("That did not work."), [&] {
        ui::FormDialog dialog(
            &m_window, tr("Second folder for backups"),
            tr("Each daily backup is copied there. Choose a folder on another disk, which only the clinic can read. Leave it empty for none."),
            tr("Save"));
        QLineEdit* folder = dialog.addText("secondFolderPath", tr("&Folder"), backupState(m_desk).secondFolder);
        dialog.addWide(ui::linkButton("browse", tr("Choose the folder…"), &dialog, [&] {
            if (const QString path = askForFolder(dialog, dialog.windowTitle()); !path.isEmpty()) folder->setText(path);
        }));
        dialog.run([&] {
            if (m_backup.valid()) m_backup.wait();
            onOwnConnection(dialog, m_desk, tr("Making today's backup…"), [path = folder->text().trimmed()](Desk& own) {
                setSecondBackupFolder(own, path);
                backUpDaily(own, DailyBackup::IfOutOfDate);
            });
            m_daily.start();
        });
    });
    showBackupAge();
}

void MaintenanceController::startDailyBackup(DailyBackup when) {
    if (m_backup.valid()) {
        if (m_backup.wait_for(0s) == std::future_status::ready) reportDailyBackup();
    } else if (!m_desk.records().onServer() && m_desk.records().location() != demoRecordsPath()) {
        m_backup = std::async(std::launch::async, [open = m_desk.forAnotherThread(), when] {
            Desk own = open();
            backUpDaily(own, when);
        });
    }
}

void MaintenanceController::reportDailyBackup() {
    // After a failure, such as a full disk, the timer is stopped so that the user is told only once.
    if (!guarded(m_window, tr("Today's backup is not complete."), [this] { m_backup.get(); })) m_daily.stop();
}

void MaintenanceController::finishDailyBackup() {
    if (m_backup.valid()) reportDailyBackup();
    startDailyBackup(DailyBackup::IfOutOfDate);
    if (!m_backup.valid()) return;
    guarded(m_window, {}, [this] {
        inBackground(m_window, tr("Making today's backup…"), [this](const Progress&) { m_backup.wait(); });
    });
    reportDailyBackup();
}

void MaintenanceController::backUp() {
    const QString path = askWhereToSave(m_window, tr("Back up the records"),
                                        "mesor-" + QDate::currentDate().toString(Qt::ISODate) + ".sqlite",
                                        tr("Mesor records (*.sqlite)"));
    if (path.isEmpty()) return;
    guarded(m_window, tr("No backup was made."), [&] {
        onOwnConnection(m_window, m_desk, tr("Copying and checking the records…"),
                        [&](Desk& own, const Progress&) { backUpRecords(own, path); });
        m_window.tell(tr("Backed up and checked: %1").arg(path));
    });
    showBackupAge();
}

void MaintenanceController::restore() {
    const QString location = m_desk.records().location();
    const QString backup =
        askForFile(m_window, tr("Choose the backup to restore"),
                   tr("Mesor records (*.sqlite *.sqlite.before-*);;All files (*)"), backupFolder(location));
    if (backup.isEmpty()) return;
    emit aboutToChange();
    guarded(m_window, tr("Nothing was restored."), [&] {
        if (m_backup.valid()) m_backup.wait();
        if (restoreInteractively(
                m_window, location, backup,
                [name = m_desk.signedInName()](Desk& deciding) { deciding.continueAs(name); }, false))
            m_desk.open(location);
    });
    emit changed();
}

void MaintenanceController::check() {
    guarded(m_window, tr("The records were not checked."), [&] {
        const QStringList problems = onOwnConnection(m_window, m_desk, tr("Checking the records…"), checkRecords);
        if (problems.isEmpty())
            ui::showNotice(&m_window, tr("The records are sound."));
        else
            ui::showProblem(&m_window, tr("The records are damaged. Restore a backup."),
                            problems.mid(0, 10).join('\n'));
    });
}

void MaintenanceController::chooseLocation() {
    ui::FormDialog dialog(
        &m_window, tr("Where the records are"),
        tr("A file on this computer, or for several desks a server, such as postgresql://mesor@server/clinic?sslmode=verify-full. This desk opens it from now on."),
        tr("Open"));
    const QLineEdit* location = dialog.addText("location", tr("&File or address"), m_desk.records().location());
    const QCheckBox* copy = dialog.addSwitch("copyRecords", tr("First &copy the present records there"), false);
    emit aboutToChange();
    dialog.run([&] {
        const QString typed = location->text().trimmed();
        const QString target = typed.isEmpty()              ? defaultRecordsPath()
                               : db::isServerAddress(typed) ? typed
                                                            : QDir::home().absoluteFilePath(typed);
        withServerPassword(&dialog, [&](const QString& password) {
            if (copy->isChecked())
                onOwnConnection(dialog, m_desk, tr("Copying the records…"),
                                [&](Desk& own, const Progress&) { moveRecords(own, target, password); });
            // Records of an earlier version are brought up to date when they are first opened, which takes a while.
            inBackground(dialog, tr("Opening the records…"),
                         [&](const Progress&) { const Desk first(target, Desk::systemTime, password); });
            m_desk.open(target, password);
        });
        chooseRecords(target);
    });
    emit changed();
}

void MaintenanceController::handOver() {
    ui::FormDialog dialog(&m_window, tr("Export a patient's data"),
                          tr("Everything that is kept of one patient goes into a new folder."),
                          tr("Choose the folder…"));
    const ui::PatientPicker* picker = addPicker(dialog, m_desk, ui::PatientPicker::Offers::KnownPatients);
    dialog.run([&] {
        const QString code = qs(chosenIn(*picker).patient.code),
                      folder = askWhereToSave(dialog, tr("Name the new folder"), "patient-data", {});
        if (folder.isEmpty()) return;
        onOwnConnection(dialog, m_desk, tr("Saving…"), [&](Desk& own) { handOverPatient(own, code, folder); });
        m_window.tell(tr("Saved %1").arg(folder));
    });
}

void MaintenanceController::erase() {
    ui::FormDialog dialog(
        &m_window, tr("Erase a patient"),
        tr("The patient, their studies and their signed reports are removed for good. Check the name and the birth date first."),
        tr("Erase"));
    const ui::PatientPicker* picker = addPicker(dialog, m_desk, ui::PatientPicker::Offers::KnownPatients);
    const QLineEdit* again = dialog.addText("repeatedCode", tr("To confirm, their &code"));
    std::optional<Erasure> erasure;
    emit aboutToChange();
    dialog.run([&] {
        const QString code = qs(chosenIn(*picker).patient.code);
        if (again->text().trimmed() != code)
            refuse(again->text().trimmed().isEmpty() ? tr("Type the patient's code to confirm.")
                                                     : tr("The two codes differ."));
        erasure = onOwnConnection(dialog, m_desk, tr("Erasing…"), [&](Desk& own) { return erasePatient(own, code); });
    });
    if (erasure)
        ui::showNotice(&m_window, tr("The patient is erased. Studies removed: %1.").arg(erasure->studies),
                       whatRemains(*erasure).join('\n'));
    emit changed();
}

} // namespace mesor::app
