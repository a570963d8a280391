#pragma once

#include "app/window/study/follow_up_controller.h"
#include "app/window/study/patient_controller.h"
#include "app/window/study/replay_controller.h"
#include "app/window/study/study_controller.h"

namespace mesor::app {

/// Moves the window from one screen to another, and enables the actions that apply on each.
class Navigator : public QObject {
    Q_OBJECT
public:
    Navigator(Desk& desk, ui::MainWindow& window);

    [[nodiscard]] StudyController& study() { return m_study; }
    [[nodiscard]] PatientController& patient() { return m_patient; }
    [[nodiscard]] ReplayController& replay() { return m_replay; }
    [[nodiscard]] FollowUpController& followUp() { return m_followUp; }

    /// Where the user's day begins: the studies to review, or the screen of a role that sees no patients.
    void showHome();
    void showWorklist();
    /// The worklist at that tab, without a search.
    void showStage(Stage stage);
    /// Reads the worklist again, if it is in view.
    void refreshWorklist();
    void showClinic();
    void showReview(db::Id id);
    /// Opens the study that has waited longest among those that the worklist's search finds. If there is none, shows
    /// the worklist.
    void showNextToReview();
    void updateActions();

    /// The open study, or on the worklist those that are selected.
    [[nodiscard]] std::vector<db::Id> chosenStudies() const;
    [[nodiscard]] std::optional<Order> chosenOrder() const;
    /// What the worklist's search and tab ask for.
    [[nodiscard]] db::WorklistFilter filter() const;
    /// The patient whose screen or study is open; 0 for none.
    [[nodiscard]] db::Id patientId() const;
    /// The code of the patient whose screen is open.
    [[nodiscard]] QString patientInView() const;
    [[nodiscard]] bool on(const QWidget& screen) const;

signals:
    void fittingChosen(const std::string& token);

private:
    void fillWorklist();
    void showPatients();
    void fillPatients();
    void showPatient();
    void showFollowUp();
    void goBack();
    void updateReplayActions(bool mayReview);

    Desk& m_desk;
    ui::MainWindow& m_window;
    StudyController m_study;
    PatientController m_patient;
    ReplayController m_replay;
    FollowUpController m_followUp;
    /// The screen that Back leads to from the patient's.
    const QWidget* m_beforePatient = nullptr;
};

} // namespace mesor::app
