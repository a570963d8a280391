#include "app/cli/commands.h"
#include "app/cli/reading_options.h"
#include "app/cli/records_option.h"
#include "app/usecases/watched_folder.h"
#include "core/export/json_writer.h"
#include "core/qt/iso_time.h"
#include "core/wording/clinic_labels.h"

#include <QFileInfo>

#include <cstdio>
#include <thread>

namespace mesor::cli {
namespace {

void writeWaitingFile(JsonWriter& json, const WaitingFile& file) {
    json.field("number", qint64{file.id});
    json.field("question", file.question);
    json.field("urgent", file.urgent);
}

void printArrival(const app::Arrival& arrival, bool asJson) {
    const QString name = arrival.name.simplified();
    if (asJson) {
        JsonWriter json;
        json.object([&] {
            json.field("file", arrival.name.toStdString());
            json.array("filed", arrival.filed, [&](const app::Imported& imported) {
                json.object([&] {
                    json.field("id", imported.studyId);
                    json.field("patient", imported.patient.patient.code);
                    json.field("already_stored", imported.alreadyStored);
                    json.field("readings_added", imported.readingsAdded);
                });
            });
            json.array("orders", arrival.orders,
                       [&](const Order& order) { json.object([&] { writeOrder(json, order); }); });
            json.object("waiting", arrival.waiting, [&](const WaitingFile& file) { writeWaitingFile(json, file); });
        });
        printLine(json.text());
    } else if (const std::optional<WaitingFile>& file = arrival.waiting) {
        print(
            (file->urgent ? Cli::tr("%1 waits as number %2, and is URGENT: %3") : Cli::tr("%1 waits as number %2: %3"))
                .arg(name, QString::number(file->id), qs(file->question).simplified()));
    } else {
        for (const Order& order : arrival.orders)
            print(
                (order.cancelled ? Cli::tr("%1: order %2 is cancelled.") : Cli::tr("%1: order %2 is in the worklist."))
                    .arg(name, order.number.front().simplified()));
        for (const app::Imported& imported : arrival.filed)
            print((imported.alreadyStored ? Cli::tr("%1 is already stored, as study %2.")
                                          : Cli::tr("%1 was filed as study %2."))
                      .arg(name, QString::number(imported.studyId)));
    }
    std::fflush(stdout);
}

ExitCode watch(const Arguments& arguments) {
    constexpr int looksOfOnce = 3;
    const bool once = arguments.has("once");
    app::WatchedFolder folder(arguments.operand("FOLDER"));
    arguments.require("db");
    if (!QFileInfo(folder.path()).isDir()) refuse(Cli::tr("%1 is not a folder.").arg(folder.path()));
    app::Desk desk = openDesk(arguments);
    desk.require(Permission::EnterNotes);
    QString lastProblem;
    for (int looks = 1;; ++looks) {
        try {
            const bool unsettled =
                folder.look(desk, std::chrono::steady_clock::now(),
                            [&](const app::Arrival& arrival) { printArrival(arrival, arguments.has("json")); });
            if (once && unsettled && looks == looksOfOnce)
                warn(Cli::tr("Some files are still being written, and were left for the next time."));
            if (once && (!unsettled || looks == looksOfOnce)) return Done;
            lastProblem.clear();
        } catch (const app::NotAllowed&) {
            throw;
        } catch (const Refusal& refusal) {
            // A share or a server that is away for a while must not end the watch.
            if (once) throw;
            if (std::exchange(lastProblem, refusal.what()) != lastProblem) warn(lastProblem);
        }
        std::this_thread::sleep_for(app::WatchedFolder::settling);
    }
}

ExitCode listWaitingFiles(const Arguments& arguments) {
    arguments.noOperands();
    app::Desk desk = openDesk(arguments);
    const std::vector<WaitingFile> files = app::listInbox(desk).files;
    if (!arguments.has("json")) {
        print(files.empty() ? Cli::tr("No file is waiting.") : wording::asPlainText(wording::inboxTable(files, true)));
        return Done;
    }
    for (const WaitingFile& file : files) {
        JsonWriter json;
        json.object([&] {
            json.field("file", file.name);
            writeWaitingFile(json, file);
            json.field("arrived", isoInstant(file.arrived));
        });
        printLine(json.text());
    }
    return Done;
}

db::Id numberInInbox(const Arguments& arguments) {
    bool whole = false;
    const qint64 number = arguments.operand("NUMBER").toLongLong(&whole);
    if (!whole) throw UsageError(Cli::tr("NUMBER is a waiting file's number, as \"inbox list\" shows it."));
    return number;
}

ExitCode fileWaitingFile(const Arguments& arguments) {
    const db::Id id = numberInInbox(arguments);
    if (arguments.has("patient") || !arguments.has("patients-from-file")) arguments.require("patient");
    const ReadOptions options = readOptionsFrom(arguments);
    app::Desk desk = openDesk(arguments);
    app::IncomingFile file{app::openWaitingFile(desk, id)};
    withInputName(file.source.name, [&] {
        file.content = readStudyFile(file.source.content, file.source.name, options);
        warnAbout(file.source.name, file.content);
        const QStringList codes = patientCodes(file.content, arguments);
        reportImport(desk, file.source.name, file.content, codes, app::fileFromInbox(desk, id, file, codes), arguments);
    });
    return Done;
}

ExitCode dismissWaitingFile(const Arguments& arguments) {
    const db::Id id = numberInInbox(arguments);
    app::Desk desk = openDesk(arguments);
    app::dismissFromInbox(desk, id);
    print(Cli::tr("The file is off the list, and stays in its folder."));
    return Done;
}

} // namespace

Commands inboxCommands() {
    return {{"watch", "FOLDER --db DB", Cli::tr("Take in the files that a monitor's program exports to a folder."),
             recordsOptions() << jsonOption() << QCommandLineOption("once", Cli::tr("Take what is there, and end.")),
             watch},
            {"inbox list", "--db DB", Cli::tr("List the files that wait for an answer."),
             recordsOptions() << jsonOption(), listWaitingFiles},
            {"inbox file", "NUMBER --db DB --patient CODE", Cli::tr("Store the studies of a waiting file."),
             importOptions(), fileWaitingFile},
            {"inbox dismiss", "NUMBER --db DB", Cli::tr("Take a waiting file off the list."), recordsOptions(),
             dismissWaitingFile}};
}

} // namespace mesor::cli
