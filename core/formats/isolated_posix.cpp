#include "core/formats/isolated.h"

#include <QFile>

#include <array>
#include <cerrno>
#include <csignal>
#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace mesor {
namespace {

qint64 bytesMapped() {
    QFile status("/proc/self/statm");
    return status.open(QIODevice::ReadOnly) ? status.readAll().split(' ').first().toLongLong() * sysconf(_SC_PAGESIZE)
                                            : 0;
}

[[noreturn]] void workAsChild(const std::function<QByteArray()>& work, rlim_t mostBytes, unsigned seconds, int output) {
    // A crash here is an answer, so it must neither reach the program's handlers nor leave a patient's data in a core
    // file.
    for (const int number : {SIGSEGV, SIGBUS, SIGABRT, SIGFPE, SIGALRM})
        std::signal(number, SIG_DFL);
    const rlimit memory{mostBytes, mostBytes}, noCore{0, 0};
    setrlimit(RLIMIT_CORE, &noCore);
    if (mostBytes > 0) setrlimit(RLIMIT_AS, &memory);
    close(STDERR_FILENO);
    alarm(seconds);
    try {
        const QByteArray result = work();
        for (qsizetype sent = 0; sent < result.size();) {
            const ssize_t count = write(output, result.data() + sent, result.size() - sent);
            if (count < 0 && errno != EINTR) _exit(1);
            sent += std::max<ssize_t>(count, 0);
        }
        _exit(0);
    } catch (...) {
        _exit(1);
    }
}

} // namespace

std::optional<QByteArray> runIsolated(const std::function<QByteArray()>& work, Allowance allowance) {
    const qint64 mapped = bytesMapped();
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0) return std::nullopt;
    const pid_t child = fork();
    if (child == 0) workAsChild(work, mapped > 0 ? mapped + allowance.bytes : 0, allowance.seconds, ends[1]);
    close(ends[1]);
    QByteArray result;
    std::array<char, 1 << 14> part{};
    for (ssize_t count = 1; count > 0 || (count < 0 && errno == EINTR);) {
        count = read(ends[0], part.data(), part.size());
        result.append(part.data(), std::max<ssize_t>(count, 0));
    }
    close(ends[0]);
    int status = 1;
    while (child > 0 && waitpid(child, &status, 0) < 0 && errno == EINTR) {
    }
    return status == 0 ? std::optional(result) : std::nullopt;
}

} // namespace mesor
