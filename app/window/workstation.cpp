#include "app/window/workstation.h"

#include "app/usecases/demo.h"
#include "app/usecases/practice.h"
#include "app/window/export_flows.h"
#include "app/window/guarded.h"
#include "app/window/import_flow.h"
#include "app/window/printing.h"
#include "app/window/settings_flows.h"
#include "ui/screens/patient_screen.h"
#include "ui/screens/replay_screen.h"
#include "ui/screens/review_screen.h"
#include "ui/screens/worklist_screen.h"
#include "ui/widgets/plain.h"

namespace mesor::app {
namespace {

constexpr int mostListed = 300;

} // namespace

Workstation::Workstation(const QString& location, bool demo)
    : m_location(location), m_demo(demo), m_desk(demo ? demoRecordsPath() : location), m_study(m_desk, m_window),
      m_patient(m_desk, m_window, m_study), m_replay(m_desk, m_window, m_study), m_device(m_desk, m_window, m_linkLog) {
    m_window.setDemo(demo);
    m_window.installEventFilter(this);
    connectNavigation();
    connectCommands();
    connectUnits();
    showWorklist();
}

Workstation::~Workstation() {
    // While the controllers still exist: hiding takes the focus away, and a field may then send its last edit.
    m_window.hide();
}

void Workstation::connectNavigation() {
    const ui::Actions& actions = m_window.commands();
    ui::WorklistScreen& worklist = m_window.worklist();
    connect(actions.back, &QAction::triggered, this, &Workstation::showWorklist);
    connect(actions.up, &QAction::triggered, this, &Workstation::goBack);
    connect(actions.find, &QAction::triggered, this, &Workstation::showWorklist);
    connect(actions.patient, &QAction::triggered, this, &Workstation::showPatient);
    connect(actions.review, &QAction::triggered, this, [this] { showReview(chosenStudies().front()); });
    connect(actions.newPatient, &QAction::triggered, &m_patient, &PatientController::openNew);
    connect(&worklist, &ui::WorklistScreen::filterChanged, this, &Workstation::fillWorklist);
    connect(&worklist, &ui::WorklistScreen::selectionChanged, this, &Workstation::updateActions);
    connect(&worklist, &ui::WorklistScreen::entryActivated, this, [this] {
        if (const auto entry = m_window.worklist().current())
            entry->studyId ? showReview(*entry->studyId) : showPatient();
    });
    connect(&m_window.patient(), &ui::PatientScreen::studyActivated, this, &Workstation::showReview);
    connect(&m_window, &ui::MainWindow::screenChanged, this, &Workstation::updateActions);
}

void Workstation::connectCommands() {
    const ui::Actions& actions = m_window.commands();
    const auto onceSettled = [this](QAction* action, const std::function<void()>& command) {
        connect(action, &QAction::triggered, this, [this, command] {
            if (m_study.settle()) command();
        });
    };
    connect(&m_window, &ui::MainWindow::filesDropped, this, &Workstation::openFiles);
    onceSettled(actions.importFile, [this] {
        openFiles(askForFiles(
            m_window, tr("Open or import"),
            tr("Studies and measurements (*.csv *.tsv *.txt *.xlsx *.abp *.awp *.mesor *.wav *.gdt);;All files (*)")));
    });
    onceSettled(actions.demo, [this] { startDemo(); });
    onceSettled(actions.leaveDemo, [this] { switchRecords(false); });
    onceSettled(actions.preview, [this] { previewReports(m_desk, m_window, chosenStudies()); });
    onceSettled(actions.print, [this] { printReports(m_desk, m_window, chosenStudies()); });
    onceSettled(actions.savePdf, [this] { saveReportPdf(m_desk, m_window, chosenStudies().front()); });
    onceSettled(actions.exportStudy, [this] { exportInteractively(m_desk, m_window, chosenStudies().front()); });
    onceSettled(actions.exportList, [this] {
        exportCohortInteractively(m_desk, m_window, {m_window.worklist().search(), m_window.worklist().state()});
    });
    onceSettled(actions.analysis, [this] { editAnalysisSettings(m_desk, m_window, m_study); });
    onceSettled(actions.clinic, [this] { editClinic(m_desk, m_window); });
}

void Workstation::connectUnits() {
    const ui::Actions& actions = m_window.commands();
    connect(actions.prepare, &QAction::triggered, this, [this] {
        const QString outcome = m_study.settle() ? prepareInteractively(unitFlow()) : QString();
        if (outcome.isEmpty()) return;
        showWorklist();
        m_window.tell(outcome);
    });
    connect(actions.download, &QAction::triggered, this, [this] {
        if (const auto imported = m_study.settle() ? downloadInteractively(unitFlow()) : std::nullopt)
            showReview(imported->studyId);
    });
    connect(actions.device, &QAction::triggered, this, [this] {
        if (m_study.close()) m_device.open(m_demoUnit.get());
    });
}

UnitFlow Workstation::unitFlow() {
    return {m_desk, m_window, m_linkLog, m_demoUnit ? m_demoUnit->port() : QString(), patientInView()};
}

QString Workstation::patientInView() const {
    return m_window.currentScreen() == &m_window.patient() ? qs(m_patient.current().patient.code) : QString();
}

bool Workstation::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::Close || m_study.settle()) return QObject::eventFilter(watched, event);
    event->ignore();
    return true;
}

