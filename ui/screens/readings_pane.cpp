#include "ui/screens/readings_pane.h"

#include "core/wording/labels.h"
#include "core/wording/tables.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"
#include "ui/widgets/table_view.h"

#include <QComboBox>

namespace mesor::ui {
namespace {

std::optional<QString> askForReason(QWidget* parent, const QString& question) {
    QDialog dialog(parent);
    auto* reason = named(new QComboBox, "reason", ReadingsPane::tr("Reason"));
    reason->setEditable(true);
    reason->addItems({ReadingsPane::tr("Movement"), ReadingsPane::tr("Cuff slipped or taken off"),
                      ReadingsPane::tr("Test measurement at fitting"),
                      ReadingsPane::tr("Does not fit its neighbours")});
    reason->setCurrentIndex(-1);
    QPushButton* ok = setUpDialog(&dialog, ReadingsPane::tr("Exclude a reading"),
                                  column({new PlainLabel(question), reason}), ReadingsPane::tr("Exclude"));
    ok->setEnabled(false);
    QObject::connect(reason, &QComboBox::currentTextChanged, ok,
                     [ok](const QString& text) { ok->setEnabled(!text.trimmed().isEmpty()); });
    if (dialog.exec() != QDialog::Accepted) return std::nullopt;
    return reason->currentText().trimmed();
}

} // namespace

ReadingsPane::ReadingsPane()
    : m_table(named(new TableView, "readings", tr("Readings"))), m_note(named(new PlainLabel, "readingNote")),
      m_exclude(button("exclude", {}, this, [this] { toggleExclusion(); })),
      m_replay(button("replayReading", tr("Re&play"), this, [this] { emit readingActivated(*currentReading()); })) {
    m_replay->setToolTip(tr("Show the signals behind this reading (Enter)"));
    m_exclude->setToolTip(tr("Leave the reading out of all figures, or take it in again (Delete)"));
    m_note->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setLayout(column({{m_table, 1}, row({{m_note->wrapping(), 1}, m_replay, m_exclude})}));
    layout()->setContentsMargins(3, 3, 3, 3);
    connect(m_table, &TableView::rowActivated, this, &ReadingsPane::readingActivated);
    connect(m_table, &TableView::currentRowChanged, this, [this] {
        describeCurrent();
        emit currentReadingChanged();
    });
}

void ReadingsPane::refresh() {
    emphasize({});
}

void ReadingsPane::emphasize(const std::vector<int>& numbers) {
    wording::TextTable table = wording::readingsTable(subject());
    const Analysis& analysis = subject().analysis;
    const std::vector<Screened>& readings = analysis.readings;
    const bool byWeekday = analysis.dateKnown() && analysis.end.wall - analysis.start.wall < 6 * oneDay;
    std::vector<Ink> inks;
    for (std::size_t i = 0; i < readings.size(); ++i) {
        inks.push_back(readings[i].valid() ? Ink::Text : isExcluded(readings[i].status) ? Ink::Warning : Ink::Muted);
        if (byWeekday && analysis.scope.used.contains(i))
            table.rows[i][1] = QLocale().toString(toQt(readings[i].time.wall).date(), "ddd ") +
                               wording::clockTime(readings[i].time.wall);
    }
    for (const int number : numbers)
        inks.at(number - 1) = Ink::Diastolic;
    m_table->setTable(std::move(table), std::move(inks));
    describeCurrent();
}

void ReadingsPane::describeCurrent() {
    const std::optional<int> position = hasCase() ? currentReading() : std::nullopt;
    const Status status = position ? subject().analysis.readings[*position].status : Status::Failed;
    m_exclude->setText(status == Status::Stray              ? tr("Take &in")
                       : status == Status::ExcludedByPerson ? tr("&Include again")
                                                            : tr("E&xclude…"));
    m_exclude->setEnabled(mayJudge() && personDecides(status));
    m_replay->setHidden(!hasCase() || !hasSignals(subject().study));
    m_replay->setEnabled(position && subject().study.readings[*position].replayed);
    m_note->setText(position ? wording::readingNote(subject(), *position).simplified().left(160) : QString());
}

std::optional<int> ReadingsPane::currentReading() const {
    return m_table->currentRow();
}

void ReadingsPane::setCurrentReading(std::optional<int> position) {
    m_table->setCurrentRow(position.value_or(-1));
    if (!position) m_table->scrollToTop();
}

void ReadingsPane::step(int direction) {
    const int last = static_cast<int>(m_table->table().rows.size()) - 1;
    if (last >= 0) setCurrentReading(std::clamp(currentReading().value_or(-direction) + direction, 0, last));
}

void ReadingsPane::toggleExclusion() {
    if (!m_exclude->isEnabled()) return;
    const int number = *currentReading() + 1;
    const Screened& reading = subject().analysis.readings[number - 1];
    // Copies of the reading are excluded and included with it. A copy that stayed in would count in the excluded
    // reading's place.
    const std::vector<std::size_t> copies = copiesOf(subject().study, number - 1);
    if (reading.status == Status::Stray || reading.status == Status::ExcludedByPerson) {
        edit(tr("Include reading %1").arg(number), [&](Review& review) {
            if (reading.status == Status::Stray) review.takenIn.insert(number);
            for (const std::size_t copy : copies)
                review.exclusions.erase(static_cast<int>(copy) + 1);
        });
        return;
    }
    if (!subject().analysis.scope.used.contains(number - 1)) {
        edit(tr("Leave out reading %1").arg(number), [&](Review& review) { review.takenIn.erase(number); });
        return;
    }
    const QString question =
        tr("Why should reading %1 (%2 at %3) be left out?")
            .arg(QString::number(number), wording::pair(reading.values.systolic, reading.values.diastolic),
                 wording::clockTime(reading.time.wall));
    if (const auto reason = askForReason(window(), question))
        edit(tr("Exclude reading %1").arg(number), [&](Review& review) {
            for (const std::size_t copy : copies)
                review.exclusions[static_cast<int>(copy) + 1] = reason->toStdString();
        });
}

} // namespace mesor::ui
