#include "core/formats/table/timeline.h"

#include "core/formats/table/disorder.h"
#include "core/qt/qt_values.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace mesor::table {
namespace {

Seconds withinDay(Seconds step) {
    return (step % oneDay + oneDay) % oneDay;
}

/// Clocks go back by an hour, between midnight and four in the morning.
bool couldBeClockChange(Seconds fromTimeOfDay, Seconds step) {
    return step < Seconds{0} && step >= -oneHour && fromTimeOfDay < 4 * oneHour;
}

/// The rows are newest first if most steps between them go back in time. Between times without dates, the step is taken
/// the shorter way round the clock.
bool isNewestFirst(const Study& study, const TimedRows& rows) {
    int balance = 0;
    // Where only some rows have a date, those dates tell.
    std::vector<WallTime> days;
    for (std::size_t i = 0; i < rows.size(); ++i)
        if (rows[i].time.hasDate()) days.push_back(midnightBefore(study.readings[i].time.wall));
    if (!days.empty() && days.size() < rows.size() && days.front() != days.back()) return days.back() < days.front();
    for (std::size_t i = 1; i < rows.size(); ++i) {
        Seconds step = study.readings[i].time.instant() - study.readings[i - 1].time.instant();
        if (!rows[i].time.hasDate() || !rows[i - 1].time.hasDate()) {
            step = withinDay(step);
            if (step > oneDay / 2) step -= oneDay;
            // From morning to evening is about as far either way round.
            if (std::chrono::abs(step) > oneDay / 3) continue;
        }
        if (step != Seconds{0}) balance += step < Seconds{0} ? 1 : -1;
    }
    return balance > 0;
}

/// Gives the rows the order that sortReadings() is about to give their readings.
void sortAlike(TimedRows& rows, const std::vector<Reading>& readings) {
    std::vector<std::size_t> order(rows.size());
    std::iota(order.begin(), order.end(), 0);
    const auto earlier = [&](std::size_t a, std::size_t b) {
        return readings[a].time.instant() < readings[b].time.instant();
    };
    if (std::is_sorted(order.begin(), order.end(), earlier)) return;
    std::stable_sort(order.begin(), order.end(), earlier);
    const TimedRows unsorted = rows;
    std::transform(order.begin(), order.end(), rows.begin(), [&](std::size_t i) { return unsorted[i]; });
}

} // namespace

Timeline::Timeline(FieldOrder order, const QString& zone, PlaceOfLine place, QStringList& warnings)
    : m_order(order), m_place(std::move(place)), m_warnings(warnings) {
    if (!zone.isEmpty()) m_zone.emplace(zone);
}

void Timeline::refuseRow(const TimedRow& row, const QString& cause) const {
    refuse(tr("%1: %2").arg(m_place(row.line), cause));
}

void Timeline::warnOnce(const TimedRow& row, const char* doubt) {
    if (m_raised.insert(doubt).second) m_warnings += tr("%1: %2").arg(m_place(row.line), tr(doubt));
}

void Timeline::doubt(Study& study, const TimedRow& row, const char* doubt) {
    warnOnce(row, doubt);
    if (m_keptWithStudy.insert(doubt).second)
        study.origin.doubts.push_back(tr("line %1: %2").arg(row.line).arg(tr(doubt)).toStdString());
}

void Timeline::stamp(Study& study, TimedRows& rows) {
    m_keptWithStudy.clear();
    std::vector<Reading>& readings = study.readings;
    datesToStamps(study, rows);
    if (!m_oldestFirst) checkTwelveHours(study, rows);
    const bool newestFirst = !m_oldestFirst && isNewestFirst(study, rows);
    carryDates(study, rows, newestFirst);
    if (newestFirst) {
        // Sorting alone would leave a retry ahead of the failure in the same minute.
        std::reverse(readings.begin(), readings.end());
        std::reverse(rows.begin(), rows.end());
    }
    if (takeAsDatesAlone(study, rows)) return;
    checkMidnights(study, rows);
    if (moveTheDateOn(readings))
        doubt(
            study, rows.front(),
            QT_TR_NOOP("every row has this date, although the times pass midnight. It was taken as the first day's."));

    const auto inUtc = [](const TimedRow& row) { return row.time.zone == WrittenTime::Zone::Utc; };
    if (m_zone || !m_rowZones.empty()) {
        study.origin.zoneUnknown = false;
        if (!readings.front().time.utcOffset) readInZone(study, rows);
        for (std::size_t i = 0; i < rows.size(); ++i)
            readings[i].time = (m_zone ? *m_zone : zoneOf(rows[i])).stampAt(readings[i].time.instant());
    } else if (std::all_of(rows.begin(), rows.end(), inUtc)) {
        study.origin.zoneUnknown = true;
        warnOnce(rows.front(), QT_TR_NOOP("the times are in UTC, which was taken as the patient's clock. If it was "
                                          "not, day and night are misplaced: give the patient's time zone."));
    }
    checkOrder(study, rows);
    sortAlike(rows, readings);
    sortReadings(study);
}

