#include "app/window/study/follow_up_controller.h"

#include "app/usecases/follow_up.h"
#include "app/usecases/reviewing.h"
#include "app/window/common/guarded.h"
#include "ui/screens/follow_up_screen.h"
#include "ui/widgets/plain.h"
#include "ui/window/main_window.h"

namespace mesor::app {

FollowUpController::FollowUpController(Desk& desk, ui::MainWindow& window) : m_desk(desk), m_window(window) {
    connect(&window.followUp(), &ui::FollowUpScreen::choiceChanged, this, &FollowUpController::refresh);
}

void FollowUpController::open(db::Id patient) {
    guarded(m_window, tr("The studies could not be compared."), [&] {
        std::vector<WorklistEntry> studies = listStudies(m_desk, {.patientId = patient});
        std::erase_if(studies, [](const WorklistEntry& entry) { return entry.outcome == Outcome::HomeReadings; });
        if (studies.size() < 2) {
            ui::showNotice(&m_window, tr("There is nothing to compare yet."),
                           tr("Follow-up needs two 24-hour studies of this patient."));
            return;
        }
        m_patient = patient;
        m_window.followUp().offerStudies(studies, mostCompared);
        refresh();
        m_window.showScreen(m_window.followUp());
        m_window.followUp().setFocus();
    });
}

void FollowUpController::refresh() {
    const std::vector<db::Id> chosen = m_window.followUp().chosen();
    guarded(m_window, tr("The studies could not be compared."), [&] {
        m_window.followUp().showComparison(chosen.empty() ? std::vector<Case>() : followUp(m_desk, m_patient, chosen));
    });
}

std::optional<Document> FollowUpController::document() {
    if (m_window.followUp().chosen().size() >= 2)
        return followUpDocument(m_desk, m_patient, m_window.followUp().chosen());
    m_window.tell(tr("Tick two studies or more first."));
    return std::nullopt;
}

void FollowUpController::print(PrintStart start) {
    if (const std::optional<Document> chosen = document()) printFollowUp(m_desk, m_window, start, *chosen);
}

void FollowUpController::savePdf() {
    if (const std::optional<Document> chosen = document())
        saveAsPdf(m_desk, m_window, m_window, {*chosen}, "follow-up");
}

} // namespace mesor::app
