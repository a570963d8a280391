#include "ui/window/main_window.h"

#include "core/version.h"
#include "core/wording/labels.h"
#include "ui/screens/bench_screen.h"
#include "ui/screens/clinic_screen.h"
#include "ui/screens/fit_screen.h"
#include "ui/screens/follow_up_screen.h"
#include "ui/screens/patient_screen.h"
#include "ui/screens/patients_screen.h"
#include "ui/screens/replay_screen.h"
#include "ui/screens/review_screen.h"
#include "ui/screens/sign_in_screen.h"
#include "ui/screens/take_back_screen.h"
#include "ui/screens/units_screen.h"
#include "ui/screens/worklist_screen.h"
#include "ui/widgets/card.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"
#include "ui/window/help.h"
#include "ui/window/offer_bar.h"
#include "ui/window/rail.h"
#include "ui/window/toast.h"

#include <QActionGroup>
#include <QDragEnterEvent>
#include <QMenu>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>

namespace mesor::ui {
namespace {

QStringList localFiles(const QMimeData& data) {
    QStringList paths;
    for (const QUrl& url : data.urls())
        if (url.isLocalFile()) paths << url.toLocalFile();
    return paths;
}

} // namespace

MainWindow::MainWindow() : m_actions(*this), m_screens(new QStackedWidget) {
    const Actions& a = m_actions;
    m_help = std::make_unique<Help>(*this, a, [this] { return m_places.at(currentScreen()).topic; });
    addThemeMenu();
    addScreens();
    m_rail = new Rail(a);
    m_warning = named(new PlainLabel({}, Ink::Warning), "recordsWarning");
    m_warning->wrapping()->setContentsMargins(padding + 2, gap - 2, padding, 0);
    m_demoNotice =
        widgetHolding(row({new Chip({Tone::Remark, tr("Demo records: everything here is simulated").toStdString()}),
                           actionLink(a.leaveDemo), stretch}));
    m_demoNotice->layout()->setContentsMargins(padding + 2, gap - 2, padding, 0);
    m_offer = new OfferBar;
    setCentralWidget(widgetHolding(
        spaced(0, row({m_rail, {spaced(0, column({m_demoNotice, m_warning, m_offer, {m_screens, 1}})), 1}}))));
    m_toast = new Toast(centralWidget());
    m_warning->hide();
    setDemo(false);
    setAcceptDrops(true);
    connect(a.about, &QAction::triggered, this, &MainWindow::showAbout);
    if (!restoreGeometry(QSettings().value("window/geometry").toByteArray()))
        resize(QSize(1366, 800).boundedTo(screen()->availableSize() - QSize(8, 36)));
}

MainWindow::~MainWindow() = default;

template <class Screen>
Screen* MainWindow::addScreen(Screen* screen, Place place) {
    m_screens->addWidget(screen);
    m_places.emplace(screen, place);
    return screen;
}

void MainWindow::addScreens() {
    const Actions& a = m_actions;
    m_worklist = addScreen(
        new WorklistScreen({.start = {{a.demo, a.importFile, a.download}, {}, a.prepare},
                            .always = {{a.importFile, a.download}, {}, a.prepare},
                            .selection = {a.fitOrder, a.patient, a.followUp, a.preview, a.review},
                            .contextMenu = {a.fitOrder, a.cancelOrder, a.review, a.patient, a.followUp, nullptr,
                                            a.preview, a.print, a.savePdf, a.patientSummary, a.needsNoPrinting, nullptr,
                                            a.send, a.outbox, a.exportStudy, a.exportList}}),
        {a.back, "getting-started.md#the-worklist"});
    m_review =
        addScreen(new ReviewScreen(a.back, {{a.patient, a.followUp, a.preview},
                                            {a.undo,    a.redo,       nullptr,          a.analysis,    a.span,
                                             a.setDate, a.shiftClock, a.verdict,        a.replayAgain, nullptr,
                                             a.print,   a.savePdf,    a.patientSummary, a.send,        a.exportStudy,
                                             nullptr,   a.history,    a.moveStudy,      a.removeStudy, a.healthy},
                                            a.sign}),
                  {a.back, "reviewing.md"});
    m_replay = addScreen(new ReplayScreen(a.up, {{a.otherValue, a.exclude, a.previousReading, a.nextReading}}),
                         {a.back, "reviewing.md#check-a-reading"});
    m_followUp = addScreen(new FollowUpScreen(a.up, {{a.savePdf}, {}, a.preview}), {a.back, "reports.md#follow-up"});
    m_patients =
        addScreen(new PatientsScreen({{}, {}, a.newPatient}), {a.patients, "getting-started.md#find-your-way"});
    m_patient =
        addScreen(new PatientScreen(
                      a.up, {{a.importFile, a.download, a.prepare}, {a.merge, a.moveStudy, a.removeStudy}, a.review}),
                  {a.patients, "recording.md#enter-the-diary"});
    m_fit = addScreen(new FitScreen(a.back, a.download), {a.back, "recording.md#fit-a-unit"});
    m_takeBack =
        addScreen(new TakeBackScreen(a.back, {{a.importFile, a.review}}), {a.back, "recording.md#take-back-a-unit"});
    m_bench = addScreen(new BenchScreen(a.device), {a.device, "cuffs.md"});
    m_units = addScreen(
        new UnitsScreen(
            {{a.updateFirmware}, {a.download, a.prepare, nullptr, a.keys, a.checkLimits, a.bench}, a.connectUnit}),
        {a.device, "units.md"});
    m_clinic = addScreen(
        new ClinicScreen(
            {{tr("Studies and reports"),
              {{a.clinic, tr("Name, logo, paper, the length and language of reports, and the limits for new studies.")},
               {a.alerts, tr("From which levels a study is marked as very high, low or urgent.")},
               {a.bands, tr("The library of bands that the daily rhythm is compared with.")},
               {a.inboxFolder, tr("Take in a hospital's orders, and what a monitor's own program exports.")},
               {a.destination, tr("Send each signed report into the hospital's record.")}}},
             {tr("Units"),
              {{a.checkLimits, tr("How far a unit may be off or leak, and how often it is checked.")},
               {a.keys, tr("The makers whose firmware may be put on a unit.")}}},
             {tr("People"),
              {{a.accounts, tr("Who may sign in, in which role, and when the window locks.")},
               {a.password, tr("For the account that is signed in.")},
               {a.audit, tr("Who viewed, changed, signed or exported what.")}}},
             {tr("Records"),
              {{a.backUp, tr("Save a checked copy of everything.")},
               {a.secondFolder, tr("Keep a copy of each daily backup on another disk.")},
               {a.restore, tr("Go back to a saved copy. The present records are kept.")},
               {a.checkRecords, tr("Look for damage in the readings, files and signed reports.")},
               {a.recordsLocation, tr("A file on this computer, or a server for several desks.")}}},
             {tr("A patient's data"),
              {{a.handOver, tr("Everything that is kept of one patient, in a new folder.")},
               {a.erase, tr("Remove a patient and their studies for good.")}}},
             {tr("Mesor"),
              {{a.demo, tr("Practise on a simulated patient and unit, in separate records.")},
               {a.language, tr("Of the window, for you on this computer.")},
               {a.about, tr("The version and the licence.")}}}}),
        {a.clinicPage, "administration.md"});
    m_signIn = addScreen(new SignInScreen, {nullptr, "administration.md#accounts"});
}

void MainWindow::addThemeMenu() {
    QMenu* menu = m_actions.viewMenu->addMenu(tr("&Theme"));
    auto* group = new QActionGroup(this);
    const QString stored = QSettings().value("window/theme", "system").toString();
    const auto add = [&](Theme theme, const QString& code, const QString& text) {
        QAction* action = group->addAction(menu->addAction(text, this, [theme, code] {
            applyTheme(theme);
            QSettings().setValue("window/theme", code);
        }));
        action->setObjectName(code + "Theme");
        action->setCheckable(true);
        action->setChecked(code == stored);
        if (code == stored) applyTheme(theme);
    };
    add(Theme::System, "system", tr("As the &system"));
    add(Theme::Light, "light", tr("&Light"));
    add(Theme::Dark, "dark", tr("&Dark"));
}

void MainWindow::showAbout() {
    showNotice(
        this, tr("Mesor %1: 24-hour blood pressure.").arg(version()),
        wording::deviceNotice() + "\n\n" +
            tr("It is free software under the GNU General Public License, version 3 or later, and comes with no warranty."));
}

QWidget* MainWindow::currentScreen() const {
    return m_screens->currentWidget();
}

void MainWindow::showScreen(QWidget& screen) {
    finishEditing();
    m_screens->setCurrentWidget(&screen);
    m_rail->setCurrent(m_places.at(&screen).part);
    emit screenChanged();
}

void MainWindow::finishEditing() {
    if (auto* editor = qobject_cast<CaseEditor*>(currentScreen())) editor->finishEditing();
}

void MainWindow::setDemo(bool demo) {
    setWindowTitle(demo ? tr("Mesor: demo with simulated data") : "Mesor");
    m_demoNotice->setVisible(demo);
    m_actions.leaveDemo->setVisible(demo);
}

void MainWindow::setUser(const QString& user) {
    m_rail->setUser(user);
}

void MainWindow::setWarning(const QString& warning) {
    m_warning->announce(warning);
}

void MainWindow::tell(const QString& message) {
    m_toast->tell(message);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!localFiles(*event->mimeData()).isEmpty()) event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    m_help->beginTask(m_actions.importFile);
    // The signal is sent after the drop has ended, so that the program that began the drag does not wait for our
    // dialogs.
    QMetaObject::invokeMethod(
        this, [this, paths = localFiles(*event->mimeData())] { emit filesDropped(paths); }, Qt::QueuedConnection);
    event->acceptProposedAction();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    finishEditing();
    QSettings().setValue("window/geometry", saveGeometry());
    QMainWindow::closeEvent(event);
}

} // namespace mesor::ui
