#include "app/window/launch.h"

#include "app/usecases/application.h"
#include "app/usecases/demo.h"
#include "app/window/common/file_dialogs.h"
#include "app/window/common/guarded.h"
#include "app/window/workstation.h"
#include "core/wording/local_formats.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/widgets/plain.h"
#include "ui/widgets/style.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QIcon>
#include <QLineEdit>
#include <QTimer>

#include <cstdio>

namespace mesor::app {
namespace {

struct Launch {
    Q_DECLARE_TR_FUNCTIONS(Launch)
};

struct Request {
    QString records;
    bool demo = false;
    QStringList files;
};

// The command line is read without a display, so that --help and --version work anywhere.
std::optional<Request> readCommandLine(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    setUpApplication();
    QCommandLineParser parser;
    parser.setApplicationDescription(Launch::tr("24-hour blood pressure"));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOptions({{"db", Launch::tr("The records to open, in place of your own."), "DB"},
                       {"demo", Launch::tr("Open a simulated study, in separate demo records.")}});
    parser.addPositionalArgument("FILE", Launch::tr("Files to import or open."), "[FILE...]");
    if (!parser.parse(QCoreApplication::arguments())) {
        std::fprintf(stderr, "mesor: %s\n", qPrintable(parser.errorText()));
        return std::nullopt;
    }
    parser.process(application);
    return Request{parser.isSet("db") ? parser.value("db") : chosenRecords(), parser.isSet("demo"),
                   parser.positionalArguments()};
}

// Asks the user what to do when the records do not open. Returns false if they give up.
bool recover(QString& records, const QString& cause) {
    const bool server = db::isServerAddress(records);
    const int answer = ui::ask(nullptr, Launch::tr("The records could not be opened."), cause,
                               {Launch::tr("Try again"), server ? Launch::tr("Open this computer's own records")
                                                                : Launch::tr("Restore a backup…")},
                               Launch::tr("Quit"));
    if (answer != 1) return answer == 0;
    if (server) {
        records = defaultRecordsPath();
        return true;
    }
    QWidget parent;
    const QString backup = askForFile(parent, Launch::tr("Choose the backup to restore"), {}, backupFolder(records));
    if (backup.isEmpty()) return true;
    guarded(parent, Launch::tr("Nothing was restored."), [&] {
        const auto signIn = [&](Desk& desk) {
            if (!desk.hasAccounts()) return;
            ui::FormDialog dialog(&parent, Launch::tr("Restore a backup"), Launch::tr("An administrator must sign in."),
                                  Launch::tr("Sign in"));
            const QLineEdit* name = dialog.addText("userName", Launch::tr("&Name"));
            const QLineEdit* password = dialog.addPassword("password", Launch::tr("&Password"));
            dialog.run([&] { desk.signIn(name->text(), password->text()); });
        };
        restoreInteractively(parent, records, backup, signIn, true);
    });
    return true;
}

} // namespace

int launchWindow(int argc, char** argv) {
    const std::optional<Request> request = readCommandLine(argc, argv);
    if (!request) return 2;
    const QApplication application(argc, argv);
    setUpApplication();
    QApplication::setWindowIcon(QIcon(":/mesor.png"));
    QApplication::setDesktopFileName("mesor");
    wording::useLanguage(deskLanguage());
    wording::useLocale(QLocale::system());
    ui::applyStyle();
    std::optional<Workstation> workstation;
    for (QString records = request->records; !workstation;) {
        try {
            withServerPassword(nullptr, [&](const QString& password) {
                workstation.emplace(records, request->demo, Desk::systemTime, password);
            });
        } catch (const Refusal& refusal) {
            std::fprintf(stderr, "mesor: %s\n", refusal.what());
            if (!recover(records, refusal.what())) return 1;
        }
    }
    workstation->window().show();
    QTimer::singleShot(0, &workstation->window(), [&] {
        if (request->demo) workstation->startDemo();
        workstation->openFiles(request->files);
    });
    return QApplication::exec();
}

} // namespace mesor::app