bool Workstation::onWorklist() const {
    return m_window.currentScreen() == &m_window.worklist();
}

std::vector<db::Id> Workstation::chosenStudies() const {
    if (!onWorklist()) return m_study.id() ? std::vector{*m_study.id()} : std::vector<db::Id>();
    std::vector<db::Id> ids;
    for (const WorklistEntry& entry : m_window.worklist().selected())
        if (entry.studyId) ids.push_back(*entry.studyId);
    return ids;
}

void Workstation::updateActions() {
    const ui::Actions& actions = m_window.commands();
    const std::size_t studies = chosenStudies().size();
    actions.review->setEnabled(studies == 1);
    actions.savePdf->setEnabled(studies == 1);
    actions.exportStudy->setEnabled(studies == 1);
    actions.exportList->setEnabled(onWorklist());
    actions.up->setEnabled(!onWorklist());
    actions.replayAgain->setEnabled(m_study.subject() && hasSignals(m_study.subject()->study));
    const std::optional<int> replayed =
        m_window.currentScreen() == &m_window.replay() && m_study.id() ? m_replay.position() : std::nullopt;
    for (QAction* action : {actions.exclude, actions.previousReading, actions.nextReading})
        action->setVisible(replayed.has_value());
    if (replayed) {
        const Status status = m_study.subject()->analysis.readings[*replayed].status;
        actions.exclude->setIconText(status == Status::ExcludedByPerson ? tr("Include again") : tr("Exclude…"));
        actions.exclude->setEnabled(personDecides(status));
    }
    actions.preview->setEnabled(studies > 0);
    actions.print->setEnabled(studies > 0);
    actions.analysis->setEnabled(studies == 1 && !onWorklist());
    actions.patient->setEnabled(onWorklist() ? m_window.worklist().current().has_value() : studies == 1);
}

void Workstation::showWorklist() {
    if (!m_study.close()) return;
    m_window.showScreen(m_window.worklist());
    fillWorklist();
    m_window.worklist().focusSearch();
}

void Workstation::fillWorklist() {
    ui::WorklistScreen& worklist = m_window.worklist();
    guarded(m_window, tr("The worklist could not be read."), [&] {
        const db::WorklistFilter filter{.search = worklist.search(), .state = worklist.state(), .most = mostListed};
        std::vector<WorklistEntry> entries = app::worklist(m_desk, filter);
        const bool more = entries.size() >= mostListed;
        worklist.showEntries(std::move(entries), more);
    });
}

void Workstation::showReview(db::Id id) {
    if (!m_study.open(id)) return;
    m_window.showScreen(m_window.review());
    m_window.review().startAfresh();
}

void Workstation::goBack() {
    if (m_window.currentScreen() != &m_window.replay() || !m_study.id()) return showWorklist();
    m_window.showScreen(m_window.review());
    m_window.review().setFocus();
}

void Workstation::showPatient() {
    if (!onWorklist())
        m_patient.open(m_study.patientId(), m_study.id());
    else if (const auto entry = m_window.worklist().current())
        m_patient.open(entry->patientId, entry->studyId);
}

void Workstation::openFiles(const QStringList& paths) {
    if (paths.isEmpty() || !m_study.settle()) return;
    const FileKind kind = paths.size() == 1 ? kindOfFile(paths.first()) : FileKind::Studies;
    if (kind == FileKind::Measurement) return m_replay.showFile(paths.first());
    if (m_demo &&
        (ui::ask(&m_window, tr("The demo records are open."), tr("A patient's file belongs in your own records."),
                 {tr("Leave the demo and import")}) < 0 ||
         !switchRecords(false)))
        return;
    if (kind == FileKind::PracticeRequest) return openPracticeRequest(paths.first());
    const QString code = patientInView();
    std::vector<Imported> all;
    for (const QString& path : paths)
        for (const Imported& imported : importInteractively(m_desk, m_window, path, code))
            all.push_back(imported);
    if (all.empty()) return;
    all.size() == 1 ? showReview(all.front().studyId) : showWorklist();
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
        request.studyId ? showReview(*request.studyId) : m_patient.open(request.patientId);
        if (request.detailsDiffer)
            ui::showProblem(&m_window, tr("The practice system gives another name or birth date for this code."),
                            tr("The records were left as they are. Check that this is the same patient."));
    });
}

bool Workstation::switchRecords(bool demo) {
    if (!m_study.close()) return false;
    const bool opened = guarded(m_window, tr("The records could not be opened."),
                                [&] { m_desk.open(demo ? demoRecordsPath() : m_location); });
    if (opened) {
        m_window.setDemo(m_demo = demo);
        m_demoUnit.reset();
    }
    showWorklist();
    return opened;
}

void Workstation::startDemo() {
    if (!switchRecords(true)) return;
    guarded(m_window, tr("The demo could not be started."), [&] {
        auto cuff = std::make_unique<DemoUnit>();
        m_window.tell(tr("Simulating a day on a virtual cuff unit…"));
        UnitSession unit({cuff->port()}, m_linkLog, inBackgroundOver(m_window));
        m_demoUnit = std::move(cuff);
        showReview(downloadDemoStudy(m_desk, unit));
        m_window.tell({});
    });
}

} // namespace mesor::app
