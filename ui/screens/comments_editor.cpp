#include "ui/screens/comments_editor.h"

#include "core/wording/values.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"
#include "ui/widgets/table_view.h"

#include <QCheckBox>
#include <QLineEdit>

namespace mesor::ui {

CommentsEditor::CommentsEditor()
    : m_table(named(new TableView, "comments", tr("Comments"))),
      m_timed(named(new QCheckBox(tr("At")), "commentTimed", tr("The comment has a time"))),
      m_time(named(new WallTimeEdit, "commentTime", tr("Time of the comment"))),
      m_text(named(new QLineEdit, "commentText", tr("Comment"))),
      m_submit(button("addComment", tr("Add"), this, [this] { submit(); })),
      m_change(button("changeComment", tr("Change"), this, [this] { beginChange(*m_table->currentRow()); })),
      m_remove(button("removeComment", tr("Remove"), this, [this] { removeCurrent(); })),
      m_problem(new PlainLabel({}, Ink::Warning)) {
    m_text->setPlaceholderText(tr("What the patient did or felt"));
    m_table->setEmptyText(tr("No comments yet."));
    m_table->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    m_table->setMinimumHeight(6 * fontMetrics().height());
    m_text->setMaxLength(1 << 20);
    setLayout(column({row({m_timed, m_time, {m_text, 1}, m_submit}),
                      m_problem->wrapping(),
                      {row({{m_table, 1}, column({m_change, m_remove, stretch})}), 1}}));
    layout()->setContentsMargins({});
    // A comment starts without a time. Changing the time field ticks the box that gives it one.
    connect(m_time, &WallTimeEdit::dateTimeChanged, m_timed, [this] { m_timed->setChecked(true); });
    connect(m_text, &QLineEdit::returnPressed, this, &CommentsEditor::submit);
    connect(m_table, &TableView::rowActivated, this, &CommentsEditor::beginChange);
    connect(m_table, &TableView::currentRowChanged, this, [this] {
        for (QPushButton* each : {m_change, m_remove})
            each->setEnabled(m_table->currentRow().has_value());
    });
}

void CommentsEditor::refresh() {
    const WallTime start = subject().analysis.start.wall;
    if (std::exchange(m_studyStart, start) != start) {
        m_time->setWall(std::chrono::floor<std::chrono::minutes>(start));
        m_timed->setChecked(false);
    }
    wording::TextTable table{.header = {tr("Time"), tr("Comment")}, .textColumns = {0, 1}};
    for (const Comment& comment : subject().review.comments)
        table.rows.push_back({comment.time ? wording::dateTime(*comment.time) : wording::absent(), qs(comment.text)});
    m_table->setTable(std::move(table));
    emit m_table->currentRowChanged();
    const auto outside = [&](const Comment& comment) {
        return comment.time && !subject().review.settings.span.from && !subject().review.settings.span.to &&
               (*comment.time < start - oneHour || *comment.time > subject().analysis.end.wall + oneHour);
    };
    m_problem->announce(std::ranges::any_of(subject().review.comments, outside)
                            ? tr("A comment's time lies outside the study. Check its date.")
                            : QString());
}

void CommentsEditor::submit() {
    const QString text = m_text->text().trimmed();
    const std::optional<Comment> replaced = std::exchange(m_changing, std::nullopt);
    m_submit->setText(tr("Add"));
    if (text.isEmpty()) return;
    m_time->interpretText();
    const Comment comment{m_timed->isChecked() ? std::optional(m_time->wall()) : std::nullopt, text.toStdString()};
    m_text->clear();
    m_timed->setChecked(false);
    edit(replaced ? tr("Change a comment") : tr("Add a comment"), [&](Review& review) {
        std::vector<Comment>& comments = review.comments;
        if (const auto old = std::find(comments.begin(), comments.end(), replaced); old != comments.end())
            comments.erase(old);
        comments.insert(std::ranges::upper_bound(comments, comment.time, {}, &Comment::time), comment);
    });
}

void CommentsEditor::beginChange(int row) {
    const Comment chosen = subject().review.comments.at(row);
    submit();
    m_changing = chosen;
    m_timed->setChecked(chosen.time.has_value());
    if (chosen.time) m_time->setWall(*chosen.time);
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

} // namespace mesor::ui
