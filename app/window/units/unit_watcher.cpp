#include "app/window/units/unit_watcher.h"

#include "app/usecases/known_units.h"
#include "app/window/common/background.h"
#include "app/window/units/signal_fetcher.h"

#include <QApplication>
#include <QDeadlineTimer>
#include <QFileInfo>

namespace mesor::app {

UnitWatcher::UnitWatcher(Desk& desk, link::LinkLog& log, const SignalFetcher& fetcher)
    : m_desk(desk), m_log(log), m_fetcher(fetcher) {
    connect(&m_timer, &QTimer::timeout, this, &UnitWatcher::look);
    m_timer.start(std::chrono::seconds(1));
}

void UnitWatcher::add(const UnitSession& unit) {
    std::erase_if(m_connected,
                  [&](const auto& each) { return link::isSamePort(each.second.port, unit.connection().port); });
    m_connected[unit.key()] = unit.connection();
    m_triesLeft[unit.connection().port] = 0;
    emit changed();
}

void UnitWatcher::forgetAll() {
    m_answer = {};
    m_connected.clear();
    m_triesLeft.clear();
    emit changed();
}

void UnitWatcher::look() {
    if (m_locked || isWaitingForWork() || QApplication::activeModalWidget()) return;
    if (std::erase_if(m_connected, [](const auto& each) { return !QFileInfo::exists(each.second.port); }) > 0)
        emit changed();
    std::erase_if(m_triesLeft, [](const auto& each) { return !QFileInfo::exists(each.first); });
    try {
        if (m_answer.valid())
            collect();
        else
            askNextPort();
    } catch (const Refusal&) {
        // Nobody asked for this look, so its failure is left to the link log.
    }
}

void UnitWatcher::collect() {
    if (m_answer.wait_for(Seconds{0}) != std::future_status::ready) return;
    const UnitSession unit = m_answer.get();
    noteUnit(m_desk, unit);
    add(unit);
    emit pluggedIn(unit);
}

void UnitWatcher::askNextPort() {
    constexpr int tries = 3;
    for (const link::PortInfo& port : link::listPorts()) {
        int& left = m_triesLeft.try_emplace(port.pathToOffer(), tries).first->second;
        if (left == 0) continue;
        --left;
        const std::optional<link::Connection> connection =
            m_fetcher.usesPort(port.path) ? std::nullopt : knownConnection(m_desk, port);
        if (!connection) {
            left = 0;
            continue;
        }
        // The port is let go within a second, which anything else that wants it waits for.
        m_answer = std::async(std::launch::async, [&log = m_log, connection] {
            return UnitSession(*connection, log, [](const QString&, const auto& step) {
                step({.isCancelled = [end = QDeadlineTimer(1000)] { return end.hasExpired(); }});
            });
        });
        return;
    }
}

} // namespace mesor::app