Zone& Timeline::zoneOf(const TimedRow& row) {
    return m_rowZones.empty() ? m_zone.value() : m_rowZones[row.zone];
}

void Timeline::datesToStamps(Study& study, const TimedRows& rows) {
    const auto hasOffset = [](const TimedRow& row) { return row.time.zone != WrittenTime::Zone::None; };
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const WrittenTime& time = rows[i].time;
        Stamp& stamp = study.readings[i].time;
        stamp.wall = WallTime{Seconds{std::max(time.second, 0)}};
        if (time.hasDate()) {
            const auto date = dateOf(time, m_order);
            if (!date.ok()) refuseRow(rows[i], tr("there is no such date."));
            if (date.year() < std::chrono::year{1900} || date.year() > std::chrono::year{2200})
                refuseRow(rows[i], tr("the year is outside 1900 to 2200."));
            stamp.wall += std::chrono::local_days{date}.time_since_epoch();
        }
        if (hasOffset(rows[i]) != hasOffset(rows.front()))
            refuseRow(rows[i], tr("the study mixes times with and without an offset from UTC."));
        if (hasOffset(rows[i])) stamp.utcOffset = time.offsetMinutes * oneMinute;
    }
}

/// A time without a date follows on from the row above, and a step back means midnight.
void Timeline::carryDates(Study& study, const TimedRows& rows, bool newestFirst) {
    std::vector<Reading>& readings = study.readings;
    const bool dated = std::any_of(rows.begin(), rows.end(), [](const TimedRow& row) { return row.time.hasDate(); });
    if (dated && !rows.front().time.hasDate()) refuseRow(rows.front(), tr("the date is missing."));
    for (std::size_t i = 1; i < rows.size(); ++i) {
        if (rows[i].time.hasDate()) continue;
        const Stamp& above = readings[i - 1].time;
        Stamp& stamp = readings[i].time;
        const int direction = newestFirst ? -1 : 1;
        Seconds step = withinDay(direction * (stamp.instant() - above.instant()));
        const WallTime earlierRow = newestFirst ? stamp.wall : above.wall;
        if (couldBeClockChange(earlierRow - midnightBefore(earlierRow), step - oneDay))
            step -= oneDay;
        else if (step > oneDay / 2 &&
                 !(dated && midnightBefore(above.wall + direction * step) == midnightBefore(above.wall)))
            doubt(study, rows[i],
                  QT_TR_NOOP("this time has no date and was placed over 12 hours from the row above. "
                             "Check that the rows are in order."));
        stamp.wall += above.instant() + direction * step - stamp.instant();
    }
    if (dated) return;
    const WallTime first = (newestFirst ? readings.back() : readings.front()).time.wall;
    for (Reading& reading : readings)
        reading.time.wall += m_firstDay.value_or(placeholderDay) - midnightBefore(first);
    warnOnce(rows.front(),
             m_firstDay
                 ? QT_TR_NOOP("the times have no date, so the study was set to begin on the date above the heading.")
                 : QT_TR_NOOP("the times have no date, and the study has none until it is set."));
}

void Timeline::checkTwelveHours(Study& study, const TimedRows& rows) {
    switch (readTwelveHourClock(study.readings, rows, m_startsAfterNoon)) {
    case TwelveHours::No: return;
    case TwelveHours::Settled:
        return doubt(
            study, rows.front(),
            QT_TR_NOOP(
                "the times are on a 12-hour clock without AM and PM. Their halves of the day were worked out from the order of the rows."));
    case TwelveHours::InADiary:
        return doubt(
            study, rows.front(),
            QT_TR_NOOP("the times may be on a 12-hour clock without AM and PM. They were all taken for the morning."));
    case TwelveHours::Open:
        throw Ambiguity(
            Ambiguity::About::HalfOfDay,
            tr("%1: the times are on a 12-hour clock without AM and PM, and nothing shows whether the first reading is before noon.")
                .arg(m_place(rows.front().line)));
    }
}

/// A home diary may have no times at all. A 24-hour study is nothing without them.
bool Timeline::takeAsDatesAlone(Study& study, TimedRows& rows) {
    constexpr std::size_t mostReadingsADay = 8;
    if (std::ranges::any_of(rows, [](const TimedRow& row) { return row.time.hasTime(); })) return false;
    std::map<WallTime, int> perDay;
    for (const Reading& reading : study.readings)
        ++perDay[reading.time.wall];
    if (perDay.size() < 2 || rows.size() > mostReadingsADay * perDay.size()) return false;
    if (perDay.rbegin()->first - perDay.begin()->first > longestRecording)
        refuseRow(rows.back(), tr("the study would span more than a century."));
    // They lie a second apart, so that two with the same values are not taken for one.
    perDay.clear();
    for (Reading& reading : study.readings)
        reading.time.wall += 12 * oneHour + Seconds{perDay[reading.time.wall]++ % 60};
    study.origin.timesUnknown = true;
    sortAlike(rows, study.readings);
    sortReadings(study);
    return true;
}

