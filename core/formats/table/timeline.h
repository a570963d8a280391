#pragma once

#include "core/formats/table/date_order.h"
#include "core/formats/table/zone.h"
#include "core/study/study.h"

#include <QCoreApplication>

#include <set>

namespace mesor::table {

/// Turns the times as they were written into each study's stamps, and puts its readings in order.
class Timeline {
    Q_DECLARE_TR_FUNCTIONS(Timeline)

public:
    Timeline(FieldOrder order, const QString& zone, PlaceOfLine place, QStringList& warnings);

    /// The day on which a study begins when its rows have no date.
    void setFirstDay(std::chrono::local_days day) { m_firstDay = day; }
    void setStartsAfterNoon(std::optional<bool> afterNoon) { m_startsAfterNoon = afterNoon; }
    /// For a format whose rows never run backwards.
    void setOldestFirst() { m_oldestFirst = true; }
    /// For a table in which every row names its time zone. TimedRow::zone is a position in `zones`.
    void setRowZones(std::vector<Zone> zones) { m_rowZones = std::move(zones); }
    /// `rows` and the study's readings correspond: in the file's order before, and in order of time after.
    void stamp(Study& study, TimedRows& rows);

private:
    void datesToStamps(Study& study, const TimedRows& rows);
    void carryDates(Study& study, const TimedRows& rows, bool newestFirst);
    void checkTwelveHours(Study& study, const TimedRows& rows);
    bool takeAsDatesAlone(Study& study, TimedRows& rows);
    void checkMidnights(const Study& study, const TimedRows& rows);
    Zone& zoneOf(const TimedRow& row);
    void readInZone(Study& study, const TimedRows& rows);
    void checkOrder(Study& study, const TimedRows& rows);

    [[noreturn]] void refuseRow(const TimedRow& row, const QString& cause) const;
    /// Warns of each kind of doubt only once in a file, at the first row that raises it.
    void warnOnce(const TimedRow& row, const char* doubt);
    /// Warns as warnOnce() does, and also keeps the doubt with the study, where it becomes a caution. A doubt that has
    /// a caution rule of its own needs only warnOnce().
    void doubt(Study& study, const TimedRow& row, const char* doubt);

    FieldOrder m_order;
    std::optional<Zone> m_zone;
    std::vector<Zone> m_rowZones;
    std::optional<bool> m_startsAfterNoon;
    bool m_oldestFirst = false;
    std::optional<WallTime> m_firstDay;
    PlaceOfLine m_place;
    QStringList& m_warnings;
    std::set<const char*> m_raised;
    std::set<const char*> m_keptWithStudy;
};

} // namespace mesor::table
