#include "app/window/workstation.h"

#include "app/usecases/application.h"
#include "app/usecases/practice.h"
#include "app/window/clinic/account_flows.h"
#include "app/window/clinic/band_flows.h"
#include "app/window/common/file_dialogs.h"
#include "app/window/common/guarded.h"
#include "app/window/files/export_flows.h"
#include "app/window/files/import_flow.h"
#include "app/window/files/printing.h"
#include "app/window/study/settings_flows.h"
#include "app/window/study/study_flows.h"
#include "core/import/study_readers.h"
#include "ui/dialogs/review_dialogs.h"
#include "ui/screens/follow_up_screen.h"
#include "ui/screens/review_screen.h"
#include "ui/screens/sign_in_screen.h"
#include "ui/screens/worklist_screen.h"
#include "ui/widgets/plain.h"

namespace mesor::app {
namespace {

QAction* actionFor(Remedy remedy, const ui::Actions& actions) {
    switch (remedy) {
    case Remedy::ChooseSpan: return actions.span;
    case Remedy::SetDate: return actions.setDate;
    case Remedy::ShiftClock: return actions.shiftClock;
    case Remedy::ChooseValues: return actions.analysis;
    case Remedy::EnterDiary:
    case Remedy::UseLikelySleep:
    case Remedy::EnterDetails: break;
    }
    return actions.patient;
}

} // namespace

Workstation::Workstation(const QString& location, bool demo, Desk::Clock clock, const QString& serverPassword)
    : m_location(location), m_desk(demo ? demoRecordsPath() : location, std::move(clock), serverPassword),
      m_navigator(m_desk, m_window), m_device(m_desk, m_window, m_linkLog), m_session(m_desk, m_window),
      m_maintenance(m_desk, m_window) {
    m_window.installEventFilter(this);
    connectFiles();
    connectStudy();
    connectUnits();
    connectClinic();
    startOver();
}

Workstation::~Workstation() {
    // The window is hidden while the controllers still exist. Hiding takes the focus away, and a field may then send
    // its last edit to one of them.
    m_window.hide();
}

// A command runs only once whatever was typed has been stored.
void Workstation::connectCommand(QAction* action, const std::function<void()>& command) {
    connect(action, &QAction::triggered, this, [this, command] {
        if (m_navigator.study().storePendingEdits()) guarded(m_window, tr("That did not work."), command);
    });
}

void Workstation::connectFiles() {
    const ui::Actions& actions = m_window.commands();
    const auto print = [this](PrintStart start) {
        if (m_navigator.on(m_window.followUp()))
            m_navigator.followUp().print(start);
        else
            printReports(m_desk, m_window, start, m_navigator.chosenStudies());
        m_navigator.refreshWorklist();
    };
    connect(&m_window, &ui::MainWindow::filesDropped, this, &Workstation::openFiles);
    connectCommand(actions.importFile, [this] {
        const QStringList patterns = studyFilePatterns() << "*.wav"
                                                         << "*.gdt";
        openFiles(askForFiles(m_window, tr("Open or import"),
                              tr("Studies and measurements (%1);;All files (*)").arg(patterns.join(' '))));
    });
    connectCommand(actions.demo, [this] { startDemo(); });
    connectCommand(actions.leaveDemo, [this] { switchRecords(false); });
    connectCommand(actions.preview, [print] { print(PrintStart::Preview); });
    connectCommand(actions.print, [print] { print(PrintStart::Printer); });
    connectCommand(actions.patientSummary, [print] { print(PrintStart::PatientSummary); });
    connectCommand(actions.needsNoPrinting, [this] {
        waivePrinting(m_desk, m_navigator.chosenStudies());
        m_navigator.refreshWorklist();
    });
    connectCommand(actions.savePdf, [this] {
        if (m_navigator.on(m_window.followUp()))
            m_navigator.followUp().savePdf();
        else
            saveReportPdf(m_desk, m_window, m_navigator.chosenStudies().front());
    });
    connectCommand(actions.exportStudy,
                   [this] { exportInteractively(m_desk, m_window, m_navigator.chosenStudies().front()); });
    connectCommand(actions.exportList, [this] { exportCohortInteractively(m_desk, m_window, m_navigator.filter()); });
}

void Workstation::connectStudy() {
    const ui::Actions& actions = m_window.commands();
    StudyController& study = m_navigator.study();
    connectCommand(actions.analysis, [this, &study] { editAnalysisSettings(m_desk, m_window, study); });
    connectCommand(actions.phrases, [this] { choosePhrase(m_desk, m_window); });
    connect(&m_window.review(), &ui::ReviewScreen::phrasesRequested, actions.phrases, &QAction::trigger);
    using Question = std::optional<Review> (*)(QWidget*, const Case&, Instant);
    const auto asks = [this, &study](QAction* action, Question question, const QString& change) {
        connectCommand(action, [this, &study, question, change] {
            const ui::CasePointer subject = study.subject();
            if (const std::optional<Review> review = question(&m_window, *subject, m_desk.now()))
                study.edit(*review, change);
        });
    };
    asks(actions.span, ui::askForSpan, tr("Choose the span"));
    asks(actions.setDate, ui::askForDate, tr("Set the date"));
    asks(actions.shiftClock, ui::askForClockShift, tr("Shift the clock"));
    asks(actions.verdict, ui::askForVerdict, tr("Change the verdict"));
    connect(&m_window.review(), &ui::ReviewScreen::verdictRequested, actions.verdict, &QAction::trigger);
    connect(&m_window.review(), &ui::ReviewScreen::remedyRequested, this,
            [&actions](Remedy remedy) { actionFor(remedy, actions)->trigger(); });
    connectCommand(actions.history, [this, &study] { showHistory(m_desk, m_window, study); });
    connectCommand(actions.sign, [this, &study] {
        if (signInteractively(m_desk, m_window, study)) m_navigator.showNextToReview();
    });
    connectCommand(actions.moveStudy, [this, &study] {
        if (moveInteractively(m_desk, m_window, study)) m_navigator.showReview(*study.id());
    });
    connectCommand(actions.healthy, [this, &study] {
        markHealthy(m_desk, *study.id(), !study.markedHealthy());
        study.reload();
    });
}

void Workstation::connectUnits() {
    const ui::Actions& actions = m_window.commands();
    connectCommand(actions.prepare, [this] {
        const QString outcome = prepareInteractively(unitFlow());
        if (outcome.isEmpty()) return;
        m_navigator.showStage(Stage::OnPatient);
        m_window.tell(outcome);
    });
    connectCommand(actions.download, [this] {
        if (const auto imported = downloadInteractively(unitFlow())) {
            m_navigator.showStage(Stage::ToReview);
            m_navigator.showReview(imported->studyId);
        }
    });
    connectCommand(actions.device, [this] {
        if (m_navigator.study().close()) m_device.open(m_demoUnit.get());
    });
}

void Workstation::connectClinic() {
    const ui::Actions& actions = m_window.commands();
    connectCommand(actions.clinic, [this] { editClinic(m_desk, m_window); });
    connectCommand(actions.alerts, [this] { editClinicAlertLevels(m_desk, m_window); });
    connectCommand(actions.bands, [this] { manageBands(m_desk, m_window); });
    connectCommand(actions.audit, [this] { showAuditTrail(m_desk, m_window); });
    connectCommand(actions.password, [this] { changePasswordInteractively(m_desk, m_window); });
    connectCommand(actions.accounts, [this] {
        m_navigator.showClinic();
        manageAccounts(m_desk, m_window);
        startOver(true);
    });
    connect(&m_maintenance, &MaintenanceController::aboutToChange, this, [this] {
        m_navigator.study().storePendingEdits();
        m_navigator.study().forget();
        m_navigator.replay().forgetSignals();
        m_navigator.showClinic();
    });
    connect(&m_maintenance, &MaintenanceController::changed, this, [this] { startOver(true); });
    connect(&m_session, &SessionController::aboutToLock, &m_navigator.study(),
            &StudyController::storeEditsWithoutAsking);
    connect(&m_session, &SessionController::signedIn, this, [this](bool samePerson) {
        if (!samePerson) {
            m_navigator.study().forget();
            guarded(m_window, tr("The records could not be opened."), [this] { m_navigator.showHome(); });
        }
        openFiles(std::exchange(m_waitingFiles, {}));
    });
}

void Workstation::startOver(bool stay) {
    if (!inDemo()) {
        m_location = m_desk.records().location();
        m_demoUnit.reset();
    }
    m_window.setDemo(inDemo());
    m_window.setWarning(networkShareWarning(m_desk.records().location()));
    guarded(m_window, tr("The records could not be opened."), [&] {
        if (!m_session.admit()) return;
        if (stay)
            m_navigator.showClinic();
        else
            m_navigator.showHome();
    });
}

UnitFlow Workstation::unitFlow() {
    return {m_desk, m_window, m_linkLog, m_demoUnit ? m_demoUnit->port() : QString(), m_navigator.patientInView()};
}

bool Workstation::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::Close) return QObject::eventFilter(watched, event);
    if (!m_navigator.study().storePendingEdits()) {
        event->ignore();
        return true;
    }
    m_maintenance.finishDailyBackup();
    return false;
}

