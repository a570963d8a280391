#include "ui/screens/device_screen.h"

#include "ui/widgets/card.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"
#include "ui/widgets/style.h"
#include "ui/widgets/table_view.h"
#include "ui/widgets/unit_picker.h"

#include <QPlainTextEdit>

namespace mesor::ui {

DeviceScreen::DeviceScreen(const BannerActions& actions)
    : m_picker(new UnitPicker), m_image(named(new TableView, "image", tr("The chosen image"))),
      m_obstacle(named(new PlainLabel({}, Ink::Muted), "obstacle")),
      m_update(button("update", tr("Up&date the unit"), this, [this] { emit updateRequested(); })),
      m_history(named(new TableView, "history", tr("This unit's updates"))),
      m_log(named(new QPlainTextEdit, "linkLog", tr("Link log"))) {
    m_image->setSnug();
    accented(m_update);
    m_history->setEmptyText(tr("No updates of this unit are on record."));
    m_log->setFrameShape(QFrame::NoFrame);
    m_log->setFont(fontOf(Type::Small));
    m_log->setPlaceholderText(tr("What is sent and received shows here."));
    m_log->setReadOnly(true);
    m_log->setLineWrapMode(QPlainTextEdit::NoWrap);
    m_log->setTabChangesFocus(true);
    QWidget* firmware =
        titled(tr("2. Choose the firmware"),
               column({row({button("chooseImage", tr("Choose an &image…"), this, [this] { emit imageRequested(); }),
                            button("keys", tr("Trusted &keys…"), this, [this] { emit keysRequested(); }), stretch}),
                       m_image, stretch, row({{m_obstacle->wrapping(), 1}, Item{0}, m_update})}));
    QWidget* log = titled(tr("Link log"), column({m_log, row({stretch, button("saveLog", tr("&Save the log…"), this,
                                                                              [this] { emit saveLogRequested(); })})}));
    QWidget* content = widgetHolding(spaced(
        gap,
        column({spaced(gap, row({{titled(tr("1. Find the unit"), column({m_picker, stretch})), 1}, {firmware, 1}})),
                {spaced(gap, row({{titled(tr("This unit's updates"), column({m_history})), 1}, {log, 1}})), 1}})));
    layOutScreen(this,
                 column({banner(nullptr,
                                heading(new PlainLabel(tr("Units")),
                                        new PlainLabel(tr("Identity, clock and firmware of a cuff unit"), Ink::Muted)),
                                actions),
                         {scrolling(content), 1}}));
    setFocusProxy(m_picker);
}

void DeviceScreen::showImage(const wording::TextTable& facts, const QString& obstacle) {
    m_image->setTable(facts);
    m_image->setHidden(facts.rows.empty());
    m_obstacle->setText(obstacle);
    m_obstacle->setInk(facts.rows.empty() ? Ink::Muted : Ink::Warning);
    m_update->setEnabled(obstacle.isEmpty());
}

void DeviceScreen::showHistory(wording::TextTable history) {
    m_history->setTable(std::move(history));
}

void DeviceScreen::showLog(const QString& text) {
    m_log->setPlainText(text);
    m_log->moveCursor(QTextCursor::End);
    m_log->moveCursor(QTextCursor::StartOfLine);
}

} // namespace mesor::ui
