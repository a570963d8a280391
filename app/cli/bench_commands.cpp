#include "app/cli/commands.h"
#include "app/cli/records_option.h"
#include "app/usecases/benching.h"
#include "app/usecases/cuff_profiles.h"
#include "app/usecases/documents.h"
#include "core/export/json_writer.h"
#include "core/formats/files.h"
#include "core/wording/bench_words.h"
#include "core/wording/labels.h"
#include "core/wording/local_formats.h"
#include "ui/report/bench_report.h"

#include <QFileInfo>

namespace mesor::cli {
namespace {

void writeAgreement(JsonWriter& json, const Agreement& agreement) {
    json.field("n", agreement.n);
    json.field("answered", agreement.answered);
    for (const auto& [name, figures] : {std::pair{"systolic", agreement.systolic}, {"diastolic", agreement.diastolic}})
        json.object(name, figures, [&](const ErrorFigures& errors) {
            json.field("mean", errors.mean);
            json.field("sd", errors.sd);
            json.field("mae", errors.meanAbsolute);
            json.field("within_5_percent", errors.percentWithin[0]);
            json.field("within_10_percent", errors.percentWithin[1]);
            json.field("within_15_percent", errors.percentWithin[2]);
        });
    json.field("within_5_and_8", agreement.meetsCriterion());
    json.field("passes", agreement.passes());
}

void printBench(const Bench& bench, bool asJson) {
    const wording::PlainFormats plain;
    const Agreement agreement = agreementOf(bench.comparisons);
    if (!asJson) {
        QStringList parts{wording::benchHeadline(agreement), wording::benchExplanation(bench) + '\n',
                          wording::asPlainText(wording::agreementTable(agreement))};
        if (bench.simulated) parts.first() += " · " + wording::simulatedNotice();
        if (const wording::TextTable people = wording::peopleTable(bench); !people.rows.empty())
            parts << wording::asPlainText(people);
        return print(parts.join('\n'));
    }
    JsonWriter json;
    json.object([&] {
        writeAgreement(json, agreement);
        json.field("cross_validated", bench.crossValidated);
        json.field("simulated", bench.simulated);
        json.array("people", agreementByPerson(bench.comparisons), [&](const auto& person) {
            json.object([&] {
                json.field("subject", person.first);
                writeAgreement(json, person.second);
            });
        });
    });
    printLine(json.text());
}

Bench benchFrom(const Arguments& arguments) {
    if (arguments.has("db")) {
        arguments.noOperands();
        if (arguments.has("profile") || arguments.has("rig"))
            throw UsageError(Cli::tr("--profile and --rig go with a folder."));
        const QString model = arguments.required("model");
        app::Desk desk = openDesk(arguments);
        return app::benchStudies(desk, model);
    }
    const app::FolderToBench folder{arguments.operand("FOLDER"), arguments.value("rig").toStdString(),
                                    profileFrom(arguments)};
    Bench bench;
    withInputName(folder.path, [&] { bench = app::benchFolder(folder); });
    for (const std::string& warning : bench.warnings)
        warnIfAny(qs(warning));
    if (arguments.has("model")) bench.model = arguments.value("model").toStdString();
    return bench;
}

// A slip must not put the result in place of a recording or its reference.
void refuseAnotherKindOfFile(const QString& path, const QByteArray& mark) {
    if (QFile file(path); QFileInfo(path).isFile() && file.size() > 0 && file.open(QIODevice::ReadOnly) &&
                          !file.read(16).trimmed().startsWith(mark))
        refuse(Cli::tr("%1 is another kind of file, and was not replaced. Give a new name.").arg(path));
}

ExitCode validate(const Arguments& arguments) {
    if (arguments.has("fit") && arguments.has("profile"))
        throw UsageError(Cli::tr("--fit makes a profile, so it goes without --profile."));
    refuseAnotherKindOfFile(arguments.value("fit"), "{");
    refuseAnotherKindOfFile(arguments.value("output"), "%PDF");
    ProfileFit result{benchFrom(arguments)};
    if (arguments.has("fit")) result = fitProfile(result.bench);
    // Figures that are not cross-validated must not pass for those of a fit.
    if (result.declined && !result.bench.crossValidated) refuse(wording::explain(*result.declined));
    printBench(result.bench, arguments.has("json"));
    if (result.declined)
        result.bench.warnings.insert(result.bench.warnings.begin(), wording::explain(*result.declined).toStdString());
    if (arguments.has("output")) {
        const ui::Pages pages = ui::composeBenchReport(result.bench, {});
        warnIfAny(app::missingFontWarning(pages.lettersWithoutFont()));
        writeFile(arguments.required("output"), pages.pdf());
    }
    if (result.declined) refuse(wording::explain(*result.declined));
    if (arguments.has("fit")) app::writeProfileFile(arguments.required("fit"), *result.bench.profile);
    return Done;
}

ExitCode listProfiles(const Arguments& arguments) {
    arguments.noOperands();
    app::Desk desk = openDesk(arguments);
    const std::vector<CuffProfile> profiles = app::cuffProfiles(desk);
    if (profiles.empty()) print(Cli::tr("The records keep no cuff profile."));
    for (const CuffProfile& profile : profiles)
        print(wording::profileTitle(profile));
    return Done;
}

ExitCode addProfile(const Arguments& arguments) {
    const QString path = arguments.operand("FILE");
    CuffProfile profile;
    withInputName(path, [&] { profile = app::readProfileFile(path); });
    if (arguments.has("model")) profile.model = arguments.value("model").toStdString();
    app::Desk desk = openDesk(arguments);
    const bool replaces = std::ranges::count(app::cuffProfiles(desk), profile.model, &CuffProfile::model) > 0;
    app::keepProfile(desk, profile);
    if (replaces) warn(Cli::tr("warning: it replaces that model's earlier profile."));
    if (!app::modelsToBench(desk).contains(qs(profile.model)))
        warn(Cli::tr(
            "warning: no stored study is of a model with that name. --model gives the name that \"identify\" shows."));
    print(Cli::tr("Kept: %1. It applies to later downloads from that model.").arg(wording::profileTitle(profile)));
    return Done;
}

ExitCode dropProfile(const Arguments& arguments) {
    const QString model = arguments.operand("MODEL");
    app::Desk desk = openDesk(arguments);
    app::removeProfile(desk, model);
    return Done;
}

} // namespace

QCommandLineOption profileOption() {
    return {"profile", Cli::tr("Replay with this cuff profile."), "IN.json"};
}

std::optional<CuffProfile> profileFrom(const Arguments& arguments) {
    std::optional<CuffProfile> profile;
    if (arguments.has("profile"))
        withInputName(arguments.value("profile"), [&] { profile = app::readProfileFile(arguments.value("profile")); });
    if (profile && profile->simulated)
        warn(Cli::tr("warning: the profile was fitted to simulated signals, and says nothing of real ones."));
    return profile;
}

Commands benchCommands() {
    const QCommandLineOption model("model", Cli::tr("The model of the unit, as \"identify\" gives it."), "NAME");
    return {
        {"validate", "FOLDER|--db DB --model NAME",
         Cli::tr("Check replay against reference readings, or against a unit's own."),
         recordsOptions() << jsonOption() << profileOption() << outputOption() << model
                          << QCommandLineOption(
                                 "fit", Cli::tr("Fit a cuff profile, and give its cross-validated errors."), "OUT.json")
                          << QCommandLineOption("rig", Cli::tr("Only the recordings with this in the column \"rig\"."),
                                                "NAME"),
         validate, true},
        {"profile list", "--db DB", Cli::tr("List the cuff profiles in the records."), recordsOptions(), listProfiles},
        {"profile add", "FILE --db DB", Cli::tr("Keep a cuff profile for its model."), recordsOptions() << model,
         addProfile},
        {"profile remove", "MODEL --db DB", Cli::tr("Remove a model's cuff profile."), recordsOptions(), dropProfile}};
}

} // namespace mesor::cli
