#include "app/window/study/patient_controller.h"

#include "app/usecases/preparing.h"
#include "app/window/common/guarded.h"
#include "app/window/study/identity_flows.h"
#include "app/window/study/study_controller.h"
#include "core/wording/fitting_words.h"
#include "core/wording/labels.h"
#include "ui/forms/patient_form.h"
#include "ui/screens/patient_screen.h"
#include "ui/window/main_window.h"

#include <QAction>
#include <QScopedValueRollback>

namespace mesor::app {

PatientController::PatientController(Desk& desk, ui::MainWindow& window, StudyController& study)
    : m_desk(desk), m_window(window), m_study(study) {
    connect(&window.patient().form(), &ui::PatientForm::patientEdited, this, &PatientController::save);
    connect(&window.patient(), &ui::PatientScreen::studySelected, this, [this](db::Id id) {
        if (id != m_study.id()) m_study.open(id);
        listStudies();
    });
    connect(&window.patient(), &ui::PatientScreen::fittingRequested, this, [this] { emit fittingChosen(m_fitting); });
    connect(&window.patient(), &ui::PatientScreen::mergeRequested, window.commands().merge, &QAction::trigger);
    connect(&study, &StudyController::stored, this, [this] {
        if (m_window.currentScreen() == &m_window.patient()) listStudies();
    });
}

void PatientController::open(db::Id patientId, std::optional<db::Id> studyId) {
    if (!m_study.storePendingEdits()) return;
    guarded(m_window, tr("The patient could not be opened."), [&] {
        const db::StoredPatient stored = openPatient(m_desk, patientId);
        if (!studyId && currentFittings(m_desk, patientId).empty())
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

bool PatientController::mayTakeSignaturesBack(const Patient& patient) {
    const int signatures = m_stored.id == 0 || patient.birthDate == m_stored.patient.birthDate
                               ? 0
                               : signaturesAtStake(m_desk, m_stored.id, patient);
    // The question takes the focus, and the field that loses it sends its edit again.
    const QScopedValueRollback asking(m_asking, true);
    return signatures == 0 ||
           (!m_study.unattended() && agreesToTakeSignaturesBack(m_window, tr("Change the birth date?"), signatures,
                                                                tr("Change the birth date")));
}

void PatientController::save(Patient patient) {
    if (m_asking) return;
    try {
        if (!mayTakeSignaturesBack(patient)) patient.birthDate = m_stored.patient.birthDate;
        if (m_stored.id == 0 || patient != m_stored.patient)
            m_stored = savePatient(m_desk, {m_stored.id, m_stored.revision, patient}, m_stored.patient);
    } catch (const Refusal& refusal) {
        m_window.patient().form().showProblem(tr("Not saved. %1").arg(refusal.what()));
        return;
    }
    m_window.patient().showPatient(m_stored.patient);
    m_study.reload();
    listStudies();
    emit m_window.screenChanged();
}

void PatientController::listStudies() {
    guarded(m_window, tr("The patient's studies could not be listed."), [&] {
        m_window.patient().showStudies(studiesOfPatient(m_desk, m_stored.id), m_study.id());
        const std::vector<Fitting> worn = currentFittings(m_desk, m_stored.id);
        m_fitting = worn.empty() ? std::string() : worn.front().token;
        m_window.patient().showWearing(worn.empty()
                                           ? QString()
                                           : tr("Wearing a monitor since %1. Notes for that study go in its fitting.")
                                                 .arg(wording::appointment(worn.front().start)));
        const std::vector<PatientEntry> alike =
            m_stored.id == 0 ? std::vector<PatientEntry>() : lookalikesOf(m_desk, m_stored.patient, m_stored.id);
        m_window.patient().showLookalike(
            alike.empty()
                ? QString()
                : tr("Perhaps the same person as %1.").arg(wording::patientWithBirthDate(alike.front().patient)));
    });
}

} // namespace mesor::app
