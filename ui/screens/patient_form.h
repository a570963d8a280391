#pragma once

#include "core/study/patient.h"

#include <QWidget>

class QComboBox;
class QLineEdit;
class QPushButton;

namespace mesor::ui {

class PlainLabel;

/// A patient's details. Each is requested as soon as its field is left.
class PatientForm : public QWidget {
    Q_OBJECT
public:
    PatientForm();

    void showPatient(const Patient& patient);
    /// Says why what was typed is not stored. The fields keep it.
    void showProblem(const QString& problem);
    /// Takes every field but the code, which is changed only by leaving it and confirming.
    void finishEditing();
    void revert() { showPatient(Patient(m_patient)); }

signals:
    void patientEdited(const mesor::Patient& patient);

private:
    void editLimits();

    Patient m_patient;
    bool m_asksFirst = false;
    QLineEdit* m_code;
    QLineEdit* m_familyName;
    QLineEdit* m_givenName;
    QLineEdit* m_birthDate;
    QComboBox* m_sex;
    QPushButton* m_limits;
    PlainLabel* m_problem;
};

} // namespace mesor::ui
