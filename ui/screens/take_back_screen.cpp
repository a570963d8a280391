#include "ui/screens/take_back_screen.h"

#include "core/wording/labels.h"
#include "ui/forms/patient_picker.h"
#include "ui/screens/comments_editor.h"
#include "ui/screens/diary_editor.h"
#include "ui/screens/headline_card.h"
#include "ui/widgets/card.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"
#include "ui/widgets/style.h"
#include "ui/widgets/table_view.h"
#include "ui/widgets/unit_picker.h"

namespace mesor::ui {

TakeBackScreen::TakeBackScreen(QAction* back, const BannerActions& actions)
    : m_unit(new UnitPicker), m_patient(new PatientPicker), m_next(named(new PlainLabel({}, Ink::Muted), "nextStep")),
      m_store(accented(button("storeReadings", tr("Store the readings"), this, [this] { emit storeRequested(); }))),
      m_whose(named(new PlainLabel, "storedFor")), m_period(new PlainLabel({}, Ink::Muted)),
      m_headline(new HeadlineCard),
      m_table(named(new TableView, "transfers", tr("Signals of the units that were taken back"))),
      m_state(named(new PlainLabel({}, Ink::Muted), "transferState")), m_transfersCard(transfersCard()) {
    m_question = widgetHolding(
        column({titled(tr("2. Whose study"), column({m_patient, row({{m_next->wrapping(), 1}, m_store})})), stretch}));
    QPushButton* nextUnit = accented(button("nextUnit", tr("Next unit"), this, [this] { emit nextUnitRequested(); }));
    m_diary = widgetHolding(spaced(
        gap, column({titled(tr("2. Stored for"),
                            row({{spaced(0, column({m_whose->in(Type::Headline)->eliding(), m_period->eliding()})), 1},
                                 nextUnit})),
                     m_headline,
                     titled(tr("3. Sleep"), column({adopt(new DiaryEditor)})),
                     {titled(tr("4. Diary"), column({adopt(new CommentsEditor)})), 1}})));
    m_sides =
        spaced(gap, row({{spaced(gap, column({titled(tr("1. Unit"), column({m_unit})), m_transfersCard, stretch})), 2},
                         {column({m_question, m_diary}), 3}}));
    QLayout* title =
        heading(new PlainLabel(tr("Take back a unit")),
                new PlainLabel(tr("The readings are stored at once. The signals follow while you work."), Ink::Muted));
    layOutScreen(this, column({banner(back, title, actions), {scrolling(widgetHolding(m_sides)), 1}}));
    setFocusProxy(m_unit);
    connect(m_patient, &PatientPicker::choiceChanged, this, &TakeBackScreen::followChoice);
    setStored(false);
    showTransfers({});
}

QWidget* TakeBackScreen::transfersCard() {
    using enum Transfer::State;
    QBoxLayout* buttons = row({stretch});
    const auto add = [&](const char* name, const QString& text, Transfer::State state,
                         void (TakeBackScreen::*request)(long long)) {
        QPushButton* added = button(name, text, this, [this, request] {
            emit(this->*request)(m_transfers.at(*m_table->currentRow()).studyId);
        });
        buttons->addWidget(added);
        m_transferButtons.emplace_back(added, state);
    };
    add("pauseSignals", tr("Pause"), Running, &TakeBackScreen::pauseRequested);
    add("doWithoutSignals", tr("Do without them…"), Waiting, &TakeBackScreen::doWithoutRequested);
    add("resumeSignals", tr("Go on"), Waiting, &TakeBackScreen::resumeRequested);
    add("clearUnit", tr("Clear the unit"), Stored, &TakeBackScreen::clearRequested);
    m_table->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_table->setFixedHeight(8 * fontMetrics().height());
    connect(m_table, &TableView::currentRowChanged, this, &TakeBackScreen::followTransfer);
    return titled(tr("Signals"), column({m_table, m_state->wrapping(), buttons}));
}

void TakeBackScreen::resizeEvent(QResizeEvent* event) {
    m_sides->setDirection(isNarrow(*this) ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    CaseEditor::resizeEvent(event);
}

void TakeBackScreen::setObstacle(const QString& obstacle) {
    m_obstacle = obstacle;
    m_patient->setEnabled(obstacle.isEmpty());
    followChoice();
}

void TakeBackScreen::followChoice() {
    const bool chosen = m_patient->chosen().has_value();
    m_store->setEnabled(m_obstacle.isEmpty() && chosen);
    m_next->setText(!m_obstacle.isEmpty() ? m_obstacle
                    : chosen              ? QString()
                                          : tr("The unit does not say whose study it holds. Choose the patient."));
}

void TakeBackScreen::setStored(bool stored) {
    m_question->setVisible(!stored);
    m_diary->setVisible(stored);
}

void TakeBackScreen::focusDiary() {
    m_diary->findChild<QWidget*>("commentTime")->setFocus();
    if (auto* firstSleep = m_diary->findChild<QWidget*>("sleepFrom")) firstSleep->setFocus(Qt::TabFocusReason);
}

void TakeBackScreen::refresh() {
    m_whose->setText(wording::patientWithBirthDate(subject().patient));
    QStringList facts{subject().study.simulated ? wording::simulatedNotice() : QString(),
                      wording::briefAdequacy(subject().analysis), wording::studyPeriod(subject().analysis)};
    facts.removeAll(QString());
    m_period->setText(facts.join(" · "));
    m_headline->showCase(subject());
    // The patient may still be in the room, so what cannot wait for the doctor is shown here.
    m_headline->setVisible(subject().urgent());
}

void TakeBackScreen::showTransfers(std::vector<Transfer> transfers) {
    const std::optional<int> was = m_table->currentRow();
    const long long selected = was && transfers.size() <= m_transfers.size() ? m_transfers[*was].studyId : 0;
    m_transfers = std::move(transfers);
    wording::TextTable table{.header = {tr("Unit"), tr("Signals"), tr("Patient")}, .textColumns = {0, 1, 2}};
    int current = 0;
    for (const Transfer& each : m_transfers) {
        if (each.studyId == selected) current = static_cast<int>(table.rows.size());
        table.rows.push_back({each.serial,
                              each.state == Transfer::State::Running
                                  ? tr("%1 %").arg(static_cast<int>(100 * each.share))
                              : each.state == Transfer::State::Stored ? tr("✓ stored")
                                                                      : tr("waiting"),
                              each.patient});
    }
    const QSignalBlocker quiet(m_table);
    m_table->setTable(std::move(table), [this](int row, int column) {
        const Transfer::State state = m_transfers[row].state;
        return TableView::CellLook{column != 1 || state == Transfer::State::Running ? Ink::Text
                                   : state == Transfer::State::Stored               ? Ink::Good
                                                                                    : Ink::Warning,
                                   column == 1};
    });
    if (m_table->currentRow() != current) m_table->setCurrentRow(current);
    m_transfersCard->setHidden(m_transfers.empty());
    followTransfer();
}

void TakeBackScreen::followTransfer() {
    const std::optional<int> row = m_table->currentRow();
    const Transfer* chosen = row ? &m_transfers.at(*row) : nullptr;
    for (const auto& [control, state] : m_transferButtons)
        control->setVisible(chosen && chosen->state == state);
    if (!chosen) return;
    m_state->setText(
        chosen->state == Transfer::State::Running ? tr("Leave the unit plugged in. You can go on with other work.")
        : chosen->state == Transfer::State::Stored
            ? tr("All of the study is stored, so the unit can be cleared.")
            : (chosen->problem + ' ' + tr("The signals are safe on the unit. Connect it to go on.")).trimmed());
}

} // namespace mesor::ui
