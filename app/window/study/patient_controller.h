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

    /// With the given study selected, or else the latest, unless they are wearing a unit for a new one.
    void open(db::Id patientId, std::optional<db::Id> studyId = std::nullopt);
    void openNew();
    [[nodiscard]] const db::StoredPatient& current() const { return m_stored; }

signals:
    void fittingChosen(const std::string& token);

private:
    void save(Patient patient);
    [[nodiscard]] bool mayTakeSignaturesBack(const Patient& patient);
    void listStudies();

    Desk& m_desk;
    ui::MainWindow& m_window;
    StudyController& m_study;
    db::StoredPatient m_stored;
    std::string m_fitting;
    bool m_asking = false;
};

} // namespace mesor::app
