#include "ui/widgets/figure_card.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"

namespace mesor::ui {

FigureCard::FigureCard(const QString& objectName)
    : Card(spaced(1, column({})), {padding, gap, gap, gap - 3}), m_title(sectionTitle({})), m_value(new PlainLabel),
      m_chip(new Chip), m_note(new PlainLabel({}, Ink::Muted)) {
    m_value->setObjectName(objectName);
    m_chip->setObjectName(objectName + "Chip");
    m_note->setObjectName(objectName + "Note");
    m_title->eliding();
    m_note->in(Type::Small)->eliding()->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    // The chip keeps its room when it is hidden, so that the cards' lines stay level with one another.
    QSizePolicy keeping = m_chip->sizePolicy();
    keeping.setRetainSizeWhenHidden(true);
    m_chip->setSizePolicy(keeping);
    for (QWidget* part : std::initializer_list<QWidget*>{m_title, m_value->in(Type::Figure), m_chip, m_note})
        layout()->addWidget(part);
    static_cast<QBoxLayout*>(layout())->addStretch(1);
}

void FigureCard::showFigure(const wording::KeyFigure& figure) {
    m_title->setText(figure.title.toUpper());
    m_value->setText(figure.value);
    m_value->setAccessibleName(figure.title + ' ' + figure.value);
    m_value->setInk(figure.badge.tone == Tone::Urgent ? Ink::Urgent : Ink::Text);
    m_chip->setBadge(figure.badge);
    m_note->setText(figure.basis);
}

} // namespace mesor::ui
