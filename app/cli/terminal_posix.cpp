#include "app/cli/terminal.h"

#include "app/cli/command.h"
#include "core/qt/qt_values.h"

#include <iostream>
#include <poll.h>
#include <termios.h>
#include <unistd.h>

namespace mesor::cli {

namespace {

// Nothing is read ahead, so that poll() can tell whether another line waits.
std::optional<QString> readLine() {
    QByteArray line;
    char letter = 0;
    while (read(STDIN_FILENO, &letter, 1) == 1 && letter != '\n')
        line += letter;
    return line.isEmpty() && letter != '\n' ? std::nullopt : std::optional(QString::fromUtf8(line).remove('\r'));
}

} // namespace

QString readSecret(const char* variable, const QString& prompt) {
    if (qEnvironmentVariableIsSet(variable)) return qEnvironmentVariable(variable);
    termios usual{};
    const bool terminal = tcgetattr(STDIN_FILENO, &usual) == 0;
    if (terminal) {
        termios silent = usual;
        silent.c_lflag = (silent.c_lflag & ~static_cast<tcflag_t>(ECHO)) | ECHONL;
        tcsetattr(STDIN_FILENO, TCSAFLUSH, &silent);
        std::cerr << prompt.toStdString();
    }
    const std::optional<QString> line = readLine();
    if (terminal) tcsetattr(STDIN_FILENO, TCSANOW, &usual);
    return line.value_or(QString());
}

bool isAtTerminal() {
    return isatty(STDIN_FILENO) != 0 && isatty(STDERR_FILENO) != 0;
}

bool agrees(const QString& question) {
    std::cerr << Cli::tr("%1 [y/N]").arg(question).toStdString() << ' ';
    const QString answer = readLine().value_or(QString()).trimmed().toLower();
    return answer == "y" || answer == "yes";
}

std::optional<QString> lineIfTyped() {
    pollfd input{STDIN_FILENO, POLLIN, 0};
    if (poll(&input, 1, 0) <= 0) return std::nullopt;
    std::optional<QString> line = readLine();
    if (!line) refuse(Cli::tr("The input has ended."));
    return line;
}

} // namespace mesor::cli
