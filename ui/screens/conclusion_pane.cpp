#include "ui/screens/conclusion_pane.h"

#include "core/wording/conclusion.h"
#include "core/wording/labels.h"
#include "core/wording/tables.h"
#include "ui/widgets/card.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"
#include "ui/widgets/table_view.h"

namespace mesor::ui {

ConclusionPane::ConclusionPane()
    : m_headline(named(new PlainLabel, "outcome")), m_verdict(named(new PlainLabel, "verdictLines")),
      m_findings(named(new PlainLabel, "findingsLine")), m_cautions(named(new PlainLabel, "cautionsLine")),
      m_text(widgetHolding(column({m_headline->bold(1.45)->wrapping(), m_verdict->wrapping(), m_findings->wrapping(),
                                   m_cautions->wrapping(), stretch}))),
      m_card(new Card(column({scrollingOnPaper(m_text)}))),
      m_means(named(new TableView, "means", tr("Means and limits"))), m_adequacy(named(new PlainLabel, "adequacy")) {
    m_text->layout()->setSpacing(2);
    m_card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_means->setSnug();
    m_adequacy->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setLayout(row({{m_card, 1}, column({m_means, m_adequacy->wrapping(), stretch})}));
    layout()->setContentsMargins({});
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
}

void ConclusionPane::refresh() {
    const Case& shown = subject();
    m_headline->setText(wording::headline(shown));
    m_verdict->announce(shown.mesor01Conclusion ? wording::ownWords(shown) : wording::verdictLines(shown).join('\n'));
    m_findings->announce(wording::findingsLine(shown));
    m_findings->setInk(shown.urgent() ? Ink::Urgent : Ink::Text);
    m_cautions->announce(wording::cautionsLine(shown));
    m_cautions->setInk(shown.provisional() ? Ink::Warning : Ink::Muted);
    m_card->setAccent(shown.urgent()        ? std::optional(Ink::Urgent)
                      : shown.provisional() ? std::optional(Ink::Warning)
                                            : std::nullopt);

    const Analysis& analysis = shown.analysis;
    QString facts = wording::adequacy(analysis);
    if (hasSignals(shown.study))
        facts += ' ' + (shown.review.settings.values == ValueSource::Replay ? tr("Replayed values.")
                                                                            : tr("The unit's values."));
    m_adequacy->setText(facts);
    m_adequacy->setInk((analysis.homeResult ? analysis.homeResult->adequate() : analysis.adequacy.adequate())
                           ? Ink::Muted
                           : Ink::Warning);
    fitToWidth();
}

// The card grows with its text, up to a share of the window that leaves the chart its room. Beyond that it scrolls.
void ConclusionPane::fitToWidth() {
    m_means->setTable(wording::mainTable(subject().analysis, width() < 75 * fontMetrics().height()));
    const QMargins margins = m_card->layout()->contentsMargins();
    const int textWidth =
        width() - m_means->sizeHint().width() - layout()->spacing() - margins.left() - margins.right();
    setMinimumHeight(
        std::min(m_text->heightForWidth(textWidth) + margins.top() + margins.bottom(), window()->height() * 3 / 10));
}

void ConclusionPane::resizeEvent(QResizeEvent* event) {
    if (hasCase()) fitToWidth();
    CaseEditor::resizeEvent(event);
}

} // namespace mesor::ui
