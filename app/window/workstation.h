#pragma once

// The folder app/window connects the screens in ui/ to the use cases in app/usecases/. A screen only shows values and
// emits requests. A controller answers those requests for as long as the window lives, and a flow is a function that
// takes the user through one task with dialogs.
//
// launch.cpp starts the program and makes the Workstation, which owns the Desk, the MainWindow and the controllers. Its
// Navigator decides which screen is shown and which actions are enabled. The subfolders hold the controllers and flows
// for studies, files, the hospital, cuff units and the clinic, and common/ has what they share.

#include "app/usecases/demo.h"
#include "app/window/clinic/maintenance_controller.h"
#include "app/window/clinic/session_controller.h"
#include "app/window/files/inbox_controller.h"
#include "app/window/hospital/outbox_controller.h"
#include "app/window/navigator.h"
#include "app/window/units/bench_controller.h"
#include "app/window/units/fit_controller.h"
#include "app/window/units/signal_fetcher.h"
#include "app/window/units/take_back_controller.h"
#include "app/window/units/units_controller.h"
#include "ui/window/main_window.h"

namespace mesor::app {

/// The window with its records, and each menu command connected to its flow.
class Workstation : public QObject {
    Q_OBJECT
public:
    /// With `demo`, the records at `location` are not touched until the demo is left.
    explicit Workstation(const QString& location, bool demo = false, Desk::Clock clock = Desk::systemTime,
                         const QString& serverPassword = {});
    ~Workstation() override;

    [[nodiscard]] ui::MainWindow& window() { return m_window; }
    [[nodiscard]] Desk& desk() { return m_desk; }
    [[nodiscard]] SessionController& session() { return m_session; }
    /// Opens or imports the files. While the window is locked, they wait until someone has signed in.
    void openFiles(const QStringList& paths);
    void startDemo();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void connectCommand(QAction* action, const std::function<void()>& command);
    void connectFiles();
    void connectHospital();
    void connectStudy();
    void connectUnits();
    void connectClinic();
    /// Shows the records afresh, on the clinic's screen if `stay`, or else where the user's day begins.
    void startOver(bool stay = false);
    bool switchRecords(bool demo);
    void openPracticeRequest(const QString& path);
    void importFiles(const QStringList& paths);
    void showImported(const std::vector<Imported>& all);
    void connectIdentity();
    void applyRemedy(Remedy remedy);
    void runCommand(const std::function<void()>& command);
    void followSignals(db::Id study);
    [[nodiscard]] QString patientInView() const;
    [[nodiscard]] QString demoPort() const { return m_demoUnit ? m_demoUnit->port() : QString(); }
    [[nodiscard]] bool inDemo() const { return m_desk.records().location() == demoRecordsPath(); }

    QString m_location;
    QStringList m_waitingFiles;
    Desk m_desk;
    link::LinkLog m_linkLog;
    std::unique_ptr<DemoUnit> m_demoUnit;
    ui::MainWindow m_window;
    Navigator m_navigator;
    SignalFetcher m_fetcher;
    FitController m_fit;
    TakeBackController m_takeBack;
    UnitsController m_units;
    SessionController m_session;
    MaintenanceController m_maintenance;
    InboxController m_inbox;
    OutboxController m_outbox;
    BenchController m_bench;
};

} // namespace mesor::app
