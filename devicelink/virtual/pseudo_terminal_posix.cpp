#include "core/qt/qt_values.h"
#include "devicelink/virtual/pseudo_terminal.h"

#include <QCoreApplication>
#include <QFileInfo>

#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include <array>

namespace mesor::link {
namespace {

struct Terminals {
    Q_DECLARE_TR_FUNCTIONS(Terminals)
};

void check(bool done) {
    if (!done) refuse(Terminals::tr("Cannot make a pseudo-terminal: %1.").arg(qt_error_string()));
}

// Only a link that an earlier unit left behind is replaced.
void makeLink(const QString& target, const QString& link) {
    if (QFileInfo(link).symLinkTarget().startsWith(QFileInfo(target).path() + '/')) QFile::remove(link);
    if (::symlink(QFile::encodeName(target).constData(), QFile::encodeName(link).constData()) != 0)
        refuse(Terminals::tr("Cannot make the link %1: %2.").arg(link, qt_error_string()));
}

} // namespace

PseudoTerminal::Descriptor::~Descriptor() {
    if (number >= 0) ::close(number);
}

PseudoTerminal::PseudoTerminal(const QString& link) : m_link(link) {
    std::array<char, 128> name{};
    const int master = ::posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    m_master.number = master;
    check(master >= 0 && ::grantpt(master) == 0 && ::unlockpt(master) == 0 &&
          ::ptsname_r(master, name.data(), name.size()) == 0);
    m_path = QFile::decodeName(name.data());
    // The port's end is held open here too. Otherwise the master would report a hang-up without end whenever no program
    // has the port open.
    m_slave.number = ::open(name.data(), O_RDWR | O_NOCTTY | O_CLOEXEC);
    termios settings{};
    check(m_slave.number >= 0 && ::tcgetattr(m_slave.number, &settings) == 0);
    ::cfmakeraw(&settings);
    check(::tcsetattr(m_slave.number, TCSANOW, &settings) == 0);
    if (!link.isEmpty()) makeLink(m_path, link);
}

// The link goes first: the port's number may be given to another program as soon as it is closed.
PseudoTerminal::~PseudoTerminal() {
    if (!m_link.isEmpty() && QFileInfo(m_link).symLinkTarget() == m_path) QFile::remove(m_link);
}

QByteArray PseudoTerminal::read(std::chrono::milliseconds wait) {
    // A program that is killed leaves the port in exclusive mode, which would last because the port is held open here.
    // So the mode is cleared. The port's lock file still keeps others off it while it is in use.
    ::ioctl(m_slave.number, TIOCNXCL);
    pollfd watched{m_master.number, POLLIN, 0};
    if (::poll(&watched, 1, static_cast<int>(wait.count())) <= 0) return {};
    std::array<char, 4096> buffer{};
    return {buffer.data(), std::max<qsizetype>(0, ::read(m_master.number, buffer.data(), buffer.size()))};
}

bool PseudoTerminal::isSetTo(int baud) const {
    termios settings{};
    const speed_t speed = baud == 230'400 ? B230400 : baud == 460'800 ? B460800 : B921600;
    return ::tcgetattr(m_slave.number, &settings) == 0 && ::cfgetospeed(&settings) == speed;
}

void PseudoTerminal::write(QByteArrayView bytes) {
    constexpr int patienceMs = 100;
    pollfd watched{m_master.number, POLLOUT, 0};
    while (!bytes.isEmpty() && ::poll(&watched, 1, patienceMs) > 0) {
        const ssize_t written = ::write(m_master.number, bytes.data(), static_cast<std::size_t>(bytes.size()));
        if (written <= 0) return;
        bytes = bytes.sliced(written);
    }
}

} // namespace mesor::link
