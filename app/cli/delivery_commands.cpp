#include "app/cli/commands.h"
#include "app/cli/records_option.h"
#include "app/cli/terminal.h"
#include "app/sending/transport.h"
#include "app/usecases/order_matching.h"
#include "app/usecases/orders.h"
#include "app/usecases/outbox.h"
#include "core/export/json_writer.h"
#include "core/formats/files.h"
#include "core/qt/iso_time.h"
#include "core/storage/delivery_documents.h"
#include "core/wording/delivery_words.h"
#include "core/wording/labels.h"

#include <QJsonDocument>

#include <cstdio>
#include <thread>

namespace mesor::cli {

namespace {

constexpr const char* tokenVariable = "MESOR_FHIR_TOKEN";

constexpr std::array hl7TextOptions{std::pair{"sending-application", &Hl7Settings::sendingApplication},
                                    std::pair{"sending-facility", &Hl7Settings::sendingFacility},
                                    std::pair{"receiving-application", &Hl7Settings::receivingApplication},
                                    std::pair{"receiving-facility", &Hl7Settings::receivingFacility},
                                    std::pair{"authority", &Hl7Settings::authority}};

QList<QCommandLineOption> destinationOptions() {
    return recordsOptions() + hl7Options() +
           QList<QCommandLineOption>{
               {"to", Cli::tr("mllp://HOST:PORT, mllps:// for TLS, a FHIR server's https:// address, or a folder."),
                "ADDRESS"},
               {"pdf-folder", Cli::tr("Where the PDF goes with --pdf file."), "FOLDER"},
               {"patient-system", Cli::tr("FHIR: the system of the patients' codes."), "URI"},
               {"ca", Cli::tr("TLS: trust only this certificate authority; empty for the system's."), "FILE.pem"},
               {"timeout", Cli::tr("How long to wait for an answer (default: 30)."), "SECONDS"},
               jsonOption()};
}

void adjustDestination(const Arguments& arguments, Destination& to) {
    // A token is for one address, and never follows a report to another.
    if (arguments.has("to") && std::exchange(to.address, arguments.value("to")) != arguments.value("to"))
        to.token.clear();
    if (qEnvironmentVariableIsSet(tokenVariable) && to.address.startsWith("http"))
        to.token = qEnvironmentVariable(tokenVariable).trimmed();
    adjustHl7(arguments, to.hl7);
    if (arguments.has("pdf-folder")) to.hl7.pdfFolder = arguments.value("pdf-folder");
    if (arguments.has("patient-system")) to.patientSystem = arguments.value("patient-system");
    if (const QString path = arguments.value("ca"); arguments.has("ca"))
        withInputName(path, [&] { to.certificates = path.isEmpty() ? path : QString::fromLatin1(readFile(path)); });
    to.timeoutS = arguments.integer("timeout", 1, longestTimeoutS).value_or(to.timeoutS);
}

QByteArray deliveryJson(const Delivery& delivery) {
    JsonWriter json;
    json.object([&] {
        json.field("id", qint64{delivery.studyId});
        json.field("patient", delivery.patient.code);
        writeDelivery(json, delivery);
    });
    return json.text();
}

void printDelivery(const Delivery& delivery, const Arguments& arguments) {
    if (arguments.has("json"))
        printLine(deliveryJson(delivery));
    else
        print(Cli::tr("Study %1 of %2, as %3. %4")
                  .arg(QString::number(delivery.studyId), qs(delivery.patient.code), qs(delivery.identifier),
                       wording::describe(delivery)));
    std::fflush(stdout);
}

ExitCode sendReport(const Arguments& arguments) {
    const db::Id id = arguments.studyId();
    Destination checked;
    adjustDestination(arguments, checked);
    app::Desk desk = openDesk(arguments);
    const app::OpenedStudy opened = app::reloadStudy(desk, id);
    if (!opened.signing.latest) warnIfAny(Cli::tr("this is a draft, and goes as preliminary."));
    if (opened.subject.study.simulated) warnIfAny(Cli::tr("this study is simulated, and goes marked as a test."));
    const Delivery delivery = app::sendNow(desk, id, [&](Destination& to) { adjustDestination(arguments, to); });
    const bool delivered = delivery.state == DeliveryState::Delivered;
    if (delivered || arguments.has("json")) printDelivery(delivery, arguments);
    if (!delivered) warn(wording::describe(delivery));
    return delivered ? Done : Refused;
}

ExitCode setOrShowDestination(const Arguments& arguments) {
    arguments.noOperands();
    app::Desk desk = openDesk(arguments);
    const Destination before = app::destination(desk);
    Destination wanted = before;
    adjustDestination(arguments, wanted);
    wanted.token = arguments.has("token")             ? readSecret(tokenVariable, Cli::tr("Token: ")).trimmed()
                   : wanted.address == before.address ? before.token
                                                      : QString();
    if (toJson(wanted) != toJson(before)) app::setDestination(desk, wanted);
    const Destination now = app::destination(desk);
    QJsonObject shown = toJson(now);
    shown["token"] = !now.token.isEmpty();
    shown["certificates"] = !now.certificates.isEmpty();
    wording::TextTable table{.textColumns = {0, 1}};
    for (const QString& name : shown.keys())
        table.rows.push_back({name, shown.value(name).toVariant().toString()});
    printLine(arguments.has("json") ? QJsonDocument(shown).toJson(QJsonDocument::Compact)
                                    : wording::asPlainText(table).chopped(1).toUtf8());
    if (now.address.isEmpty()) warn(Cli::tr("No destination is set, so nothing is sent."));
    if (!arguments.has("try")) return Done;
    if (const QString problem = sending::tryDestination(now); !problem.isEmpty()) refuse(problem);
    warn(Cli::tr("The receiver can be reached. No report was sent."));
    return Done;
}

ExitCode listOutbox(const Arguments& arguments) {
    arguments.noOperands();
    app::Desk desk = openDesk(arguments);
    const std::vector<Delivery> deliveries = app::listDeliveries(desk, !arguments.has("all"));
    if (deliveries.empty() && !arguments.has("json")) print(Cli::tr("The outbox is empty."));
    for (const Delivery& delivery : deliveries)
        printDelivery(delivery, arguments);
    return Done;
}

// A service's output ends up in a log, so it has neither the patient nor the receiver's words.
ExitCode runOutbox(const Arguments& arguments) {
    arguments.noOperands();
    app::Desk desk = openDesk(arguments);
    if (!app::hasDestination(desk)) warn(Cli::tr("No destination is set, so nothing is sent."));
    if (arguments.has("now")) app::retryWaitingNow(desk);
    for (QString lastProblem;; std::this_thread::sleep_for(Seconds{2})) {
        try {
            bool allDelivered = true;
            for (const Delivery& each : app::workOutbox(desk)) {
                print(Cli::tr("Study %1, as %2: %3.")
                          .arg(QString::number(each.studyId), qs(each.identifier), wording::name(each.state)));
                allDelivered &= each.state == DeliveryState::Delivered;
            }
            std::fflush(stdout);
            if (arguments.has("once")) return allDelivered ? Done : Refused;
            lastProblem.clear();
        } catch (const Refusal& refusal) {
            if (arguments.has("once")) throw;
            if (std::exchange(lastProblem, refusal.what()) != lastProblem) warn(lastProblem);
        }
    }
}

ExitCode stopSending(const Arguments& arguments) {
    const db::Id id = arguments.studyId();
    app::Desk desk = openDesk(arguments);
    app::stopDelivery(desk, id);
    return Done;
}

void printOrders(const std::vector<Order>& orders, const Arguments& arguments) {
    for (const Order& order : orders) {
        JsonWriter json;
        json.object([&] { writeOrder(json, order); });
        printLine(
            arguments.has("json")
                ? json.text()
                : (wording::patientTitle(order.patient) + " · " + wording::describe(order)).simplified().toUtf8());
        if (app::orderDiffers(order))
            warnIfAny(Cli::tr("order %1 describes its patient otherwise than the record, which was not changed.")
                          .arg(order.number.front()));
    }
}

ExitCode listOrders(const Arguments& arguments) {
    arguments.noOperands();
    app::Desk desk = openDesk(arguments);
    printOrders(app::openOrders(desk), arguments);
    return Done;
}

ExitCode takeOrderFiles(const Arguments& arguments) {
    const QStringList paths = arguments.operands("FILE");
    app::Desk desk = openDesk(arguments);
    bool allTaken = true;
    for (const QString& path : paths)
        allTaken &= attempt(path, [&] { printOrders(app::takeOrders(desk, readFile(path)), arguments); });
    return allTaken ? Done : Refused;
}

ExitCode cancelOrder(const Arguments& arguments) {
    const QString number = arguments.operand("NUMBER");
    app::Desk desk = openDesk(arguments);
    app::cancelOrder(desk, orderNumbered(app::openOrders(desk), number));
    return Done;
}

ExitCode chooseOrder(const Arguments& arguments) {
    const db::Id id = arguments.studyId();
    app::Desk desk = openDesk(arguments);
    const bool isSigned = app::reloadStudy(desk, id).signing.isSigned;
    if (arguments.has("order")) {
        if (isSigned && !arguments.has("amend"))
            refuse(Cli::tr("This report is signed. With --amend it is kept, and the study goes back to review."));
        app::OrderChoice choice = app::orderChoice(desk, id);
        warnIfAny(app::warningBeforeChange(choice));
        if (choice.current) choice.others.push_back(*choice.current);
        const QString number = arguments.value("order");
        app::setOrder(desk, id, number.isEmpty() ? std::nullopt : std::optional(orderNumbered(choice.others, number)));
    }
    const app::OrderChoice choice = app::orderChoice(desk, id);
    if (choice.current)
        printOrders({*choice.current}, arguments);
    else if (!arguments.has("json"))
        print(Cli::tr("The study answers no order."));
    for (const Order& other : choice.others)
        warn(Cli::tr("It could answer: %1").arg(wording::describe(other)));
    return Done;
}

} // namespace

QList<QCommandLineOption> hl7Options() {
    return {{"hl7-version", Cli::tr("HL7: the version (default: 2.5)."), hl7Versions.join('|')},
            {"pdf", Cli::tr("HL7: the PDF as ^application^pdf^, as ^AP^PDF^, or as a file."),
             allCodes<PdfInHl7>().join('|')},
            {"character-set", Cli::tr("HL7: how text is encoded."), "utf-8|latin-1"},
            {"sending-application", "MSH-3.", "NAME"},
            {"sending-facility", "MSH-4.", "NAME"},
            {"receiving-application", "MSH-5.", "NAME"},
            {"receiving-facility", "MSH-6.", "NAME"},
            {"authority", Cli::tr("HL7: who gives out the patients' codes (PID-3.4)."), "NAME"}};
}

void adjustHl7(const Arguments& arguments, Hl7Settings& settings) {
    if (arguments.choice("hl7-version", hl7Versions)) settings.version = arguments.value("hl7-version");
    settings.pdf = arguments.coded<PdfInHl7>("pdf").value_or(settings.pdf);
    if (const std::optional<int> set = arguments.choice("character-set", {"utf-8", "latin-1"}))
        settings.latin1 = set == 1;
    for (const auto& [option, member] : hl7TextOptions)
        if (arguments.has(option)) settings.*member = arguments.value(option).trimmed();
}

void writeDelivery(JsonWriter& json, const Delivery& delivery) {
    json.field("amendment", delivery.isDraft() ? std::nullopt : std::optional(delivery.amendment));
    json.field("identifier", delivery.identifier);
    json.field("state", delivery.state);
    json.field("reason", unlessEmpty(delivery.reason));
    json.field("attempts", delivery.attempts);
    json.field("next_try",
               delivery.state == DeliveryState::Waiting ? std::optional(isoInstant(delivery.nextTry)) : std::nullopt);
    json.field("under_another_patient", delivery.underAnotherPatient);
}

void writeOrder(JsonWriter& json, const Order& order) {
    json.field("number", order.number.value(0));
    json.field("patient", unlessEmpty(order.patient.code));
    json.field("referrer", unlessEmpty(order.referrerName.toStdString()));
    json.field("reason", unlessEmpty(order.reason.toStdString()));
    json.field("cancelled", order.cancelled);
    json.field("details_differ", app::orderDiffers(order));
}

db::Id orderNumbered(std::vector<Order> orders, const QString& number) {
    std::erase_if(orders, [&](const Order& each) {
        return each.number.front() != number && each.number.mid(0, 2).join('^') != number;
    });
    if (orders.size() != 1)
        refuse(orders.empty() ? Cli::tr("No order with this number waits.")
                              : Cli::tr("Several orders have this number. Give it as NUMBER^ISSUER."));
    return orders.front().id;
}

Commands deliveryCommands() {
    const auto with = [](const QList<QCommandLineOption>& more) { return recordsOptions() + more; };
    return {
        {"send", "ID --db DB [--to ADDRESS]",
         Cli::tr("Send a study's report now, by HL7 or FHIR. A token comes from MESOR_FHIR_TOKEN."),
         destinationOptions(), sendReport, true},
        {"destination", "--db DB [--to ADDRESS]", Cli::tr("Show or set where signed reports go. --to \"\" sends none."),
         destinationOptions() << QCommandLineOption(
                                     "token",
                                     Cli::tr("FHIR: store a bearer token, from MESOR_FHIR_TOKEN or standard input."))
                              << QCommandLineOption("try", Cli::tr("See whether the receiver can be reached.")),
         setOrShowDestination},
        {"outbox list", "--db DB", Cli::tr("List the reports that wait or were refused."),
         with({jsonOption(), {"all", Cli::tr("Also those that were delivered.")}}), listOutbox},
        {"outbox run", "--db DB", Cli::tr("Send the reports that wait, as the window does, until stopped."),
         with({{"once", Cli::tr("Send what is due, and end.")}, {"now", Cli::tr("Do not wait for the next try.")}}),
         runOutbox},
        {"outbox stop", "ID --db DB", Cli::tr("Take a study's reports out of the outbox."), with({}), stopSending},
        {"order list", "--db DB", Cli::tr("List the orders that wait to be fitted."), with({jsonOption()}), listOrders},
        {"order take", "FILE... --db DB", Cli::tr("Take HL7 orders and cancellations from files."),
         with({jsonOption()}), takeOrderFiles},
        {"order of", "ID --db DB [--order NUMBER]", Cli::tr("Show or set the order that a study answers."),
         with({jsonOption(),
               {"order", Cli::tr("The order's number; empty for none."), "NUMBER"},
               {"amend", Cli::tr("Change it although it is signed.")}}),
         chooseOrder},
        {"order cancel", "NUMBER --db DB", Cli::tr("Take an order off the worklist."), with({}), cancelOrder},
    };
}

} // namespace mesor::cli
