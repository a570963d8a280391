#include "app/usecases/sending_turn.h"

#include "db/library.h"

#include <QCoreApplication>
#include <QSysInfo>
#include <QUuid>

namespace mesor::app {

namespace {

// Its value is when the turn ends, the computer, the process, and a random word, with spaces between.
constexpr const char* turnSetting = "outbox.turn";

QString nameOfThisComputer() {
    return (QSysInfo::machineHostName().toUtf8() + QSysInfo::bootUniqueId()).toHex();
}

} // namespace

SendingTurn::SendingTurn(Desk& desk)
    : m_desk(desk), m_name(QStringList{nameOfThisComputer(), QString::number(QCoreApplication::applicationPid()),
                                       QUuid::createUuid().toString(QUuid::Id128)}
                               .join(' ')) {}

SendingTurn::~SendingTurn() {
    if (!m_held) return;
    try {
        db::Transaction transaction(m_desk.records());
        if (db::setting(m_desk.records(), turnSetting).endsWith(m_name))
            db::setSetting(m_desk.records(), turnSetting, {});
        transaction.commit();
    } catch (const std::exception&) {
        // It then runs out by itself.
    }
}

bool SendingTurn::holdFor(Seconds time) {
    const QString holder = db::setting(m_desk.records(), turnSetting);
    const Seconds left = Instant{Seconds{holder.section(' ', 0, 0).toLongLong()}} - m_desk.now();
    const bool died =
        holder.section(' ', 1, 1) == nameOfThisComputer() && !processIsRunning(holder.section(' ', 2, 2).toLongLong());
    // No turn is an hour long, so one that seems so comes from a clock that is wrong.
    if (left > Seconds{0} && left < oneHour && !died && !holder.endsWith(m_name)) return false;
    db::setSetting(m_desk.records(), turnSetting,
                   QString::number((m_desk.now() + time).time_since_epoch().count()) + ' ' + m_name);
    m_held = true;
    return true;
}

} // namespace mesor::app
