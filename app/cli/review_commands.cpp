#include "app/cli/commands.h"
#include "app/cli/records_option.h"
#include "app/cli/time_options.h"
#include "app/usecases/bands.h"
#include "app/usecases/documents.h"
#include "app/usecases/follow_up.h"
#include "app/usecases/order_matching.h"
#include "app/usecases/outbox.h"
#include "app/usecases/patients.h"
#include "app/usecases/results.h"
#include "app/usecases/signing.h"
#include "core/clinic/identity.h"
#include "core/export/result_json.h"
#include "core/wording/clinic_labels.h"
#include "core/wording/delivery_words.h"
#include "core/wording/follow_up.h"
#include "core/wording/values.h"

#include <cstdio>

namespace mesor::cli {
namespace {

// The report is signed and in the outbox whatever happens here, so nothing here changes the exit code.
void tryDeliveryOnce(app::Desk& desk, db::Id id) {
    try {
        for (const Delivery& tried : app::workOutbox(desk, {}, id))
            if (tried.state != DeliveryState::Delivered)
                warnIfAny(Cli::tr("the report is signed, but not delivered. %1").arg(wording::describe(tried)));
    } catch (const Refusal& refusal) {
        warnIfAny(Cli::tr("the report is signed, and waits in the outbox. %1").arg(refusal.what()));
    }
}

ExitCode sign(const Arguments& arguments) {
    const db::Id id = arguments.studyId();
    app::Desk desk = openDesk(arguments);
    desk.require(Permission::Sign);
    try {
        const app::OpenedStudy opened = app::openStudy(desk, id);
        if (const QString doubt = app::doubtOf(app::orderChoice(desk, id)); !doubt.isEmpty())
            warnIfAny(Cli::tr("%1 \"order of\" changes that.").arg(doubt));
        const Signature signature = app::signStudy(
            desk, opened, {arguments.value("signer"), arguments.value("reason"), arguments.has("acknowledge")});
        warnIfAny(app::missingFontWarning(
            app::lettersWithoutFont(desk, opened.subject, qs(signature.signer + signature.reason))));
        if (const Case& subject = opened.subject;
            namesSomeoneElse(subject.study.origin, subject.review, subject.patient))
            warn(Cli::tr(
                "warning: the study's file names someone else, and the signed report says so. Check whose study it is."));
        const wording::PlainFormats plain;
        print(wording::describe(signature));
    } catch (const app::NeedsAcknowledgement& refusal) {
        refuse(refusal.what() + (' ' + Cli::tr("--acknowledge signs it as provisional.")));
    }
    std::fflush(stdout);
    tryDeliveryOnce(desk, id);
    return Done;
}

QByteArray followUpJson(const Case& study, const Case* before) {
    JsonWriter json;
    json.object([&] {
        writeResultFields(json, study);
        if (!before) return json.field("smoothness_index", std::nullopt);
        json.object("smoothness_index", [&] {
            for (const Quantity quantity : {Quantity::Systolic, Quantity::Diastolic})
                json.field(codeOf(quantity), smoothnessIndex(before->analysis.hourly, study.analysis.hourly, quantity));
        });
    });
    return json.text();
}

ExitCode followUp(const Arguments& arguments) {
    arguments.noOperands();
    const QString code = arguments.required("patient");
    app::Desk desk = openDesk(arguments);
    desk.require(Permission::ViewPatients);
    const db::Id patient = app::knownPatient(desk.records(), code).id;
    if (arguments.has("output")) {
        const app::Document document = app::followUpDocument(desk, patient);
        warnIfAny(app::missingFontWarning(document.lettersWithoutFont));
        app::saveDocuments(desk, {document}, arguments.value("output"));
        return Done;
    }
    const wording::PlainFormats plain;
    const std::vector<Case> studies = app::followUp(desk, patient);
    if (arguments.has("json")) {
        for (std::size_t i = 0; i < studies.size(); ++i)
            printLine(followUpJson(studies[i], i > 0 ? &studies[i - 1] : nullptr));
    } else {
        print(wording::followUpSummary(studies) + "\n\n" + wording::asPlainText(wording::followUpTable(studies)) +
              '\n' + wording::asPlainText(wording::followUpKey(studies)));
    }
    return Done;
}

ExitCode listBands(const Arguments& arguments) {
    arguments.noOperands();
    app::Desk desk = openDesk(arguments);
    print(wording::asPlainText(app::bandsTable(app::bands(desk))));
    return Done;
}

BandGroup groupFrom(const Arguments& arguments) {
    BandGroup group{arguments.coded<Sex>("sex")};
    group.fromAge = arguments.integer("from-age", 0, 120).value_or(group.fromAge);
    group.toAge = arguments.integer("to-age", group.fromAge, 120).value_or(group.toAge);
    return group;
}

ExitCode buildBand(const Arguments& arguments) {
    arguments.noOperands();
    const BandGroup group = groupFrom(arguments);
    app::Desk desk = openDesk(arguments);
    const Band band = app::buildGroupBand(desk, group, arguments.value("name"));
    app::saveBand(desk, band);
    print(QString("%1, n = %2").arg(qs(band.name), QString::number(*band.people)));
    return Done;
}

ExitCode importBand(const Arguments& arguments) {
    const QString path = arguments.operand("FILE");
    Band band;
    withInputName(path, [&] { band = app::readBand(path); });
    if (arguments.has("name")) band.name = arguments.value("name").toStdString();
    if (arguments.has("sex") || arguments.has("from-age") || arguments.has("to-age")) band.group = groupFrom(arguments);
    app::Desk desk = openDesk(arguments);
    app::saveBand(desk, band);
    return Done;
}

ExitCode exportBand(const Arguments& arguments) {
    const QString name = arguments.operand("NAME"), output = arguments.required("output");
    app::Desk desk = openDesk(arguments);
    app::exportBand(desk, name, output);
    return Done;
}

ExitCode markHealthy(const Arguments& arguments) {
    const db::Id id = arguments.studyId();
    app::Desk desk = openDesk(arguments);
    app::markHealthy(desk, id, !arguments.has("not"));
    return Done;
}

} // namespace

Commands reviewCommands() {
    using Options = QList<QCommandLineOption>;
    const QCommandLineOption patient("patient", Cli::tr("The patient's code."), "CODE"),
        sex("sex", Cli::tr("The sex."), "female|male|other");
    const Options group = recordsOptions() + Options{sex,
                                                     {"from-age", Cli::tr("The group's lowest age."), "N"},
                                                     {"to-age", Cli::tr("Its highest."), "N"},
                                                     {"name", Cli::tr("The band's name."), "NAME"}};
    return {
        {"sign", "ID --db DB", Cli::tr("Sign a study's report, or an amendment to it."),
         recordsOptions() +
             Options{{"signer", Cli::tr("Who signs, where there are no accounts."), "NAME"},
                     {"reason", Cli::tr("Why it is amended."), "TEXT"},
                     {"acknowledge",
                      Cli::tr("Sign although the verdict is provisional. This is kept with the signature.")}},
         sign, true},
        {"follow-up", "--db DB --patient CODE", Cli::tr("Compare a patient's latest studies; with -o, as a PDF."),
         recordsOptions() << patient << outputOption() << jsonOption(), followUp, true},
        {"band list", "--db DB", Cli::tr("List the library of normal bands."), recordsOptions(), listBands},
        {"band mark", "ID --db DB", Cli::tr("Mark a study as a healthy person's."),
         recordsOptions() + Options{{"not", Cli::tr("Take the mark off.")}}, markHealthy},
        {"band build", "--db DB", Cli::tr("Build a band from the studies that are marked healthy."), group, buildBand},
        {"band import", "FILE --db DB", Cli::tr("Keep a band file; with a group, it is picked automatically."), group,
         importBand},
        {"band export", "NAME --db DB -o OUT.csv", Cli::tr("Write a band to a file."),
         recordsOptions() << outputOption(), exportBand},
    };
}

} // namespace mesor::cli
