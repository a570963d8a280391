#include "ui/screens/summary_pane.h"

#include "core/wording/conclusion.h"
#include "core/wording/doses.h"
#include "core/wording/labels.h"
#include "core/wording/tables.h"
#include "ui/screens/comment_pane.h"
#include "ui/screens/diary_list.h"
#include "ui/screens/notice_list.h"
#include "ui/widgets/card.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"

namespace mesor::ui {
namespace {

// Shows the text, or says quietly that there is none.
void showOrSayAbsent(PlainLabel* label, const QString& text) {
    label->setText(text.isEmpty() ? SummaryPane::tr("Not recorded.") : text);
    label->setInk(text.isEmpty() ? Ink::Muted : Ink::Text);
}

} // namespace

SummaryPane::SummaryPane()
    : m_why(named(new PlainLabel, "background")), m_medication(named(new PlainLabel, "medicationList")),
      m_sleep(named(new PlainLabel({}, Ink::Muted), "sleepTimes")),
      m_sentences(named(new PlainLabel({}, Ink::Muted), "verdictLines")), m_adequacy(named(new PlainLabel, "adequacy")),
      m_comment(adopt(new CommentPane)) {
    const auto section = [](const QString& title, std::initializer_list<Item> parts) {
        QBoxLayout* content = spaced(4, column(parts));
        content->insertWidget(0, sectionTitle(title));
        return content;
    };
    const auto notices = [this](NoticeList::Which which) {
        NoticeList* list = adopt(new NoticeList(which));
        connect(list, &NoticeList::readingsChosen, this, &SummaryPane::readingsChosen);
        connect(list, &NoticeList::remedyRequested, this, &SummaryPane::remedyRequested);
        return list;
    };
    QWidget* sheet = widgetHolding(spaced(
        padding, column({notices(NoticeList::Which::Pressing), section(tr("Medication"), {m_medication->wrapping()}),
                         section(tr("Diary"), {adopt(new DiaryList), m_sleep->wrapping()}),
                         section(tr("Why the study was made"), {m_why->wrapping()}), notices(NoticeList::Which::Lesser),
                         section(tr("Mesor's text"), {m_sentences->wrapping(), m_adequacy->wrapping()}), stretch})));
    sheet->layout()->setContentsMargins(6, gap + 2, 6, 4);
    m_comment->layout()->setContentsMargins(6, 0, 6, 0);
    setLayout(spaced(6, column({{scrollingText(sheet, tr("Summary")), 1}, m_comment})));
    layout()->setContentsMargins({});
    connect(m_comment, &CommentPane::phrasesRequested, this, &SummaryPane::phrasesRequested);
    connect(m_comment, &CommentPane::verdictRequested, this, &SummaryPane::verdictRequested);
}

void SummaryPane::refresh() {
    const Case& shown = subject();
    const Analysis& analysis = shown.analysis;
    showOrSayAbsent(m_why, wording::background(shown.review).join(" · "));
    showOrSayAbsent(m_medication, wording::medicationItems(shown.review.medication).join('\n'));
    const bool noDiary = analysis.home && wording::allComments(shown).empty();
    m_sleep->announce(!analysis.home ? tr("Sleep: %1.").arg(wording::sleepTimes(shown))
                      : noDiary      ? tr("No comments.")
                                     : QString());
    m_sentences->announce(shown.mesor01Conclusion ? wording::ownWords(shown) : wording::verdictLines(shown).join(' '));
    QString facts = wording::adequacy(analysis);
    if (hasSignals(shown.study))
        facts +=
            ' ' + (analysis.values.source == ValueSource::Replay ? tr("Replayed values.") : tr("The unit's values."));
    m_adequacy->setText(facts);
    m_adequacy->setInk((analysis.homeResult ? analysis.homeResult->adequate() : analysis.adequacy.adequate())
                           ? Ink::Muted
                           : Ink::Warning);
}

void SummaryPane::appendToComment(const QString& phrase) {
    m_comment->appendToComment(phrase);
}

} // namespace mesor::ui
