#include "app/window/study/patient_controller.h"

#include "app/window/common/guarded.h"
#include "app/window/study/study_controller.h"
#include "ui/screens/patient_form.h"
#include "ui/screens/patient_screen.h"
#include "ui/window/main_window.h"

namespace mesor::app {

PatientController::PatientController(Desk& desk, ui::MainWindow& window, StudyController& study)
    : m_desk(desk), m_window(window), m_study(study) {
    connect(&window.patient().form(), &ui::PatientForm::patientEdited, this, &PatientController::save);
    connect(&window.patient(), &ui::PatientScreen::studySelected, this, [this](db::Id id) {
        if (id != m_study.id()) m_study.open(id);
        listStudies();
    });
    connect(&study, &StudyController::stored, this, [this] {
        if (m_window.currentScreen() == &m_window.patient()) listStudies();
    });
}

void PatientController::open(db::Id patientId, std::optional<db::Id> studyId) {
    if (!m_study.storePendingEdits()) return;
    guarded(m_window, tr("The patient could not be opened."), [&] {
        const db::StoredPatient stored = openPatient(m_desk, patientId);
        if (!studyId)
            for (const WorklistEntry& latest : app::listStudies(m_desk, {.patientId = patientId, .most = 1}))
                studyId = latest.studyId;
        if (!(studyId ? m_study.open(*studyId) : m_study.close())) return;
        m_stored = stored;
        m_window.patient().showPatient(m_stored.patient);
        listStudies();
        m_window.showScreen(m_window.patient());
        m_window.patient().focusFirstGap();
    });
}

void PatientController::openNew() {
    if (!m_study.close()) return;
    m_stored = {};
    m_window.patient().showPatient({});
    listStudies();
    m_window.showScreen(m_window.patient());
    m_window.patient().focusFirstGap();
}

void PatientController::save(const Patient& patient) {
    try {
        m_stored = savePatient(m_desk, {m_stored.id, m_stored.revision, patient});
    } catch (const Refusal& refusal) {
        m_window.patient().form().showProblem(tr("Not saved. %1").arg(refusal.what()));
        return;
    }
    m_window.patient().showPatient(patient);
    m_study.reload();
    listStudies();
    emit m_window.screenChanged();
}

void PatientController::listStudies() {
    guarded(m_window, tr("The patient's studies could not be listed."), [&] {
        m_window.patient().showStudies(app::listStudies(m_desk, {.patientId = m_stored.id}), m_study.id());
    });
}

} // namespace mesor::app
