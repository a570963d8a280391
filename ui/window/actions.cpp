#include "ui/window/actions.h"

#include <QMenu>

namespace mesor::ui {

Actions::Actions(QWidget& window) : allMenus(new QMenu(&window)) {
    QMenu* menu = nullptr;
    const char* topic = "";
    // `buttonText` is the shorter name for a button on a screen.
    const auto add = [&](const char* name, const QString& text, const QKeySequence& shortcut = {},
                         const QString& buttonText = {}) {
        QAction* action = menu->addAction(text);
        action->setObjectName(name);
        action->setShortcut(shortcut);
        action->setIconText(buttonText.isEmpty() ? QString(text).remove('&').remove(u'…') : buttonText);
        action->setData(topic);
        window.addAction(action);
        return action;
    };

    menu = allMenus->addMenu(tr("&File"));
    topic = "recording.md#import-a-file";
    importFile = add("import", tr("&Open or import a file…"), QKeySequence::Open, tr("Import files"));
    topic = "recording.md#watch-a-folder";
    inboxFolder = add("inboxFolder", tr("&Watch a folder…"));
    topic = "";
    newPatient = add("newPatient", tr("&New patient"), QKeySequence::New);
    menu->addSeparator();
    topic = "reports.md#print";
    preview = add("preview", tr("Pre&view the report…"), tr("Ctrl+Shift+P"), tr("Report"));
    print = add("print", tr("&Print…"), QKeySequence::Print);
    savePdf = add("savePdf", tr("&Save the report as PDF…"), QKeySequence::Save, tr("Save as PDF"));
    patientSummary = add("patientSummary", tr("Su&mmary for the patient…"));
    needsNoPrinting = add("needsNoPrinting", tr("T&ake off the list to print"));
    topic = "reports.md#export";
    exportStudy = add("export", tr("&Export the study…"), tr("Ctrl+E"));
    exportList = add("exportList", tr("Export the l&ist as a table…"));
    topic = "hospital.md#follow-a-report";
    send = add("send", tr("Send to the &hospital's record…"));
    outbox = add("outbox", tr("Out&box…"));
    menu->addSeparator();
    topic = "getting-started.md#try-the-demo";
    demo = add("demo", tr("&Try the demo"));
    leaveDemo = add("leaveDemo", tr("&Leave the demo"));
    menu->addSeparator();
    QObject::connect(add("quit", tr("&Quit"), tr("Ctrl+Q")), &QAction::triggered, &window, &QWidget::close);

    menu = allMenus->addMenu(tr("&Edit"));
    topic = "";
    undo = add("undo", tr("&Undo"), QKeySequence::Undo);
    redo = add("redo", tr("&Redo"), QKeySequence::Redo);

    menu = allMenus->addMenu(tr("S&tudy"));
    topic = "reports.md#sign";
    sign = add("sign", tr("&Sign, and go to the next…"), tr("Ctrl+Return"), tr("Sign and next"));
    topic = "conclusions.md#your-comment-and-your-verdict";
    phrases = add("phrases", tr("Add a p&hrase to your comment…"), tr("Ctrl+I"));
    verdict = add("ownVerdict", tr("Give another &verdict…"));
    topic = "reviewing.md#change-the-analysis";
    analysis = add("analysis", tr("&Analysis of this study…"), tr("Ctrl+L"));
    span = add("span", tr("Ch&oose the span and kind…"));
    setDate = add("setDate", tr("Set the &date…"));
    shiftClock = add("shiftClock", tr("Shift the &clock…"));
    topic = "reviewing.md#check-a-reading";
    exclude = add("excludeReading", tr("E&xclude or include this reading…"), Qt::Key_Delete, tr("Exclude…"));
    otherValue = add("otherValue", tr("Count this reading's other val&ue"));
    replayAgain = add("replayAgain", tr("Re&play all signals again"));
    menu->addSeparator();
    topic = "reports.md#sign";
    history = add("history", tr("History and signed &reports…"), tr("Ctrl+H"));
    topic = "patients.md#put-a-mistake-right";
    moveStudy = add("moveStudy", tr("&Move to another patient…"));
    removeStudy = add("removeStudy", tr("R&emove this study…"));
    merge = add("merge", tr("Mer&ge this patient with a duplicate…"));
    topic = "hospital.md#orders";
    chooseOrder = add("chooseOrder", tr("Choose the order that &it answers…"));
    topic = "reviewing.md#normal-bands";
    healthy = add("healthy", tr("A healthy person's, for &building bands"));
    healthy->setCheckable(true);

    menu = allMenus->addMenu(tr("&Unit"));
    topic = "recording.md#fit-a-unit";
    prepare = add("prepare", tr("&Fit a unit"), tr("Ctrl+R"));
    topic = "hospital.md#orders";
    fitOrder = add("fitOrder", tr("Fit a unit for this o&rder"), {}, tr("Fit for this order"));
    cancelOrder = add("cancelOrder", tr("Ca&ncel this order…"));
    topic = "recording.md#take-back-a-unit";
    download = add("download", tr("&Take back a unit"), tr("Ctrl+D"));
    topic = "";
    device = add("device", tr("All &units"), tr("Ctrl+4"), tr("Units"));
    topic = "units.md#the-list";
    connectUnit = add("connectUnit", tr("C&onnect a unit…"));
    topic = "units.md#update-firmware";
    updateFirmware = add("updateFirmware", tr("Update firm&ware…"));
    keys = add("trustedKeys", tr("Trusted &keys…"));
    topic = "units.md#check-a-unit";
    checkLimits = add("checkLimits", tr("&Limits of a check…"));
    topic = "cuffs.md";
    bench = add("bench", tr("&Check a cuff model"));

    menu = allMenus->addMenu(tr("Clini&c"));
    topic = "administration.md#letterhead-and-reports";
    clinic = add("clinic", tr("&Letterhead and reports…"));
    topic = "hospital.md#set-the-destination";
    destination = add("destination", tr("&Delivery of reports…"));
    topic = "conclusions.md#findings";
    alerts = add("alerts", tr("Alert le&vels…"));
    topic = "reviewing.md#normal-bands";
    bands = add("bands", tr("Normal &bands…"));
    menu->addSeparator();
    topic = "administration.md#accounts";
    accounts = add("accounts", tr("&Accounts…"));
    password = add("changePassword", tr("Change your &password…"));
    lock = add("lock", tr("Lock, or s&witch user"), tr("Ctrl+K"), tr("Lock"));
    audit = add("audit", tr("Audit &trail…"));
    menu->addSeparator();
    topic = "administration.md#back-up";
    backUp = add("backUp", tr("Back &up…"));
    secondFolder = add("secondFolder", tr("&Second folder for backups…"));
    checkRecords = add("checkRecords", tr("&Check the records"));
    recordsLocation = add("recordsLocation", tr("W&here the records are…"));
    topic = "administration.md#restore";
    restore = add("restore", tr("&Restore a backup…"));
    menu->addSeparator();
    topic = "administration.md#hand-over-or-erase-a-patients-data";
    handOver = add("handOver", tr("E&xport a patient's data…"));
    erase = add("erase", tr("&Erase a patient…"));

    viewMenu = allMenus->addMenu(tr("&View"));
    menu = viewMenu;
    topic = "";
    back = add("back", tr("&Worklist"), tr("Ctrl+1"), tr("‹ Worklist"));
    review = add("review", tr("&Review"), tr("Ctrl+2"));
    patient = add("patient", tr("&Patient and diary"), tr("Ctrl+3"), tr("Diary"));
    followUp = add("followUp", tr("F&ollow-up"), tr("Ctrl+5"));
    patients = add("patients", tr("P&atients"), tr("Ctrl+6"));
    clinicPage = add("clinicPage", tr("&Clinic"), tr("Ctrl+7"));
    find = add("find", tr("&Find a patient"), QKeySequence::Find);
    up = add("up", tr("&Back"), Qt::Key_Escape, tr("‹ Back"));
    menu->addSeparator();
    previousReading = add("previousReading", tr("Pre&vious reading"), tr("Alt+Left"), tr("‹ Previous"));
    nextReading = add("nextReading", tr("&Next reading"), tr("Alt+Right"), tr("Next ›"));
    menu->addSeparator();
    topic = "getting-started.md#language";
    language = add("language", tr("&Language…"));
    topic = "";

    menu = allMenus->addMenu(tr("&Help"));
    manual = add("manual", tr("&Manual"), Qt::Key_F1, tr("Help"));
    about = add("about", tr("&About Mesor"));
}

} // namespace mesor::ui
