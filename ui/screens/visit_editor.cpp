#include "ui/screens/visit_editor.h"

#include "core/wording/labels.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

namespace mesor::ui {

template <typename Enum>
QComboBox* VisitEditor::choice(const char* name, const QString& title, const QString& none, Enum last,
                               std::optional<Enum> Visit::*field) {
    auto* box = named(new QComboBox, name, title);
    box->addItem(none);
    for (int i = 0; i <= static_cast<int>(last); ++i)
        box->addItem(wording::name(static_cast<Enum>(i)));
    connect(box, &QComboBox::activated, this, [this, title, field](int index) {
        edit(tr("Change: %1").arg(title), [&](Review& review) {
            review.visit.*field = index == 0 ? std::nullopt : std::optional(static_cast<Enum>(index - 1));
        });
    });
    m_showChoices.emplace_back([this, box, field] {
        const std::optional<Enum> chosen = subject().review.visit.*field;
        box->setCurrentIndex(chosen ? static_cast<int>(*chosen) + 1 : 0);
    });
    return box;
}

VisitEditor::VisitEditor()
    : m_height(named(new QLineEdit, "height", tr("Height in centimetres"))),
      m_referrer(named(new QLineEdit, "referrer", tr("Referred by"))),
      m_problem(named(new PlainLabel({}, Ink::Warning), "visitProblem")) {
    m_height->setMaximumWidth(fontMetrics().horizontalAdvance("000.0") * 2);
    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    form->addRow(
        tr("Indication"),
        row({{choice("indication", tr("Indication"), tr("Not recorded"), Indication::Other, &Visit::indication), 1},
             choice("condition", tr("Pregnancy or dialysis"), tr("No pregnancy or dialysis noted"), Condition::Dialysis,
                    &Visit::condition)}));
    form->addRow(tr("Referred by"), m_referrer);
    form->addRow(tr("Height"),
                 row({m_height, new PlainLabel(tr("cm")), stretch,
                      choice("arm", tr("Arm"), tr("Arm not recorded"), ArmSide::Right, &Visit::arm),
                      choice("cuff", tr("Cuff size"), tr("Cuff not recorded"), CuffSize::ExtraLarge, &Visit::cuff)}));
    form->addRow(m_problem->wrapping());
    m_problem->hide();
    connect(m_height, &QLineEdit::editingFinished, this, &VisitEditor::storeHeight);
    connect(m_referrer, &QLineEdit::editingFinished, this, &VisitEditor::storeReferrer);
}

void VisitEditor::refresh() {
    const Visit& visit = subject().review.visit;
    // A height that was refused stays, with its message, until it is corrected or discarded.
    if (!m_height->isModified()) {
        m_height->setText(visit.heightCm ? wording::measured(visit.heightCm) : QString());
        m_problem->announce({});
    }
    if (!m_referrer->isModified()) m_referrer->setText(qs(visit.referrer));
    for (const std::function<void()>& show : m_showChoices)
        show();
}

void VisitEditor::storeHeight() {
    if (!m_height->isModified()) return;
    const QString text = m_height->text().trimmed();
    const double height = QString(text).remove("cm").replace(',', '.').toDouble();
    if (!text.isEmpty() && !(height >= leastHeightCm && height <= mostHeightCm)) {
        m_problem->announce(tr("Not saved: “%1” is not a possible height. Type centimetres, such as 140.").arg(text));
        return;
    }
    m_problem->announce({});
    m_height->setModified(false);
    edit(tr("Change the height"),
         [&](Review& review) { review.visit.heightCm = text.isEmpty() ? std::nullopt : std::optional(height); });
}

void VisitEditor::storeReferrer() {
    if (!m_referrer->isModified()) return;
    m_referrer->setModified(false);
    edit(tr("Change the referrer"),
         [&](Review& review) { review.visit.referrer = m_referrer->text().trimmed().toStdString(); });
}

QString VisitEditor::refusedInput() const {
    return m_problem->text();
}

void VisitEditor::discardRefusedInput() {
    m_height->setModified(false);
    m_referrer->setModified(false);
    m_problem->announce({});
    if (hasCase()) refresh();
}

void VisitEditor::finishEditing() {
    storeHeight();
    storeReferrer();
}

} // namespace mesor::ui
