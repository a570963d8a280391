#include "ui/forms/patient_form.h"

#include "core/wording/labels.h"
#include "ui/forms/limits_dialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QScopedValueRollback>

namespace mesor::ui {

PatientForm::PatientForm(For whom)
    : m_code(named(new QLineEdit, "code")), m_familyName(named(new QLineEdit, "familyName")),
      m_givenName(named(new QLineEdit, "givenName")), m_birthDate(named(new QLineEdit, "birthDate")),
      m_sex(named(new QComboBox, "sex")), m_limits(button("ownLimits", {}, this, [this] { editLimits(); })),
      m_problem(named(new PlainLabel({}, Ink::Warning), "patientProblem")) {
    for (const Sex sex : {Sex::Unknown, Sex::Female, Sex::Male, Sex::Other})
        m_sex->addItem(wording::name(sex));
    m_limits->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    m_birthDate->setPlaceholderText(wording::dateHint());
    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    form->addRow(tr("Co&de"), m_code);
    form->addRow(tr("Family &name"), m_familyName);
    form->addRow(tr("&Given name"), m_givenName);
    form->addRow(tr("&Born"), m_birthDate);
    form->addRow(tr("&Sex"), m_sex);
    form->addRow(tr("&Limits"), m_limits);
    form->addRow(m_problem->wrapping());
    setFocusProxy(m_code);
    if (whom == For::StoredPatient) {
        saveOnLeaving();
        return;
    }
    form->setRowVisible(m_limits, false);
    followEachKey();
}

void PatientForm::saveOnLeaving() {
    connect(m_code, &QLineEdit::editingFinished, this, [this] {
        const QScopedValueRollback asking(m_mayAskToChangeCode, true);
        finishEditing();
    });
    for (QLineEdit* field : {m_familyName, m_givenName, m_birthDate})
        connect(field, &QLineEdit::editingFinished, this, &PatientForm::finishEditing);
    connect(m_sex, &QComboBox::activated, this, &PatientForm::finishEditing);
}

void PatientForm::followEachKey() {
    const auto follow = [this] {
        showProblem({});
        emit patientEdited(typed().value_or(typedButForTheBirthDate()));
    };
    for (QLineEdit* field : {m_code, m_familyName, m_givenName, m_birthDate})
        connect(field, &QLineEdit::textEdited, this, follow);
    connect(m_sex, &QComboBox::activated, this, follow);
    connect(m_birthDate, &QLineEdit::editingFinished, this, &PatientForm::checkBirthDate);
}

Patient PatientForm::typedButForTheBirthDate() const {
    Patient patient = m_patient;
    patient.code = m_code->text().trimmed().toStdString();
    patient.familyName = m_familyName->text().trimmed().toStdString();
    patient.givenName = m_givenName->text().trimmed().toStdString();
    patient.sex = static_cast<Sex>(m_sex->currentIndex());
    return patient;
}

std::optional<Patient> PatientForm::typed() const {
    const QString born = m_birthDate->text().trimmed();
    const QDate date = wording::typedDate(born).value_or(QDate());
    if (!born.isEmpty() && (date.year() < 1880 || date > QDate::currentDate())) return std::nullopt;
    Patient patient = typedButForTheBirthDate();
    patient.birthDate = toDate(date);
    return patient;
}

void PatientForm::checkBirthDate() {
    if (!typed())
        showProblem(tr("Not saved: “%1” is not a possible birth date.").arg(m_birthDate->text().trimmed()) + ' ' +
                    wording::howToTypeADate());
}

void PatientForm::showPatient(const Patient& patient) {
    m_patient = patient;
    const auto put = [](QLineEdit* field, const QString& text) {
        if (field->text() != text) field->setText(text);
    };
    put(m_code, qs(patient.code));
    put(m_familyName, qs(patient.familyName));
    put(m_givenName, qs(patient.givenName));
    put(m_birthDate, patient.birthDate ? wording::date(*patient.birthDate) : QString());
    m_sex->setCurrentIndex(static_cast<int>(patient.sex));
    m_limits->setText(patient.ownLimits ? tr("Change own limits…") : tr("Set own limits…"));
    showProblem({});
}

void PatientForm::showProblem(const QString& problem) {
    m_problem->announce(problem);
}

void PatientForm::finishEditing() {
    Patient patient = typed().value_or(typedButForTheBirthDate());
    if (!m_patient.code.empty() && !patient.code.empty() && patient.code != m_patient.code) {
        // The old code is put back before asking. The question takes the focus, which calls this function again, and
        // that call must find no change.
        const QString typed = qs(patient.code);
        m_code->setText(qs(m_patient.code));
        if (!m_mayAskToChangeCode ||
            ask(this, tr("Change this patient's code from %1 to %2?").arg(m_code->text(), typed),
                tr("Signed studies will need an amendment."), {tr("Change the code")}) < 0)
            patient.code = m_patient.code;
    }
    const QString born = m_birthDate->text();
    const bool possible = typed().has_value();
    showProblem({});
    if (patient != m_patient) emit patientEdited(patient);
    if (possible) return;
    m_birthDate->setText(born);
    checkBirthDate();
}

void PatientForm::editLimits() {
    LimitsDialog dialog(this, LimitsDialog::For::Patient, m_patient.ownLimits);
    if (dialog.exec() != QDialog::Accepted) return;
    Patient patient = m_patient;
    patient.ownLimits = dialog.guideline();
    emit patientEdited(patient);
}

} // namespace mesor::ui
