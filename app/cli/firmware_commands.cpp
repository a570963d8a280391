#include "app/cli/commands.h"
#include "app/cli/records_option.h"
#include "app/cli/unit_options.h"
#include "app/usecases/updating.h"
#include "core/export/json_writer.h"
#include "core/formats/files.h"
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
    withInputName(path, [&] { image = link::verifyImage(readFile(path), keys); });
    return image;
}

void printImage(const link::FirmwareImage& image, const QString& title, bool asJson) {
    wording::TextTable table = app::imageTable(image);
    table.title = title;
    if (!asJson) {
        print(wording::asPlainText(table));
        return;
    }
    JsonWriter json;
    json.object([&] {
        json.field("version", image.version);
        json.field("hash", QString::fromLatin1(image.hash.toHex()));
        json.field("signer", image.signer.fingerprint());
        json.field("model", image.model.isEmpty() ? std::nullopt : std::optional(image.model));
        json.field("security_counter", std::optional<qint64>(image.securityCounter));
        json.field("demo", image.demo);
    });
    printLine(json.text());
}

ExitCode verify(const Arguments& arguments) {
    const QString path = arguments.operand("IMAGE");
    std::optional<app::Desk> desk = optionalDesk(arguments);
    printImage(verifiedImage(path, arguments, desk), Cli::tr("The image is verified."), arguments.has("json"));
    return Done;
}

ExitCode push(const Arguments& arguments) {
    const QString path = arguments.operand("IMAGE");
    arguments.require("port");
    std::optional<app::Desk> desk = optionalDesk(arguments);
    const link::FirmwareImage image = verifiedImage(path, arguments, desk);
    return withUnit(arguments, [&](app::UnitSession& unit) {
        app::pushFirmware(desk ? &*desk : nullptr, unit, image);
        printImage(image, Cli::tr("The unit now runs this firmware, confirmed."), arguments.has("json"));
    });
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
    return {{"firmware verify", "IMAGE --key PUBLIC.pem", Cli::tr("Check a firmware image's hash and signature."),
             trust, verify},
            {"firmware push", "IMAGE --port PORT --key PUBLIC.pem",
             Cli::tr("Update a unit. With --db, keep it in the unit's history."), trust + unitOptions(), push},
            {"firmware demo-image",
             "-o IMAGE --key-output PUBLIC.pem",
             Cli::tr("Make an image and a key for trying an update on mesor-cuff."),
             {outputOption(), {"key-output", Cli::tr("Where to write the public key."), "PUBLIC.pem"}},
             demoImage}};
}

} // namespace mesor::cli
