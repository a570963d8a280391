#include "ui/screens/diary_editor.h"

#include "core/study/corrections.h"
#include "core/study/diary_days.h"
#include "core/wording/labels.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/diary_time_edit.h"
#include "ui/widgets/flow_layout.h"
#include "ui/widgets/plain.h"

namespace mesor::ui {

DiaryEditor::DiaryEditor()
    : m_list(column({})), m_source(new PlainLabel({}, Ink::Muted)),
      m_problem(named(new PlainLabel({}, Ink::Warning), "diaryProblem")) {
    m_add = button("addSleep", tr("Add a nap or sleep"), this, [this] {
        // The new line starts and ends at the study's first 14:00. It counts as sleep only once the user has given it a
        // length.
        const WallTime start = subject().analysis.start.wall;
        WallTime from = midnightBefore(start) + 14 * oneHour;
        if (from < start) from += oneDay;
        m_shown = typed();
        m_shown.push_back({from, from});
        showLines();
        m_lines[m_shown.size() - 1].from->setFocus(Qt::TabFocusReason);
    });
    m_reset = button("resetSleep", tr("Use the assumed times"), this, [this] { store({}); });
    m_confirm = button("confirmSleep", tr("These times are right"), this, [this] { store(typed(), true); });
    m_noSleep = button("noSleep", tr("Did not sleep"), this, [this] {
        edit(tr("Note that there was no sleep"),
             [](Review& review) { setDailySleep(review, {}, SleepRemark::DidNotSleep); });
    });
    auto* buttons = new FlowLayout(8, 8);
    for (QPushButton* each : {m_reset, m_add, m_confirm, m_noSleep})
        buttons->addWidget(each);
    setLayout(column({m_source->wrapping(), m_list, m_problem->wrapping(), buttons}));
    layout()->setContentsMargins({});
}

void DiaryEditor::addLine() {
    const std::size_t index = m_lines.size();
    // A night stays the night that it was, whichever side of midnight it now begins on.
    const auto nearTheOldStart = [this, index](Seconds timeOfDay) {
        return std::ranges::min(momentsAt(timeOfDay, recording()), {},
                                [&](WallTime each) { return std::chrono::abs(each - m_shown[index].from); });
    };
    const auto afterTheStart = [this, index](Seconds timeOfDay) {
        return nextMomentAt(timeOfDay, m_lines[index].from->wall().value_or(m_shown[index].from) - Seconds{1});
    };
    Line line{nullptr, new DiaryTimeEdit("sleepFrom", tr("Fell asleep"), nearTheOldStart),
              new DiaryTimeEdit("sleepTo", tr("Woke"), afterTheStart),
              button("removeSleep", tr("Remove"), this,
                     [this, index] {
                         std::vector<WallSpan> diary = typed();
                         diary.erase(diary.begin() + static_cast<std::ptrdiff_t>(index));
                         const bool counted = m_shown[index].from != m_shown[index].to;
                         if (counted)
                             store(diary);
                         else
                             refresh();
                     }),
              new PlainLabel(tr("assumed"), Ink::Warning)};
    line.widget = widgetHolding(row({new PlainLabel(tr("From")), line.from, new PlainLabel(tr("to")), line.to,
                                     line.remove, line.assumed, stretch}));
    m_list->addWidget(line.widget);
    connect(line.from, &DiaryTimeEdit::changed, this, [this, line, index, afterTheStart] {
        const std::optional<WallTime> from = line.from->wall(), to = line.to->wall();
        // A line that was just added has no length until its end is typed.
        if (from && to)
            line.to->setWall(m_shown[index].from == m_shown[index].to ? *from
                                                                      : afterTheStart(*to - midnightBefore(*to)));
    });
    for (DiaryTimeEdit* time : {line.from, line.to})
        connect(time, &DiaryTimeEdit::editingFinished, this, &DiaryEditor::finishEditing);
    m_lines.push_back(line);
}

void DiaryEditor::showLines() {
    while (m_lines.size() < m_shown.size())
        addLine();
    for (std::size_t i = 0; i < m_lines.size(); ++i) {
        if (i < m_shown.size()) {
            for (const auto& [field, time] :
                 {std::pair{m_lines[i].from, m_shown[i].from}, {m_lines[i].to, m_shown[i].to}}) {
                field->setRecording(recording());
                if (!field->isBeingTyped()) field->setWall(time);
            }
            m_lines[i].remove->setEnabled(m_shown.size() > 1 && !isAssumed(m_shown[i]));
            m_lines[i].assumed->setVisible(isAssumed(m_shown[i]));
        }
        m_lines[i].widget->setVisible(i < m_shown.size());
    }
}

void DiaryEditor::refresh() {
    const Case& shown = subject();
    const bool fixed = shown.review.settings.narrowWindows;
    // What was entered stays as it was typed. The nights that it leaves out come from the sleep in use.
    const std::vector<WallSpan> entered = fixed ? std::vector<WallSpan>() : shown.review.diary;
    m_shown = entered;
    // Years of readings would have a line for every assumed night.
    constexpr std::size_t mostNightsOffered = 16;
    std::vector<WallSpan> inUse =
        shown.analysis.home ? std::vector<WallSpan>() : asDiary(shown.analysis.sleep, shown.analysis.clock);
    inUse.resize(std::min(inUse.size(), mostNightsOffered));
    for (const WallSpan& span : inUse)
        if (std::ranges::none_of(entered,
                                 [&](const WallSpan& each) { return each.from < span.to && span.from < each.to; }))
            m_shown.insert(std::ranges::upper_bound(m_shown, span.from, {}, &WallSpan::from), span);
    showLines();
    const bool sleepless = shown.review.sleepRemark == SleepRemark::DidNotSleep;
    m_source->setText(sleepless ? tr("The patient did not sleep.")
                                : tr("These times are %1.").arg(wording::sleepSource(shown)));
    const bool byPerson = shown.analysis.sleep.source == SleepSource::Entered;
    m_confirm->setVisible(std::ranges::any_of(m_shown, [this](const WallSpan& span) { return isAssumed(span); }));
    m_noSleep->setHidden(byPerson);
    m_reset->setVisible(byPerson);
    m_problem->announce({});
    setEnabled(!fixed);
}

std::vector<WallSpan> DiaryEditor::typed() const {
    std::vector<WallSpan> diary;
    diary.reserve(m_shown.size());
    for (std::size_t i = 0; i < m_shown.size(); ++i)
        diary.push_back(
            {m_lines[i].from->wall().value_or(m_shown[i].from), m_lines[i].to->wall().value_or(m_shown[i].to)});
    return diary;
}

void DiaryEditor::finishEditing() {
    if (!hasCase()) return;
    for (std::size_t i = 0; i < m_shown.size(); ++i)
        for (const DiaryTimeEdit* time : {m_lines[i].from, m_lines[i].to})
            if (!time->wall()) {
                m_problem->announce(time->problem().isEmpty() ? tr("Not saved: a sleep needs both its times.")
                                                              : time->problem());
                return;
            }
    // Moving the start of a line that has no length yet changes nothing in the study, and must not lose the line.
    const auto counted = [](std::vector<WallSpan> diary) {
        std::erase_if(diary, [](const WallSpan& span) { return span.from == span.to; });
        return diary;
    };
    if (counted(typed()) != counted(m_shown))
        store(typed());
    else
        m_problem->announce({});
}

QString DiaryEditor::refusedInput() const {
    return m_problem->text();
}

void DiaryEditor::discardRefusedInput() {
    for (const Line& line : m_lines) {
        line.from->setWall(std::nullopt);
        line.to->setWall(std::nullopt);
    }
    m_problem->announce({});
    if (hasCase()) refresh();
}

WallSpan DiaryEditor::recording() const {
    return {subject().analysis.start.wall, subject().analysis.end.wall};
}

bool DiaryEditor::isAssumed(const WallSpan& span) const {
    return withoutAssumed({span}, subject().analysis.sleep, subject().analysis.clock).empty();
}

void DiaryEditor::store(std::vector<WallSpan> diary, bool confirmed) {
    const std::vector<Screened>& readings = subject().analysis.readings;
    if (!confirmed) diary = withoutAssumed(std::move(diary), subject().analysis.sleep, subject().analysis.clock);
    std::erase_if(diary, [](const WallSpan& span) { return span.from == span.to; });
    for (const WallSpan& span : diary) {
        const QString when = wording::dateTime(span.from);
        if (span.to <= span.from) {
            m_problem->announce(tr("Not saved: the sleep from %1 ends before it begins. Check the dates.").arg(when));
            return;
        }
        if (span.to - span.from > 16 * oneHour && span.from - midnightBefore(span.from) < 13 * oneHour) {
            m_problem->announce(tr("Not saved: the sleep from %1 lasts over 16 hours. Did you mean %2?")
                                    .arg(when, wording::clockTime(span.from + 12 * oneHour)));
            return;
        }
        if (span.to - span.from > 20 * oneHour) {
            m_problem->announce(tr("Not saved: the sleep from %1 lasts over 20 hours. Check when it ended.").arg(when));
            return;
        }
        if (span.to < readings.front().time.wall - oneDay || span.from > readings.back().time.wall + oneDay) {
            m_problem->announce(tr("Not saved: the sleep from %1 lies outside the study. Check the dates.").arg(when));
            return;
        }
    }
    edit(tr("Edit the sleep diary"), [&](Review& review) {
        setDailySleep(review, {});
        review.diary = std::move(diary);
    });
}

} // namespace mesor::ui
