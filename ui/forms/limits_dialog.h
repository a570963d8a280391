#pragma once

#include "core/study/guideline.h"

#include <QDialog>

#include <array>

class QLineEdit;

namespace mesor::ui {

class PlainLabel;
class PressureEdit;

/// A set of limits: a clinic's own, or one patient's.
class LimitsDialog : public QDialog {
    Q_OBJECT
public:
    enum class For { Clinic, Patient };
    LimitsDialog(QWidget* parent, For purpose, const std::optional<Guideline>& start);

    /// Empty when a patient's limits were cleared.
    [[nodiscard]] std::optional<Guideline> guideline() const;
    void accept() override;

private:
    [[nodiscard]] QString problem() const;

    For m_purpose;
    QLineEdit* m_name;
    std::array<PressureEdit*, 3> m_high{};
    std::array<PressureEdit*, 3> m_elevated{};
    PressureEdit* m_office;
    PlainLabel* m_problem;
};

} // namespace mesor::ui
