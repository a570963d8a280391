#include "app/window/launch.h"

#include "app/usecases/demo.h"
#include "app/window/workstation.h"
#include "ui/widgets/plain.h"

#include <QApplication>
#include <QCommandLineParser>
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

// Read without a display, so that --help and --version work anywhere.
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
    return Request{parser.isSet("db") ? parser.value("db") : defaultRecordsPath(), parser.isSet("demo"),
                   parser.positionalArguments()};
}

} // namespace

int launchWindow(int argc, char** argv) {
    const std::optional<Request> request = readCommandLine(argc, argv);
    if (!request) return 2;
    const QApplication application(argc, argv);
    setUpApplication();
    ui::applyStyle();
    std::optional<Workstation> workstation;
    try {
        workstation.emplace(request->records, request->demo);
    } catch (const Refusal& refusal) {
        std::fprintf(stderr, "mesor: %s\n", refusal.what());
        ui::showProblem(nullptr, Launch::tr("The records could not be opened."), refusal.what());
        return 1;
    }
    workstation->window().show();
    QTimer::singleShot(0, &workstation->window(), [&] {
        if (request->demo) workstation->startDemo();
        workstation->openFiles(request->files);
    });
    return QApplication::exec();
}

} // namespace mesor::app
