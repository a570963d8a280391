#include "core/formats/table/date_order.h"

#include "core/qt/qt_values.h"

#include <QCoreApplication>

#include <algorithm>

namespace mesor::table {
namespace {

struct Dates {
    Q_DECLARE_TR_FUNCTIONS(Dates)
};

/// With day and month swapped, passing midnight looks like a jump of about a month. A gap up to this long is taken for
/// a real pause in the study.
constexpr std::chrono::days longestPause{7};

template <class Test>
int firstLine(const std::vector<TimedRows>& studies, Test test) {
    for (const TimedRows& rows : studies)
        for (const TimedRow& row : rows)
            if (row.time.orderIsOpen() && test(row.time)) return row.line;
    return 0;
}

bool datesRunWithoutJump(const std::vector<TimedRows>& studies, FieldOrder order) {
    std::vector<std::chrono::local_days> days;
    for (const TimedRows& rows : studies) {
        days.clear();
        for (const TimedRow& row : rows) {
            if (!row.time.hasDate()) continue;
            const auto date = dateOf(row.time, order);
            if (!date.ok()) return false;
            days.emplace_back(date);
        }
        std::sort(days.begin(), days.end());
        const auto jump = [](auto a, auto b) { return b - a > longestPause; };
        if (std::adjacent_find(days.begin(), days.end(), jump) != days.end()) return false;
    }
    return true;
}

struct Spread {
    bool severalDates = false;
    bool passesMidnight = false; ///< A recording runs on from one date to the next, which proves them successive.
    bool twiceADay = false;      ///< Morning and evening, as nobody measures who does so once a month.
};

Spread spreadOf(const std::vector<TimedRows>& studies) {
    constexpr int sixHours = 6 * 3600;
    Spread spread;
    for (const TimedRows& rows : studies)
        for (std::size_t i = 1; i < rows.size(); ++i) {
            const WrittenTime &above = rows[i - 1].time, &time = rows[i].time;
            const bool sameDate = above.day == time.day && above.month == time.month;
            const int apart = above.hasTime() && time.hasTime() ? std::abs(time.second - above.second) : 0;
            spread.severalDates |= !sameDate;
            spread.passesMidnight |= !sameDate && apart >= 3 * sixHours;
            spread.twiceADay |= sameDate && apart >= sixHours / 2;
        }
    return spread;
}

} // namespace

std::chrono::year_month_day dateOf(const WrittenTime& time, FieldOrder order) {
    using std::chrono::year;
    if (!time.orderIsOpen() || order == FieldOrder::DayMonthYear) return year{time.year} / time.month / time.day;
    if (order == FieldOrder::MonthDayYear) return year{time.year} / time.day / time.month;
    return year{fullYear(time.day)} / time.month / (time.year % 100);
}

std::optional<DateOrder> orderShownBy(const WrittenTime& time) {
    const bool dayFirst = dateOf(time, FieldOrder::DayMonthYear).ok();
    if (dayFirst == dateOf(time, FieldOrder::MonthDayYear).ok()) return std::nullopt;
    return dayFirst ? DateOrder::DayMonth : DateOrder::MonthDay;
}

WrittenTime onDate(std::chrono::year_month_day date) {
    return {.year = static_cast<std::int16_t>(static_cast<int>(date.year())),
            .month = static_cast<std::uint8_t>(static_cast<unsigned>(date.month())),
            .day = static_cast<std::uint8_t>(static_cast<unsigned>(date.day())),
            .date = WrittenTime::Date::Known};
}

FieldOrder decideDateOrder(const std::vector<TimedRows>& studies, std::optional<DateOrder> given,
                           const PlaceOfLine& place, QStringList& warnings, std::optional<OpenQuestion>& unproven) {
    constexpr auto dayFirst = FieldOrder::DayMonthYear, monthFirst = FieldOrder::MonthDayYear;
    if (firstLine(studies, [](const WrittenTime&) { return true; }) == 0) return dayFirst;

    const bool dayFirstRuns = datesRunWithoutJump(studies, dayFirst),
               monthFirstRuns = datesRunWithoutJump(studies, monthFirst);
    const auto longYear = [](const WrittenTime& time) { return time.date == WrittenTime::Date::EitherOrder; };
    if (!given && !dayFirstRuns && !monthFirstRuns && firstLine(studies, longYear) == 0 &&
        datesRunWithoutJump(studies, FieldOrder::YearMonthDay)) {
        warnings += Dates::tr("The dates were read as year, month, day: in any other order the readings jump.");
        return FieldOrder::YearMonthDay;
    }

    const auto fitsOnly = [&](FieldOrder order, FieldOrder other) {
        return firstLine(studies,
                         [&](const WrittenTime& t) { return dateOf(t, order).ok() && !dateOf(t, other).ok(); });
    };
    const int dayProof = fitsOnly(dayFirst, monthFirst), monthProof = fitsOnly(monthFirst, dayFirst);
    if (dayProof != 0 && monthProof != 0)
        refuse(Dates::tr("The dates are written in two orders. %1 has the day first. %2 has the month first.")
                   .arg(place(dayProof), place(monthProof)));
    if (dayProof != 0 || monthProof != 0) {
        if (given == (dayProof != 0 ? DateOrder::MonthDay : DateOrder::DayMonth))
            warnings += Dates::tr("%1: this date rules out the order of day and month that was asked for, so the "
                                  "other was used.")
                            .arg(place(dayProof + monthProof));
        return dayProof != 0 ? dayFirst : monthFirst;
    }
    if (given) return *given == DateOrder::DayMonth ? dayFirst : monthFirst;
    if (dayFirstRuns != monthFirstRuns) {
        if (const Spread spread = spreadOf(studies); spread.severalDates && !spread.passesMidnight)
            unproven = OpenQuestion{
                .text =
                    (dayFirstRuns
                         ? Dates::tr(
                               "The dates were read with the day first, as successive days. With the month first they would lie months apart.")
                         : Dates::tr(
                               "The dates were read with the month first, as successive days. With the day first they would lie months apart."))
                        .toStdString(),
                .decisive = !spread.twiceADay};
        return dayFirstRuns ? dayFirst : monthFirst;
    }

    // A date that exists in neither order is refused later, whatever the answer would have been.
    if (firstLine(studies, [&](const WrittenTime& time) { return !dateOf(time, dayFirst).ok(); }) != 0) return dayFirst;
    const int open = firstLine(studies, [](const WrittenTime& time) { return time.day != time.month; });
    if (open == 0) return dayFirst;
    throw Ambiguity(Ambiguity::About::DateOrder,
                    Dates::tr("%1: the date is ambiguous. Nothing in the file shows whether the day or the month "
                              "comes first.")
                        .arg(place(open)));
}

} // namespace mesor::table
