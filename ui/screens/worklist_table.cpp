#include "ui/screens/worklist_table.h"

#include "core/wording/at_a_glance.h"
#include "core/wording/delivery_words.h"
#include "core/wording/labels.h"
#include "ui/widgets/cell_painting.h"
#include "ui/widgets/icons.h"

#include <QHeaderView>
#include <QPainter>

namespace mesor::ui {
namespace {

using Key = WorklistOrder::Key;
constexpr std::array columnKeys{Key::Patient, Key::Mean, Key::Finding, Key::Recorded, Key::State};

std::vector<Badge> badgesOf(const WorklistEntry& entry) {
    std::vector<Badge> all = entry.listing.badges;
    // A study that could not be read when the records were upgraded has only its earlier headline.
    if (all.empty() && entry.outcome)
        all = {{entry.urgent ? Tone::Urgent : Tone::Neutral, wording::listedHeadline(entry).toStdString()}};
    // What went wrong with a delivery needs a person, so only the headline goes before it.
    const std::vector<Badge> delivery = wording::badges(entry.deliveries);
    all.insert(all.begin() + (all.empty() ? 0 : 1), delivery.begin(), delivery.end());
    return all;
}

QString meanOf(const WorklistEntry& entry) {
    return entry.listing.mean.empty() ? wording::absent() : wording::withLocalDecimals(qs(entry.listing.mean));
}

QString stateOf(const WorklistEntry& entry) {
    if (!entry.state) return entry.order ? WorklistTable::tr("Ordered") : WorklistTable::tr("No study");
    return wording::stateWithDelivery(entry);
}

std::vector<std::pair<Icon, QString>> marksOf(const WorklistEntry& entry) {
    std::vector<std::pair<Icon, QString>> marks;
    const bool isSigned = entry.state == StudyState::Signed;
    if (entry.amendment && (!isSigned || *entry.amendment > 0))
        marks.emplace_back(Icon::Amended, isSigned ? WorklistTable::tr("amended") : WorklistTable::tr("being amended"));
    if (isSigned && entry.printing == Printing::Printed)
        marks.emplace_back(Icon::Printer, WorklistTable::tr("printed"));
    return marks;
}

// The words of each cell, for its tooltip and for assistive tools.
QStringList wordsOf(const WorklistEntry& entry) {
    QStringList findings, state{stateOf(entry)};
    for (const Badge& badge : badgesOf(entry))
        findings << wording::withSign(badge);
    for (const auto& [icon, word] : marksOf(entry))
        state << word;
    QString start = wording::listedStart(entry);
    if (entry.simulated) start += " · " + wording::simulatedNotice();
    return {wording::patientWithBirthDate(entry.patient), (meanOf(entry) + ' ' + qs(entry.listing.period)).trimmed(),
            findings.join('\n'), start, state.join(", ")};
}

void paintState(QPainter& painter, const QRect& rect, const WorklistEntry& entry) {
    const auto marks = marksOf(entry);
    paintLines(painter, rect, {stateOf(entry), Type::Body, entry.state || entry.order ? Ink::Text : Ink::Muted},
               {marks.empty() ? "" : " "});
    painter.setFont(fontOf(Type::Small));
    painter.setPen(colorOf(Ink::Muted));
    const int side = painter.fontMetrics().height() - 2;
    QPoint at(rect.left(), rect.top() + rect.height() / 2 + 2);
    for (const auto& [icon, word] : marks) {
        drawIcon(painter, icon, QRectF(at + QPoint(0, 1), QSize(side, side)), colorOf(Ink::Muted));
        painter.drawText(at + QPoint(side + 3, painter.fontMetrics().ascent()), word);
        at.rx() += side + 3 + painter.fontMetrics().horizontalAdvance(word) + 8;
    }
}

} // namespace

WorklistTable::WorklistTable() {
    setSelectionMode(ExtendedSelection);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    verticalHeader()->setDefaultSectionSize(3 * fontMetrics().height() + 5);
    horizontalHeader()->setSectionsClickable(true);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    horizontalHeader()->setCursor(Qt::PointingHandCursor);
    // A click on a heading sorts, and must not also select the column.
    disconnect(horizontalHeader(), &QHeaderView::sectionPressed, this, nullptr);
    disconnect(horizontalHeader(), &QHeaderView::sectionEntered, this, nullptr);
    connect(horizontalHeader(), &QHeaderView::sectionClicked, this, [this](int column) {
        const bool backToUrgent = columnKeys[column] == Key::Finding && m_order.key != Key::Urgent;
        sortBy(backToUrgent ? Key::Urgent : columnKeys[column]);
    });
}

QString WorklistTable::nameOf(Key key) {
    switch (key) {
    case Key::Urgent: return tr("Finding: urgent first, then latest");
    case Key::Patient: return tr("Patient");
    case Key::Mean: return tr("Mean, mmHg");
    case Key::Finding: return tr("Finding");
    case Key::Recorded: return tr("Recorded");
    case Key::State: return tr("State");
    }
    return {};
}

void WorklistTable::sortBy(Key key) {
    m_order = {key, key != Key::Urgent && key == m_order.key && !m_order.reversed};
    m_entries.clear();
    emit orderChanged();
}

QStringList WorklistTable::headings() const {
    QStringList titles;
    for (const Key key : columnKeys) {
        const bool sorted = key == m_order.key || (key == Key::Finding && m_order.key == Key::Urgent);
        titles << (sorted ? nameOf(m_order.key) + (m_order.reversed ? " ↑" : " ↓") : nameOf(key));
    }
    return titles;
}

void WorklistTable::showEntries(std::vector<WorklistEntry> entries) {
    const int was = currentRow().value_or(-1);
    const WorklistEntry before = was >= 0 && was < std::ssize(m_entries) ? m_entries[was] : WorklistEntry();
    m_entries = std::move(entries);
    wording::TextTable table{.header = headings(), .textColumns = {0, 1, 2, 3, 4}};
    int current = 0;
    for (const WorklistEntry& entry : m_entries) {
        if (entry.patientId == before.patientId && entry.studyId == before.studyId && entry.fitting == before.fitting &&
            entry.order.value_or(Order()).id == before.order.value_or(Order()).id)
            current = static_cast<int>(table.rows.size());
        table.rows.push_back(wordsOf(entry));
    }
    setTable(std::move(table));
    setCurrentRow(current);
}

void WorklistTable::fitColumns() {
    if (table().header.isEmpty()) return;
    const int line = fontMetrics().height(), mean = 13 * line / 2, state = 23 * line / 2;
    const int recorded =
        std::max(mean, QFontMetrics(fontOf(Type::Small)).horizontalAdvance(wording::simulatedNotice()) + 2 * line);
    const int rest = viewport()->width() - mean - recorded - state, patient = std::min(rest * 2 / 5, 24 * line);
    const std::array widths{patient, mean, rest - patient, recorded, state};
    for (int column = 0; column < std::ssize(widths); ++column)
        setColumnWidth(column, widths[column]);
}

void WorklistTable::paintCell(QPainter& painter, const QRect& rect, int row, int column) const {
    if (row >= std::ssize(m_entries)) return;
    const WorklistEntry& entry = m_entries[row];
    // A home diary may have begun years before the days that are judged.
    const bool dated = entry.start && !isPlaceholderDate(entry.start->wall) && entry.outcome != Outcome::HomeReadings;
    switch (columnKeys[column]) {
    case Key::Patient:
        paintLines(
            painter, rect, {wording::nameOrCode(entry.patient), Type::Strong},
            {wording::briefIdentity(entry.patient, dated ? ageYears(entry.patient, entry.start->wall) : std::nullopt),
             Type::Small, Ink::Muted});
        break;
    case Key::Mean:
        paintLines(painter, rect, {meanOf(entry), Type::Strong}, {qs(entry.listing.period), Type::Small, Ink::Muted});
        break;
    case Key::Recorded:
        paintLines(painter, rect, {entry.start ? wording::studyDate(entry.start->wall) : wording::absent()},
                   {entry.simulated ? wording::simulatedNotice() : QString(), Type::Small, Ink::Warning});
        break;
    case Key::State: paintState(painter, rect, entry); break;
    case Key::Urgent:
    case Key::Finding: paintBadges(painter, rect, badgesOf(entry)); break;
    }
}

} // namespace mesor::ui
