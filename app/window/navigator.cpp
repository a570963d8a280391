#include "app/window/navigator.h"

#include "app/usecases/inbox.h"
#include "app/usecases/outbox.h"
#include "app/window/common/guarded.h"
#include "ui/screens/clinic_screen.h"
#include "ui/screens/follow_up_screen.h"
#include "ui/screens/inbox_card.h"
#include "ui/screens/patient_screen.h"
#include "ui/screens/patients_screen.h"
#include "ui/screens/replay_screen.h"
#include "ui/screens/review_screen.h"
#include "ui/screens/sign_in_screen.h"
#include "ui/screens/worklist_screen.h"
#include "ui/window/main_window.h"

namespace mesor::app {
namespace {

constexpr int mostListed = 300;

} // namespace

Navigator::Navigator(Desk& desk, ui::MainWindow& window)
    : m_desk(desk), m_window(window), m_study(desk, window), m_patient(desk, window, m_study),
      m_replay(desk, window, m_study), m_followUp(desk, window) {
    const ui::Actions& actions = window.commands();
    ui::WorklistScreen& worklist = window.worklist();
    connect(actions.back, &QAction::triggered, this, &Navigator::showWorklist);
    connect(actions.find, &QAction::triggered, this, &Navigator::showWorklist);
    connect(actions.up, &QAction::triggered, this, &Navigator::goBack);
    connect(actions.patient, &QAction::triggered, this, &Navigator::showPatient);
    connect(actions.followUp, &QAction::triggered, this, &Navigator::showFollowUp);
    connect(actions.review, &QAction::triggered, this, [this] { showReview(chosenStudies().front()); });
    connect(actions.newPatient, &QAction::triggered, this, [this] {
        m_beforePatient = &m_window.patients();
        m_patient.openNew();
    });
    connect(actions.patients, &QAction::triggered, this, &Navigator::showPatients);
    connect(actions.clinicPage, &QAction::triggered, this, &Navigator::showClinic);
    connect(&window.patients(), &ui::PatientsScreen::searchChanged, this, &Navigator::fillPatients);
    connect(&window.patients(), &ui::PatientsScreen::patientActivated, this, [this](db::Id id) {
        m_beforePatient = &m_window.patients();
        m_patient.open(id);
    });
    connect(&worklist, &ui::WorklistScreen::filterChanged, this, &Navigator::fillWorklist);
    connect(&worklist, &ui::WorklistScreen::selectionChanged, this, &Navigator::updateActions);
    connect(&worklist, &ui::WorklistScreen::entryActivated, this, [this] {
        if (const auto entry = m_window.worklist().current()) {
            if (entry->studyId)
                showReview(*entry->studyId);
            else if (entry->order && m_window.commands().fitOrder->isEnabled())
                m_window.commands().fitOrder->trigger();
            else
                showPatient();
        }
    });
    connect(&window.patient(), &ui::PatientScreen::studyActivated, this, &Navigator::showReview);
    connect(&window, &ui::MainWindow::screenChanged, this, &Navigator::updateActions);
    connect(&m_patient, &PatientController::fittingChosen, this, &Navigator::fittingChosen);
    // The edit that found the study gone is still being handled by its screen.
    connect(&m_study, &StudyController::gone, this, &Navigator::showWorklist, Qt::QueuedConnection);
    connect(&m_study, &StudyController::stored, this, &Navigator::updateActions);
    connect(&m_study, &StudyController::closed, this, &Navigator::updateActions);
}

bool Navigator::on(const QWidget& screen) const {
    return m_window.currentScreen() == &screen;
}

std::vector<db::Id> Navigator::chosenStudies() const {
    if (!on(m_window.worklist())) return m_study.id() ? std::vector{*m_study.id()} : std::vector<db::Id>();
    std::vector<db::Id> ids;
    for (const WorklistEntry& entry : m_window.worklist().selected())
        if (entry.studyId) ids.push_back(*entry.studyId);
    return ids;
}

std::optional<Order> Navigator::chosenOrder() const {
    return on(m_window.worklist()) ? m_window.worklist().current().value_or(WorklistEntry()).order : std::nullopt;
}

db::WorklistFilter Navigator::filter() const {
    const ui::WorklistScreen& screen = m_window.worklist();
    db::WorklistFilter filter{
        .search = screen.search(), .toPrintOnly = screen.stage() == Stage::ToPrint, .order = screen.order()};
    switch (screen.stage()) {
    case Stage::Ordered: filter.orderedOnly = true; break;
    case Stage::NotDelivered: filter.notDeliveredOnly = true; break;
    case Stage::OnPatient: filter.state = StudyState::OnPatient; break;
    case Stage::ToReview: filter.state = StudyState::ToReview; break;
    case Stage::ToPrint:
    case Stage::Signed: filter.state = StudyState::Signed; break;
    case Stage::All: break;
    }
    return filter;
}

db::Id Navigator::patientId() const {
    return on(m_window.patient()) ? m_patient.current().id : m_study.id() ? m_study.patientId() : 0;
}

QString Navigator::patientInView() const {
    return on(m_window.patient()) ? qs(m_patient.current().patient.code) : QString();
}

// Disabling an action only guides the user, since the use cases check permission themselves. So if the records cannot
// be reached, the actions are left as they were.
void Navigator::updateActions() {
    using enum Permission;
    const bool locked = on(m_window.signIn());
    std::function<bool(Permission)> may = [](Permission) { return false; };
    bool sends = false;
    try {
        if (!locked) may = m_desk.permissions();
        sends = !locked && hasDestination(m_desk);
    } catch (const Refusal&) {
        return;
    }
    const ui::Actions& a = m_window.commands();
    const auto enable = [](bool enabled, std::initializer_list<QAction*> actions) {
        for (QAction* action : actions)
            action->setEnabled(enabled);
    };
    const bool onWorklist = on(m_window.worklist()), comparing = on(m_window.followUp()),
               open = m_study.id() && !locked && !comparing;
    const std::size_t studies = locked ? 0 : chosenStudies().size();
    enable(!locked, {a.clinicPage, a.demo, a.leaveDemo});
    enable(may(ViewPatients), {a.back, a.find, a.patients});
    enable(may(ViewUnits), {a.device, a.connectUnit, a.bench, a.keys, a.checkLimits});
    enable(may(UpdateFirmware), {a.updateFirmware});
    enable(may(ViewPatients) && !onWorklist, {a.up});
    enable(studies == 1, {a.review});
    enable(!locked && (onWorklist ? m_window.worklist().current().has_value() : studies == 1), {a.patient, a.followUp});
    enable(may(Export) && (studies > 0 || comparing), {a.preview, a.print});
    enable(may(Export) && (studies == 1 || comparing), {a.savePdf});
    enable(may(Export) && studies == 1, {a.exportStudy});
    enable(may(Export) && studies > 0 && !comparing, {a.patientSummary});
    enable(may(Export) && onWorklist &&
               std::ranges::any_of(m_window.worklist().selected(),
                                   [](const WorklistEntry& entry) {
                                       return entry.state == StudyState::Signed && entry.printing == Printing::Waiting;
                                   }),
           {a.needsNoPrinting});
    enable(may(Export) && onWorklist && !filter().orderedOnly, {a.exportList});
    enable(may(Export) && sends && studies > 0 && !comparing, {a.send});
    enable(may(ViewPatients), {a.outbox});
    for (QAction* action : {a.fitOrder, a.cancelOrder}) {
        action->setVisible(!locked && chosenOrder());
        action->setEnabled(may(action == a.fitOrder ? HandleUnits : EnterNotes));
    }
    enable(may(EnterNotes), {a.importFile, a.newPatient});
    enable(may(HandleUnits), {a.prepare, a.download});
    enable(open, {a.history});
    enable(open && may(EnterNotes), {a.moveStudy, a.chooseOrder, a.setDate, a.shiftClock});
    enable(open && may(Review), {a.analysis, a.healthy, a.phrases, a.span, a.verdict});
    enable(open && may(Review) &&
               (hasSignals(m_study.subject()->study) ||
                m_study.subject()->study.origin.lateSignals == LateSignals::Stored),
           {a.replayAgain});
    enable(open && may(m_study.signing().latest ? Administer : Review), {a.removeStudy});
    enable(may(EnterNotes) && patientId() != 0, {a.merge});
    enable(on(m_window.review()) && open && may(Sign), {a.sign});
    enable(may(Review), {a.bands, a.alerts});
    enable(may(ReadAudit), {a.audit});
    enable(may(HandOverPatient), {a.handOver});
    enable(may(Administer),
           {a.clinic, a.accounts, a.backUp, a.checkRecords, a.recordsLocation, a.erase, a.inboxFolder, a.destination});
    enable(may(Administer) && !m_desk.records().onServer(), {a.restore, a.secondFolder});
    enable(m_desk.isSignedIn(), {a.lock, a.password});
    a.healthy->setChecked(open && m_study.markedHealthy());
    a.sign->setIconText(open && m_study.signing().isSigned ? tr("Amend") : tr("Sign and next"));
    m_window.review().setMayReview(may(Review));
    m_study.updateUndoActions(open);
    updateReplayActions(may(Review));
}

void Navigator::updateReplayActions(bool mayReview) {
    const ui::Actions& actions = m_window.commands();
    const std::optional<int> replayed = on(m_window.replay()) && m_study.id() ? m_replay.position() : std::nullopt;
    for (QAction* action : {actions.otherValue, actions.exclude, actions.previousReading, actions.nextReading})
        action->setVisible(replayed.has_value());
    if (!replayed) return;
    const Status status = m_study.subject()->analysis.readings[*replayed].status;
    actions.exclude->setIconText(status == Status::ExcludedByPerson ? tr("Include again") : tr("Exclude…"));
    actions.exclude->setEnabled(mayReview && personDecides(status));
    const Reading& reading = m_study.subject()->study.readings[*replayed];
    const bool fromReplay = m_study.subject()->analysis.readings[*replayed].fromReplay;
    actions.otherValue->setIconText(fromReplay ? tr("Count the unit's value") : tr("Count the replayed value"));
    actions.otherValue->setEnabled(
        mayReview && (fromReplay ? hasPressures(reading) : reading.replayed && reading.replayed->values.systolic));
}

void Navigator::showHome() {
    m_window.patients().clearSearch();
    if (m_desk.may(Permission::ViewPatients)) {
        const bool waiting = !listStudies(m_desk, {.state = StudyState::ToReview, .most = 1}).empty();
        showStage(waiting ? Stage::ToReview : Stage::All);
        return;
    }
    m_window.worklist().inbox().showFiles({}, 0, false);
    m_window.worklist().showEntries({}, {}, false);
    m_window.patients().showPatients({}, false);
    showClinic();
    if (m_desk.may(Permission::UpdateFirmware)) m_window.commands().device->trigger();
}

void Navigator::showStage(Stage stage) {
    {
        const QSignalBlocker quiet(m_window.worklist());
        m_window.worklist().clearSearch();
    }
    m_window.worklist().setStage(stage);
    showWorklist();
}

void Navigator::refreshWorklist() {
    if (on(m_window.worklist())) fillWorklist();
}

void Navigator::showClinic() {
    if (m_study.close()) m_window.showScreen(m_window.clinic());
}

void Navigator::showPatients() {
    if (!m_study.close()) return;
    fillPatients();
    m_window.showScreen(m_window.patients());
    m_window.patients().setFocus();
}

void Navigator::fillPatients() {
    guarded(m_window, tr("The patients could not be listed."), [this] {
        std::vector<PatientEntry> patients =
            listPatients(m_desk, {.search = m_window.patients().search(), .most = mostListed});
        const bool more = patients.size() >= mostListed;
        m_window.patients().showPatients(std::move(patients), more);
    });
}

void Navigator::showWorklist() {
    if (!m_study.close()) return;
    fillWorklist();
    m_window.showScreen(m_window.worklist());
    m_window.worklist().focusSearch();
}

void Navigator::fillWorklist() {
    ui::WorklistScreen& screen = m_window.worklist();
    guarded(m_window, tr("The worklist could not be read."), [&] {
        db::WorklistFilter wanted = filter();
        wanted.most = mostListed;
        std::vector<WorklistEntry> entries = worklist(m_desk, wanted);
        const bool more = entries.size() >= mostListed;
        Inbox inbox = listInbox(m_desk, mostListed);
        screen.inbox().showFiles(std::move(inbox.files), inbox.count, m_desk.may(Permission::EnterNotes));
        screen.showEntries(std::move(entries), countStages(m_desk, wanted.search), more);
    });
}

void Navigator::showReview(db::Id id) {
    if (!m_study.open(id)) return;
    m_window.showScreen(m_window.review());
    m_window.review().startAfresh();
}

void Navigator::showNextToReview() {
    std::vector<WorklistEntry> waiting;
    guarded(m_window, tr("The worklist could not be read."), [&] {
        db::WorklistFilter wanted{.search = m_window.worklist().search(),
                                  .state = StudyState::ToReview,
                                  .most = mostListed,
                                  .urgentOnly = true};
        waiting = listStudies(m_desk, wanted);
        wanted.urgentOnly = false;
        if (waiting.empty()) waiting = listStudies(m_desk, wanted);
    });
    if (waiting.empty()) {
        // Others may wait that the search hides.
        if (m_window.worklist().search().isEmpty())
            showWorklist();
        else
            showStage(Stage::ToReview);
        return;
    }
    showReview(*waiting.back().studyId);
    m_window.review().announce(tr("That report is signed. This is the next study to review."));
}

void Navigator::goBack() {
    const QWidget* before = on(m_window.patient()) ? m_beforePatient : nullptr;
    if (before == &m_window.patients()) {
        showPatients();
    } else if (m_study.id() && (on(m_window.replay()) || on(m_window.followUp()) || before == &m_window.review())) {
        if (!m_study.storePendingEdits()) return;
        m_window.showScreen(m_window.review());
        m_window.review().setFocus();
    } else {
        showWorklist();
    }
}

void Navigator::showPatient() {
    if (!on(m_window.patient())) m_beforePatient = m_window.currentScreen();
    if (!on(m_window.worklist()))
        m_patient.open(m_study.patientId(), m_study.id());
    else if (const auto entry = m_window.worklist().current(); entry && !entry->fitting.empty())
        emit fittingChosen(entry->fitting);
    else if (entry)
        m_patient.open(entry->patientId, entry->studyId);
}

void Navigator::showFollowUp() {
    if (m_study.storePendingEdits())
        m_followUp.open(on(m_window.worklist()) ? m_window.worklist().current()->patientId : m_study.patientId());
}

} // namespace mesor::app
