#include "ui/screens/comment_pane.h"

#include "core/wording/labels.h"
#include "core/wording/own_words.h"
#include "ui/widgets/card.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"
#include "ui/widgets/text_area.h"

#include <QCheckBox>

namespace mesor::ui {

CommentPane::CommentPane()
    : m_comment(named(new TextArea, "conclusion", tr("Your comment"))),
      m_hide(named(new QCheckBox(tr("Hide Mesor's text")), "hideMesorsText")),
      m_outdated(named(new PlainLabel({}, Ink::Warning), "outdated")),
      m_confirm(button("keepConclusion", tr("It still holds"), this,
                       [this] {
                           finishEditing();
                           if (wording::outdatedMeanInComment(subject()).isEmpty())
                               edit(tr("Confirm the comment and verdict"),
                                    [&](Review& review) { review = wording::confirmed(subject()); });
                       })),
      m_phrases(linkButton("phrasesButton", tr("Phrases"), this, [this] { emit phrasesRequested(); })),
      m_verdict(linkButton("verdictButton", {}, this, [this] { emit verdictRequested(); })) {
    m_comment->setPlaceholderText(tr("Printed under Mesor's text, which stays current."));
    m_hide->setToolTip(
        tr("Leaves out Mesor's sentences on the verdict and the means. The headline, findings and cautions stay."));
    m_comment->setMaximumHeight(9 * fontMetrics().height());
    m_hide->setFont(fontOf(Type::Small));
    setLayout(spaced(4, column({row({sectionTitle(tr("Your comment")), stretch, m_phrases}),
                                row({{m_outdated->wrapping(), 1}, m_confirm}),
                                {m_comment, 1},
                                row({m_hide, stretch, m_verdict})})));
    layout()->setContentsMargins({});

    connect(m_comment, &TextArea::edited, this, [this](const QString& text) {
        edit(tr("Edit the comment"),
             [&](Review& review) { review.conclusion = wording::ownConclusion(subject(), text); });
        if (hasCase()) refresh();
    });
    connect(m_comment, &TextArea::textChanged, this,
            [this] { m_hide->setEnabled(mayJudge() && !m_comment->toPlainText().trimmed().isEmpty()); });
    connect(m_hide, &QCheckBox::clicked, this, [this](bool hide) {
        finishEditing();
        edit(hide ? tr("Hide Mesor's text") : tr("Show Mesor's text"), [&](Review& review) {
            if (review.conclusion) review.conclusion->hidesMesorsText = hide;
        });
    });
}

void CommentPane::refresh() {
    const Review& review = subject().review;
    m_comment->showText(review.conclusion ? qs(review.conclusion->text) : QString());
    m_comment->setReadOnly(!mayJudge());
    m_hide->setChecked(review.conclusion && review.conclusion->hidesMesorsText);
    m_hide->setEnabled(mayJudge() && review.conclusion);
    m_outdated->announce(wording::outdatedConclusionNotice(subject()));
    m_confirm->setHidden(!mayJudge() || m_outdated->isHidden());
    m_confirm->setEnabled(wording::outdatedMeanInComment(subject()).isEmpty());
    m_verdict->setText(review.verdict ? tr("Change your verdict") : tr("Another verdict"));
    for (QAbstractButton* link : {m_phrases, m_verdict})
        link->setHidden(!mayJudge());
}

void CommentPane::finishEditing() {
    m_comment->finishEditing();
}

void CommentPane::appendToComment(const QString& phrase) {
    m_comment->moveCursor(QTextCursor::End);
    m_comment->insertPlainText(m_comment->toPlainText().isEmpty() ? phrase : ' ' + phrase);
    m_comment->finishEditing();
}

} // namespace mesor::ui
