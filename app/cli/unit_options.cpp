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
            {"link-log", Cli::tr("Save what went over the line."), "FILE"}};
}

ExitCode withUnit(const Arguments& arguments, const std::function<void(app::UnitSession&)>& action) {
    const link::Connection connection{arguments.required("port"),
                                      link::drivers()[arguments.choice("driver", link::driverIds()).value_or(0)].driver,
                                      arguments.integer("baud", 300, 4'000'000)};
    link::LinkLog log;
    ExitCode code = Done;
    try {
        app::UnitSession unit(connection, log, runWithProgress);
        action(unit);
    } catch (const Refusal& refusal) {
        warn(refusal.what());
        code = Refused;
    }
    if (arguments.has("link-log")) writeFile(arguments.value("link-log"), log.text().toUtf8() + '\n');
    return code;
}

} // namespace mesor::cli
