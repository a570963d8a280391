#include "app/window/clinic/maintenance_controller.h"

#include "app/usecases/application.h"
#include "app/usecases/demo.h"
#include "app/usecases/maintenance.h"
#include "app/usecases/patient_data.h"
#include "app/window/common/background.h"
#include "app/window/common/file_dialogs.h"
#include "app/window/common/guarded.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/widgets/plain.h"
#include "ui/window/main_window.h"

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

MaintenanceController::MaintenanceController(Desk& desk, ui::MainWindow& window) : m_desk(desk), m_window(window) {
    const ui::Actions& actions = window.commands();
    connect(actions.backUp, &QAction::triggered, this, &MaintenanceController::backUp);
    connect(actions.restore, &QAction::triggered, this, &MaintenanceController::restore);
    connect(actions.checkRecords, &QAction::triggered, this, &MaintenanceController::check);
    connect(actions.recordsLocation, &QAction::triggered, this, &MaintenanceController::chooseLocation);
    connect(actions.handOver, &QAction::triggered, this, &MaintenanceController::handOver);
    connect(actions.erase, &QAction::triggered, this, &MaintenanceController::erase);
    connect(&m_daily, &QTimer::timeout, this, &MaintenanceController::startDailyBackup);
    m_daily.start(2min);
}

void MaintenanceController::startDailyBackup() {
    if (m_backup.valid()) {
        if (m_backup.wait_for(0s) == std::future_status::ready) reportDailyBackup();
    } else if (const QString location = m_desk.records().location();
               !m_desk.records().onServer() && location != demoRecordsPath()) {
        m_backup = std::async(std::launch::async, [location] {
            Desk own(location);
            backUpDaily(own);
        });
    }
}

void MaintenanceController::reportDailyBackup() {
    // After a failure, such as a full disk, the timer is stopped so that the user is told only once.
    if (!guarded(m_window, tr("Today's backup was not made."), [this] { m_backup.get(); })) m_daily.stop();
}

void MaintenanceController::finishDailyBackup() {
    if (m_backup.valid()) reportDailyBackup();
    if (m_daily.isActive()) startDailyBackup();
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
}

void MaintenanceController::restore() {
    const QString location = m_desk.records().location();
    const QString backup = askForFile(m_window, tr("Choose the backup to restore"),
                                      tr("Mesor records (*.sqlite);;All files (*)"), backupFolder(location));
    if (backup.isEmpty() ||
        ui::ask(
            &m_window, tr("Replace the records with %1?").arg(QFileInfo(backup).fileName()),
            tr("Whatever was stored since that backup will no longer show. The present records are kept beside them. Close Mesor on other desks first."),
            {tr("Restore")}) < 0)
        return;
    emit aboutToChange();
    guarded(m_window, tr("Nothing was restored."), [&] {
        QString kept;
        inBackground(m_window, tr("Checking and restoring the backup…"), [&](const Progress&) {
            kept = restoreRecords(location, backup, [this](Desk& deciding) { deciding.continueAs(m_desk); });
        });
        m_desk.open(location);
        ui::showNotice(&m_window, tr("The backup is restored."), tr("The records as they were are in %1").arg(kept));
    });
    emit changed();
}

void MaintenanceController::check() {
    guarded(m_window, tr("The records were not checked."), [&] {
        QStringList problems;
        onOwnConnection(m_window, m_desk, tr("Checking the records…"),
                        [&](Desk& own, const Progress&) { problems = checkRecords(own); });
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
    const QLineEdit* code = dialog.addText("patientCode", tr("Patient &code"));
    dialog.run([&] {
        const QString folder = askWhereToSave(dialog, tr("Name the new folder"), "patient-data", {});
        if (folder.isEmpty()) return;
        handOverPatient(m_desk, code->text(), folder);
        m_window.tell(tr("Saved %1").arg(folder));
    });
}

void MaintenanceController::erase() {
    ui::FormDialog dialog(
        &m_window, tr("Erase a patient"),
        tr("The patient, their studies and their signed reports are removed for good. Backups still hold them until those are replaced."),
        tr("Erase"));
    const QLineEdit* code = dialog.addText("patientCode", tr("Patient &code"));
    const QLineEdit* again = dialog.addText("repeatedCode", tr("The same a&gain"));
    emit aboutToChange();
    dialog.run([&] {
        if (code->text() != again->text()) refuse(tr("The two codes differ."));
        m_window.tell(tr("The patient is erased. Studies removed: %1").arg(erasePatient(m_desk, code->text())));
    });
    emit changed();
}

} // namespace mesor::app
