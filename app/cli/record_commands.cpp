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
#include "core/wording/delivery_words.h"
#include "core/wording/labels.h"
#include "core/wording/text_table.h"

#include <QFileInfo>

namespace mesor::cli {
namespace {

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
        json.object("delivery", deliveryOfSignedReport(entry),
                    [&](const Delivery& each) { writeDelivery(json, each); });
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
                                  wording::listedStart(entry), wording::number(entry.valid),
                                  wording::listedHeadline(entry), wording::stateWithDelivery(entry),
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

Commands recordCommands() {
    return {

        {"list", "--db DB", Cli::tr("List the stored studies."), recordsOptions() << jsonOption() << searchOption(),
         list},
        {"show", "ID --db DB", Cli::tr("Show a stored study's result."),
         recordsOptions() << jsonOption() << readingsOption(), show},
        {"demo", "-o OUT.pdf", Cli::tr("Write the report of a simulated study."), {outputOption()}, demo, true},
    };
}

} // namespace mesor::cli
