#include "ui/charts/day_pointing.h"

#include "core/wording/labels.h"
#include "core/wording/tables.h"

#include <QCoreApplication>

namespace mesor::ui {
namespace {

struct Pointer {
    Q_DECLARE_TR_FUNCTIONS(Pointer)
};

} // namespace

std::optional<std::size_t> readingNear(const Analysis& analysis, const DayAxis& axis, double x, double reach) {
    std::optional<std::size_t> nearest;
    for (std::size_t i = 0; i < analysis.readings.size(); ++i)
        if (const double distance = std::abs(axis.xOf(analysis.readings[i].time.instant()) - x);
            distance < reach && !isSetAside(analysis.readings[i].status)) {
            reach = distance;
            nearest = i;
        }
    return nearest;
}

std::vector<int> readingsBetween(const Analysis& analysis, const DayAxis& axis, double from, double to) {
    std::vector<int> positions;
    for (int i = 0; i < std::ssize(analysis.readings); ++i)
        if (const double x = axis.xOf(analysis.readings[i].time.instant());
            x >= from && x <= to && !isSetAside(analysis.readings[i].status))
            positions.push_back(i);
    return positions;
}

QString dayHoverText(const Case& subject, const DayAxis& axis, double x, double reach) {
    using namespace wording;
    const Analysis& analysis = subject.analysis;
    QStringList lines{clockTime(axis.hourAt(x))};
    double hour = axis.hourAt(x);
    if (const auto position = readingNear(analysis, axis, x, reach)) {
        const Screened& reading = analysis.readings[*position];
        hour = clockHour(reading.time.wall);
        lines =
            QStringList{Pointer::tr("Reading %1, %2").arg(*position + 1).arg(readingTime(analysis, reading.time.wall)),
                        Pointer::tr("%1 mmHg, pulse %2")
                            .arg(pair(reading.values.systolic, reading.values.diastolic), number(reading.values.pulse)),
                        readingNote(subject, *position)};
        if (reading.values.augmentation)
            lines.insert(2, Pointer::tr("Augmentation index %1 %").arg(number(reading.values.augmentation)));
    }
    const Circadian &high = analysis.circadian[Quantity::Systolic], &low = analysis.circadian[Quantity::Diastolic];
    if (high.fit)
        lines << Pointer::tr("Daily rhythm (X): %1").arg(pair(high.fit->curve.at(hour), low.fit->curve.at(hour)));
    if (high.band)
        lines << Pointer::tr("Normal band: %1 (M2) to %2 (M1)")
                     .arg(pair(high.band->lower.at(hour), low.band->lower.at(hour)),
                          pair(high.band->upper.at(hour), low.band->upper.at(hour)));
    for (const Comment& comment : allComments(subject))
        if (comment.time && std::abs(axis.xOf(*comment.time) - x) < reach &&
            !lines.join(' ').contains(qs(comment.text)))
            lines << clockTime(*comment.time) + ": " + isolated(qs(comment.text).left(200));
    lines.removeAll(QString());
    return lines.join('\n');
}

} // namespace mesor::ui
