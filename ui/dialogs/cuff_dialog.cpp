#include "ui/dialogs/cuff_dialog.h"

#include "core/wording/check_words.h"
#include "core/wording/values.h"
#include "ui/widgets/card.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"
#include "ui/widgets/style.h"
#include "ui/widgets/table_view.h"

#include <QLineEdit>

namespace mesor::ui {

CuffDialog::CuffDialog(QWidget* parent, const QString& title, const QString& unit, QWidget* setUp)
    : QDialog(parent), m_setUp(setUp ? setUp : new QWidget), m_instruction(named(new PlainLabel, "instruction")),
      m_figure(named(new PlainLabel, "cuffFigure")), m_state(named(new PlainLabel({}, Ink::Muted), "cuffState")),
      m_gauge(named(new QLineEdit, "gauge", tr("What the gauge shows, in mmHg"))),
      m_gaugeRow(widgetHolding(
          row({new PlainLabel(tr("The gauge shows")), m_gauge,
               accented(button("takeGauge", tr("Take"), this, [this] { emit gaugeEntered(m_gauge->text()); }))}))),
      m_live(new Card(
          row({{spaced(0, column({m_figure->in(Type::Figure)->eliding(), m_state->wrapping()})), 1}, m_gaugeRow}))),
      m_steps(named(new TableView, "steps", tr("The steps of the check"))),
      m_record(accented(button("printRecord", tr("Print the record…"), this, [this] { emit recordRequested(); }))),
      m_close(button("close", {}, this, [this] { reject(); })),
      m_start(accented(button("start", {}, this, [this] { emit startRequested(); }))) {
    m_steps->setSnug();
    m_gauge->setPlaceholderText("mmHg");
    m_gauge->setFixedWidth(5 * fontMetrics().height());
    connect(m_gauge, &QLineEdit::returnPressed, this, [this] { emit gaugeEntered(m_gauge->text()); });
    layOutDialog(this, title,
                 spaced(gap, column({(new PlainLabel(unit))->in(Type::Headline)->eliding(), m_instruction->wrapping(),
                                     m_setUp, m_live, m_steps, stretch})),
                 row({stretch, m_close, m_record, m_start}));
    for (QWidget* part : std::initializer_list<QWidget*>{m_live, m_gaugeRow, m_steps, m_record})
        part->hide();
    setMinimumWidth(36 * fontMetrics().height());
    setRunning(false);
}

void CuffDialog::instruct(const QString& text, Ink ink) {
    m_instruction->setInk(ink);
    m_instruction->announce(text);
}

void CuffDialog::offerStart(const QString& text) {
    m_start->setText(text);
    m_start->setHidden(text.isEmpty());
    m_start->setDefault(!text.isEmpty());
}

void CuffDialog::setRunning(bool running) {
    m_running = running;
    m_close->setText(running ? tr("Stop and empty the cuff") : tr("Close"));
    m_gaugeRow->hide();
    if (!running) return;
    offerStart({});
    m_setUp->hide();
    m_live->setTone(Tone::Neutral);
    showLive({}, false);
    m_live->show();
}

void CuffDialog::showLive(const LiveCuff& cuff, bool asksForGauge) {
    m_figure->setText(wording::number(std::max(0.0, cuff.mmHg), cuff.state == CuffState::Holding ? 1 : 0) + " mmHg");
    QStringList state{wording::name(cuff.state)};
    if (cuff.simulatedGaugeMmHg && asksForGauge)
        state << tr("Simulated gauge: %1").arg(wording::number(cuff.simulatedGaugeMmHg, 1));
    m_state->setText(state.join(" · "));
    if (asksForGauge == !m_gaugeRow->isHidden()) return;
    m_gaugeRow->setVisible(asksForGauge);
    m_gauge->clear();
    if (asksForGauge) m_gauge->setFocus();
}

void CuffDialog::showSteps(const wording::TextTable& steps) {
    m_steps->setTable(steps);
    m_steps->show();
}

void CuffDialog::showResult(const Badge& result, const QString& detail, bool hasRecord) {
    m_live->setTone(result.tone);
    m_figure->setText(qs(result.text));
    m_state->setText(detail);
    m_record->setVisible(hasRecord);
}

void CuffDialog::reject() {
    if (m_running)
        emit stopRequested();
    else
        QDialog::reject();
}

} // namespace mesor::ui
