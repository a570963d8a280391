#include "ui/screens/headline_card.h"

#include "core/wording/at_a_glance.h"
#include "core/wording/conclusion.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"

namespace mesor::ui {

HeadlineCard::HeadlineCard()
    : Card(column({}), {padding + 4, gap, padding, gap - 2}), m_headline(named(new PlainLabel, "outcome")),
      m_list(spaced(3, column({}))) {
    static_cast<QBoxLayout*>(layout())->addLayout(
        spaced(4, column({m_headline->in(Type::Headline)->wrapping(), m_list, stretch})));
}

void HeadlineCard::showCase(const Case& subject) {
    setTone(wording::toneOf(subject));
    m_headline->setText(wording::headline(subject));
    const std::vector<wording::GlanceLine> lines = wording::glanceLines(subject);
    while (m_lines.size() < lines.size()) {
        const Line& line = m_lines.emplace_back(Line{new Chip, named(new PlainLabel, "glanceLine")});
        QBoxLayout* both = spaced(6, row({line.chip, {line.text->wrapping(), 1}}));
        both->setAlignment(line.chip, Qt::AlignTop);
        m_list->addLayout(both);
    }
    for (std::size_t i = 0; i < m_lines.size(); ++i) {
        const wording::GlanceLine line = i < lines.size() ? lines[i] : wording::GlanceLine();
        m_lines[i].chip->setBadge(line.badge.value_or(Badge()));
        m_lines[i].text->announce(line.brief.simplified());
    }
}

} // namespace mesor::ui
