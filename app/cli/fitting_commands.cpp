#include "app/cli/commands.h"
#include "app/cli/records_option.h"
#include "app/usecases/documents.h"
#include "app/usecases/patients.h"
#include "app/usecases/preparing.h"
#include "core/export/json_writer.h"
#include "core/export/result_json.h"
#include "core/qt/iso_time.h"
#include "core/wording/fitting_words.h"
#include "core/wording/labels.h"

namespace mesor::cli {
namespace {

std::string chosenFitting(app::Desk& desk, const QString& code, const Arguments& arguments) {
    const std::optional<db::StoredPatient> patient = app::patientByCode(desk, code);
    std::vector<Fitting> worn = patient ? app::currentFittings(desk, patient->id) : std::vector<Fitting>();
    if (arguments.has("unit"))
        std::erase_if(worn, [&](const Fitting& each) { return qs(each.unitSerial) != arguments.value("unit"); });
    if (worn.empty()) refuse(Cli::tr("No such patient is wearing such a unit."));
    if (worn.front().unitSerial != worn.back().unitSerial)
        refuse(Cli::tr("This patient has several units. Name one with --unit."));
    return worn.front().token;
}

ExitCode listFittings(const Arguments& arguments) {
    arguments.noOperands();
    app::Desk desk = openDesk(arguments);
    wording::TextTable table{.header = {Cli::tr("Patient"), Cli::tr("Unit"), Cli::tr("Fitted"), Cli::tr("Due back")},
                             .textColumns = {0, 1, 2, 3}};
    for (const Fitting& fitting : app::currentFittings(desk)) {
        const std::optional<WallTime> due = fitting.dueBack();
        JsonWriter json;
        json.object([&] {
            json.field("patient", fitting.patient.code);
            json.field("serial", unlessEmpty(fitting.unitSerial));
            json.field("simulated", fitting.simulated);
            json.field("start", isoTime({fitting.start}));
            json.field("due_back", due ? std::optional(isoTime({*due})) : std::nullopt);
        });
        if (arguments.has("json")) printLine(json.text());
        table.rows.push_back({wording::patientTitle(fitting.patient), wording::unitOf(fitting),
                              wording::dateTime(fitting.start), due ? wording::dateTime(*due) : wording::absent()});
    }
    if (!arguments.has("json"))
        print(table.rows.empty() ? Cli::tr("No unit is out on a patient.") : wording::asPlainText(table));
    return Done;
}

ExitCode writeSheets(const Arguments& arguments) {
    const QString code = arguments.operand("CODE"), output = arguments.required("output");
    app::Desk desk = openDesk(arguments);
    const app::Document sheets = app::fittingSheets(desk, chosenFitting(desk, code, arguments));
    warnIfAny(app::missingFontWarning(sheets.lettersWithoutFont));
    app::saveDocuments(desk, {sheets}, output);
    return Done;
}

ExitCode cancel(const Arguments& arguments) {
    const QString code = arguments.operand("CODE");
    app::Desk desk = openDesk(arguments);
    app::cancelFitting(desk, chosenFitting(desk, code, arguments));
    print(Cli::tr("The fitting is cancelled. Whatever the unit records is nobody's."));
    return Done;
}

} // namespace

Commands fittingCommands() {
    const QCommandLineOption unit("unit", Cli::tr("The unit's serial number, if the patient has several."), "SERIAL");
    return {
        {"fitting list", "--db DB", Cli::tr("List the units that are out, and when each is due back."),
         recordsOptions() << jsonOption(), listFittings},
        {"fitting sheets", "CODE --db DB -o OUT.pdf", Cli::tr("Write a patient's instructions and diary sheet."),
         recordsOptions() << outputOption() << unit, writeSheets, true},
        {"fitting cancel", "CODE --db DB", Cli::tr("Cancel a patient's fitting."), recordsOptions() << unit, cancel}};
}

} // namespace mesor::cli
