#pragma once

#include "app/usecases/demo.h"
#include "app/window/device_controller.h"
#include "app/window/patient_controller.h"
#include "app/window/replay_controller.h"
#include "app/window/study_controller.h"
#include "app/window/unit_flows.h"
#include "ui/main_window.h"

namespace mesor::app {

/// The window with its records and controllers, and the ways from one screen to another.
class Workstation : public QObject {
    Q_OBJECT
public:
    /// With `demo`, the records at `location` are not touched until the demo is left.
    explicit Workstation(const QString& location, bool demo = false);
    ~Workstation() override;

    [[nodiscard]] ui::MainWindow& window() { return m_window; }
    [[nodiscard]] Desk& desk() { return m_desk; }
    void openFiles(const QStringList& paths);
    void startDemo();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void connectNavigation();
    void connectCommands();
    void showWorklist();
    void fillWorklist();
    void showReview(db::Id id);
    void showPatient();
    void goBack();
    void openPracticeRequest(const QString& path);
    void connectUnits();
    [[nodiscard]] UnitFlow unitFlow();
    /// The code of the patient whose screen is open.
    [[nodiscard]] QString patientInView() const;
    bool switchRecords(bool demo);
    void updateActions();
    /// The open study, or on the worklist those that are selected.
    [[nodiscard]] std::vector<db::Id> chosenStudies() const;
    [[nodiscard]] bool onWorklist() const;

    QString m_location;
    bool m_demo;
    Desk m_desk;
    link::LinkLog m_linkLog;
    std::unique_ptr<DemoUnit> m_demoUnit;
    ui::MainWindow m_window;
    StudyController m_study;
    PatientController m_patient;
    ReplayController m_replay;
    DeviceController m_device;
};

} // namespace mesor::app
