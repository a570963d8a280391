#include "ui/screens/comments_editor.h"

#include "core/study/diary_days.h"
#include "core/wording/labels.h"
#include "core/wording/stored_words.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/diary_time_edit.h"
#include "ui/widgets/plain.h"
#include "ui/widgets/table_view.h"

#include <QComboBox>
#include <QLineEdit>

namespace mesor::ui {

CommentsEditor::CommentsEditor()
    : m_table(named(new TableView, "comments", tr("Comments"))),
      m_time(new DiaryTimeEdit("commentTime", tr("Time of the comment"),
                               [this](Seconds timeOfDay) { return likelyMoment(timeOfDay); })),
      m_kind(named(new QComboBox, "commentKind", tr("Kind of comment"))),
      m_text(named(new QLineEdit, "commentText", tr("Comment"))),
      m_submit(button("addComment", tr("Add"), this, [this] { submit(); })),
      m_change(button("changeComment", tr("Change"), this, [this] { beginChange(*m_table->currentRow()); })),
      m_remove(button("removeComment", tr("Remove"), this, [this] { removeCurrent(); })),
      m_problem(named(new PlainLabel({}, Ink::Warning), "commentProblem")) {
    for (const CommentKind kind : {CommentKind::Note, CommentKind::Symptom, CommentKind::Dose, CommentKind::Meal})
        m_kind->addItem(wording::name(kind));
    m_text->setPlaceholderText(tr("What the patient did, took or felt"));
    m_text->setMaxLength(1 << 20);
    m_table->setEmptyText(tr("No comments yet."));
    m_table->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    m_table->setMinimumHeight(9 * fontMetrics().height());
    setLayout(column({row({m_time, m_kind, {m_text, 1}, m_submit}),
                      m_problem->wrapping(),
                      {row({{m_table, 1}, column({m_change, m_remove, stretch})}), 1}}));
    layout()->setContentsMargins({});

    connect(m_time, &DiaryTimeEdit::editingFinished, this, &CommentsEditor::showHint);
    connect(m_time, &DiaryTimeEdit::returnPressed, m_text, qOverload<>(&QWidget::setFocus));
    connect(m_text, &QLineEdit::returnPressed, this, [this] {
        submit();
        m_time->setFocus(Qt::TabFocusReason);
    });
    connect(m_table, &TableView::rowActivated, this, &CommentsEditor::beginChange);
    connect(m_table, &TableView::currentRowChanged, this, [this] {
        const std::optional<int> row = m_table->currentRow();
        for (QPushButton* each : {m_change, m_remove})
            each->setEnabled(row && hasCase() && *row < std::ssize(subject().review.comments));
    });
}

WallSpan CommentsEditor::recording() const {
    return {subject().analysis.start.wall, subject().analysis.end.wall};
}

// A diary is copied in the order in which it was written, so a time that comes twice is the one after the entry before.
WallTime CommentsEditor::likelyMoment(Seconds timeOfDay) const {
    const std::vector<WallTime> moments = momentsAt(timeOfDay, recording());
    if (m_changing && m_changing->time)
        return std::ranges::min(moments, {},
                                [this](WallTime each) { return std::chrono::abs(each - *m_changing->time); });
    if (!m_lastEntered) return subject().analysis.home ? moments.back() : moments.front();
    const auto next = std::ranges::lower_bound(moments, *m_lastEntered);
    return next == moments.end() ? moments.back() : *next;
}

void CommentsEditor::refresh() {
    if (std::exchange(m_studyStart, recording().from) != recording().from) {
        m_lastEntered.reset();
        discardRefusedInput();
    }
    m_time->setRecording(recording());
    wording::TextTable table{.header = {tr("Time"), tr("Comment")}, .textColumns = {0, 1}};
    for (const Comment& comment : subject().review.comments)
        table.rows.push_back(
            {comment.time ? wording::dateTime(*comment.time) : wording::absent(), wording::commentText(comment)});
    const int own = static_cast<int>(table.rows.size());
    for (std::size_t i = 0; i < subject().study.readings.size(); ++i)
        if (const std::string& comment = subject().study.readings[i].comment; !comment.empty())
            table.rows.push_back({wording::readingTime(subject().analysis, subject().analysis.readings[i].time.wall),
                                  tr("%1 (came with the reading)").arg(wording::storedWords(comment))});
    m_table->setTable(std::move(table),
                      [own](int row, int) { return TableView::CellLook{row < own ? Ink::Text : Ink::Muted}; });
    emit m_table->currentRowChanged();
    showHint();
}

void CommentsEditor::showHint() {
    if (!hasCase()) return;
    const ChosenSpan& chosen = subject().review.settings.span;
    const auto outside = [&](const Comment& comment) {
        return comment.time && !chosen.from && !chosen.to &&
               (*comment.time < recording().from - oneHour || *comment.time > recording().to + oneHour);
    };
    QString hint = m_time->problem();
    if (const std::optional<WallTime> time = m_time->wall();
        time && momentsAt(*time - midnightBefore(*time), recording()).size() > 1)
        hint = tr("%1 comes more than once in this study. Check the day.").arg(wording::clockTime(*time));
    if (hint.isEmpty() && std::ranges::any_of(subject().review.comments, outside))
        hint = tr("A comment's time lies outside the study. Check it.");
    m_problem->announce(hint);
}

void CommentsEditor::submit() {
    const Comment comment{m_time->wall(), m_text->text().trimmed().toStdString(),
                          static_cast<CommentKind>(m_kind->currentIndex())};
    showHint();
    const bool saysSomething = !comment.text.empty() || (comment.time && comment.kind != CommentKind::Note);
    if (!m_time->problem().isEmpty() || (!saysSomething && !m_changing)) return;
    const std::optional<Comment> replaced = m_changing;
    discardRefusedInput();
    if (!saysSomething) return;
    if (comment.time) m_lastEntered = comment.time;
    edit(replaced ? tr("Change a comment") : tr("Add a comment"), [&](Review& review) {
        std::vector<Comment>& comments = review.comments;
        if (const auto old = std::find(comments.begin(), comments.end(), replaced); old != comments.end())
            comments.erase(old);
        comments.insert(std::ranges::upper_bound(comments, comment.time, {}, &Comment::time), comment);
    });
}

void CommentsEditor::beginChange(int row) {
    if (row >= std::ssize(subject().review.comments)) return;
    const Comment chosen = subject().review.comments[row];
    submit();
    if (!refusedInput().isEmpty()) return;
    m_changing = chosen;
    m_time->setWall(chosen.time);
    m_kind->setCurrentIndex(static_cast<int>(chosen.kind));
    m_text->setText(qs(chosen.text));
    m_text->setFocus();
    m_submit->setText(tr("Save"));
}

void CommentsEditor::removeCurrent() {
    const int row = *m_table->currentRow();
    edit(tr("Remove a comment"), [&](Review& review) { review.comments.erase(review.comments.begin() + row); });
}

void CommentsEditor::finishEditing() {
    submit();
}

QString CommentsEditor::refusedInput() const {
    return m_time->problem();
}

void CommentsEditor::discardRefusedInput() {
    m_changing.reset();
    m_time->setWall(std::nullopt);
    m_kind->setCurrentIndex(0);
    m_text->clear();
    m_submit->setText(tr("Add"));
    showHint();
}

} // namespace mesor::ui
