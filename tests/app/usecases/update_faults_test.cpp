// Updates over a faulty line, in each boot mode, against what the virtual unit really runs. MESOR_FAULT_RUNS sets the
// number of runs.

#include "app/usecases/known_units.h"
#include "app/usecases/preparing.h"
#include "app/usecases/updating.h"
#include "core/storage/unit_codes.h"
#include "tests/devicelink/smp/smp_bench.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QThread>

#include <atomic>
#include <future>
#include <set>

namespace mesor::test {

namespace {

using namespace std::chrono_literals;

void claim(bool holds, const char* what) {
    if (!holds) throw std::logic_error(what);
}

class UpdateRun {
public:
    explicit UpdateRun(int seed)
        : m_random(seed), m_desk(m_bench.folder.filePath("records")), m_image(m_bench.image("1.1.0", 1)) {
        const auto perhaps = [&](double chance) { return m_random.chance(0.5) ? chance : 0; };
        const auto oneIn = [&](int runs) { return m_random.chance(1.0 / runs) ? 1.0 : 0.0; };
        link::UnitOptions& options = m_bench.options;
        options.seed = seed;
        options.link.clear();
        options.portFolder = m_bench.folder.filePath("ports");
        QDir().mkpath(options.portFolder);
        options.boot = std::array{BootMode::Swap, BootMode::Recovery, BootMode::RamLoad}.at(seed % 3);
        options.withoutFirmware = options.boot == BootMode::Recovery && seed % 4 == 0;
        options.renames = seed % 2 == 0;
        options.clockError = oneHour;
        options.faults = {.lose = perhaps(0.06),
                          .damage = perhaps(0.08),
                          .corrupt = perhaps(0.05),
                          .late = perhaps(0.08),
                          .logText = perhaps(0.3),
                          .unplug = perhaps(0.03),
                          .powerLoss = perhaps(0.03),
                          .failToStart = oneIn(7),
                          .lateBy = 45ms,
                          .unpluggedFor = 10ms,
                          .seed = m_random.bits(),
                          .hang = oneIn(10),
                          .stuckClock = seed % 5 < 2};
        m_bench.timing = {.reply = 30ms,
                          .erase = 30ms,
                          .replug = 500ms,
                          .restart = 600ms,
                          .resetDelay = 60ms,
                          .linePause = 0ms,
                          .poll = 3ms};
        m_bench.start();
    }

    /// The mode, the outcome at first, and the outcome once the unit has been switched off and on.
    QString run() {
        std::optional<app::UnitSession> unit;
        UpdateTerms terms;
        claim(persist(300,
                      [&] {
                          unit = connect();
                          terms = app::planUpdate(&m_desk, *unit, m_image);
                      }),
              "the unit can be asked");
        // A loss of power takes a unit out of recovery.
        claim(terms.mode == m_bench.options.boot ||
                  (m_bench.options.boot == BootMode::Recovery && m_bench.options.faults.powerLoss > 0),
              "the mode is recognised");
        if (m_bench.options.faults.stuckClock && unit->status().canPrepare) fitWithAStuckClock(*unit);
        if (m_random.chance(0.3))
            m_cancelAfter = std::array{"Sending the image", "The whole image", "for a trial", "Restart:"}.at(
                m_random.integer(0, 3));
        const UnitUpdate told = app::installFirmware(&m_desk, *unit, m_image, terms);
        claim(recorded().outcome == told.outcome, "what is told is what is recorded");
        const QString first = compareWithTheUnit();

        m_bench.unit->switchOffAndOn();
        QThread::msleep(150);
        persist(5, [&] { app::noteUnit(m_desk, connect()); });
        return QString("%1: %2, then %3").arg(codeOf(terms.mode), first, compareWithTheUnit());
    }

private:
    static bool persist(int tries, const std::function<void()>& action) {
        for (; tries > 0; --tries, QThread::msleep(10))
            if (refusalOf(action) == "(not refused)") return true;
        return false;
    }

