#include "app/cli/unit_options.h"

#include "core/formats/files.h"
#include "devicelink/drivers/drivers.h"

#include <QElapsedTimer>

#include <mutex>

namespace mesor::cli {
namespace {

void runWithProgress(const QString& label, const std::function<void(const Progress&)>& step) {
    constexpr int everyMs = 5000;
    warn(label);
    std::mutex mutex;
    QElapsedTimer sinceShown;
    sinceShown.start();
    step({[&](double share) {
        const std::lock_guard lock(mutex);
        if (!sinceShown.hasExpired(everyMs)) return;
        sinceShown.restart();
        warn(QString("%1 %").arg(static_cast<int>(100 * share)));
    }});
}

} // namespace

QList<QCommandLineOption> unitOptions() {
    QStringList kinds;
    for (const link::DriverEntry& entry : link::drivers())
        kinds << entry.id + QString(": ") + entry.name();
    return {{"port", Cli::tr("The serial port's path."), "PORT"},
            {"driver", Cli::tr("The kind of unit; the first is the default. %1.").arg(kinds.join("; ")),
             link::driverIds().join('|')},
            {"baud", Cli::tr("The line's speed, if not the driver's usual one."), "N"},
            {"link-log", Cli::tr("Save what went over the line."), "FILE"},
            {"link-bytes", Cli::tr("Add the bytes to the link log. Readings and tokens are left out.")}};
}

ExitCode withUnits(const Arguments& arguments, const QStringList& ports,
                   const std::function<ExitCode(app::UnitSession&)>& action,
                   const std::function<void(const QString&, const QString&)>& onRefusal) {
    const link::Driver driver = link::drivers()[arguments.choice("driver", link::driverIds()).value_or(0)].driver;
    const std::optional<int> baud = arguments.integer("baud", 300, 4'000'000);
    link::LinkLog log;
    ExitCode code = Done;
    for (const QString& port : ports) {
        try {
            app::UnitSession unit({port, driver, baud}, log, runWithProgress);
            if (action(unit) != Done) code = Refused;
        } catch (const Refusal& refusal) {
            warn(ports.size() > 1 ? port + ": " + refusal.what() : QString(refusal.what()));
            if (onRefusal) onRefusal(port, refusal.what());
            code = Refused;
        }
    }
    if (arguments.has("link-log"))
        writeFile(arguments.value("link-log"), log.text(arguments.has("link-bytes")).toUtf8() + '\n');
    return code;
}

ExitCode withUnit(const Arguments& arguments, const std::function<void(app::UnitSession&)>& action) {
    return withUnits(arguments, {arguments.required("port")}, [&](app::UnitSession& unit) {
        action(unit);
        return Done;
    });
}

} // namespace mesor::cli
