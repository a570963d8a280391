#include "app/window/units/signal_fetcher.h"

#include "app/usecases/downloading.h"
#include "app/window/common/background.h"
#include "devicelink/drivers/drivers.h"

#include <QApplication>
#include <QDateTime>
#include <QFileInfo>
#include <QSettings>

namespace mesor::app {
namespace {

QString keyOfPort(const std::string& serial) {
    return "unit/fetching/" + QByteArray::fromStdString(serial).toHex();
}

// A pseudo-terminal's number may belong to anything by the next time, so the time when it was made is kept with it.
QString stampOfPort(const QString& port) {
    const QFileInfo node(QFileInfo(port).canonicalFilePath());
    return node.filePath().startsWith("/dev/pts/") ? QString::number(node.metadataChangeTime().toMSecsSinceEpoch())
                                                   : QString();
}

} // namespace

SignalFetcher::SignalFetcher(Desk& desk, link::LinkLog& log) : m_desk(desk), m_log(log) {
    connect(&m_timer, &QTimer::timeout, this, &SignalFetcher::poll);
    m_timer.setInterval(std::chrono::milliseconds(250));
}

SignalFetcher::~SignalFetcher() {
    blockSignals(true);
    forgetAll();
}

void SignalFetcher::start(db::Id study, const std::string& serial, const link::Connection& connection) {
    if (m_threads.contains(study)) return;
    forgetUnit(serial);
    m_jobs[study] = {serial, connection};
    QSettings().setValue(keyOfPort(serial), QStringList{connection.port, link::entryOf(connection.driver).id,
                                                        stampOfPort(connection.port)});
    Thread& thread = m_threads[study];
    thread.result =
        std::async(std::launch::async, [&thread, &log = m_log, open = m_desk.forAnotherThread(), study, connection] {
            // Each step reports its own share. The later ones are short, and must not set the figure back.
            const Progress progress{
                [&](double done) { thread.share = std::max(thread.share.load(), std::min(done, 0.99)); },
                [&] { return thread.cancelled.load(); }};
            Desk desk = open();
            UnitSession unit(connection, log, [&](const QString&, const auto& step) { step(progress); });
            requireStudyOnUnit(desk, unit.status(), study);
            downloadSignals(desk, unit);
        });
    m_timer.start();
    emit changed();
}

void SignalFetcher::resume() {
    if (!m_desk.may(Permission::HandleUnits)) return;
    for (const db::AwaitedSignals& each : awaitedSignals(m_desk)) {
        const QStringList last = QSettings().value(keyOfPort(each.unitSerial)).toStringList();
        const QString port = last.value(0);
        if (!m_jobs.contains(each.studyId) && QFileInfo::exists(port) && stampOfPort(port) == last.value(2) &&
            !usesPort(port))
            start(each.studyId, each.unitSerial, {port, link::driverWithId(last.value(1)).driver});
    }
}

void SignalFetcher::pause(db::Id study) {
    if (!m_threads.contains(study)) return;
    m_threads[study].cancelled = true;
    collect(study);
    emit changed();
}

void SignalFetcher::forget(db::Id study) {
    pause(study);
    m_jobs.erase(study);
    emit changed();
}

void SignalFetcher::forgetUnit(const std::string& serial) {
    std::erase_if(m_jobs, [&](const auto& each) { return each.second.serial == serial && !each.second.running; });
}

void SignalFetcher::forgetAll() {
    for (auto& [study, thread] : m_threads)
        thread.cancelled = true;
    while (!m_threads.empty())
        collect(m_threads.begin()->first);
    m_jobs.clear();
    m_toAnnounce.clear();
    emit changed();
}

bool SignalFetcher::usesPort(const QString& port) const {
    return std::ranges::any_of(m_jobs, [&](const auto& each) {
        return each.second.running && link::isSamePort(each.second.connection.port, port);
    });
}

void SignalFetcher::collect(db::Id study) {
    Job& job = m_jobs.at(study);
    job.running = false;
    try {
        m_threads.at(study).result.get();
        job.stored = true;
        QSettings().remove(keyOfPort(job.serial));
        m_toAnnounce.push_back(study);
    } catch (const Cancelled&) {
        job.problem = tr("Paused.");
    } catch (const std::exception& failure) {
        job.problem = failure.what();
        m_toAnnounce.push_back(study);
    }
    m_threads.erase(study);
}

void SignalFetcher::poll() {
    for (auto& [study, job] : m_jobs) {
        if (!job.running) continue;
        job.share = m_threads.at(study).share;
        if (m_threads.at(study).result.wait_for(Seconds{0}) == std::future_status::ready) collect(study);
    }
    if (QApplication::activeModalWidget() || isWaitingForWork() || !m_mayAnnounce) return;
    if (m_threads.empty()) m_timer.stop();
    emit changed();
    for (const db::Id study : std::exchange(m_toAnnounce, {}))
        if (m_jobs.contains(study)) emit ended(study);
}

} // namespace mesor::app
