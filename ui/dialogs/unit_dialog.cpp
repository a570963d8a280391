#include "ui/dialogs/unit_dialog.h"

#include "core/wording/labels.h"
#include "ui/widgets/card.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"
#include "ui/widgets/schedule_form.h"
#include "ui/widgets/unit_picker.h"

#include <QComboBox>
#include <QLineEdit>

namespace mesor::ui {

UnitDialog::UnitDialog(QWidget* parent, Job job, PatientLookup lookup)
    : QDialog(parent), m_lookup(std::move(lookup)), m_picker(new UnitPicker),
      m_code(named(new QLineEdit, "patientCode", tr("Patient code"))), m_patient(named(new PlainLabel, "whose")) {
    m_code->setPlaceholderText(m_code->accessibleName());
    m_code->setMinimumWidth(14 * fontMetrics().height());
    m_picker->setMinimumWidth(22 * fontMetrics().height());
    QBoxLayout* second = column({titled(tr("2. Name the patient"), column({m_code, m_patient->wrapping(), stretch}))});
    if (job == Job::Prepare) {
        m_schedule = new ScheduleForm;
        second->addWidget(titled(tr("3. Choose the schedule"), column({m_schedule})));
    }
    QWidget* first = titled(tr("1. Find the unit"), column({m_picker, stretch}));
    m_start = job == Job::Prepare
                  ? setUpDialog(this, tr("Fit a unit"), row({{first, 1}, second}), tr("Start recording"))
                  : setUpDialog(this, tr("Take back a unit"), row({{first, 1}, second}), tr("Download"));
    connect(m_code, &QLineEdit::textChanged, this, &UnitDialog::refresh);
    refresh();
}

QString UnitDialog::patientCode() const {
    return m_code->text().trimmed();
}

void UnitDialog::setPatientCode(const QString& code) {
    m_code->setText(code);
}

Schedule UnitDialog::schedule() const {
    return m_schedule ? m_schedule->schedule() : Schedule();
}

void UnitDialog::setConnected(bool connected) {
    m_connected = connected;
    refresh();
    // The focus moves only after the present event, so that the Enter key that connected does not also start the job.
    if (connected) QMetaObject::invokeMethod(m_code, qOverload<>(&QWidget::setFocus), Qt::QueuedConnection);
}

void UnitDialog::refresh() {
    const std::optional<Patient> patient = patientCode().isEmpty() ? std::nullopt : m_lookup(patientCode());
    m_patient->setText(patientCode().isEmpty() ? QString() : wording::whoHasCode(patient));
    m_start->setEnabled(m_connected && !patientCode().isEmpty());
}

void UnitDialog::accept() {
    if (focusWidget() != m_picker->focusProxy()) emit startRequested();
}

} // namespace mesor::ui
