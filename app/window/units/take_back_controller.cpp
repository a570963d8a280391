#include "app/window/units/take_back_controller.h"

#include "app/usecases/patients.h"
#include "app/window/common/choosing.h"
#include "app/window/common/guarded.h"
#include "app/window/study/study_controller.h"
#include "app/window/units/signal_fetcher.h"
#include "core/wording/labels.h"
#include "ui/screens/take_back_screen.h"
#include "ui/widgets/plain.h"
#include "ui/window/main_window.h"

namespace mesor::app {
namespace {

// A unit without a serial number is told from another by its count of readings alone.
bool holdTheSameStudy(const UnitStatus& one, const UnitStatus& other) {
    return one.serial == other.serial && one.study && other.study && one.study->id == other.study->id &&
           (!one.serial.empty() || one.study->readings == other.study->readings);
}

} // namespace

TakeBackController::TakeBackController(Desk& desk, ui::MainWindow& window, link::LinkLog& log, SignalFetcher& fetcher,
                                       StudyController& study)
    : m_desk(desk), m_window(window), m_log(log), m_fetcher(fetcher), m_study(study),
      m_finder(desk, window.takeBack().unitPicker(), log, fetcher) {
    using Screen = ui::TakeBackScreen;
    Screen* screen = &window.takeBack();
    screen->patientPicker().setDirectory(directoryOf(desk));
    connect(&m_finder, &UnitFinder::changed, this, &TakeBackController::followUnit);
    connect(&fetcher, &SignalFetcher::changed, this, &TakeBackController::listTransfers);
    connect(screen, &Screen::storeRequested, this,
            [this] { guarded(m_window, tr("The study was not stored."), [this] { store(); }); });
    connect(screen, &Screen::nextUnitRequested, this, &TakeBackController::nextUnit);
    connect(screen, &Screen::pauseRequested, &fetcher, &SignalFetcher::pause);
    connect(screen, &Screen::resumeRequested, this, &TakeBackController::resume);
    connect(screen, &Screen::doWithoutRequested, this, &TakeBackController::doWithout);
    connect(screen, &Screen::clearRequested, this, &TakeBackController::clear);
}

void TakeBackController::open(const QString& demoPort, const QString& patientCode) {
    m_suggested = patientCode;
    m_window.takeBack().setStored(false);
    m_window.showScreen(m_window.takeBack());
    m_window.takeBack().setFocus();
    listTransfers();
    m_finder.start(demoPort);
}

// Whoever was chosen was chosen for the unit before, so every change of unit forgets them.
void TakeBackController::followUnit() {
    ui::TakeBackScreen& screen = m_window.takeBack();
    screen.patientPicker().clear();
    screen.setObstacle(tr("Connect a unit first."));
    if (!m_finder.unit()) return;
    if (!m_study.close()) {
        m_finder.forget();
        return;
    }
    screen.setStored(false);
    guarded(m_window, tr("The unit could not be looked up."),
            [this] { offerUnit(UnitStatus(m_finder.unit()->status())); });
}

void TakeBackController::offerUnit(const UnitStatus& status) {
    ui::TakeBackScreen& screen = m_window.takeBack();
    const QString suggested = std::exchange(m_suggested, {});
    if (!status.study || status.study->readings == 0) {
        screen.setObstacle(tr("This unit holds no readings."));
    } else if (const std::optional<db::Id> stored = storedStudyOf(m_desk, status)) {
        goOnWith(*stored);
        m_window.tell(tr("This unit's readings were already stored."));
    } else {
        screen.setObstacle({});
        if (const std::optional<Patient> owner = ownerOfStudy(m_desk, status)) {
            screen.patientPicker().settle(describePatient(m_desk, qs(owner->code)).value(),
                                          tr("The unit was fitted to this patient."));
            screen.findChild<QWidget*>("storeReadings")->setFocus();
            return;
        }
        screen.patientPicker().suggestCode(
            suggested, tr("Chosen because their page was open. The unit does not say whose study it holds."));
        screen.patientPicker().setFocus();
    }
}

bool TakeBackController::confirm(const UnitStatus& status, const PatientEntry& chosen, DownloadRequest& request) {
    if (preparedElsewhere(m_desk, status)) {
        request.acceptUnknownToken =
            ui::ask(&m_window, tr("This unit was fitted with other records, or its fitting was cancelled."),
                    tr("Mesor cannot check that the study belongs to %1.")
                        .arg(wording::patientWithBirthDate(chosen.patient)),
                    {tr("I am sure")}) == 0;
        if (!request.acceptUnknownToken) return false;
    }
    return !status.study->recording ||
           ui::ask(&m_window, tr("The unit is still recording."), tr("Storing its readings ends the study."),
                   {tr("End it and store")}) == 0;
}

void TakeBackController::store() {
    const PatientEntry chosen = chosenIn(m_window.takeBack().patientPicker());
    const UnitStatus before = m_finder.unit()->status();
    m_finder.refresh();
    UnitSession& unit = *m_finder.unit();
    if (!holdTheSameStudy(before, unit.status())) {
        followUnit();
        refuse(tr("Another unit has been plugged in. Check whose study it holds."));
    }
    DownloadRequest request{.onDoubt = [&](const QString& doubt) {
        if (ui::ask(&m_window, tr("Is this the study of %1?").arg(wording::patientWithBirthDate(chosen.patient)), doubt,
                    {tr("Store it for this patient")}) != 0)
            throw Cancelled();
    }};
    if (!confirm(unit.status(), chosen, request)) return;
    request.patientCode = qs(storeChosen(m_desk, chosen).patient.code);
    if (chosen.patientId == 0) {
        m_window.takeBack().patientPicker().clear();
        m_window.takeBack().patientPicker().suggestCode(request.patientCode, tr("Just added."));
    }
    const Imported imported = downloadReadings(m_desk, unit, request);
    goOnWith(imported.studyId);
    m_window.tell(imported.alreadyStored ? tr("These readings were already stored.") : tr("The readings are stored."));
    if (imported.copyUnderAnotherPatient)
        ui::showProblem(&m_window, tr("The same readings are already filed under another patient."),
                        tr("One of the two is probably a mistake."));
}

void TakeBackController::goOnWith(db::Id study) {
    ui::TakeBackScreen& screen = m_window.takeBack();
    if (const UnitSession& unit = *m_finder.unit(); unit.status().canPrepare)
        m_fetcher.start(study, unit.status().serial, unit.connection());
    m_finder.forget();
    if (!m_study.open(study)) return;
    screen.setStored(true);
    screen.focusDiary();
    emit m_window.screenChanged();
}

void TakeBackController::nextUnit() {
    if (!m_study.close()) return;
    m_window.takeBack().setStored(false);
    m_window.takeBack().setFocus();
    emit m_window.screenChanged();
}

void TakeBackController::listTransfers() {
    using Transfer = ui::TakeBackScreen::Transfer;
    if (m_window.currentScreen() != &m_window.takeBack()) return;
    try {
        std::map<db::Id, Transfer, std::greater<>> all;
        for (const db::AwaitedSignals& each : awaitedSignals(m_desk))
            all[each.studyId] = {each.studyId, qs(each.unitSerial)};
        for (const auto& [study, job] : m_fetcher.jobs())
            if (job.running || job.stored || all.contains(study))
                all[study] = {
                    study,
                    qs(job.serial),
                    {},
                    job.running ? Transfer::State::Running : job.stored ? Transfer::State::Stored : Transfer::State::Waiting,
                    job.share,
                    job.problem};
        std::vector<Transfer> transfers;
        for (auto& [study, transfer] : all)
            for (const WorklistEntry& entry : listStudies(m_desk, {.studyId = study})) {
                transfer.patient = wording::patientTitle(entry.patient);
                transfers.push_back(transfer);
            }
        m_window.takeBack().showTransfers(std::move(transfers));
    } catch (const Refusal&) {
        // The list stays as it was. This runs several times a second, and the next action reports the cause.
    }
}

void TakeBackController::resume(db::Id study) {
    const auto known = m_fetcher.jobs().find(study);
    if (known == m_fetcher.jobs().end() || m_fetcher.usesPort(known->second.connection.port)) {
        m_window.tell(tr("Plug that unit in, choose its port, then Connect."));
        return;
    }
    const SignalFetcher::Job job = known->second;
    m_fetcher.start(study, job.serial, job.connection);
}

void TakeBackController::doWithout(db::Id study) {
    if (!m_study.storePendingEdits() ||
        ui::ask(
            &m_window, tr("Do without this study's signals?"),
            tr("The study keeps the unit's own values, and none of its readings can be replayed. Use this for a unit that is lost or broken."),
            {tr("Do without them")}) != 0)
        return;
    guarded(m_window, tr("That did not work."), [&] { doWithoutSignals(m_desk, study); });
    m_fetcher.forget(study);
    m_study.reload();
}

void TakeBackController::clear(db::Id study) {
    const link::Connection connection = m_fetcher.jobs().at(study).connection;
    guarded(m_window, tr("The study is stored, but the unit was not cleared."), [&] {
        if (m_fetcher.usesPort(connection.port)) refuse(tr("Another unit is on its port now. Connect it again."));
        UnitSession unit(connection, m_log, inBackgroundOver(m_window));
        requireStudyOnUnit(m_desk, unit.status(), study);
        clearUnit(m_desk, unit);
        m_fetcher.forget(study);
        m_window.tell(tr("Unit %1 is cleared, and ready for the next patient.").arg(qs(unit.status().serial)));
    });
}

} // namespace mesor::app
