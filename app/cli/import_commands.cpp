#include "app/cli/commands.h"
#include "app/cli/reading_options.h"
#include "app/cli/records_option.h"
#include "app/usecases/reviewing.h"
#include "core/export/json_writer.h"

namespace mesor::cli {
namespace {

void offerComments(app::Desk& desk, const app::Imported& imported, const Arguments& arguments) {
    const QString count = QString::number(imported.newComments.size()), id = QString::number(imported.studyId);
    if (!arguments.has("add-comments")) {
        warn(Cli::tr("warning: the file has comments that study %1 lacks (%2). --add-comments adds them.")
                 .arg(id, count));
    } else if (app::reloadStudy(desk, imported.studyId).signing.isSigned && !arguments.has("amend")) {
        warn(
            Cli::tr(
                "warning: study %1 is signed, so the file's new comments (%2) were not added. With --amend they are, and it goes back to review.")
                .arg(id, count));
    } else {
        app::addComments(desk, imported.studyId, imported.newComments, Cli::tr("Add a file's new comments"));
        warn(Cli::tr("Comments added to study %1: %2.").arg(id, count));
    }
}

void importFile(const QString& path, const Arguments& arguments, const ReadOptions& options) {
    const app::IncomingFile file = readAndWarn(path, options);
    const QStringList codes = patientCodes(file.content, arguments);
    app::Desk desk = openDesk(arguments);
    reportImport(desk, path, file.content, codes, app::importStudies(desk, file, codes), arguments);
}

ExitCode importFiles(const Arguments& arguments) {
    const QStringList paths = arguments.operands("FILE");
    arguments.require("db");
    if (arguments.has("patient") || !arguments.has("patients-from-file")) arguments.require("patient");
    const ReadOptions options = readOptionsFrom(arguments);
    bool allStored = true;
    for (const QString& path : paths)
        allStored &= attempt(path, [&] { importFile(path, arguments, options); });
    return allStored ? Done : Refused;
}

} // namespace

QStringList patientCodes(const StudyFile& file, const Arguments& arguments) {
    QStringList codes;
    for (std::size_t i = 0; i < file.studies.size(); ++i) {
        const QString inFile = qs(file.patientOf(i).code);
        codes << (arguments.has("patient") ? arguments.value("patient").trimmed() : inFile);
        if (codes.last().isEmpty())
            refuse(Cli::tr("The file does not say whose study %1 is.").arg(qs(file.studies[i].name)));
    }
    return codes;
}

void printImported(const app::Imported& imported, const Study& study, bool asJson) {
    if (imported.copyUnderAnotherPatient)
        warn(Cli::tr(
                 "warning: study %1 has the same readings as study %2, which is already filed under another patient.")
                 .arg(imported.studyId)
                 .arg(*imported.copyUnderAnotherPatient));
    JsonWriter json;
    json.object([&] {
        json.field("id", imported.studyId);
        json.field("study", study.name);
        json.field("already_stored", imported.alreadyStored);
        json.field("readings_added", imported.readingsAdded);
        json.field("new_comments", static_cast<int>(imported.newComments.size()));
    });
    const QString line = imported.alreadyStored       ? Cli::tr("%1 is already stored, as study %2.")
                         : imported.readingsAdded > 0 ? Cli::tr("%1 extends the home diary, which is now study %2.")
                                                      : Cli::tr("%1 was stored as study %2.");
    printLine(asJson ? json.text() : line.arg(qs(study.name).simplified(), QString::number(imported.studyId)).toUtf8());
}

void reportImport(app::Desk& desk, const QString& path, const StudyFile& file, const QStringList& codes,
                  const std::vector<app::Imported>& results, const Arguments& arguments) {
    for (int i = 0; i < codes.size(); ++i) {
        printImported(results[i], file.studies[i], arguments.has("json"));
        warnOfOtherCode(results[i].patient.patient, codes[i]);
        if (results[i].patientIsNew) warnOfLookalikes(desk, results[i].patient);
        if (!results[i].newComments.empty()) offerComments(desk, results[i], arguments);
    }
    if (std::ranges::any_of(results, &app::Imported::identityDiffers))
        warn(
            Cli::tr(
                "%1: warning: the file gives another code, name or birth date than the patient it was filed under, or one that their record lacks. The record was not changed.")
                .arg(path));
    if (std::ranges::any_of(results, &app::Imported::sameHoursAsAnother))
        warn(Cli::tr("%1: warning: studies of the same hours went to one patient. Check whose each is.").arg(path));
    if (std::ranges::any_of(results, &app::Imported::limitsKeptWithStudy))
        warn(Cli::tr("%1: warning: the archive's own limits hold for this study alone. The patient's were not changed.")
                 .arg(path));
}

QList<QCommandLineOption> importOptions() {
    return recordsOptions()
           << readingOptions() << jsonOption()
           << QCommandLineOption("patient", Cli::tr("The patient's code. A new one makes the patient."), "CODE")
           << QCommandLineOption("patients-from-file",
                                 Cli::tr("In place of --patient: take each study's code from the file."))
           << QCommandLineOption("add-comments",
                                 Cli::tr("Where the readings are stored already, add the file's new comments."))
           << QCommandLineOption("amend", Cli::tr("Add them to a signed study too."));
}

Commands importCommands() {
    return {{"import", "FILE... --db DB --patient CODE", Cli::tr("Store the studies in a file."), importOptions(),
             importFiles}};
}

} // namespace mesor::cli
