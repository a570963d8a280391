#include "app/cli/secret.h"

#include <iostream>

#include <termios.h>
#include <unistd.h>

namespace mesor::cli {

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
    std::string line;
    std::getline(std::cin, line);
    if (terminal) tcsetattr(STDIN_FILENO, TCSANOW, &usual);
    return QString::fromStdString(line).remove('\r');
}

} // namespace mesor::cli
