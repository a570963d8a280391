#pragma once

#include "core/study/patient.h"

#include <QWidget>

class QComboBox;
class QLineEdit;
class QPushButton;

namespace mesor::ui {

class PlainLabel;

/// A patient's details. The form emits patientEdited() as soon as a changed field is left.
class PatientForm : public QWidget {
    Q_OBJECT
public:
    /// A form for a new patient has no limits, asks nothing, and emits patientEdited() at each key.
    enum class For { StoredPatient, NewPatient };

    explicit PatientForm(For whom = For::StoredPatient);

    void showPatient(const Patient& patient);
    /// Says why what was typed is not stored. The fields keep it.
    void showProblem(const QString& problem);
    /// Sends what is typed in every field but the code, which is changed only by leaving its field and confirming.
    void finishEditing();
    void revert() { showPatient(Patient(m_patient)); }
    /// What is typed, unless the birth date is not a possible one.
    [[nodiscard]] std::optional<Patient> typed() const;

signals:
    void patientEdited(const mesor::Patient& patient);

private:
    void editLimits();
    void saveOnLeaving();
    void followEachKey();
    void checkBirthDate();
    [[nodiscard]] Patient typedButForTheBirthDate() const;

    Patient m_patient;
    bool m_mayAskToChangeCode = false;
    QLineEdit* m_code;
    QLineEdit* m_familyName;
    QLineEdit* m_givenName;
    QLineEdit* m_birthDate;
    QComboBox* m_sex;
    QPushButton* m_limits;
    PlainLabel* m_problem;
};

} // namespace mesor::ui
