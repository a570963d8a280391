#include "ui/window/actions.h"

#include <QMainWindow>
#include <QMenuBar>

namespace mesor::ui {

Actions::Actions(QMainWindow& window) {
    QMenu* menu = nullptr;
    // `buttonText` is the shorter name for a button on a screen.
    const auto add = [&menu](const char* name, const QString& text, const QKeySequence& keys = {},
                             const QString& buttonText = {}) {
        QAction* action = menu->addAction(text);
        action->setObjectName(name);
        action->setShortcut(keys);
        action->setIconText(buttonText.isEmpty() ? QString(text).remove('&') : buttonText);
        return action;
    };

    menu = window.menuBar()->addMenu(tr("&File"));
    importFile = add("import", tr("&Open or import a file…"), QKeySequence::Open, tr("Import file…"));
    newPatient = add("newPatient", tr("&New patient"), QKeySequence::New);
    menu->addSeparator();
    preview = add("preview", tr("Pre&view the report…"), tr("Ctrl+Shift+P"), tr("Report…"));
    print = add("print", tr("&Print…"), QKeySequence::Print);
    savePdf = add("savePdf", tr("&Save the report as PDF…"), QKeySequence::Save, tr("PDF…"));
    exportStudy = add("export", tr("&Export the study…"), tr("Ctrl+E"));
    exportList = add("exportList", tr("Export the l&ist as a table…"));
    menu->addSeparator();
    demo = add("demo", tr("&Try the demo"));
    leaveDemo = add("leaveDemo", tr("&Leave the demo"));
    menu->addSeparator();
    QObject::connect(add("quit", tr("&Quit"), tr("Ctrl+Q")), &QAction::triggered, &window, &QWidget::close);

    menu = window.menuBar()->addMenu(tr("&Edit"));
    undo = add("undo", tr("&Undo"), QKeySequence::Undo);
    redo = add("redo", tr("&Redo"), QKeySequence::Redo);

    menu = window.menuBar()->addMenu(tr("S&tudy"));
    sign = add("sign", tr("&Sign, and go to the next…"), tr("Ctrl+Return"), tr("Sign…"));
    phrases = add("phrases", tr("Add a p&hrase to your comment…"), tr("Ctrl+I"));
    verdict = add("ownVerdict", tr("Give another &verdict…"));
    analysis = add("analysis", tr("&Analysis of this study…"), tr("Ctrl+L"), tr("Analysis…"));
    span = add("span", tr("Ch&oose the span and kind…"));
    setDate = add("setDate", tr("Set the &date…"));
    shiftClock = add("shiftClock", tr("Shift the &clock…"));
    exclude = add("excludeReading", tr("E&xclude or include this reading…"), Qt::Key_Delete, tr("Exclude…"));
    replayAgain = add("replayAgain", tr("Re&play all signals again"));
    menu->addSeparator();
    history = add("history", tr("History and signed &reports…"), tr("Ctrl+H"));
    moveStudy = add("moveStudy", tr("&Move to another patient…"));
    healthy = add("healthy", tr("A healthy person's, for &building bands"));
    healthy->setCheckable(true);

    menu = window.menuBar()->addMenu(tr("&Unit"));
    prepare = add("prepare", tr("&Prepare a unit…"), tr("Ctrl+R"));
    download = add("download", tr("&Download from cuff…"), tr("Ctrl+D"));
    device = add("device", tr("Device and &firmware"), tr("Ctrl+4"));

    menu = window.menuBar()->addMenu(tr("Clini&c"));
    clinic = add("clinic", tr("&Letterhead and limits…"));
    alerts = add("alerts", tr("Alert le&vels…"));
    bands = add("bands", tr("Normal &bands…"));
    menu->addSeparator();
    accounts = add("accounts", tr("&Accounts…"));
    password = add("changePassword", tr("Change your &password…"));
    lock = add("lock", tr("Lock, or s&witch user"), tr("Ctrl+K"), tr("Lock"));
    audit = add("audit", tr("Audit &trail…"));
    menu->addSeparator();
    backUp = add("backUp", tr("Back &up…"));
    restore = add("restore", tr("&Restore a backup…"));
    checkRecords = add("checkRecords", tr("&Check the records"));
    recordsLocation = add("recordsLocation", tr("W&here the records are…"));
    menu->addSeparator();
    handOver = add("handOver", tr("E&xport a patient's data…"));
    erase = add("erase", tr("&Erase a patient…"));

    viewMenu = window.menuBar()->addMenu(tr("&View"));
    menu = viewMenu;
    back = add("back", tr("&Worklist"), tr("Ctrl+1"), tr("‹ Worklist"));
    review = add("review", tr("&Review"), tr("Ctrl+2"));
    patient = add("patient", tr("&Patient and diary"), tr("Ctrl+3"));
    followUp = add("followUp", tr("F&ollow-up"), tr("Ctrl+5"));
    find = add("find", tr("&Find a patient"), QKeySequence::Find);
    up = add("up", tr("&Back"), Qt::Key_Escape, tr("‹ Back"));
    menu->addSeparator();
    previousReading = add("previousReading", tr("Pre&vious reading"), tr("Alt+Left"), tr("Previous"));
    nextReading = add("nextReading", tr("&Next reading"), tr("Alt+Right"), tr("Next"));
    menu->addSeparator();

    menu = window.menuBar()->addMenu(tr("&Help"));
    about = add("about", tr("&About Mesor"));
}

} // namespace mesor::ui
