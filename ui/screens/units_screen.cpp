#include "ui/screens/units_screen.h"

#include "core/wording/known_unit_words.h"
#include "ui/screens/units_table.h"
#include "ui/widgets/card.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"

#include <QCheckBox>
#include <QPlainTextEdit>
#include <QTabWidget>

namespace mesor::ui {

UnitsScreen::UnitsScreen(const BannerActions& actions)
    : m_list(named(new UnitsTable, "units", tr("Units"))), m_name(named(new PlainLabel, "unitName")),
      m_next(named(new PlainLabel, "unitNextStep")), m_facts(named(new TableView, "unitFacts", tr("The chosen unit"))),
      m_check(button("checkUnit", tr("Check its &pressure…"), this, [this] { emit checkRequested(); })),
      m_record(button("checkRecord", tr("&Record of the check…"), this,
                      [this] { emit recordRequested(m_list->current()->lastCheck->id); })),
      m_elsewhere(linkButton("checkElsewhere", tr("Note a check made elsewhere…"), this,
                             [this] { emit checkElsewhereRequested(); })),
      m_retire(linkButton("retireUnit", {}, this, [this] { emit retireRequested(); })),
      m_details(new Card(column({m_name->in(Type::Headline)->eliding(), m_next->wrapping(), m_facts, stretch,
                                 row({m_check, m_record, stretch}), row({m_elsewhere, m_retire, stretch})}))),
      m_history(named(new TableView, "history", tr("This unit's history"))),
      m_log(named(new QPlainTextEdit, "linkLog", tr("Link log"))),
      m_bytes(named(new QCheckBox(tr("With the &bytes")), "linkBytes")) {
    m_facts->setSnug();
    m_history->setEmptyText(tr("Choose a unit to see who did what with it."));
    m_log->setFrameShape(QFrame::NoFrame);
    m_log->setFont(fontOf(Type::Small));
    m_log->setPlaceholderText(tr("What is sent and received shows here."));
    m_log->setReadOnly(true);
    m_log->setLineWrapMode(QPlainTextEdit::NoWrap);
    m_log->setTabChangesFocus(true);

    auto* tabs = named(new QTabWidget, "unitTabs", tr("History and link log"));
    tabs->setUsesScrollButtons(false);
    tabs->addTab(m_history, tr("History"));
    tabs->addTab(
        widgetHolding(
            column({m_log, row({m_bytes, stretch,
                                button("saveLog", tr("&Save the log…"), this, [this] { emit saveLogRequested(); })})})),
        tr("Link log of all units"));
    tabs->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    tabs->setMinimumHeight(12 * fontMetrics().height());
    m_list->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    m_list->setMinimumHeight(12 * fontMetrics().height());
    const QMargins tight{gap - 2, 2, gap - 2, gap - 2};
    m_lower = spaced(gap, row({{m_details, 2}, {new Card(column({tabs}), tight), 3}}));
    layOutScreen(
        this,
        column({banner(nullptr,
                       heading(new PlainLabel(tr("Units")),
                               new PlainLabel(tr("Every cuff unit that the clinic has met"), Ink::Muted)),
                       actions),
                {scrolling(widgetHolding(spaced(gap, column({{new Card(column({m_list}), tight), 3}, {m_lower, 2}})))),
                 1}}));
    setFocusProxy(m_list);
    connect(m_bytes, &QCheckBox::toggled, this, &UnitsScreen::logWanted);
    connect(m_history, &TableView::rowActivated, this, &UnitsScreen::openEvent);
}

void UnitsScreen::resizeEvent(QResizeEvent* event) {
    m_lower->setDirection(isNarrow(*this) ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    QWidget::resizeEvent(event);
}

void UnitsScreen::showDetails(std::vector<UnitEvent> history, bool mayCheck) {
    m_events = std::move(history);
    m_history->setTable(m_events.empty() ? wording::TextTable() : wording::historyTable(m_events));
    const KnownUnit* unit = m_list->current();
    m_details->setVisible(unit != nullptr);
    if (!unit) return;
    m_name->setText(wording::unitName(*unit).joined());
    m_next->announce(wording::nextStep(*unit));
    m_facts->setTable(wording::unitFacts(*unit));
    m_details->setTone(unit->marks.empty() ? Tone::Neutral : wording::badges(*unit).front().tone);
    m_record->setVisible(unit->lastCheck.has_value());
    m_retire->setText(unit->retired ? tr("Put it back in use") : tr("Retire it…"));
    for (QWidget* control : std::initializer_list<QWidget*>{m_check, m_elsewhere, m_retire})
        control->setVisible(mayCheck);
}

void UnitsScreen::openEvent(int row) {
    const QStringList cells = m_history->table().rows.at(row);
    if (const std::optional<UnitCheck>& check = m_events.at(row).check)
        emit recordRequested(check->id);
    else
        showNotice(this, cells[0] + " · " + cells[1], cells[2]);
}

bool UnitsScreen::wantsBytes() const {
    return m_bytes->isChecked();
}

void UnitsScreen::showLog(const QString& text) {
    m_log->setPlainText(text);
    m_log->moveCursor(QTextCursor::End);
    m_log->moveCursor(QTextCursor::StartOfLine);
}

} // namespace mesor::ui
