#include "devicelink/virtual/cuff_program.h"

#include "core/formats/files.h"
#include "core/qt/qt_values.h"
#include "core/storage/unit_codes.h"
#include "core/version.h"
#include "devicelink/port.h"
#include "devicelink/virtual/console.h"
#include "devicelink/virtual/virtual_unit.h"

#include <QCommandLineParser>

#include <cstdio>

namespace mesor::link {
namespace {

class WrongUsage : public Refusal {
public:
    explicit WrongUsage(const QString& message) : Refusal(message.toStdString()) {}
};

class CuffArguments {
    Q_DECLARE_TR_FUNCTIONS(CuffArguments)

public:
    /// Ends the program after --help or --version.
    CuffArguments() {
        m_parser.setApplicationDescription(tr(
            "A simulated cuff unit on a pseudo-terminal. It prints the port's path and serves until it is ended.\nThe line \"wear\" on standard input, or SIGUSR1, takes a prepared unit through its schedule. \"restart\", or SIGUSR2, switches it off and on."));
        m_parser.addHelpOption();
        m_parser.addVersionOption();
        addOptions();
        if (!m_parser.parse(QCoreApplication::arguments())) throw WrongUsage(m_parser.errorText());
        if (m_parser.isSet("help") || m_parser.isSet("help-all")) m_parser.showHelp();
        if (m_parser.isSet("version")) m_parser.showVersion();
        if (!m_parser.positionalArguments().isEmpty())
            throw WrongUsage(tr("Unexpected argument '%1'.").arg(m_parser.positionalArguments().first()));
    }

    [[nodiscard]] UnitOptions options() const {
        constexpr qint64 twentyYearsS = 20 * 366 * oneDay.count();
        UnitOptions options;
        options.seed = integer("seed", 0, INT64_MAX).value_or(options.seed);
        options.model = m_parser.value("model");
        options.worn = m_parser.isSet("worn");
        options.patient = patient();
        if (m_parser.isSet("repeats")) options.wornSchedule = Schedule::fourHourlyWithRepeats();
        options.wearAtOnce = m_parser.isSet("wear-at-once");
        options.baud = integer("baud", 1200, 100'000'000);
        options.batteryPercent = static_cast<int>(integer("battery", 0, 100).value_or(options.batteryPercent));
        options.clockError = Seconds{integer("clock-error", -twentyYearsS, twentyYearsS).value_or(0)};
        options.standardOnly = m_parser.isSet("standard-only");
        options.stateFolder = m_parser.value("state");
        options.link = m_parser.value("link");
        options.faults = faults(options.seed);
        options.portFolder = m_parser.value("port-folder");
        options.renames = m_parser.isSet("rename");
        if ((options.faults.unplug > 0 || options.renames) && options.link.isEmpty() && options.portFolder.isEmpty())
            throw WrongUsage(
                tr("--unplug and --rename need --link or --port-folder, or nobody could find the port again."));
        options.withoutFirmware = m_parser.isSet("no-firmware");
        options.boot = options.withoutFirmware ? BootMode::Recovery : boot();
        options.sha256Only = m_parser.isSet("sha256-only");
        options.firstProtocol = m_parser.isSet("first-protocol");
        // A line that was made slow on purpose stays so.
        if (options.baud && *options.baud < usualBaud) options.fastestBaud = 0;
        options.fastestBaud = static_cast<int>(integer("fastest", 0, INT_MAX).value_or(options.fastestBaud));
        options.timeScale = number("time-scale", 1, 100, 1);
        if (m_parser.isSet("key")) options.key = key(m_parser.value("key"));
        return options;
    }

private:
    void addOptions() {
        m_parser.addOptions({
            {"worn", tr("Start with a finished 24-hour study that is not assigned to a patient.")},
            {"seed", tr("Seed of the simulation (1)."), "N"},
            {"key", tr("The bootloader's public key. Without one no update boots."), "PUBLIC.pem"},
            {"baud", tr("Pace the line at this speed."), "N"},
            {"patient", tr("normal, non-dipper, hypertensive, noisy or stiff."), "KIND", "normal"},
            {"repeats", tr("The --worn study is measured every four hours, with repeats.")},
            {"wear-at-once", tr("Be worn straight after each preparation.")},
            {"state", tr("Keep the study, firmware and clock in this folder."), "DIR"},
            {"model", tr("The model that the unit tells."), "NAME", virtualModel},
            {"battery", tr("Charge in per cent (100)."), "N"},
            {"clock-error", tr("How far the clock is ahead until it is set."), "SECONDS"},
            {"standard-only", tr("Serve the standard SMP groups only.")},
            {"link", tr("A symbolic link to the port, which stays valid across unplugging."), "PATH"},
            {"port-folder", tr("Appear in this folder as a USB unit does in /dev/serial/by-id."), "DIR"},
            {"rename", tr("Come back under another name after each restart or unplugging.")},
            {"boot", tr("The bootloader: swap, recovery, ram-load or overwrite."), "MODE", "swap"},
            {"no-firmware", tr("Start in serial recovery, with an empty slot.")},
            {"sha256-only", tr("Know no other kind of hash in an image.")},
            {"first-protocol", tr("Have no checks, test reading, faster line or tighter signals.")},
            {"fastest", tr("The highest speed that it offers (921600)."), "N"},
            {"cable-limit", tr("The highest speed that its cable carries."), "N"},
            {"time-scale", tr("Run checks and test readings so many times faster (1)."), "N"},
            {"sensor-error", tr("How much too high it reads in checks and test readings (0)."), "PERCENT"},
            {"leak", tr("What it loses in a minute at 250 mmHg, in those (2)."), "MMHG"},
            {"on-arm", tr("Its cuff is on an arm during a check.")},
            {"stuck-clock", tr("Its clock ignores being set.")},
            {"hang", tr("Chance that a new firmware hangs, with no watchdog."), "P"},
            {"lose", tr("Chance, from 0 to 1, that a frame is lost."), "P"},
            {"damage", tr("Chance that a reply is damaged on the line."), "P"},
            {"corrupt", tr("Chance that a chunk of data is wrong behind a good CRC."), "P"},
            {"late", tr("Chance that a reply is late."), "P"},
            {"log-text", tr("Chance of log text within a reply."), "P"},
            {"unplug", tr("Chance that the cable is pulled for a moment at a request."), "P"},
            {"power-loss", tr("Chance that the power fails at a request or a step of a swap."), "P"},
            {"fail-to-start", tr("Chance that a firmware on trial does not start."), "P"},
            {"fault-seed", tr("Seed of the faults (as --seed)."), "N"},
        });
    }

