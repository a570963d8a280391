#pragma once

#include "ui/screens/case_editor.h"

class QComboBox;

namespace mesor::ui {

class PlainLabel;
class PressureEdit;
class TextArea;

/// Medication, treatment status and office pressure at the time of a study.
class TreatmentEditor : public CaseEditor {
    Q_OBJECT
public:
    TreatmentEditor();
    void finishEditing() override;
    [[nodiscard]] QString refusedInput() const override;
    void discardRefusedInput() override;

private:
    void refresh() override;
    void storeOfficePressure();

    PressureEdit* m_office;
    QComboBox* m_treated;
    TextArea* m_medication;
    PlainLabel* m_problem;
};

} // namespace mesor::ui