void Workstation::openFiles(const QStringList& paths) {
    if (m_navigator.on(m_window.signIn())) {
        m_waitingFiles.append(paths);
        return;
    }
    if (paths.isEmpty() || !m_navigator.study().storePendingEdits()) return;
    const FileKind kind = paths.size() == 1 ? kindOfFile(paths.first()) : FileKind::Studies;
    if (kind == FileKind::Measurement) {
        m_navigator.replay().showFile(paths.first());
        return;
    }
    if (inDemo()) {
        if (ui::ask(&m_window, tr("The demo records are open."), tr("A patient's file belongs in your own records."),
                    {tr("Leave the demo and import")}) == 0 &&
            switchRecords(false) && !inDemo())
            openFiles(paths);
        return;
    }
    if (kind == FileKind::PracticeRequest)
        openPracticeRequest(paths.first());
    else
        importFiles(paths);
}

void Workstation::importFiles(const QStringList& paths) {
    const QString code = m_navigator.patientInView();
    std::vector<Imported> all;
    for (const QString& path : paths)
        std::ranges::copy(importInteractively(m_desk, m_window, path, code), std::back_inserter(all));
    if (all.empty()) return;
    if (all.size() == 1)
        m_navigator.showReview(all.front().studyId);
    else
        m_navigator.showStage(Stage::ToReview);
    const auto known = std::ranges::count(all, true, &Imported::alreadyStored);
    if (all.size() == 1)
        m_window.tell(known > 0 ? tr("This study was already in the records, and has not been stored again.")
                                : tr("The study is stored."));
    else
        m_window.tell(tr("Studies stored: %1. Already in the records: %2.").arg(std::ssize(all) - known).arg(known));
}