/// Some programs write midnight as the date alone. That is believed only where the neighbouring rows bear it out.
void Timeline::checkMidnights(const Study& study, const TimedRows& rows) {
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (rows[i].time.hasTime()) continue;
        const auto leadsTo = [&](std::size_t from, std::size_t to) {
            const Seconds step = study.readings[to].time.wall - study.readings[from].time.wall;
            return step >= Seconds{0} && step <= 3 * oneHour;
        };
        const bool first = i == 0, last = i + 1 == rows.size();
        const bool timeBeside = (!first && rows[i - 1].time.hasTime()) || (!last && rows[i + 1].time.hasTime());
        if (!timeBeside || (!first && !leadsTo(i - 1, i)) || (!last && !leadsTo(i, i + 1)))
            refuseRow(rows[i], tr("the time of day is missing."));
    }
}

void Timeline::readInZone(Study& study, const TimedRows& rows) {
    std::vector<Reading>& readings = study.readings;
    std::vector<Stamp> doubled; // The later stamps of the run of rows in the hour that came twice.
    const auto placeDoubledHour = [&](std::size_t end) {
        const std::size_t start = end - doubled.size();
        // The clocks went back at the first row whose time steps back. If none does, it was at a row that repeats the
        // time before it, unless that row is a retry after a failed reading.
        std::size_t change = end;
        for (std::size_t i = start + 1; i < end; ++i) {
            const Seconds step = readings[i].time.wall - readings[i - 1].time.wall;
            if (step < Seconds{0} || (step == Seconds{0} && readings[i - 1].values.systolic)) change = i;
            if (step < Seconds{0}) break;
        }
        if (change == end)
            doubt(study, rows[start],
                  QT_TR_NOOP("this time came twice as the clocks went back, and the rows do not "
                             "show which is meant. The first was taken."));
        for (std::size_t i = change; i < end; ++i)
            readings[i].time = doubled[i - start];
        doubled.clear();
    };
    for (std::size_t i = 0; i < readings.size(); ++i) {
        const auto occurrences = zoneOf(rows[i]).occurrencesOf(readings[i].time.wall);
        if (!occurrences)
            refuseRow(rows[i], tr("the clocks skipped this time in the given zone. If the monitor's clock was not "
                                  "put forward, read the file without a zone."));
        readings[i].time = occurrences->first;
        if (occurrences->first != occurrences->last)
            doubled.push_back(occurrences->last);
        else if (!doubled.empty())
            placeDoubledHour(i);
    }
    if (!doubled.empty()) placeDoubledHour(readings.size());
}

void Timeline::checkOrder(Study& study, const TimedRows& rows) {
    const std::vector<Reading>& readings = study.readings;
    Instant earliest = readings.front().time.instant(), latest = earliest;
    std::size_t stepsBack = 0, firstBack = 0;
    for (std::size_t i = 1; i < readings.size(); ++i) {
        const Instant instant = readings[i].time.instant();
        earliest = std::min(earliest, instant);
        latest = std::max(latest, instant);
        if (latest - earliest > longestRecording) refuseRow(rows[i], tr("the study would span more than a century."));
        // A spreadsheet in another locale swaps day and month in just those rows where it can.
        if (rows[i].time.orderIsOpen() && instant - readings[i - 1].time.instant() > 27 * oneDay)
            doubt(study, rows[i], QT_TR_NOOP("the date jumps by a month or more. Check the order of day and month."));
        if (instant < readings[i - 1].time.instant() && stepsBack++ == 0) firstBack = i;
        if (readings[i].values.systolic && readings[i] == readings[i - 1])
            warnOnce(rows[i], QT_TR_NOOP("the same reading is there twice. It counts once."));
    }
    if (stepsBack == 0) return;
    // The true order across a clock change is not restored here. That would need offsets from UTC, and made-up ones
    // would be exported as if they were known.
    const Stamp& before = readings[firstBack - 1].time;
    const Seconds step = readings[firstBack].time.wall - before.wall;
    if (stepsBack == 1 && !before.utcOffset && couldBeClockChange(before.wall - midnightBefore(before.wall), step))
        doubt(study, rows[firstBack],
              QT_TR_NOOP("the time steps back, as at the autumn clock change. The readings were "
                         "sorted by the clock. Give the patient's time zone to keep their true "
                         "order and the length of the night."));
    else if (repeatsTheHours(readings, firstBack))
        study.origin.questions.push_back(
            {.text =
                 tr("The times begin again at line %1, with other readings. The rows may be of several people; if so, add a column that tells them apart.")
                     .arg(rows[firstBack].line)
                     .toStdString(),
             .decisive = true});
    else if (stepsBack == 1 && step < -365 * oneDay)
        doubt(
            study, rows[firstBack],
            QT_TR_NOOP(
                "the date falls back by over a year, as when a monitor's clock is reset. The true times of the readings from here on are not known."));
    else
        doubt(study, rows[firstBack], QT_TR_NOOP("the rows are not in order of time, and were sorted."));
}

} // namespace mesor::table
