#include "app/window/units/fit_controller.h"

#include "app/usecases/downloading.h"
#include "app/usecases/known_units.h"
#include "app/usecases/order_matching.h"
#include "app/usecases/orders.h"
#include "app/usecases/patients.h"
#include "app/window/common/choosing.h"
#include "app/window/common/guarded.h"
#include "app/window/files/printing.h"
#include "app/window/units/cuff_flows.h"
#include "app/window/units/signal_fetcher.h"
#include "core/wording/fitting_words.h"
#include "core/wording/identity_words.h"
#include "core/wording/labels.h"
#include "core/wording/unit_labels.h"
#include "ui/forms/patient_picker.h"
#include "ui/screens/fit_screen.h"
#include "ui/widgets/plain.h"
#include "ui/window/main_window.h"

namespace mesor::app {
namespace {

constexpr int lowBatteryPercent = 50;

} // namespace

FitController::FitController(Desk& desk, ui::MainWindow& window, link::LinkLog& log, SignalFetcher& fetcher)
    : m_desk(desk), m_window(window), m_fetcher(fetcher), m_finder(desk, window.fit().unitPicker(), log, fetcher) {
    ui::FitScreen* screen = &window.fit();
    screen->patientPicker().setDirectory(directoryOf(desk));
    connect(&m_finder, &UnitFinder::changed, this, [this, screen] {
        screen->setConnected(m_finder.unit() != nullptr);
        if (m_finder.unit())
            guarded(m_window, tr("The unit could not be looked up."),
                    [&] { screen->setConnected(true, warningBeforeFitting(m_desk, *m_finder.unit())); });
    });
    connect(&screen->patientPicker(), &ui::PatientPicker::choiceChanged, this, [this] { offerOrders({}); });
    connect(screen, &ui::FitScreen::testReadingRequested, this,
            [this] { takeTestReadingInteractively(m_desk, m_window, *m_finder.unit()); });
    connect(screen, &ui::FitScreen::startRequested, this,
            [this] { guarded(m_window, tr("The unit was not started."), [this] { start(); }); });
    connect(screen, &ui::FitScreen::reviewEdited, this, &FitController::saveNotes);
    connect(screen, &ui::FitScreen::cancelRequested, this, &FitController::cancel);
    connect(screen, &ui::FitScreen::sheetsRequested, this, [this] {
        m_window.finishEditing();
        guarded(m_window, tr("The sheets could not be made."),
                [this] { printSheets(m_desk, m_window, m_fitting->token); });
    });
}

void FitController::openNew(const QString& demoPort, const QString& patientCode) {
    ui::FitScreen& screen = m_window.fit();
    m_fitting.reset();
    screen.startAfresh();
    screen.patientPicker().suggestCode(patientCode, tr("Chosen because their page was open."));
    m_window.showScreen(screen);
    screen.setFocus();
    m_finder.start(demoPort);
}

void FitController::openFor(const QString& demoPort, const Order& order) {
    openNew(demoPort, {});
    m_window.fit().patientPicker().suggestCode(qs(order.patient.code), tr("Chosen by the order."));
    offerOrders(order.id);
}

void FitController::offerOrders(std::optional<db::Id> wanted) {
    const std::optional<PatientEntry> chosen = m_window.fit().patientPicker().chosen();
    std::vector<Order> orders;
    if (chosen && chosen->patientId != 0)
        guarded(m_window, tr("The orders could not be read."), [&] {
            orders = ordersToFit(m_desk, chosen->patientId);
            if (!wanted) wanted = orderForFitting(m_desk, chosen->patientId).value_or(Order()).id;
        });
    const auto first = std::ranges::find(orders, wanted.value_or(0), &Order::id);
    m_window.fit().showOrders(orders, first == orders.end() ? std::nullopt : std::optional(first->id));
}

bool FitController::confirmOrder(PrepareRequest& request) {
    const std::optional<Order> order = m_window.fit().order();
    if (order) request.order = order->id;
    return !order || !orderDiffers(*order) ||
           ui::askAbout(&m_window, tr("The order describes the patient otherwise than the record does."),
                        wording::sideBySide(tr("The record"), order->patient, tr("The order"), order->sent),
                        (wording::onlyYearOfBirth(order->birthYear) + ' ' +
                         tr("The hospital will file the report by this code. Go on only if both are the same person."))
                            .trimmed(),
                        {tr("It is the same person")}) == 0;
}

void FitController::open(const std::string& token) {
    guarded(m_window, tr("The fitting could not be opened."), [&] {
        const Fitting fitting = openFitting(m_desk, token);
        const db::StoredPatient patient = openPatient(m_desk, fitting.patientId);
        m_window.fit().showFitting(fitting, listPatients(m_desk, {.patientId = patient.id}).at(0), m_desk.wallClock());
        m_fitting = fitting;
        m_window.showScreen(m_window.fit());
        m_window.fit().setFocus();
    });
}

QString FitController::patientCode() const {
    return m_fitting && m_window.currentScreen() == &m_window.fit() ? qs(m_fitting->patient.code) : QString();
}

bool FitController::agrees(const QString& question, const QString& detail, const QString& answer) {
    return ui::ask(&m_window, question, detail, {answer}) == 0;
}

bool FitController::confirmSecondUnit(const PatientEntry& chosen) {
    const std::vector<Fitting> worn = currentFittings(m_desk, chosen.patientId);
    if (worn.empty()) return true;
    const int answer =
        ui::ask(&m_window, tr("By the records, this patient is already wearing a monitor."),
                tr("%1, fitted %2. If its fitting is cancelled, what it recorded is no longer known to be theirs.")
                    .arg(wording::unitOf(worn.front()), wording::appointment(worn.front().start)),
                {tr("Fit this one too")});
    return answer == 0;
}

bool FitController::confirmUnit(PrepareRequest& request) {
    m_finder.refresh();
    const UnitStatus& status = m_finder.unit()->status();
    if (const QString warning = warningBeforeFitting(m_desk, *m_finder.unit());
        !warning.isEmpty() && !agrees(tr("Use another unit if you can."), warning, tr("Fit this one anyway")))
        return false;
    if (status.batteryPercent.value_or(100) < lowBatteryPercent &&
        !agrees(tr("The battery is at %1 %.").arg(*status.batteryPercent), tr("It may not last the study."),
                tr("Go on")))
        return false;
    if (!status.canPrepare || !status.study) return true;
    if (!holdsUndownloadedStudy(m_desk, status))
        return storedStudyOf(m_desk, status) ||
               agrees(
                   tr("This unit holds a study that is not in these records (readings: %1).")
                       .arg(status.study->readings),
                   tr("It was downloaded once, but elsewhere, or it has since been removed or lost in a restore. Starting the unit erases it for good."),
                   tr("Erase that study"));
    const std::optional<Patient> owner = ownerOfStudy(m_desk, status);
    const QString whose =
        owner ? tr("It is the study of %1.").arg(wording::patientWithBirthDate(*owner)) + ' ' : QString();
    request.overwrite =
        awaitsSignals(m_desk, status)
            ? agrees(tr("This unit holds signals that are not stored yet."),
                     whose + tr("Its readings are stored. Starting the unit erases the signals for good."),
                     tr("Erase the signals"))
            : agrees(
                  tr("This unit holds a study that was never downloaded (readings: %1).").arg(status.study->readings),
                  whose + tr("Starting the unit erases that study for good."), tr("Erase that study"));
    return request.overwrite;
}

void FitController::start() {
    ui::FitScreen& screen = m_window.fit();
    const PatientEntry chosen = chosenIn(screen.patientPicker());
    const bool ours = !screen.forAnotherMonitor();
    PrepareRequest request{.schedule = screen.schedule(), .notes = screen.notes()};
    if (!confirmOrder(request) || !confirmSecondUnit(chosen) || (ours && !confirmUnit(request))) return;
    request.patientCode = qs(storeChosen(m_desk, chosen).patient.code);
    // If the unit then fails, trying again must find the patient, and not add them a second time.
    if (chosen.patientId == 0) {
        screen.patientPicker().clear();
        screen.patientPicker().suggestCode(request.patientCode, tr("Just added."));
    }
    if (!ours) {
        open(fitOtherMonitor(m_desk, request).token);
        return;
    }
    UnitSession& unit = *m_finder.unit();
    const Fitting fitting = prepareUnit(m_desk, unit, request);
    m_fetcher.forgetUnit(unit.status().serial);
    open(fitting.token);
    m_window.tell(tr("The unit is recording. Its clock reads back %1.")
                      .arg(wording::clockDrift(unit.clockDrift().value_or(Seconds{0}))));
}

void FitController::saveNotes(const Review& notes) {
    if (!m_fitting) return;
    // Notes that were refused stay on the page, and go with the next change.
    guarded(m_window, tr("The change was not saved."), [&] {
        m_fitting->notes = saveFittingNotes(m_desk, m_fitting->token, notes, m_fitting->notes);
        m_window.fit().showNotes(m_fitting->notes);
    });
}

void FitController::cancel() {
    const QString question = tr("Cancel the fitting of %1?").arg(wording::patientWithBirthDate(m_fitting->patient));
    if (ui::ask(
            &m_window, question,
            tr("Its notes go into no study. The unit is not stopped, and what it records is nobody's until a person says whose it is."),
            {tr("Cancel the fitting")}, tr("Keep it")) != 0 ||
        !guarded(m_window, tr("The fitting was not cancelled."), [this] { cancelFitting(m_desk, m_fitting->token); }))
        return;
    m_fitting.reset();
    m_window.fit().startAfresh();
    emit fittingEnded();
    m_window.tell(tr("The fitting is cancelled."));
}

} // namespace mesor::app
