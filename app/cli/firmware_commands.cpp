#include "app/cli/commands.h"
#include "app/cli/records_option.h"
#include "app/cli/terminal.h"
#include "app/cli/unit_options.h"
#include "app/usecases/updating.h"
#include "core/export/json_writer.h"
#include "core/formats/files.h"
#include "core/storage/unit_codes.h"
#include "core/wording/unit_labels.h"
#include "core/wording/update_words.h"
#include "devicelink/firmware/signing.h"

namespace mesor::cli {
namespace {

std::optional<app::Desk> optionalDesk(const Arguments& arguments) {
    if (!arguments.has("db") && !arguments.has("key"))
        throw UsageError(Cli::tr("--key is needed, or --db for the keys that the records trust."));
    return arguments.has("db") ? std::optional(openDesk(arguments)) : std::nullopt;
}

link::FirmwareImage verifiedImage(const QString& path, const Arguments& arguments, std::optional<app::Desk>& desk) {
    std::vector<link::PublicKey> keys = desk ? app::trustedKeys(*desk) : std::vector<link::PublicKey>();
    for (const QString& key : arguments.values("key"))
        withInputName(key, [&] { keys.push_back(app::readKey(key)); });
    link::FirmwareImage image;
    withInputName(path, [&] { image = app::readImage(path, keys); });
    return image;
}

void writeImageFields(JsonWriter& json, const link::FirmwareImage& image) {
    json.field("version", image.version);
    json.field("hash", QString::fromLatin1(image.hash.toHex()));
    json.field("signer", image.signer.fingerprint());
    json.field("model", unlessEmpty(image.model.toStdString()));
    json.field("security_counter", std::optional<qint64>(image.securityCounter));
    json.field("demo", image.demo);
}

void printImage(const link::FirmwareImage& image, const QString& title) {
    wording::TextTable table = app::imageTable(image);
    table.title = title;
    print(wording::asPlainText(table));
}

ExitCode verify(const Arguments& arguments) {
    const QString path = arguments.operand("IMAGE");
    std::optional<app::Desk> desk = optionalDesk(arguments);
    const link::FirmwareImage image = verifiedImage(path, arguments, desk);
    JsonWriter json;
    json.object([&] { writeImageFields(json, image); });
    if (arguments.has("json"))
        printLine(json.text());
    else
        printImage(image, Cli::tr("The image is verified."));
    return Done;
}

void getConsent(const Arguments& arguments, const UpdateTerms& terms, const UnitStatus& unit, const QString& version) {
    if (terms.withoutTrial()) {
        warn(wording::whyNoWayBack(terms.mode));
        if (!arguments.has("no-trial") && !(isAtTerminal() && agrees(Cli::tr("Update it without a way back?"))))
            refuse(Cli::tr("Nothing was sent. To go on without a way back, add --no-trial."));
    }
    if (!terms.downgrade) return;
    warnIfAny(wording::downgradeWarning(qs(unit.firmwareVersion), version));
    // A program cannot be asked, and those that downgrade units must keep working.
    if (arguments.has("downgrade") ? arguments.value("downgrade") == "no"
                                   : isAtTerminal() && !agrees(Cli::tr("Downgrade it?")))
        refuse(Cli::tr("Nothing was sent. To go on, add --downgrade yes."));
}

QByteArray outcomeJson(const link::FirmwareImage& image, const UnitUpdate& update, const QString& port,
                       const std::string& serial) {
    JsonWriter json;
    json.object([&] {
        writeImageFields(json, image);
        json.field("port", port);
        json.field("serial", unlessEmpty(serial));
        json.field("outcome", update.outcome);
        json.field("running", unlessEmpty(update.running));
        json.field("cause", unlessEmpty(update.cause));
        json.field("next_step", unlessEmpty(wording::nextStep(update).toStdString()));
    });
    return json.text();
}

ExitCode push(const Arguments& arguments) {
    const QString path = arguments.operand("IMAGE");
    arguments.require("port");
    [[maybe_unused]] const auto checked = arguments.choice("downgrade", {"yes", "no"});
    std::optional<app::Desk> desk = optionalDesk(arguments);
    link::FirmwareImage image = verifiedImage(path, arguments, desk);
    if (arguments.has("ignore-a0")) image.ignoreBareModel();
    const QStringList ports = arguments.values("port");
    const auto update = [&](app::UnitSession& unit) {
        app::Desk* records = desk ? &*desk : nullptr;
        const UpdateTerms terms = app::planUpdate(records, unit, image);
        if (desk) warnIfAny(app::warningBeforeRecovery(*desk, unit, image));
        getConsent(arguments, terms, unit.status(), image.version);
        const UnitUpdate done = app::installFirmware(records, unit, image, terms);
        const bool updated = done.outcome == UpdateOutcome::Updated;
        const QString words =
            QString("%1: %2. %3")
                .arg(wording::unitTitle(unit.status()), qs(wording::badge(done.outcome).text), wording::describe(done));
        if (!updated) warn(words + ' ' + wording::nextStep(done));
        if (arguments.has("json"))
            printLine(outcomeJson(image, done, unit.connection().port, unit.status().serial));
        else if (updated)
            printImage(image, words);
        return updated ? Done : Refused;
    };
    return withUnits(arguments, ports, update, [&](const QString& port, const QString& cause) {
        if (arguments.has("json") && ports.size() > 1)
            printLine(outcomeJson(image, {.outcome = UpdateOutcome::NotBegun, .cause = cause.toStdString()}, port, {}));
    });
}

ExitCode trustKey(const Arguments& arguments) {
    const QString path = arguments.operand("PUBLIC.pem");
    link::PublicKey key;
    withInputName(path, [&] { key = app::readKey(path); });
    app::Desk desk = openDesk(arguments);
    if (arguments.has("not")) {
        app::distrustKey(desk, key);
    } else {
        app::requireTrustworthy(key);
        warn(Cli::tr("The key's SHA-256 fingerprint is %1.").arg(key.fullFingerprint()));
        if (arguments.has("fingerprint") && !key.hasFingerprint(arguments.value("fingerprint")))
            refuse(Cli::tr("That is not the fingerprint that was given, so the key is not trusted."));
        if (!arguments.has("fingerprint") && isAtTerminal() &&
            !agrees(Cli::tr("Is it the one that the maker publishes?")))
            refuse(Cli::tr("The key is not trusted."));
        app::trustKey(desk, key);
    }
    print(key.fingerprint());
    return Done;
}

ExitCode demoImage(const Arguments& arguments) {
    arguments.noOperands();
    const QString output = arguments.required("output"), keyPath = arguments.required("key-output");
    const link::SigningKey key;
    writeFile(output, key.sign({.version = "1.1.0", .payload = QByteArray(20000, 'M')}));
    writeFile(keyPath, key.publicKey().pem());
    return Done;
}

} // namespace

Commands firmwareCommands() {
    const QList<QCommandLineOption> trust =
        recordsOptions() << QCommandLineOption("key", Cli::tr("A trusted public key. It may be repeated."),
                                               "PUBLIC.pem")
                         << jsonOption();
    return {
        {"firmware verify", "IMAGE --key PUBLIC.pem", Cli::tr("Check a firmware image's hash and signature."), trust,
         verify},
        {"firmware push", "IMAGE --port PORT --key PUBLIC.pem",
         Cli::tr("Update a unit, or several with --port repeated. With --db, keep it in each one's history."),
         trust + unitOptions() +
             QList<QCommandLineOption>{
                 {"no-trial", Cli::tr("Go on although the unit has no way back to its firmware.")},
                 {"ignore-a0", Cli::tr("The image's entry 0xA0 is another maker's, and names no model.")},
                 {"downgrade",
                  Cli::tr("Whether to send a lower version. Without it a terminal asks, and a program is warned."),
                  "yes|no"}},
         push},
        {"firmware trust", "PUBLIC.pem --db DB", Cli::tr("Trust a key to sign firmware."),
         recordsOptions() +
             QList<QCommandLineOption>{
                 {"fingerprint", Cli::tr("Trust it only if its SHA-256 begins with these 16 or more digits."), "HEX"},
                 {"not", Cli::tr("Stop trusting it.")}},
         trustKey},
        {"firmware demo-image",
         "-o IMAGE --key-output PUBLIC.pem",
         Cli::tr("Make an image and a key for trying an update on mesor-cuff."),
         {outputOption(), {"key-output", Cli::tr("Where to write the public key."), "PUBLIC.pem"}},
         demoImage}};
}

} // namespace mesor::cli
