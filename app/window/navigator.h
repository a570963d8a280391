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

    void showWorklist();
    void showReview(db::Id id);
    /// Opens the study that has waited longest among those that the worklist's search finds. If there is none, shows
    /// the worklist.
    void showNextToReview();
    void updateActions();

    /// The open study, or on the worklist those that are selected.
    [[nodiscard]] std::vector<db::Id> chosenStudies() const;
    /// What the worklist's search and tab ask for.
    [[nodiscard]] db::WorklistFilter filter() const;
    /// The code of the patient whose screen is open.
    [[nodiscard]] QString patientInView() const;
    [[nodiscard]] bool on(const QWidget& screen) const;

private:
    void fillWorklist();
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
};

} // namespace mesor::app
