#include "ui/widgets/pressure_edit.h"

#include "core/study/screening.h"
#include "core/wording/values.h"

#include <QRegularExpression>

namespace mesor::ui {

PressureEdit::PressureEdit() {
    setPlaceholderText(tr("sys/dia"));
    setMaximumWidth(fontMetrics().horizontalAdvance("000/000") * 2);
}

void PressureEdit::setPressure(const std::optional<Pressure>& pressure) {
    setText(pressure ? wording::pair(pressure) : QString());
}

std::optional<Pressure> PressureEdit::pressure() const {
    static const QRegularExpression form(R"(^\s*(\d{2,3})\s*[/ -]\s*(\d{2,3})\s*(mmHg)?\s*$)");
    const QRegularExpressionMatch match = form.match(text());
    const Pressure typed{match.captured(1).toDouble(), match.captured(2).toDouble()};
    if (statusOf({.values = {typed.systolic, typed.diastolic}}) != Status::Valid) return std::nullopt;
    return typed;
}

QString PressureEdit::problem() const {
    if (text().trimmed().isEmpty() || pressure()) return {};
    return tr("“%1” is not a possible pressure. Type systolic/diastolic in mmHg, such as 140/90.").arg(text());
}

} // namespace mesor::ui
