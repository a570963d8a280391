#pragma once

#include "app/usecases/desk.h"

namespace mesor::app {

/// The right to send, which one desk has at a time. It is kept in the records and runs out, so a desk that dies holds
/// up no other for long; a program on the same computer takes it over at once.
class SendingTurn {
public:
    explicit SendingTurn(Desk& desk);
    ~SendingTurn();
    SendingTurn(const SendingTurn&) = delete;
    SendingTurn& operator=(const SendingTurn&) = delete;

    /// Takes or extends it, in the caller's transaction. Returns false if another desk has it.
    [[nodiscard]] bool holdFor(Seconds time);

private:
    Desk& m_desk;
    QString m_name;
    bool m_held = false;
};

bool processIsRunning(qint64 id);

} // namespace mesor::app
