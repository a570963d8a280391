#include "devicelink/virtual/bootloader.h"
#include "tests/devicelink/smp/smp_bench.h"
#include "tests/support/suite.h"

#include <QThread>

#include <future>

using namespace mesor;
using namespace mesor::link;
using namespace mesor::test;
using namespace std::chrono_literals;

namespace {

constexpr int runs = 240, threads = 16;

void require(bool condition, const char* claim) {
    if (!condition) throw std::logic_error(claim);
}

/// One unit, with each fault switched on or off by the seed, and a user who tries again after every error.
class FaultyRun {
public:
    explicit FaultyRun(int seed) : m_bench(true) {
        Random random(seed);
        const auto perhaps = [&](double chance) { return random.chance(0.6) ? chance : 0; };
        m_bench.options.seed = seed;
        m_bench.options.stateFolder = m_bench.folder.filePath("state");
        m_factory = sim::Bootloader(m_bench.options).flash().primary;
        m_bench.options.faults = {.lose = perhaps(0.05),
                                  .damage = perhaps(0.08),
                                  .corrupt = perhaps(0.1),
                                  .late = perhaps(0.08),
                                  .logText = perhaps(0.3),
                                  .unplug = perhaps(0.04),
                                  .powerLoss = perhaps(0.06),
                                  .failToStart = seed % 5 == 0 ? 1.0 : 0.0,
                                  .lateBy = 45ms,
                                  .unpluggedFor = 10ms,
                                  .seed = random.bits()};
        m_bench.timing = {.reply = 30ms, .erase = 30ms, .resetDelay = 60ms, .linePause = 0ms, .poll = 3ms};
        m_bench.start();
    }

    QString run() {
        const std::string id = download();
        persist([&](CuffUnit& unit) { unit.markDownloaded(id); });
        const FirmwareImage image = m_bench.image("1.1.0", 1);
        const bool starts = m_bench.options.faults.failToStart == 0;
        persist([&](CuffUnit& unit) { update(unit, image, starts); });
        QString log = m_bench.log.text();

        // What is left is judged after one more loss of power, over a sound line.
        m_bench.options.faults = {};
        m_bench.resumeFolder.clear();
        m_bench.start();
        require(download() == id, "the unit holds the same study");
        m_bench.unit.reset();
        const sim::Flash flash = sim::Bootloader(m_bench.options).flash();
        require(flash.primary.startsWith(starts ? image.bytes : m_factory), "a whole firmware that starts is running");
        return log;
    }

private:
    // Giving up is decided by the count, so a slow machine only makes for more tries.
    void persist(const std::function<void(CuffUnit&)>& action) {
        for (int tries = 0; tries < 300; ++tries) {
            if (!faultOf([&] { action(*m_bench.connect()); })) return;
            QThread::msleep(10);
        }
        require(false, "trying again finishes the job");
    }

    std::string download() {
        Archive archive;
        persist([&](CuffUnit& unit) {
            archive = unit.fetchReadings(unit.identify().study.value().id);
            unit.fetchSignals(archive, m_bench.resumeFolder);
        });
        require(m_bench.holdsTheWornStudy(archive), "every byte is as recorded");
        return archive.study.name;
    }

    void update(CuffUnit& unit, const FirmwareImage& image, bool starts) const {
        const qsizetype resets = m_bench.log.text().count("Restart:");
        const std::optional<LinkFault> fault = faultOf([&] { unit.updateFirmware(image); });
        require(m_bench.log.text().count("Restart:") <= resets + 1, "a reset is not repeated");
        require(starts || fault, "a firmware that does not start is not reported as installed");
        if (fault && (starts || fault != LinkFault::Reverted)) throw LinkError(*fault, {});
    }

    SmpBench m_bench;
    QByteArray m_factory;
};

} // namespace

class SmpFaultsTest : public QObject {
    Q_OBJECT

private slots:
    void noFaultLosesAStudyOrAFirmware() {
        std::vector<QString> logs(runs), failures(runs);
        const auto runShare = [&](int first) {
            for (int i = first; i < runs; i += threads)
                try {
                    logs[i] = FaultyRun(i + 1).run();
                } catch (const std::exception& failure) {
                    failures[i] = QString("seed %1: %2\n").arg(i + 1).arg(failure.what());
                }
        };
        // The runs mostly wait, so there are more threads than cores.
        std::vector<std::future<void>> shares(threads);
        for (int first = 0; first < threads; ++first)
            shares[first] = std::async(std::launch::async, runShare, first);
        shares.clear();
        QCOMPARE(QStringList(failures.begin(), failures.end()).join(""), "");
        const QString log = QStringList(logs.begin(), logs.end()).join('\n');
        for (const char* met : {"damaged frame", "late or stray", "unit is back", "hash is wrong", "battery checked",
                                "Restart: no reply", "for a trial: no reply", "as downloaded: no reply"})
            QVERIFY2(log.contains(met), met);
    }

    void preparingOverALossyLineLeavesOneStudyWithTheToken() {
        for (std::uint64_t seed = 1; seed <= 8; ++seed) {
            SmpBench bench;
            bench.options.faults = {.lose = 0.2, .seed = seed};
            bench.timing = {.reply = 20ms, .attempts = 200, .poll = 3ms};
            bench.start();
            bench.connect()->prepare(
                {.token = "t", .now = [] { return std::chrono::floor<Seconds>(std::chrono::system_clock::now()); }});
            QCOMPARE(bench.status().study.value().token, "t");
        }
    }
};

MESOR_SUITE(SmpFaultsTest)
#include "smp_faults_test.moc"
