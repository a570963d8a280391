#pragma once

#include <QByteArray>

#include <optional>

namespace mesor::link::sim {

/// The orders that mesor-cuff gets from standard input and from signals. Make it before any thread is started.
class Console {
public:
    Console();
    ~Console();
    Console(const Console&) = delete;
    Console& operator=(const Console&) = delete;

    /// Waits for a line; SIGUSR1 counts as the line `wear`, and SIGUSR2 as `restart`. Nothing once the program is told
    /// to end.
    std::optional<QByteArray> nextOrder();

private:
    int m_signals = -1;
    bool m_inputOpen = true;
    QByteArray m_input;
};

} // namespace mesor::link::sim
