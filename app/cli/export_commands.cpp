#include "app/cli/commands.h"
#include "app/cli/reading_options.h"
#include "app/cli/records_option.h"
#include "app/cli/review_options.h"
#include "app/usecases/exporting.h"
#include "app/usecases/patients.h"
#include "app/usecases/practice.h"
#include "app/usecases/reviewing.h"
#include "core/export/cohort_table.h"
#include "core/export/json_writer.h"
#include "core/formats/files.h"
#include "core/wording/labels.h"

namespace mesor::cli {
namespace {

ExitCode exportStudy(const Arguments& arguments) {
    const db::Id id = arguments.studyId();
    const QString output = arguments.required("output");
    arguments.require("format");
    const QString format = app::exportFormatIds().at(*arguments.choice("format", app::exportFormatIds()));
    const app::ExportOptions options{arguments.has("anonymous"), zoneFrom(arguments),
                                     arguments.integer("amendment", 0, 9999), arguments.coded<ReportLength>("length"),
                                     [&](Hl7Settings& settings) { adjustHl7(arguments, settings); }};
    app::Desk desk = openDesk(arguments);
    app::exportStudy(desk, id, format, output, options);
    warnIfAny(app::fontWarningForExport(desk, id, format, options));
    if (format == "fhir" && !arguments.has("zone") &&
        !app::reloadStudy(desk, id).subject.study.readings.front().time.utcOffset)
        warn(
            Cli::tr(
                "warning: the study's times have no offset, so this computer's zone (%1) was assumed. --zone gives another.")
                .arg(options.zone.id()));
    return Done;
}

ExitCode cohort(const Arguments& arguments) {
    const QString output = arguments.required("output");
    if (arguments.has("db")) {
        arguments.noOperands();
        app::Desk desk = openDesk(arguments);
        app::exportCohort(desk, {.search = arguments.value("search")}, output, arguments.has("anonymous"));
        return Done;
    }
    const QStringList paths = arguments.operands("FILE or --db");
    const ReadOptions options = readOptionsForAnalysis(arguments);
    const CaseMaker caseOf = caseMakerFrom(arguments);
    CohortTable table(arguments.has("anonymous"));
    int rows = 0;
    bool allRead = true, allAnalysed = true;
    for (const QString& path : paths) {
        app::refuseToOverwrite(output, path);
        allRead &= attempt(path, [&] {
            StudyFile file = readAndWarn(path, options).content;
            for (std::size_t i = 0; i < file.studies.size(); ++i)
                allAnalysed &= attempt(path + ": " + qs(file.studies[i].name), [&] {
                    table.add(caseOf(std::move(file.studies[i]), file.reviewOf(i), file.patientOf(i)));
                    ++rows;
                });
        });
    }
    if (rows > 0) writeFile(output, table.bytes());
    return allRead && allAnalysed ? Done : Refused;
}

ExitCode request(const Arguments& arguments) {
    const QString path = arguments.operand("FILE");
    arguments.require("db");
    withInputName(path, [&] { readGdtRequest(readFile(path)); });
    app::Desk desk = openDesk(arguments);
    const app::OpenedRequest opened = app::openRequest(desk, path);
    if (opened.detailsDiffer)
        warn(Cli::tr(
            "warning: the records hold other details under this code, or lack some that the request gives. They were not changed."));
    if (opened.birthYear) warnIfAny(Cli::tr("the birth date lacks its day or month, so it was left out."));
    const Patient patient = app::openPatient(desk, opened.patientId).patient;
    JsonWriter json;
    json.object([&] {
        json.field("patient", patient.code);
        json.field("id", opened.studyId);
    });
    printLine(arguments.has("json") ? json.text() : wording::patientTitle(patient).simplified().toUtf8());
    return Done;
}

} // namespace

Commands exportCommands() {
    const QCommandLineOption anonymous("anonymous", Cli::tr("Leave out code, name, birth date and free text."));
    return {
        {"export", "ID --db DB --format FORMAT -o OUT", Cli::tr("Write a stored study to a file."),
         recordsOptions() << outputOption() << anonymous << lengthOption() << hl7Options()
                          << QCommandLineOption("format", Cli::tr("What to write."), app::exportFormatIds().join('|'))
                          << QCommandLineOption("amendment", Cli::tr("An earlier signed PDF; 0 is the first."), "N")
                          << QCommandLineOption(
                                 "zone",
                                 Cli::tr("For FHIR: the zone of times without an offset (default: this computer's)."),
                                 "ZONE"),
         exportStudy, true},
        {"cohort", "FILE...|--db DB -o OUT.csv", Cli::tr("Write a table with a row a study."),
         recordsOptions() << analysisOptions() << outputOption() << anonymous << searchOption(), cohort},
        {"gdt", "FILE --db DB", Cli::tr("Take a practice system's request, and find or make its patient."),
         recordsOptions() << jsonOption(), request}};
}

} // namespace mesor::cli