    [[nodiscard]] std::optional<qint64> integer(const QString& name, qint64 least, qint64 most) const {
        if (!m_parser.isSet(name)) return std::nullopt;
        bool read = false;
        const qint64 value = m_parser.value(name).toLongLong(&read);
        if (!read || value < least || value > most)
            throw WrongUsage(tr("--%1 needs a whole number from %2 to %3.").arg(name).arg(least).arg(most));
        return value;
    }

    [[nodiscard]] double number(const QString& name, double least, double most, double otherwise) const {
        bool read = true;
        const double value = m_parser.isSet(name) ? m_parser.value(name).toDouble(&read) : otherwise;
        if (read && value >= least && value <= most) return value;
        throw WrongUsage(tr("--%1 needs a number from %2 to %3.").arg(name).arg(least).arg(most));
    }

    [[nodiscard]] double chance(const QString& name) const { return number(name, 0, 1, 0); }

    [[nodiscard]] BootMode boot() const {
        if (const auto mode = fromCode<BootMode>(m_parser.value("boot").toStdString())) return *mode;
        throw WrongUsage(tr("--boot is swap, recovery, ram-load or overwrite."));
    }

    [[nodiscard]] SimulatedPatient patient() const {
        if (const auto kind = fromCode<SimulatedPatient>(m_parser.value("patient").toStdString())) return *kind;
        throw WrongUsage(tr("--patient is normal, non-dipper, hypertensive, noisy or stiff."));
    }

    [[nodiscard]] Faults faults(std::uint64_t seed) const {
        return {.lose = chance("lose"),
                .damage = chance("damage"),
                .corrupt = chance("corrupt"),
                .late = chance("late"),
                .logText = chance("log-text"),
                .unplug = chance("unplug"),
                .powerLoss = chance("power-loss"),
                .failToStart = chance("fail-to-start"),
                .seed = static_cast<std::uint64_t>(integer("fault-seed", 0, INT64_MAX).value_or(seed)),
                .hang = chance("hang"),
                .stuckClock = m_parser.isSet("stuck-clock"),
                .cableBaud = integer("cable-limit", 0, INT_MAX),
                .sensorErrorPercent = number("sensor-error", -20, 20, 0),
                .leakMmHgPerMin = number("leak", 0, 10'000, Faults().leakMmHgPerMin),
                .onArm = m_parser.isSet("on-arm")};
    }

    static PublicKey key(const QString& path) {
        try {
            return readPublicKey(readFile(path), path);
        } catch (const Refusal& refusal) {
            refuse(path + ": " + refusal.what());
        }
    }

    QCommandLineParser m_parser;
};

void say(const QString& line, std::FILE* stream = stdout) {
    std::fputs(qPrintable(line + '\n'), stream);
    std::fflush(stream);
}

void serve(UnitOptions options) {
    sim::Console console;
    options.onWorn = [] { say("worn"); };
    if (options.renames) options.onPlugged = [](const QString& path) { say(path); };
    VirtualUnit unit(options);
    say(unit.path());
    while (const std::optional<QByteArray> order = console.nextOrder()) {
        if (order->isEmpty()) continue;
        if (*order == "restart")
            unit.switchOffAndOn();
        else if (*order != "wear")
            say(CuffArguments::tr("The orders are \"wear\" and \"restart\"."), stderr);
        else if (!unit.wear())
            say(CuffArguments::tr("The unit is not prepared, so it cannot be worn."), stderr);
    }
}

} // namespace

int runCuffProgram(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    QCoreApplication::setApplicationName("mesor-cuff");
    QCoreApplication::setApplicationVersion(version());
    try {
        serve(CuffArguments().options());
        return 0;
    } catch (const Refusal& refusal) {
        say(QString("mesor-cuff: ") + refusal.what(), stderr);
        return dynamic_cast<const WrongUsage*>(&refusal) ? 2 : 1;
    }
}

} // namespace mesor::link