    app::UnitSession connect() {
        const app::Runner runner = [this](const QString& label, const auto& step) {
            step({.isCancelled = [&] {
                return label.startsWith("Updating") && m_cancelAfter && m_bench.log.text().contains(m_cancelAfter);
            }});
        };
        return {{m_bench.unit->path()},
                m_bench.log,
                runner,
                app::Desk::systemTime,
                [this](const link::Connection& connection, link::LinkLog& log, const Progress& progress) {
                    return link::makeSmpUnit(link::openSerialPort(connection.port), log, progress, m_bench.timing);
                }};
    }

    void fitWithAStuckClock(app::UnitSession& unit) {
        claim(!persist(1, [&] { app::prepareUnit(m_desk, unit, {"A"}); }),
              "a unit whose clock is wrong is not started");
        const KnownUnit known = app::openUnit(m_desk, unit.key());
        claim(!known.out, "it is not said to be worn");
        claim(!known.clockDrift ||
                  std::chrono::abs(*known.clockDrift - m_bench.unit->truth().clockError) < 5 * oneMinute,
              "its clock is recorded as it is");
    }

    UnitUpdate recorded() {
        for (const KnownUnit& unit : app::listUnits(m_desk))
            if (unit.lastUpdate) return *unit.lastUpdate;
        throw std::logic_error("the update is on record");
    }

    QString compareWithTheUnit() {
        const link::VirtualUnit::Truth truth = m_bench.unit->truth();
        const UnitUpdate update = recorded();
        const bool runsIt = truth.runningHash == m_image.hash && !truth.hangs;
        if (update.outcome == UpdateOutcome::Updated)
            claim(runsIt && !truth.onTrial, "an updated unit runs the image for good");
        if (update.outcome == UpdateOutcome::WentBack)
            claim(!truth.runningHash.isEmpty() && truth.runningHash != m_image.hash && update.running == "1.0.0",
                  "a unit that went back runs its old firmware");
        // Any loss of power ends a trial, also one just after the unit has answered.
        if (update.outcome == UpdateOutcome::OnTrial)
            claim((runsIt && truth.onTrial) ||
                      (m_bench.options.faults.powerLoss > 0 && m_bench.options.boot == BootMode::Swap),
                  "a trial is a trial");
        for (const KnownUnit& unit : app::listUnits(m_desk))
            if (!update.isOpen()) claim(unit.runningFirmware() == update.running, "the list shows what runs");
        return codeOf(update.outcome);
    }

    Random m_random;
    SmpBench m_bench;
    app::Desk m_desk;
    link::FirmwareImage m_image;
    const char* m_cancelAfter = nullptr;
};

} // namespace

class UpdateFaultsTest : public QObject {
    Q_OBJECT

private slots:
    void whatIsRecordedIsWhatRunsOrIsNotKnown() {
        const int runs = std::max(90, qEnvironmentVariableIntValue("MESOR_FAULT_RUNS"));
        std::vector<QString> endings(runs);
        std::atomic_int next = 0;
        // The runs mostly wait, so there are more threads than cores.
        std::vector<std::future<void>> workers(12);
        for (std::future<void>& worker : workers)
            worker = std::async(std::launch::async, [&] {
                for (int i = next++; i < runs; i = next++)
                    try {
                        endings[i] = UpdateRun(i + 1).run();
                    } catch (const std::exception& failure) {
                        endings[i] = QString("wrong with seed %1: %2").arg(i + 1).arg(failure.what());
                    }
            });
        workers.clear();
        const QStringList all(endings.begin(), endings.end());
        for (const QString& ending : std::set(all.begin(), all.end()))
            qInfo().noquote() << all.count(ending) << ending;
        QCOMPARE(all.filter("wrong"), QStringList());
        for (const char* met : {"swap: updated", "recovery: updated", "ram-load: updated", "went-back", "not-known"})
            QVERIFY2(!all.filter(met).isEmpty(), met);
    }
};

MESOR_SUITE(UpdateFaultsTest)

} // namespace mesor::test

#include "update_faults_test.moc"
