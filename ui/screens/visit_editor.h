#pragma once

#include "ui/screens/case_editor.h"

class QComboBox;
class QLineEdit;

namespace mesor::ui {

class PlainLabel;

/// Why the study was made and for whom, the patient's height and condition then, and the cuff.
class VisitEditor : public CaseEditor {
    Q_OBJECT
public:
    VisitEditor();
    void finishEditing() override;
    [[nodiscard]] QString refusedInput() const override;
    void discardRefusedInput() override;

private:
    void refresh() override;
    void storeHeight();
    void storeReferrer();
    /// A list of an enumeration's values after "not recorded", which stores its choice in `field`.
    template <typename Enum>
    QComboBox* choice(const char* name, const QString& title, const QString& none, Enum last,
                      std::optional<Enum> Visit::*field);

    std::vector<std::function<void()>> m_showChoices;
    QLineEdit* m_height;
    QLineEdit* m_referrer;
    PlainLabel* m_problem;
};

} // namespace mesor::ui