void Workstation::openPracticeRequest(const QString& path) {
    guarded(m_window, tr("The practice system's request could not be opened."), [&] {
        const OpenedRequest request = openRequest(m_desk, path);
        if (request.studyId)
            m_navigator.showReview(*request.studyId);
        else
            m_navigator.patient().open(request.patientId);
        if (request.detailsDiffer)
            ui::showProblem(&m_window, tr("The practice system gives another name or birth date for this code."),
                            tr("The records were left as they are. Check that this is the same patient."));
    });
}

bool Workstation::switchRecords(bool demo) {
    if (!m_navigator.study().close()) return false;
    const bool opened = guarded(m_window, tr("The records could not be opened."), [&] {
        withServerPassword(
            &m_window, [&](const QString& password) { m_desk.open(demo ? demoRecordsPath() : m_location, password); });
    });
    startOver();
    return opened;
}

void Workstation::startDemo() {
    if (!switchRecords(true) || m_navigator.on(m_window.signIn())) return;
    guarded(m_window, tr("The demo could not be started."), [&] {
        auto cuff = std::make_unique<DemoUnit>();
        m_window.tell(tr("Simulating a day on a virtual cuff unit…"));
        UnitSession unit({cuff->port()}, m_linkLog, inBackgroundOver(m_window));
        m_demoUnit = std::move(cuff);
        m_navigator.showReview(downloadDemoStudy(m_desk, unit));
        m_window.tell({});
    });
}

} // namespace mesor::app
