#include "app/cli/commands.h"
#include "app/cli/reading_options.h"
#include "app/cli/records_option.h"
#include "app/cli/review_options.h"
#include "app/cli/unit_options.h"
#include "app/usecases/downloading.h"
#include "app/usecases/known_units.h"
#include "app/usecases/order_matching.h"
#include "app/usecases/preparing.h"
#include "app/usecases/results.h"
#include "app/usecases/reviewing.h"
#include "core/export/json_writer.h"
#include "core/wording/labels.h"
#include "core/wording/unit_labels.h"

namespace mesor::cli {
namespace {

ExitCode ports(const Arguments& arguments) {
    arguments.noOperands();
    const std::vector<link::PortInfo> found = link::listPorts();
    for (const link::PortInfo& port : found) {
        JsonWriter json;
        json.object([&] {
            json.field("port", port.path);
            json.field("description", port.description);
            json.field("stable_path", unlessEmpty(port.stablePath.toStdString()));
        });
        printLine(arguments.has("json")
                      ? json.text()
                      : (port.path + "  " + (port.stablePath == port.path ? QString() : port.stablePath + "  ") +
                         port.description)
                            .trimmed()
                            .toUtf8());
    }
    if (found.empty()) warn(Cli::tr("No serial port was found. A pseudo-terminal is never listed: give its path."));
    return Done;
}

void printStatus(const app::UnitSession& unit, bool asJson) {
    const UnitStatus& status = unit.status();
    if (!asJson) {
        print(wording::asPlainText(wording::unitTable(status, unit.clockDrift())) + wording::whatUnitLacks(status));
        return;
    }
    JsonWriter json;
    json.object([&] {
        json.field("model", unlessEmpty(status.model));
        json.field("serial", unlessEmpty(status.serial));
        json.field("simulated", status.simulated);
        json.field("firmware", unlessEmpty(status.firmwareVersion));
        json.field("firmware_on_trial", status.firmwareOnTrial);
        json.field("in_recovery", status.inRecovery);
        json.field("can_check", status.canHoldPressure);
        json.field("can_take_test_reading", status.canTakeTestReading);
        json.array("faster_bauds", status.fasterBauds);
        json.field("security_counter", std::optional<qint64>(status.securityCounter));
        json.field("battery_percent", status.batteryPercent);
        json.field("clock_drift_s",
                   unit.clockDrift() ? std::optional<qint64>(unit.clockDrift()->count()) : std::nullopt);
        json.object("study", status.study, [&](const UnitStudy& study) {
            json.field("readings", study.readings);
            json.field("assigned", !study.token.empty());
            json.field("recording", study.recording);
            json.field("downloaded", study.downloaded);
        });
    });
    printLine(json.text());
}

ExitCode identify(const Arguments& arguments) {
    arguments.noOperands();
    return withUnit(arguments, [&](app::UnitSession& unit) {
        if (arguments.has("db")) {
            app::Desk desk = openDesk(arguments);
            app::noteUnit(desk, unit);
        }
        printStatus(unit, arguments.has("json"));
    });
}

app::PrepareRequest requestFrom(const Arguments& arguments) {
    app::PrepareRequest request{arguments.required("patient"),
                                arguments.has("repeats") ? Schedule::fourHourlyWithRepeats() : Schedule()};
    Schedule& schedule = request.schedule;
    schedule.dayMinutes = arguments.integer("day-minutes", 5, 240).value_or(schedule.dayMinutes);
    schedule.nightMinutes = arguments.integer("night-minutes", 5, 240).value_or(schedule.nightMinutes);
    schedule.hours = arguments.integer("hours", 1, 72).value_or(schedule.hours);
    if (arguments.has("sleep")) schedule.night = sleepFrom({arguments.value("sleep")}).front();
    schedule.hold = holdFrom(arguments);
    request.zone = zoneFrom(arguments);
    request.overwrite = arguments.has("overwrite");
    request.notes = visitNotesFrom(arguments);
    request.notes.medication = arguments.value("medication").trimmed().toStdString();
    return request;
}

ExitCode prepare(const Arguments& arguments) {
    arguments.noOperands();
    app::PrepareRequest request = requestFrom(arguments);
    arguments.require("db");
    return withUnit(arguments, [&](app::UnitSession& unit) {
        app::Desk desk = openDesk(arguments);
        if (arguments.has("order"))
            request.order =
                orderNumbered(app::ordersToFit(desk, app::knownPatient(desk.records(), request.patientCode).id),
                              arguments.value("order"));
        warnIfAny(app::warningBeforeFitting(desk, unit));
        warnOfOtherCode(app::prepareUnit(desk, unit, request).patient, request.patientCode);
        printStatus(unit, arguments.has("json"));
    });
}

ExitCode download(const Arguments& arguments) {
    arguments.noOperands();
    const app::DownloadRequest request{
        arguments.required("patient"), arguments.has("accept-unknown-token"),
        [](const QString& doubt) { warn(Cli::tr("warning: check whose study this is. %1").arg(doubt)); }};
    arguments.require("db");
    return withUnit(arguments, [&](app::UnitSession& unit) {
        app::Desk desk = openDesk(arguments);
        if (unit.status().driverUntried) warn(Cli::tr("warning: this driver has not been tried on hardware."));
        if (app::preparedElsewhere(desk, unit.status()) && !request.acceptUnknownToken)
            warn(Cli::tr("If you are sure whose study this is, add --accept-unknown-token."));
        app::Imported imported = app::downloadReadings(desk, unit, request);
        if (!arguments.has("readings-only")) {
            if (app::awaitsSignals(desk, unit.status())) {
                imported.alreadyStored = false;
                warn(Cli::tr("The readings are stored, as study %1. If this stops, download again for the signals.")
                         .arg(imported.studyId));
            }
            app::downloadSignals(desk, unit);
        }
        const Case subject = app::openStudy(desk, imported.studyId).subject;
        warnOfOtherCode(subject.patient, request.patientCode);
        printImported(imported, subject.study, arguments.has("json"));
        if (!arguments.has("json")) print(wording::adequacy(subject.analysis));
        if (arguments.has("clear")) app::clearUnit(desk, unit);
    });
}

} // namespace

Commands unitCommands() {
    const QCommandLineOption patient("patient", Cli::tr("The patient's code. A new one makes the patient."), "CODE");
    const QList<QCommandLineOption> forAPatient = unitOptions() << recordsOptions() << patient << jsonOption();
    return {
        {"ports", "", Cli::tr("List the serial ports."), {jsonOption()}, ports},
        {"identify", "--port PORT", Cli::tr("Show what a unit is and holds. With --db, note it in the list of units."),
         unitOptions() << recordsOptions() << jsonOption(), identify},
        {"prepare", "--port PORT --db DB --patient CODE", Cli::tr("Set a unit going for a patient."),
         forAPatient + visitOptions() +
             QList<QCommandLineOption>{
                 {"medication", Cli::tr("The medication, with the time of each dose."), "TEXT"},
                 {"repeats", Cli::tr("Measure four-hourly, with repeats.")},
                 holdOption(),
                 {"day-minutes", Cli::tr("The interval by day (default: 20)."), "N"},
                 {"night-minutes", Cli::tr("The interval by night (default: 30)."), "N"},
                 {"sleep", Cli::tr("The night (default: 23:00-07:00)."), "23:00-07:00"},
                 {"hours", Cli::tr("How long to record (default: 24)."), "N"},
                 {"zone", Cli::tr("The patient's time zone (default: this computer's)."), "ZONE"},
                 {"order", Cli::tr("The order that it answers (default: the only one that fits)."), "NUMBER"},
                 {"overwrite", Cli::tr("Lose a study that was never downloaded.")}},
         prepare},
        {"download", "--port PORT --db DB --patient CODE", Cli::tr("Store the study that a unit holds."),
         forAPatient + QList<QCommandLineOption>{{"clear", Cli::tr("Clear the unit once all of the study is stored.")},
                                                 {"readings-only", Cli::tr("Leave the signals for a later download.")},
                                                 {"accept-unknown-token",
                                                  Cli::tr("Take a study that was prepared with other records.")}},
         download},
    };
}

} // namespace mesor::cli
