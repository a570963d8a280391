#pragma once

#include "app/usecases/patients.h"

#include <QObject>

namespace mesor::ui {
class MainWindow;
}

namespace mesor::app {

class StudyController;

/// The patient screen.
class PatientController : public QObject {
    Q_OBJECT
public:
    PatientController(Desk& desk, ui::MainWindow& window, StudyController& study);

    /// With the given study selected, or else the latest.
    void open(db::Id patientId, std::optional<db::Id> studyId = std::nullopt);
    void openNew();
    [[nodiscard]] const db::StoredPatient& current() const { return m_stored; }

private:
    void save(const Patient& patient);
    void listStudies();

    Desk& m_desk;
    ui::MainWindow& m_window;
    StudyController& m_study;
    db::StoredPatient m_stored;
};

} // namespace mesor::app
