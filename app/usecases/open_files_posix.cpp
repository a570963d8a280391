#include "app/usecases/watched_folder.h"

#include <QFile>

#include <cerrno>
#include <csignal>
#include <fcntl.h>

namespace mesor::app {

// Linux grants a lease to read only while nobody has the file open to write. Closing the file gives the lease up.
bool isOpenForWriting(const QString& path) {
    QFile file(path);
    // A writer who comes in that moment would raise SIGIO, which ends a program. SIGURG is ignored. A network share
    // refuses leases for reasons of its own.
    return !db::isOnNetworkShare(path) && file.open(QIODevice::ReadOnly) &&
           fcntl(file.handle(), F_SETSIG, SIGURG) == 0 && fcntl(file.handle(), F_SETLEASE, F_RDLCK) != 0 &&
           errno == EAGAIN;
}

} // namespace mesor::app
