#include "app/window/workstation.h"

#include "app/usecases/application.h"
#include "app/usecases/order_matching.h"
#include "app/usecases/practice.h"
#include "app/window/clinic/account_flows.h"
#include "app/window/clinic/audit_flow.h"
#include "app/window/clinic/band_flows.h"
#include "app/window/common/file_dialogs.h"
#include "app/window/common/guarded.h"
#include "app/window/files/export_flows.h"
#include "app/window/files/import_flow.h"
#include "app/window/files/printing.h"
#include "app/window/hospital/hospital_flows.h"
#include "app/window/study/identity_flows.h"
#include "app/window/study/settings_flows.h"
#include "app/window/study/study_flows.h"
#include "app/window/units/cuff_flows.h"
#include "app/window/units/update_flow.h"
#include "core/clinic/identity.h"
#include "core/import/study_readers.h"
#include "ui/dialogs/review_dialogs.h"
#include "ui/screens/follow_up_screen.h"
#include "ui/screens/review_screen.h"
#include "ui/screens/sign_in_screen.h"
#include "ui/screens/units_screen.h"
#include "ui/screens/worklist_screen.h"
#include "ui/widgets/plain.h"

namespace mesor::app {

Workstation::Workstation(const QString& location, bool demo, Desk::Clock clock, const QString& serverPassword)
    : m_location(location), m_desk(demo ? demoRecordsPath() : location, std::move(clock), serverPassword),
      m_navigator(m_desk, m_window), m_fetcher(m_desk, m_linkLog), m_fit(m_desk, m_window, m_linkLog, m_fetcher),
      m_takeBack(m_desk, m_window, m_linkLog, m_fetcher, m_navigator.study()),
      m_units(m_desk, m_window, m_linkLog, m_fetcher), m_session(m_desk, m_window), m_maintenance(m_desk, m_window),
      m_inbox(m_desk, m_window), m_outbox(m_desk, m_window), m_bench(m_desk, m_window) {
    m_window.installEventFilter(this);
    connectFiles();
    connectHospital();
    connectStudy();
    connectIdentity();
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
void Workstation::runCommand(const std::function<void()>& command) {
    if (m_navigator.study().storePendingEdits()) guarded(m_window, tr("That did not work."), command);
}

void Workstation::connectCommand(QAction* action, const std::function<void()>& command) {
    connect(action, &QAction::triggered, this, [this, command] { runCommand(command); });
}

void Workstation::applyRemedy(Remedy remedy) {
    const ui::Actions& actions = m_window.commands();
    switch (remedy) {
    case Remedy::ChooseSpan: return actions.span->trigger();
    case Remedy::SetDate: return actions.setDate->trigger();
    case Remedy::ShiftClock: return actions.shiftClock->trigger();
    case Remedy::ChooseValues: return actions.analysis->trigger();
    case Remedy::FetchSignals: return actions.download->trigger();
    case Remedy::ReplaySignals: return actions.replayAgain->trigger();
    case Remedy::CheckIdentity: return runCommand([this] { settleIdentity(m_desk, m_window, m_navigator.study()); });
    case Remedy::SettleLimits: return runCommand([this] { settleLimits(m_desk, m_window, m_navigator.study()); });
    case Remedy::EnterDiary:
    case Remedy::UseLikelySleep:
    case Remedy::EnterDetails: return actions.patient->trigger();
    }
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
    connect(&m_inbox, &InboxController::changed, &m_navigator, &Navigator::refreshWorklist);
    connect(&m_inbox, &InboxController::filed, this, &Workstation::showImported);
    connect(&m_window, &ui::MainWindow::filesDropped, this, &Workstation::openFiles);
    connectCommand(actions.importFile, [this] {
        const QStringList patterns = studyFilePatterns() + QStringList{"*.wav", "*.gdt", "*.hl7"};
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

void Workstation::connectHospital() {
    const ui::Actions& actions = m_window.commands();
    const auto thenFollow = [this](QAction* action, const std::function<void()>& command) {
        connectCommand(action, [this, command] {
            command();
            m_navigator.refreshWorklist();
            m_navigator.updateActions();
            m_outbox.sendWhatIsDue();
        });
    };
    connect(&m_outbox, &OutboxController::changed, &m_navigator, &Navigator::refreshWorklist);
    thenFollow(actions.destination, [this] { editDestination(m_desk, m_window); });
    thenFollow(actions.send, [this] { sendInteractively(m_desk, m_window, m_navigator.chosenStudies()); });
    thenFollow(actions.outbox, [this] { showOutbox(m_desk, m_window); });
    thenFollow(actions.cancelOrder,
               [this] { cancelOrderInteractively(m_desk, m_window, m_navigator.chosenOrder().value()); });
    connectCommand(actions.fitOrder, [this] { m_fit.openFor(demoPort(), m_navigator.chosenOrder().value()); });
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
    connect(&m_window.review(), &ui::ReviewScreen::remedyRequested, this, &Workstation::applyRemedy);
    connectCommand(actions.history, [this, &study] { showHistory(m_desk, m_window, study); });
    const auto chooseOrder = [this, &study] {
        const bool chosen = chooseOrderInteractively(m_desk, m_window, *study.id());
        study.reload();
        return chosen && study.id();
    };
    connectCommand(actions.chooseOrder, chooseOrder);
    connectCommand(actions.sign, [this, &study, chooseOrder] {
        if (orderChoice(m_desk, *study.id()).inDoubt() && !chooseOrder()) return;
        if (!signInteractively(m_desk, m_window, study)) return;
        m_outbox.sendWhatIsDue();
        m_navigator.showNextToReview();
    });
    connectCommand(actions.healthy, [this, &study] {
        markHealthy(m_desk, *study.id(), !study.markedHealthy());
        study.reload();
    });
}

void Workstation::connectIdentity() {
    const ui::Actions& actions = m_window.commands();
    StudyController& study = m_navigator.study();
    connectCommand(actions.moveStudy, [this, &study] {
        if (moveInteractively(m_desk, m_window, study)) m_navigator.showReview(*study.id());
    });
    connectCommand(actions.removeStudy, [this, &study] {
        const db::Id id = *study.id();
        if (!removeInteractively(m_desk, m_window, study)) return;
        m_fetcher.forget(id);
        m_navigator.replay().forgetSignals();
        m_navigator.showWorklist();
        m_window.tell(tr("The study is removed."));
    });
    connectCommand(actions.merge, [this] {
        const std::optional<db::Id> kept = mergeInteractively(m_desk, m_window, m_navigator.patientId());
        if (!kept) return;
        m_navigator.patient().open(*kept);
        m_window.tell(tr("The two records are one patient now."));
    });
}

QString Workstation::patientInView() const {
    return m_fit.patientCode().isEmpty() ? m_navigator.patientInView() : m_fit.patientCode();
}

void Workstation::followSignals(db::Id study) {
    const SignalFetcher::Job job = m_fetcher.jobs().at(study);
    const QString unit = qs(job.serial);
    m_window.tell(job.stored ? tr("All of unit %1's study is stored. It can be cleared, under Take back.").arg(unit)
                             : tr("The signals of unit %1 have stopped coming. %2").arg(unit, job.problem));
    if (!job.stored) return;
    m_navigator.replay().forgetSignals();
    if (m_navigator.study().id() == study) m_navigator.study().reload();
    m_navigator.refreshWorklist();
}

void Workstation::connectUnits() {
    const ui::Actions& actions = m_window.commands();
    connectCommand(actions.prepare, [this] {
        if (const QString code = m_navigator.patientInView(); m_navigator.study().close())
            m_fit.openNew(demoPort(), code);
    });
    connectCommand(actions.download, [this] {
        if (const QString code = patientInView(); m_navigator.study().close()) m_takeBack.open(demoPort(), code);
    });
    connect(&m_navigator, &Navigator::fittingChosen, this, [this](const std::string& token) {
        if (m_navigator.study().close()) m_fit.open(token);
    });
    connect(&m_fit, &FitController::fittingEnded, this, [this] { m_navigator.showStage(Stage::OnPatient); });
    connect(&m_fetcher, &SignalFetcher::ended, this, &Workstation::followSignals);
    connect(&m_window, &ui::MainWindow::screenChanged, this,
            [this] { m_fetcher.setLocked(m_navigator.on(m_window.signIn())); });
    connectCommand(actions.bench, [this] {
        if (m_navigator.study().close()) m_bench.open();
    });
    connectCommand(actions.device, [this] {
        if (m_navigator.study().close()) m_units.open(m_demoUnit.get());
    });
    const auto onUnits = [this](QAction* action, const std::function<void()>& command) {
        connectCommand(action, [this, command] {
            if (!m_navigator.study().close()) return;
            m_units.open(m_demoUnit.get());
            command();
        });
    };
    onUnits(actions.connectUnit, [this] { m_units.connectUnit(); });
    onUnits(actions.updateFirmware, [this] { m_units.update(); });
    connectCommand(actions.keys, [this] { manageKeys(m_desk, m_window); });
    connectCommand(actions.checkLimits, [this] {
        editCheckLimits(m_desk, m_window);
        if (m_navigator.on(m_window.units())) m_units.open(m_demoUnit.get());
    });
}

void Workstation::connectClinic() {
    const ui::Actions& actions = m_window.commands();
    connectCommand(actions.clinic, [this] { editClinic(m_desk, m_window); });
    connectCommand(actions.language, [this] { editLanguage(m_window); });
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
        m_fetcher.forgetAll();
        m_units.forgetUnits();
        m_inbox.stop();
        m_outbox.stop();
        m_navigator.showClinic();
    });
    connect(&m_maintenance, &MaintenanceController::changed, this, [this] { startOver(true); });
    connect(&m_session, &SessionController::aboutToLock, &m_navigator.study(),
            &StudyController::storeEditsWithoutAsking);
    connect(&m_session, &SessionController::signedIn, this, [this](bool samePerson) {
        if (!samePerson) {
            m_navigator.study().forget();
            guarded(m_window, tr("The records could not be opened."), [this] {
                m_navigator.showHome();
                m_fetcher.resume();
            });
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
    guarded(m_window, tr("The records could not be opened."), [&] {
        m_window.setWarning(recordsWarning(m_desk.records()));
        if (!m_session.admit()) return;
        m_fetcher.resume();
        if (stay)
            m_navigator.showClinic();
        else
            m_navigator.showHome();
    });
}

bool Workstation::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::Close) return QObject::eventFilter(watched, event);
    if (!m_navigator.study().storePendingEdits()) {
        event->ignore();
        return true;
    }
    m_fetcher.forgetAll();
    m_inbox.stop();
    m_outbox.stop();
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
    const QString code = patientInView();
    std::vector<Imported> all;
    for (const QString& path : paths)
        if (kindOfFile(path) != FileKind::Orders)
            std::ranges::copy(importInteractively(m_desk, m_window, path, code), std::back_inserter(all));
        else if (takeOrdersInteractively(m_desk, m_window, path) && m_navigator.study().close())
            m_navigator.showStage(Stage::Ordered);
    if (!all.empty()) showImported(all);
}

void Workstation::showImported(const std::vector<Imported>& all) {
    if (all.size() == 1)
        m_navigator.showReview(all.front().studyId);
    else
        m_navigator.showStage(Stage::ToReview);
    m_window.tell(summaryOf(all));
    const ui::CasePointer shown = m_navigator.study().subject();
    if (all.size() == 1 && shown && namesSomeoneElse(shown->study.origin, shown->review, shown->patient))
        applyRemedy(Remedy::CheckIdentity);
}

void Workstation::openPracticeRequest(const QString& path) {
    guarded(m_window, tr("The practice system's request could not be opened."), [&] {
        const OpenedRequest request = openRequest(m_desk, path);
        if (request.detailsDiffer) settleRequest(m_desk, m_window, request);
        if (request.studyId)
            m_navigator.showReview(*request.studyId);
        else
            m_navigator.patient().open(request.patientId);
        if (request.birthYear)
            m_window.tell(tr("The request's birth date lacks its day or month, so it was left out."));
    });
}

bool Workstation::switchRecords(bool demo) {
    if (!m_navigator.study().close()) return false;
    m_fetcher.forgetAll();
    m_units.forgetUnits();
    m_inbox.stop();
    m_outbox.stop();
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
