#include "ui/screens/conclusion_pane.h"

#include "core/wording/conclusion.h"
#include "core/wording/labels.h"
#include "core/wording/tables.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"
#include "ui/widgets/table_view.h"
#include "ui/widgets/text_area.h"

namespace mesor::ui {

ConclusionPane::ConclusionPane()
    : m_outcome(named(new PlainLabel, "outcome")), m_adequacy(named(new PlainLabel, "adequacy")),
      m_outdated(named(new PlainLabel({}, Ink::Warning), "outdated")),
      m_text(named(new TextArea, "conclusion", tr("Conclusion"))),
      m_means(named(new TableView, "means", tr("Means and limits"))), m_indices(named(new PlainLabel, "indices")) {
    const auto write = [this](const QString& text) {
        edit(tr("Edit the conclusion"),
             [&](Review& review) { review.conclusion = wording::ownConclusion(subject(), text); });
        if (hasCase()) refresh();
    };
    m_keep = button("keepConclusion", tr("It still holds"), this, [this, write] { write(m_text->toPlainText()); });
    m_redraft = button("redraft", tr("Use Mesor's wording"), this, [write] { write({}); });
    m_phrases = button("phrasesButton", tr("Phrases…"), this, [this] { emit phrasesRequested(); });
    connect(m_text, &TextArea::edited, this, write);
    m_text->setToolTip(tr("The conclusion for the report. Type here to put it in your own words."));
    m_means->setSnug();
    setLayout(row({{column({row({m_outcome->bold(1.15), {m_adequacy->wrapping(), 1}, m_phrases}),
                            {m_text, 1},
                            row({{m_outdated->wrapping(), 1}, Item{0}, m_keep, m_redraft})}),
                    1},
                   column({m_means, m_indices->wrapping(), stretch})}));
    layout()->setContentsMargins({});
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
}

void ConclusionPane::refresh() {
    const Analysis& analysis = subject().analysis;
    m_outcome->setText(wording::name(analysis.verdict.outcome));
    m_outcome->setInk(analysis.verdict.outcome == Outcome::Hypertensive ? Ink::Systolic : Ink::Text);
    m_adequacy->setText(wording::adequacy(analysis));
    m_adequacy->setInk(analysis.adequacy.adequate() ? Ink::Muted : Ink::Warning);
    m_text->showText(wording::conclusion(subject()));
    m_outdated->announce(wording::outdatedConclusionNotice(subject()));
    m_keep->setHidden(!mayJudge() || m_outdated->isHidden());
    m_redraft->setHidden(!mayJudge() || !subject().review.conclusion);
    m_phrases->setHidden(!mayJudge());
    m_text->setReadOnly(!mayJudge());
    QString indices = analysis.home ? QString() : wording::indicesTable(analysis).rows.front().join(": ");
    if (hasSignals(subject().study))
        indices += " · " + (subject().review.settings.values == ValueSource::Replay ? tr("Replayed values")
                                                                                    : tr("The unit's values"));
    m_indices->setText(indices);
    showMeans();
}

void ConclusionPane::showMeans() {
    m_means->setTable(wording::mainTable(subject().analysis, width() < 75 * fontMetrics().height()));
}

void ConclusionPane::resizeEvent(QResizeEvent* event) {
    if (hasCase()) showMeans();
    CaseEditor::resizeEvent(event);
}

void ConclusionPane::finishEditing() {
    m_text->finishEditing();
}

void ConclusionPane::append(const QString& phrase) {
    m_text->moveCursor(QTextCursor::End);
    m_text->insertPlainText(' ' + phrase);
    m_text->finishEditing();
}

} // namespace mesor::ui
