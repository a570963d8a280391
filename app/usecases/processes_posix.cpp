#include "app/usecases/sending_turn.h"

#include <cerrno>
#include <csignal>

namespace mesor::app {

bool processIsRunning(qint64 id) {
    return id > 0 && (kill(static_cast<pid_t>(id), 0) == 0 || errno == EPERM);
}

} // namespace mesor::app
