#include "devicelink/virtual/pseudo_terminal.h"
#include "tests/devicelink/smp/smp_bench.h"
#include "tests/support/suite.h"

#include <QProcess>

#include <csignal>
#include <future>

#include <sys/wait.h>
#include <unistd.h>

using namespace mesor;
using namespace mesor::link;
using namespace mesor::test;
using namespace std::chrono_literals;

namespace {

/// What the host says of a device that answers whatever it is sent in this way.
QString verdictOn(const std::function<QByteArray(const QByteArray&)>& device, const Progress& progress = {}) {
    PseudoTerminal terminal;
    auto verdict = std::async(std::launch::async, [&] {
        LinkLog log;
        return refusalOf(
            [&] { makeSmpUnit(openSerialPort(terminal.path()), log, progress, {.reply = 150ms})->identify(); });
    });
    while (verdict.wait_for(0s) != std::future_status::ready)
        if (const QByteArray bytes = terminal.read(10ms); !bytes.isEmpty()) terminal.write(device(bytes));
    return verdict.get();
}

QString nextLine(QProcess& process) {
    while (!process.canReadLine())
        if (!process.waitForReadyRead(120'000)) return {};
    return process.readLine().trimmed();
}

} // namespace

class PortTest : public QObject {
    Q_OBJECT

private slots:
    void aMissingPortAndABusyOneAreToldApart() {
        const QTemporaryDir folder;
        QCOMPARE(faultOf([&] { openSerialPort(folder.filePath("none")); }), LinkFault::PortMissing);
        const PseudoTerminal terminal;
        const auto first = openSerialPort(terminal.path());
        QCOMPARE(faultOf([&] { openSerialPort(terminal.path()); }), LinkFault::PortBusy);
    }

    void aForbiddenPortNamesTheDialoutGroup() {
        constexpr int nobody = 65534, stillRoot = 2;
        const PseudoTerminal terminal;
        QVERIFY(QFile::setPermissions(terminal.path(), {}));
        const pid_t child = fork();
        if (child == 0) {
            if (geteuid() == 0 && setuid(nobody) != 0) _exit(stillRoot);
            _exit(refusalOf([&] { openSerialPort(terminal.path()); }).contains("dialout") ? 0 : 1);
        }
        int status = 0;
        QVERIFY(child > 0 && waitpid(child, &status, 0) == child && WIFEXITED(status));
        if (WEXITSTATUS(status) == stillRoot) QSKIP("root may open any port, and cannot become another user here");
        QCOMPARE(WEXITSTATUS(status), 0);
    }

    void silenceChatterAndAnEchoEachHaveTheirMessage() {
        const auto silent = [](const QByteArray&) { return QByteArray(); };
        VERIFY_CONTAINS(verdictOn(silent), "does not answer");
        VERIFY_CONTAINS(verdictOn([](const QByteArray&) { return QByteArray("ERROR\r\n"); }), "not SMP");
        VERIFY_CONTAINS(verdictOn([](const QByteArray& bytes) { return bytes; }), "echoes");
        int looks = 0;
        QCOMPARE(verdictOn(silent, {{}, [&] { return ++looks > 2; }}), "Cancelled.");
    }

    void aUnitThatStaysAwayIsUnplugged() {
        SmpBench bench;
        bench.start();
        const auto host = makeSmpUnit(openSerialPort(bench.unit->path()), bench.log, {}, {.replug = 50ms});
        bench.unit.reset();
        QCOMPARE(faultOf([&] { host->identify(); }), LinkFault::Unplugged);
    }

    void theProgramServesWithoutInputAndIsWornOnASignal() {
        QProcess cuff;
        cuff.start(MESOR_CUFF, {"--battery", "41"});
        cuff.closeWriteChannel();
        const Connection connection{nextLine(cuff)};
        LinkLog log;
        QCOMPARE(connectTo(connection, log)->identify().batteryPercent, 41);
        connectTo(connection, log)->prepare({.token = "t", .schedule = {.dayMinutes = 60, .hours = 1}, .now = [] {
                                                 return Instant{wallTime(2025, 6, 1, 12).time_since_epoch()};
                                             }});
        kill(static_cast<pid_t>(cuff.processId()), SIGUSR1);
        QCOMPARE(nextLine(cuff), "worn");
        QVERIFY(connectTo(connection, log)->identify().study.value().readings > 0);
        cuff.terminate();
        QVERIFY(cuff.waitForFinished() && cuff.exitStatus() == QProcess::NormalExit && cuff.exitCode() == 0);
    }

    void wrongUsageExitsWithTwo() {
        for (const QString arguments : {"--nonsense", "--seed x", "--patient tall", "--lose 2", "--unplug 1", "extra"})
            QCOMPARE(QProcess::execute(MESOR_CUFF, arguments.split(' ')), 2);
    }
};

MESOR_SUITE(PortTest)
#include "port_posix_test.moc"
