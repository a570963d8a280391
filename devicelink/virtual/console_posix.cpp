#include "devicelink/virtual/console.h"

#include <array>
#include <csignal>

#include <fcntl.h>
#include <poll.h>
#include <sys/signalfd.h>
#include <unistd.h>

namespace mesor::link::sim {

Console::Console() {
    // A closed standard stream is opened on /dev/null, so that the pseudo-terminal is not given its descriptor.
    for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
        if (::fcntl(stream, F_GETFD) < 0) ::open("/dev/null", O_RDWR);
    // The unit keeps running when the reader of its output has gone (SIGPIPE), and when it reads input in the
    // background (SIGTTIN).
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGTTIN, SIG_IGN);
    sigset_t wanted;
    sigemptyset(&wanted);
    for (const int number : {SIGUSR1, SIGUSR2, SIGINT, SIGTERM})
        sigaddset(&wanted, number);
    ::pthread_sigmask(SIG_BLOCK, &wanted, nullptr);
    m_signals = ::signalfd(-1, &wanted, SFD_CLOEXEC);
}

Console::~Console() {
    ::close(m_signals);
}

std::optional<QByteArray> Console::nextOrder() {
    constexpr qsizetype longestOrder = 256;
    while (!m_input.contains('\n')) {
        std::array<pollfd, 2> watched{{{m_signals, POLLIN, 0}, {m_inputOpen ? STDIN_FILENO : -1, POLLIN, 0}}};
        if (::poll(watched.data(), watched.size(), -1) <= 0) continue;
        if (signalfd_siginfo caught{}; watched[0].revents != 0 && ::read(m_signals, &caught, sizeof caught) > 0) {
            if (caught.ssi_signo == SIGUSR2) return "restart";
            return caught.ssi_signo == SIGUSR1 ? std::optional<QByteArray>("wear") : std::nullopt;
        }
        std::array<char, longestOrder> buffer{};
        const ssize_t count = ::read(STDIN_FILENO, buffer.data(), buffer.size());
        m_inputOpen = count > 0;
        m_input = m_input.right(longestOrder) + (m_inputOpen ? QByteArray(buffer.data(), count) : QByteArray("\n"));
    }
    const QByteArray line = m_input.left(m_input.indexOf('\n') + 1);
    m_input.remove(0, line.size());
    return line.trimmed();
}

} // namespace mesor::link::sim
