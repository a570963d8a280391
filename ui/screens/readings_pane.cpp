#include "ui/screens/readings_pane.h"

#include "core/study/reading_level.h"
#include "core/wording/labels.h"
#include "core/wording/tables.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"
#include "ui/widgets/table_view.h"

#include <QComboBox>
#include <QLineEdit>

#include <set>

namespace mesor::ui {
namespace {

std::optional<QString> askForReason(QWidget* parent, const QString& title, const QString& question) {
    QDialog dialog(parent);
    auto* reason = named(new QComboBox, "reason", ReadingsPane::tr("Reason"));
    reason->setEditable(true);
    reason->addItems({ReadingsPane::tr("Movement"), ReadingsPane::tr("Cuff slipped or taken off"),
                      ReadingsPane::tr("Test measurement at fitting"),
                      ReadingsPane::tr("Does not fit its neighbours")});
    reason->setCurrentIndex(-1);
    QPushButton* ok = setUpDialog(&dialog, title, column({(new PlainLabel(question))->wrapping(), reason}),
                                  ReadingsPane::tr("Exclude"));
    dialog.setMinimumWidth(26 * dialog.fontMetrics().height());
    reason->lineEdit()->setPlaceholderText(ReadingsPane::tr("Choose a reason, or type one"));
    reason->setFocus();
    ok->setEnabled(false);
    QObject::connect(reason, &QComboBox::currentTextChanged, ok,
                     [ok](const QString& text) { ok->setEnabled(!text.trimmed().isEmpty()); });
    if (dialog.exec() != QDialog::Accepted) return std::nullopt;
    return reason->currentText().trimmed();
}

bool canBeExcluded(Status status) {
    return status == Status::Valid || status == Status::Unused;
}

bool canBeTakenIn(Status status) {
    return status == Status::Stray || status == Status::ExcludedByPerson;
}

enum Column { Number, Time, Systolic, Diastolic };

// The columns that fit beside the chart. The report's table has them all.
using wording::TextTable;

TextTable narrowReadingsTable(const Case& subject) {
    using namespace wording;
    const Analysis& analysis = subject.analysis;
    TextTable table{.header = {ReadingsPane::tr("No."), ReadingsPane::tr("Time"), ReadingsPane::tr("Sys"),
                               ReadingsPane::tr("Dia"), ReadingsPane::tr("Pulse"), ReadingsPane::tr("Note")},
                    .textColumns = {Time, 5}};
    for (std::size_t i = 0; i < analysis.readings.size(); ++i) {
        const Screened& reading = analysis.readings[i];
        QString note = readingNote(subject, i);
        if (note.isEmpty() && !analysis.home && reading.period != Period::Awake) note = name(reading.period);
        table.rows.push_back({QString::number(i + 1), timeInStudy(analysis, reading.time.wall),
                              markedValue(subject, reading, Quantity::Systolic),
                              markedValue(subject, reading, Quantity::Diastolic), number(reading.values.pulse), note});
    }
    return table;
}

TableView::CellLook lookOfReading(const Case& subject, int position, int column) {
    const Screened& reading = subject.analysis.readings[position];
    TableView::CellLook look{reading.valid() && column != Number ? Ink::Text : Ink::Muted};
    if (!subject.analysis.home && reading.period == Period::Asleep) look.tint = Ink::Sleep;
    if (column > Diastolic + 1) look.ink = isExcluded(reading.status) ? Ink::Warning : Ink::Muted;
    if (column != Systolic && column != Diastolic) return look;
    const ReadingLevel level = levelOf(subject, reading, column == Systolic ? Quantity::Systolic : Quantity::Diastolic);
    if (level != ReadingLevel::Ordinary)
        look = {inkOf(level == ReadingLevel::High ? Tone::High : Tone::Low), true, look.tint};
    return look;
}

QString detailsOf(const Case& subject, int position) {
    const Vitals& values = subject.analysis.readings[position].values;
    QStringList parts{wording::readingNote(subject, position).simplified().left(160)};
    if (const auto mean = valueOf(values, Quantity::Map))
        parts << (values.map ? ReadingsPane::tr("Mean pressure %1") : ReadingsPane::tr("Mean pressure %1 (calculated)"))
                     .arg(wording::number(mean));
    if (values.augmentation)
        parts << ReadingsPane::tr("Augmentation index %1 %").arg(wording::number(values.augmentation));
    parts.removeAll(QString());
    return parts.join(" · ");
}

} // namespace

ReadingsPane::ReadingsPane()
    : m_table(named(new TableView, "readings", tr("Readings"))),
      m_note(named(new PlainLabel({}, Ink::Muted), "readingNote")),
      m_exclude(button("exclude", {}, this, [this] { toggleExclusion(); })),
      m_replay(button("replayReading", tr("Re&play"), this, [this] { emit readingActivated(*currentReading()); })) {
    m_table->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_replay->setToolTip(tr("Show the signals behind this reading (Enter)"));
    m_exclude->setToolTip(tr("Leave the selected readings out of all figures, or take them in again (Delete)"));
    m_note->in(Type::Small)->wrapping()->setMinimumHeight(2 * m_note->fontMetrics().height() + 2);
    QBoxLayout* foot = spaced(4, column({m_note, row({stretch, m_replay, m_exclude})}));
    foot->setContentsMargins(6, 0, 6, 2);
    setLayout(spaced(4, column({{m_table, 1}, foot})));
    layout()->setContentsMargins(0, 1, 0, 0);
    connect(m_table, &TableView::rowActivated, this, &ReadingsPane::readingActivated);
    connect(m_table, &TableView::currentRowChanged, this, [this] {
        describeSelection();
        emit currentReadingChanged();
    });
}

void ReadingsPane::refresh() {
    emphasize({});
}

void ReadingsPane::emphasize(const std::vector<int>& numbers) {
    m_table->setTable(
        narrowReadingsTable(subject()),
        [shown = shownCase(), emphasized = std::set(numbers.begin(), numbers.end())](int row, int column) {
            TableView::CellLook look = lookOfReading(*shown, row, column);
            if (emphasized.contains(row + 1)) look = {column == Number ? Ink::Accent : look.ink, true, Ink::Accent};
            return look;
        });
    if (!numbers.empty())
        m_table->scrollTo(m_table->model()->index(numbers.front() - 1, 0), QAbstractItemView::PositionAtTop);
    describeSelection();
}

std::vector<int> ReadingsPane::selectedWhere(bool (*test)(Status)) const {
    std::vector<int> positions = hasCase() ? selectedReadings() : std::vector<int>();
    std::erase_if(positions, [&](int position) { return !test(subject().analysis.readings[position].status); });
    return positions;
}

void ReadingsPane::describeSelection() {
    const int position = hasCase() ? currentReading().value_or(-1) : -1;
    const std::vector<int> counting = selectedWhere(canBeExcluded), leftOut = selectedWhere(canBeTakenIn);
    const bool stray = leftOut.size() == 1 && subject().analysis.readings[leftOut.front()].status == Status::Stray;
    m_exclude->setText(counting.size() > 1 ? tr("E&xclude %n reading(s)…", nullptr, static_cast<int>(counting.size()))
                       : !counting.empty() || leftOut.empty() ? tr("E&xclude…")
                       : stray                                ? tr("Take &in")
                                                              : tr("&Include again"));
    m_exclude->setEnabled(mayJudge() && !(counting.empty() && leftOut.empty()));
    m_replay->setHidden(!hasCase() || !hasSignals(subject().study));
    m_replay->setEnabled(position >= 0 && subject().study.readings[position].replayed);
    if (!hasCase()) return;
    const std::size_t selected = selectedReadings().size();
    m_note->setText(selected > 1    ? tr("%n reading(s) are selected.", nullptr, static_cast<int>(selected))
                    : position >= 0 ? detailsOf(subject(), position)
                                    : wording::keyToMarkedValues(subject()));
}

std::optional<int> ReadingsPane::currentReading() const {
    return m_table->currentRow();
}

std::vector<int> ReadingsPane::selectedReadings() const {
    return m_table->selectedRows();
}

void ReadingsPane::selectReadings(const std::vector<int>& positions) {
    m_table->selectRows(positions);
}

void ReadingsPane::setCurrentReading(std::optional<int> position) {
    m_table->setCurrentRow(position.value_or(-1));
    if (!position) m_table->scrollToTop();
}

void ReadingsPane::step(int direction, bool extending) {
    const int last = static_cast<int>(m_table->table().rows.size()) - 1;
    if (last < 0) return;
    const std::vector<int> selected = selectedReadings();
    const int from = currentReading().value_or(-direction), next = std::clamp(from + direction, 0, last);
    const int anchor = !extending || selected.empty() ? next
                       : from == selected.front()     ? selected.back()
                                                      : selected.front();
    std::vector<int> range;
    for (int row = anchor; row != next; row += next > anchor ? 1 : -1)
        range.push_back(row);
    range.push_back(next);
    selectReadings(range);
}

void ReadingsPane::toggleExclusion() {
    if (!m_exclude->isEnabled()) return;
    if (const std::vector<int> counting = selectedWhere(canBeExcluded); !counting.empty())
        exclude(counting);
    else
        include(selectedWhere(canBeTakenIn));
}

// Copies of a reading are excluded and included with it. A copy that stayed in would count in the excluded reading's
// place.
void ReadingsPane::include(const std::vector<int>& positions) {
    edit(positions.size() == 1 ? tr("Include reading %1").arg(positions.front() + 1)
                               : tr("Include %n reading(s)", nullptr, static_cast<int>(positions.size())),
         [&](Review& review) {
             for (const int position : positions) {
                 if (subject().analysis.readings[position].status == Status::Stray) review.takenIn.insert(position + 1);
                 for (const std::size_t copy : copiesOf(subject().study, position))
                     review.exclusions.erase(static_cast<int>(copy) + 1);
             }
         });
}

void ReadingsPane::exclude(const std::vector<int>& positions) {
    const CasePointer shown = shownCase();
    const Analysis& analysis = shown->analysis;
    const int number = positions.front() + 1;
    const bool one = positions.size() == 1;
    if (one && !analysis.scope.used.contains(positions.front())) {
        edit(tr("Leave out reading %1").arg(number), [&](Review& review) { review.takenIn.erase(number); });
        return;
    }
    const Screened &first = analysis.readings[positions.front()], &last = analysis.readings[positions.back()];
    const QString action = one ? tr("Exclude reading %1").arg(number)
                               : tr("Exclude %n reading(s)", nullptr, static_cast<int>(positions.size()));
    const QString question = one ? tr("Why should %1 at %2 be left out?")
                                       .arg(wording::pair(first.values.systolic, first.values.diastolic),
                                            wording::clockTime(first.time.wall))
                                 : tr("The first is of %1, and the last of %2. Why should they be left out?")
                                       .arg(wording::dateTime(first.time.wall), wording::dateTime(last.time.wall));
    if (const auto reason = askForReason(window(), action, question))
        edit(action, [&](Review& review) {
            for (const int position : positions)
                for (const std::size_t copy : copiesOf(shown->study, position))
                    review.exclusions[static_cast<int>(copy) + 1] = reason->toStdString();
        });
}

} // namespace mesor::ui
