#include "ui/screens/treatment_editor.h"

#include "core/qt/qt_values.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"
#include "ui/widgets/pressure_edit.h"
#include "ui/widgets/text_area.h"

#include <QComboBox>
#include <QFormLayout>

namespace mesor::ui {

TreatmentEditor::TreatmentEditor()
    : m_office(named(new PressureEdit, "officePressure", tr("Office pressure"))),
      m_treated(named(new QComboBox, "treated", tr("Treatment for hypertension"))),
      m_medication(named(new TextArea, "medication", tr("Medication"))),
      m_problem(named(new PlainLabel({}, Ink::Warning), "officeProblem")) {
    m_treated->addItems(
        {tr("Treatment not recorded"), tr("Not treated for hypertension"), tr("Treated for hypertension")});
    m_medication->setMaximumHeight(3 * fontMetrics().lineSpacing() + 16);
    m_medication->setPlaceholderText(tr("A line each. One with a time, such as “at 08:00”, shows on the chart."));
    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    form->addRow(tr("Office pressure"), row({m_office, new PlainLabel("mmHg"), m_treated, stretch}));
    form->addRow(m_problem->wrapping());
    form->addRow(tr("&Medication"), m_medication);
    m_problem->hide();

    connect(m_office, &QLineEdit::editingFinished, this, &TreatmentEditor::storeOfficePressure);
    connect(m_treated, &QComboBox::activated, this, [this](int index) {
        edit(tr("Change the treatment"),
             [&](Review& review) { review.treated = index == 0 ? std::nullopt : std::optional(index == 2); });
    });
    connect(m_medication, &TextArea::edited, this, [this](const QString& text) {
        edit(tr("Edit the medication"), [&](Review& review) { review.medication = text.trimmed().toStdString(); });
    });
}

void TreatmentEditor::refresh() {
    const Review& review = subject().review;
    if (!m_office->isModified()) {
        m_office->setPressure(review.officePressure);
        m_problem->announce({});
    }
    m_treated->setCurrentIndex(!review.treated ? 0 : *review.treated ? 2 : 1);
    m_medication->showText(qs(review.medication));
}

void TreatmentEditor::storeOfficePressure() {
    if (!m_office->isModified()) return;
    m_problem->announce(m_office->problem());
    if (!m_office->problem().isEmpty()) return;
    m_office->setModified(false);
    edit(tr("Change the office pressure"), [&](Review& review) { review.officePressure = m_office->pressure(); });
}

QString TreatmentEditor::refusedInput() const {
    return m_problem->text();
}

void TreatmentEditor::discardRefusedInput() {
    m_office->setModified(false);
    m_problem->announce({});
    if (hasCase()) refresh();
}

void TreatmentEditor::finishEditing() {
    storeOfficePressure();
    m_medication->finishEditing();
}

} // namespace mesor::ui
