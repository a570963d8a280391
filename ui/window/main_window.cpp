#include "ui/window/main_window.h"

#include "core/version.h"
#include "core/wording/labels.h"
#include "ui/screens/banner.h"
#include "ui/screens/device_screen.h"
#include "ui/screens/follow_up_screen.h"
#include "ui/screens/patient_screen.h"
#include "ui/screens/replay_screen.h"
#include "ui/screens/review_screen.h"
#include "ui/screens/sign_in_screen.h"
#include "ui/screens/worklist_screen.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"

#include <QActionGroup>
#include <QDragEnterEvent>
#include <QMenu>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>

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
    addThemeMenu();
    m_worklist = new WorklistScreen({.start = {a.download, a.importFile, a.prepare, a.demo},
                                     .always = {a.prepare, a.download, a.importFile, a.newPatient},
                                     .selection = {a.patient, a.followUp, a.review, a.print},
                                     .withoutPatients = {a.device, a.accounts, a.backUp}});
    m_review = new ReviewScreen(a.back, {a.patient, a.followUp, a.analysis, a.preview, a.sign});
    m_replay = new ReplayScreen(a.up, {a.exclude, a.previousReading, a.nextReading});
    m_patient = new PatientScreen(a.back, {a.prepare, a.download, a.importFile, a.review});
    m_device = new DeviceScreen(a.back);
    m_followUp = new FollowUpScreen(a.up, {a.preview, a.savePdf});
    m_signIn = new SignInScreen;
    for (QWidget* screen :
         std::initializer_list<QWidget*>{m_worklist, m_review, m_replay, m_patient, m_device, m_followUp, m_signIn})
        m_screens->addWidget(screen);
    m_warning = named(new PlainLabel({}, Ink::Warning), "recordsWarning");
    m_warning->wrapping()->setContentsMargins(10, 4, 10, 0);
    setCentralWidget(widgetHolding(column({m_warning, {m_screens, 1}})));
    m_warning->hide();
    m_user = named(new PlainLabel({}, Ink::Muted), "user");
    statusBar()->addPermanentWidget(m_user);
    m_demoNotice =
        widgetHolding(row({(new PlainLabel(tr("Demo records: everything here is simulated."), Ink::Warning))->bold(),
                           actionButton(a.leaveDemo)}));
    statusBar()->addPermanentWidget(m_demoNotice);
    statusBar()->setSizeGripEnabled(false);
    setDemo(false);
    setAcceptDrops(true);
    connect(a.about, &QAction::triggered, this, &MainWindow::showAbout);
    if (!restoreGeometry(QSettings().value("window/geometry").toByteArray()))
        resize(QSize(1366, 800).boundedTo(screen()->availableSize() - QSize(8, 36)));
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
    m_user->announce(user);
}

void MainWindow::setWarning(const QString& warning) {
    m_warning->announce(warning);
}

void MainWindow::tell(const QString& message) {
    statusBar()->showMessage(message, 10000);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!localFiles(*event->mimeData()).isEmpty()) event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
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
