#pragma once

#include "core/study/guideline.h"

#include <QLineEdit>

namespace mesor::ui {

/// A pressure typed as it is spoken: "140/90".
class PressureEdit : public QLineEdit {
    Q_OBJECT
public:
    PressureEdit();

    void setPressure(const std::optional<Pressure>& pressure);
    /// Empty when the field is blank, or when problem() has something to say.
    [[nodiscard]] std::optional<Pressure> pressure() const;
    [[nodiscard]] QString problem() const;
};

} // namespace mesor::ui
