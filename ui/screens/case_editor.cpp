#include "ui/screens/case_editor.h"

namespace mesor::ui {

void CaseEditor::showCase(const CasePointer& subject) {
    m_case = subject;
    for (CaseEditor* part : m_parts)
        part->showCase(subject);
    // What was refused for one study must not be waiting in a field when the next is shown.
    if (m_case)
        refresh();
    else if (m_parts.empty())
        discardRefusedInput();
}

void CaseEditor::finishEditing() {
    for (CaseEditor* part : m_parts)
        part->finishEditing();
}

QString CaseEditor::refusedInput() const {
    for (const CaseEditor* part : m_parts)
        if (QString problem = part->refusedInput(); !problem.isEmpty()) return problem;
    return {};
}

void CaseEditor::discardRefusedInput() {
    for (CaseEditor* part : m_parts)
        part->discardRefusedInput();
}

void CaseEditor::setMayReview(bool may) {
    for (CaseEditor* part : m_parts)
        part->setMayReview(may);
    if (std::exchange(m_mayJudge, may) != may && m_case) refresh();
}

void CaseEditor::edit(const QString& action, const std::function<void(Review&)>& change) {
    if (!m_case) return;
    const CasePointer before = m_case;
    Review review = before->review;
    change(review);
    if (review != before->review) emit reviewEdited(review, action);
}

void CaseEditor::adoptPart(CaseEditor* part) {
    m_parts.push_back(part);
    connect(part, &CaseEditor::reviewEdited, this, &CaseEditor::reviewEdited);
    connect(part, &CaseEditor::reviewPreviewed, this, &CaseEditor::reviewPreviewed);
}

} // namespace mesor::ui
