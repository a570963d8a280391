#include "app/cli/commands.h"
#include "app/usecases/application.h"
#include "core/import/study_readers.h"
#include "core/version.h"
#include "core/wording/local_formats.h"
#include "core/wording/text_table.h"

#include <QApplication>

#include <cstdio>

namespace mesor::cli {
namespace {

Commands allCommands() {
    Commands all;
    for (const Commands& group :
         {fileCommands(), signalCommands(), benchCommands(), importCommands(), inboxCommands(), recordCommands(),
          exportCommands(), deliveryCommands(), unitCommands(), serviceCommands(), firmwareCommands(), editCommands(),
          reviewCommands(), patientCommands(), fittingCommands(), maintenanceCommands()})
        all.insert(all.end(), group.begin(), group.end());
    return all;
}

std::optional<Command> findCommand(const QStringList& words) {
    for (const Command& command : allCommands())
        if (words.mid(0, command.name.count(' ') + 1).join(' ') == command.name) return command;
    return std::nullopt;
}

QString overview() {
    wording::TextTable table{.title = Cli::tr("Usage: mesor-cli COMMAND ..."), .textColumns = {0, 1}};
    for (const Command& command : allCommands())
        table.rows.push_back({command.name, command.summary});
    return wording::asPlainText(table) + Cli::tr("Studies are read from: %1.").arg(studyFormatNames().join("; ")) +
           '\n' + Cli::tr("\"mesor-cli COMMAND --help\" gives a command's options.");
}

QString usage(const Command& command) {
    return Cli::tr("Usage: mesor-cli %1 %2").arg(command.name, command.synopsis);
}

QString help(const Command& command) {
    wording::TextTable table{.title = usage(command) + '\n' + command.summary, .textColumns = {0, 1}};
    for (const QCommandLineOption& option : command.options) {
        QStringList names;
        for (const QString& name : option.names())
            names << (name.size() == 1 ? "-" : "--") + name;
        table.rows.push_back({names.join(", ") + ' ' + option.valueName(), option.description()});
    }
    return wording::asPlainText(table);
}

ExitCode runCommand(const Command& command, const QStringList& words) {
    QCommandLineParser parser;
    parser.addOptions(command.options);
    parser.addOption({{"h", "help"}, {}});
    try {
        // The parser skips its first word, taking it for the program's name. It is given the command's last word to
        // skip.
        if (!parser.parse(words.mid(command.name.count(' ')))) throw UsageError(parser.errorText());
        if (!parser.isSet("help")) return command.run(Arguments(parser));
        print(help(command));
        return Done;
    } catch (const UsageError& error) {
        warn(error.what() + ('\n' + usage(command)));
        return WrongUsage;
    } catch (const std::exception& failure) {
        warn(failure.what());
        return Refused;
    }
}

ExitCode runWithoutCommand(const QStringList& words) {
    if (words == QStringList{"--version"}) {
        print(QString("mesor-cli ") + version());
        return Done;
    }
    if (words.size() == 1 && QStringList{"--help", "-h", "help"}.contains(words.first())) {
        print(overview());
        return Done;
    }
    warn((words.isEmpty() ? Cli::tr("A command is needed.")
                          : Cli::tr("There is no command \"%1\".").arg(words.first())) +
         '\n' + overview());
    return WrongUsage;
}

} // namespace

int run(int argc, char** argv) {
    QStringList words;
    for (int i = 1; i < argc; ++i)
        words << QString::fromLocal8Bit(argv[i]);
    const std::optional<Command> untranslated = findCommand(words);
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_QPA_PLATFORMTHEME", "");
    // Qt warns when XDG_RUNTIME_DIR is unset, as it is under cron. Mesor keeps nothing there, so the warning is
    // dropped.
    if (qEnvironmentVariableIsEmpty("XDG_RUNTIME_DIR"))
        qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString& message) {
            if (!message.contains("XDG_RUNTIME_DIR")) warn(message);
        });
    int noArguments = 1;
    const std::unique_ptr<QCoreApplication> application = untranslated && untranslated->draws
                                                              ? std::make_unique<QApplication>(noArguments, argv)
                                                              : std::make_unique<QCoreApplication>(noArguments, argv);
    app::setUpApplication();
    const std::optional<Command> command = findCommand(words);
    // Pages follow the locale. What other programs may read from the terminal does not.
    if (command && command->draws) wording::useLocale(QLocale::system());
    const ExitCode code = command ? runCommand(*command, words) : runWithoutCommand(words);
    if (std::fflush(stdout) == 0 && !std::ferror(stdout)) return code;
    warn(Cli::tr("The output could not be written."));
    return Refused;
}

} // namespace mesor::cli
