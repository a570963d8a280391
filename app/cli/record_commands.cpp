#include "app/cli/commands.h"
#include "app/cli/reading_options.h"
#include "app/cli/records_option.h"
#include "app/usecases/demo.h"
#include "app/usecases/exporting.h"
#include "app/usecases/patients.h"
#include "app/usecases/reviewing.h"
#include "core/export/result_json.h"
#include "core/interpretation/interpret.h"
#include "core/qt/iso_time.h"
#include "core/wording/clinic_labels.h"
#include "core/wording/labels.h"
#include "core/wording/text_table.h"

#include <QFileInfo>

namespace mesor::cli {
namespace {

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
    const std::vector<app::Imported> results = app::importStudies(desk, file, codes);
    for (int i = 0; i < codes.size(); ++i) {
        printImported(results[i], file.content.studies[i], arguments.has("json"));
        warnOfOtherCode(results[i].patient.patient, codes[i]);
        if (results[i].patientIsNew) warnOfLookalikes(desk, results[i].patient);
        if (!results[i].newComments.empty()) offerComments(desk, results[i], arguments);
    }
    if (std::ranges::any_of(results, &app::Imported::identityDiffers))
        warn(
            Cli::tr(
                "%1: warning: the file gives another code, name or birth date than the patient it was filed under, or one that their record lacks. The record was not changed.")
                .arg(path));
    if (std::ranges::any_of(results, &app::Imported::limitsKeptWithStudy))
        warn(Cli::tr("%1: warning: the archive's own limits hold for this study alone. The patient's were not changed.")
                 .arg(path));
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

QByteArray entryJson(const WorklistEntry& entry) {
    JsonWriter json;
    json.object([&] {
        json.field("id", entry.studyId);
        json.field("patient", entry.patient.code);
        json.field("start", isoTime(*entry.start));
        json.field("valid", entry.valid);
        json.field("study", entry.studyName);
        json.field("state", entry.state);
        json.field("outcome", entry.outcome);
        json.field("simulated", entry.simulated);
        json.field("date_known", !isPlaceholderDate(entry.start->wall));
        json.field("headline", entry.headline.empty() ? wording::name(*entry.outcome) : qs(entry.headline));
        json.field("urgent", entry.urgent);
        json.field("provisional", entry.provisional);
        json.array("findings", entry.findings);
        json.array("cautions", entry.cautions);
    });
    return json.text();
}

ExitCode list(const Arguments& arguments) {
    arguments.noOperands();
    app::Desk desk = openDesk(arguments);
    std::vector<WorklistEntry> entries = app::listStudies(desk, {.search = arguments.value("search")});
    std::ranges::sort(entries, {}, &WorklistEntry::studyId);
    wording::TextTable table{.header = {"ID", Cli::tr("Patient"), Cli::tr("Start"), Cli::tr("Valid"),
                                        Cli::tr("Finding"), Cli::tr("State"), Cli::tr("Cautions")},
                             .textColumns = {1, 2, 4, 5, 6}};
    for (const WorklistEntry& entry : entries) {
        if (arguments.has("json"))
            printLine(entryJson(entry));
        else
            table.rows.push_back({QString::number(*entry.studyId), wording::patientTitle(entry.patient),
                                  wording::studyStart(entry.start->wall), wording::number(entry.valid),
                                  wording::listedHeadline(entry), wording::name(*entry.state),
                                  labelsOfNotices(entry.cautions)});
    }
    if (!arguments.has("json")) print(entries.empty() ? Cli::tr("No studies.") : wording::asPlainText(table));
    return Done;
}

ExitCode show(const Arguments& arguments) {
    const db::Id id = arguments.studyId();
    app::Desk desk = openDesk(arguments);
    const app::OpenedStudy opened = app::openStudy(desk, id);
    const SigningState& signing = opened.signing;
    if (const QString notice = wording::signedReportNotice(signing); !notice.isEmpty())
        warn(Cli::tr("warning: %1").arg(notice));
    if (!arguments.has("json")) {
        print(wording::describe(signing).simplified() + '\n' + describe(opened.subject, arguments.has("readings")));
        return Done;
    }
    JsonWriter json;
    json.object([&] {
        json.field("id", id);
        json.field("patient", opened.subject.patient.code);
        json.object("signed", signing.isSigned ? signing.latest : std::nullopt, [&](const Signature& signature) {
            json.field("amendment", signature.amendment);
            json.field("signer", signature.signer);
            json.field("time", isoTime({WallTime{signature.time.time_since_epoch()}, Seconds{0}}));
            json.field("engine_version", signature.engineVersion);
            json.array("acknowledged", signature.acknowledged);
        });
        if (arguments.has("readings")) writeReadingList(json, opened.subject);
    });
    // The result's fields are joined on to the same JSON object. A signed study gives them as they were signed.
    printLine(json.text().chopped(1) + ',' +
              (signing.isSigned ? opened.signedResult : resultJson(opened.subject)).mid(1));
    return Done;
}

ExitCode demo(const Arguments& arguments) {
    arguments.noOperands();
    const QString output = arguments.required("output");
    app::Desk desk(app::demoRecordsPath());
    app::DemoUnit cuff;
    link::LinkLog log;
    app::UnitSession unit({cuff.port()}, log);
    app::exportStudy(desk, app::downloadDemoStudy(desk, unit), "pdf", output);
    print(Cli::tr("A demo report, from simulated data, is in %1").arg(QFileInfo(output).absoluteFilePath()));
    return Done;
}

} // namespace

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

Commands recordCommands() {
    return {
        {"import", "FILE... --db DB --patient CODE", Cli::tr("Store the studies in a file."),
         recordsOptions()
             << readingOptions() << jsonOption()
             << QCommandLineOption("patient", Cli::tr("The patient's code. A new one makes the patient."), "CODE")
             << QCommandLineOption("patients-from-file",
                                   Cli::tr("In place of --patient: take each study's code from the file."))
             << QCommandLineOption("add-comments",
                                   Cli::tr("Where the readings are stored already, add the file's new comments."))
             << QCommandLineOption("amend", Cli::tr("Add them to a signed study too.")),
         importFiles},
        {"list", "--db DB", Cli::tr("List the stored studies."), recordsOptions() << jsonOption() << searchOption(),
         list},
        {"show", "ID --db DB", Cli::tr("Show a stored study's result."),
         recordsOptions() << jsonOption() << readingsOption(), show},
        {"demo", "-o OUT.pdf", Cli::tr("Write the report of a simulated study."), {outputOption()}, demo, true},
    };
}

} // namespace mesor::cli
