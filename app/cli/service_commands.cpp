#include "app/cli/commands.h"
#include "app/cli/records_option.h"
#include "app/cli/terminal.h"
#include "app/cli/time_options.h"
#include "app/cli/unit_options.h"
#include "app/usecases/checking.h"
#include "app/usecases/documents.h"
#include "app/usecases/known_units.h"
#include "core/export/unit_json.h"
#include "core/wording/check_words.h"
#include "core/wording/known_unit_words.h"
#include "core/wording/labels.h"
#include "core/wording/values.h"

#include <climits>

namespace mesor::cli {

namespace {

// A unit without a serial number is listed by its port, which is not quite its key.
std::string keyOfUnit(app::Desk& desk, const QString& name) {
    const std::string byPort = "port:" + name.toStdString();
    return app::findUnit(desk, byPort) ? byPort : name.toStdString();
}

ExitCode listUnits(const Arguments& arguments) {
    arguments.noOperands();
    app::Desk desk = openDesk(arguments);
    const std::vector<KnownUnit> units = app::listUnits(desk);
    if (!arguments.has("json"))
        print(units.empty() ? Cli::tr("These records have not met a unit yet.")
                            : wording::asPlainText(wording::unitsTable(units)));
    else
        for (const KnownUnit& unit : units)
            printLine(unitJson(unit));
    return Done;
}

ExitCode showUnitHistory(const Arguments& arguments) {
    const QString name = arguments.operand("SERIAL");
    app::Desk desk = openDesk(arguments);
    const std::string key = keyOfUnit(desk, name);
    const std::vector<UnitEvent> events = app::unitHistory(desk, key);
    if (arguments.has("json")) {
        for (const UnitEvent& event : events)
            printLine(unitEventJson(event));
        return Done;
    }
    const KnownUnit unit = app::openUnit(desk, key);
    wording::TextTable facts = wording::unitFacts(unit);
    facts.title = (wording::unitName(unit).joined() + '\n' + wording::nextStep(unit)).trimmed();
    print(wording::asPlainText(facts) + '\n' + wording::asPlainText(wording::historyTable(events)));
    return Done;
}

void printCheck(const UnitCheck& check, const Arguments& arguments) {
    if (arguments.has("json"))
        printLine(unitCheckJson(check));
    else
        print(wording::asPlainText(wording::checkTable(check)) + qs(wording::badge(check).text) + ". " +
              wording::describe(check));
}

std::optional<double> gaugeFromInput(const LiveCuff& live, bool& asked) {
    if (!std::exchange(asked, true))
        warn(Cli::tr("The unit holds %1 mmHg. Type what the gauge shows.").arg(wording::number(live.mmHg, 1)));
    const std::optional<QString> line = lineIfTyped();
    const std::optional<double> gauge = line ? app::typedGauge(*line) : std::nullopt;
    if (line && !gauge && !isAtTerminal()) refuse(Cli::tr("\"%1\" is not a pressure in mmHg.").arg(*line));
    if (line) asked = false;
    return gauge;
}

void runSteps(app::UnitSession& unit, UnitCheck& check, bool simulatedGauge) {
    bool asked = false;
    const app::AtTheBench person{
        [](const LiveCuff&) { return true; },
        [&](const LiveCuff& live) { return simulatedGauge ? live.simulatedGaugeMmHg : gaugeFromInput(live, asked); }};
    while (app::hasStepsLeft(check)) {
        const UnitCheck before = check;
        app::takeNextStep(unit, check, person);
        const bool slip = check.points.size() > before.points.size() && !check.isWithin(check.points.back());
        if ((slip || check.couldNotPump) && !simulatedGauge && isAtTerminal() &&
            agrees(Cli::tr("This step fails. Repeat it?")))
            check = before;
    }
}

ExitCode checkUnit(const Arguments& arguments) {
    arguments.noOperands();
    const QString gauge = arguments.required("gauge");
    app::Desk desk = openDesk(arguments);
    return withUnits(arguments, {arguments.required("port")}, [&](app::UnitSession& unit) {
        UnitCheck check = app::beginCheck(desk, unit, gauge);
        if (gauge == "simulated" && !unit.status().simulated)
            refuse(Cli::tr("Only a simulated unit has a simulated gauge."));
        warn(wording::howToSetUpACheck());
        if (!arguments.has("test-volume") &&
            !(isAtTerminal() && agrees(Cli::tr("Is the unit on a test volume, and on nobody's arm?"))))
            refuse(Cli::tr("Nothing was pumped. If the unit is on a test volume, add --test-volume."));
        try {
            runSteps(unit, check, gauge == "simulated");
        } catch (const Refusal& refusal) {
            warn(refusal.what());
        }
        if (!app::keepCheck(desk, unit.key(), check)) refuse(Cli::tr("The check was not finished, and is not kept."));
        printCheck(check, arguments);
        return check.passed() ? Done : Refused;
    });
}

ExitCode noteCheck(const Arguments& arguments) {
    const QString name = arguments.operand("SERIAL");
    const QString who = arguments.required("by");
    arguments.require("result");
    const bool passed = arguments.choice("result", {"passed", "failed"}) == 0;
    const auto day = dateFrom(arguments, "on");
    app::Desk desk = openDesk(arguments);
    const std::string key = keyOfUnit(desk, name);
    printCheck(app::noteCheckElsewhere(desk, key, day ? toQt(*day) : toQt(desk.wallClock()).date(), who, passed),
               arguments);
    return Done;
}

ExitCode writeCheckRecord(const Arguments& arguments) {
    const QString key = arguments.operand("SERIAL"), output = arguments.required("output");
    const std::optional<db::Id> number = arguments.integer("check", 1, INT_MAX);
    app::Desk desk = openDesk(arguments);
    const app::Document record = app::checkRecord(desk, keyOfUnit(desk, key), number);
    warnIfAny(app::missingFontWarning(record.lettersWithoutFont));
    app::saveDocuments(desk, {record}, output);
    return Done;
}

ExitCode setCheckLimits(const Arguments& arguments) {
    arguments.noOperands();
    const std::optional<double> tolerance = arguments.decimal("tolerance"), leak = arguments.decimal("leak");
    const std::optional<int> months = arguments.integer("months", 1, 60);
    app::Desk desk = openDesk(arguments);
    const CheckLimits now = app::checkLimits(desk);
    if (tolerance || leak || months)
        app::saveCheckLimits(desk, {tolerance.value_or(now.toleranceMmHg), leak.value_or(now.leakMmHgPerMin),
                                    months.value_or(now.months)});
    print(wording::describe(app::checkLimits(desk)));
    return Done;
}

ExitCode retire(const Arguments& arguments) {
    const QString name = arguments.operand("SERIAL");
    app::Desk desk = openDesk(arguments);
    const std::string key = keyOfUnit(desk, name);
    app::retireUnit(desk, key, !arguments.has("not"));
    return Done;
}

ExitCode takeTestReading(const Arguments& arguments) {
    arguments.noOperands();
    app::Desk desk = openDesk(arguments);
    return withUnits(arguments, {arguments.required("port")}, [&](app::UnitSession& unit) {
        constexpr double everyS = 2;
        double shownAtS = -everyS;
        const LiveCuff end = app::takeTestReading(desk, unit, [&](const LiveCuff& live) {
            if (live.elapsedS - shownAtS < everyS) return true;
            shownAtS = live.elapsedS;
            warn(QString("%1: %2 mmHg").arg(wording::name(live.state), wording::number(live.mmHg)));
            return true;
        });
        if (!end.systolic) refuse(wording::testReading(end));
        if (arguments.has("json"))
            printLine(testReadingJson(end, unit.status().simulated));
        else
            print(wording::testReading(end) +
                  (unit.status().simulated ? " · " + wording::simulatedNotice() : QString()));
        return Done;
    });
}

} // namespace

Commands serviceCommands() {
    const auto with = [](const QList<QCommandLineOption>& more) { return recordsOptions() + more; };
    return {
        {"units", "--db DB", Cli::tr("List every unit that the clinic has met."), with({jsonOption()}), listUnits},
        {"unit history", "SERIAL --db DB", Cli::tr("Show who did what with a unit."), with({jsonOption()}),
         showUnitHistory},
        {"unit check", "--port PORT --db DB --gauge NAME --test-volume",
         Cli::tr("Check a unit's pressure and leak. The gauge's values are read from standard input."),
         with(unitOptions() +
              QList<QCommandLineOption>{
                  {"gauge", Cli::tr("The reference gauge, for the record; \"simulated\" reads that of mesor-cuff."),
                   "NAME"},
                  {"test-volume", Cli::tr("The unit is on a rigid test volume, and on nobody's arm.")},
                  jsonOption()}),
         checkUnit},
        {"unit note-check", "SERIAL --db DB --by NAME --result passed|failed",
         Cli::tr("Note a check that was made elsewhere."),
         with({{"by", Cli::tr("Who made it."), "NAME"},
               {"result", Cli::tr("How it ended."), "passed|failed"},
               {"on", Cli::tr("Its date (default: today)."), "YYYY-MM-DD"},
               jsonOption()}),
         noteCheck},
        {"unit record", "SERIAL --db DB -o OUT.pdf", Cli::tr("Write the record of a unit's latest check."),
         with({outputOption(), {"check", Cli::tr("An earlier check's number, from \"unit history --json\"."), "N"}}),
         writeCheckRecord, true},
        {"unit limits", "--db DB", Cli::tr("Show or set what a check allows."),
         with({{"tolerance", Cli::tr("The largest difference from the gauge."), "MMHG"},
               {"leak", Cli::tr("The largest fall in a minute."), "MMHG"},
               {"months", Cli::tr("The time between checks."), "N"}}),
         setCheckLimits},
        {"unit retire", "SERIAL --db DB", Cli::tr("Take a unit out of use."),
         with({{"not", Cli::tr("Put it back in use.")}}), retire},
        {"unit test-reading", "--port PORT --db DB", Cli::tr("Take one reading that stays out of the study."),
         with(unitOptions() << jsonOption()), takeTestReading},
    };
}

} // namespace mesor::cli
