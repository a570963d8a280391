#include "app/window/hospital/outbox_controller.h"

#include "app/usecases/outbox.h"
#include "app/window/common/background.h"
#include "ui/screens/sign_in_screen.h"
#include "ui/window/main_window.h"

#include <QApplication>

namespace mesor::app {

namespace {

using namespace std::chrono_literals;

constexpr std::chrono::milliseconds whileSending = 200ms, whileIdle = 5s, whileRecordsFail = 60s,
                                    timeToFinishSending = 3s;

} // namespace

OutboxController::OutboxController(Desk& desk, ui::MainWindow& window) : m_desk(desk), m_window(window) {
    connect(&m_timer, &QTimer::timeout, this, &OutboxController::tick);
    m_timer.start(whileSending);
}

OutboxController::~OutboxController() {
    stop();
}

void OutboxController::stop() {
    m_stopped = true;
    if (!m_sending.valid()) return;
    m_cancelled = m_sending.wait_for(timeToFinishSending) != std::future_status::ready;
    m_sending.wait();
    m_sending = {};
    m_cancelled = false;
}

void OutboxController::sendWhatIsDue() {
    if (m_sending.valid() || (m_stopped && QApplication::activeModalWidget())) return;
    m_stopped = false;
    try {
        const bool due = hasDueDeliveries(m_desk);
        m_timer.start(due ? whileSending : whileIdle);
        if (!due) return;
    } catch (const Refusal&) {
        m_timer.start(whileRecordsFail);
        return;
    }
    m_sending = std::async(std::launch::async, [this, open = m_desk.forAnotherThread()] {
        Desk own = open();
        // The trail must not say that whoever is signed in sent them.
        own.signOut();
        return workOutbox(own, {.isCancelled = [this] { return m_cancelled.load(); }});
    });
}

void OutboxController::tick() {
    if (isWaitingForWork()) return;
    if (!m_sending.valid())
        sendWhatIsDue();
    else if (m_sending.wait_for(0s) == std::future_status::ready)
        collect();
    if (QApplication::activeModalWidget() || m_window.currentScreen() == &m_window.signIn()) return;
    if (std::exchange(m_changed, false)) emit changed();
    if (const int refused = std::exchange(m_refused, 0); refused > 0)
        m_window.tell(
            tr("%n signed report(s) were refused. The worklist says why, under Not delivered.", nullptr, refused));
}

void OutboxController::collect() {
    try {
        const std::vector<Delivery> tried = m_sending.get();
        for (const Delivery& each : tried) {
            m_changed |= each.state != DeliveryState::Waiting || each.attempts == 1;
            m_refused += each.state == DeliveryState::Refused ? 1 : 0;
        }
        if (tried.empty()) m_timer.start(whileIdle);
    } catch (const std::exception&) {
        // The reports still wait, and the worklist shows them so.
        m_timer.start(whileRecordsFail);
    }
}

} // namespace mesor::app
