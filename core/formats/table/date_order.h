#pragma once

#include "core/formats/read_options.h"
#include "core/formats/table/written_time.h"
#include "core/study/study.h"

#include <QStringList>

#include <chrono>
#include <functional>
#include <vector>

namespace mesor::table {

struct TimedRow {
    WrittenTime time;
    int line = 0;
    int zone = -1; ///< Which of the timeline's zones the row names, if any.
};
/// One study's rows, in the file's order.
using TimedRows = std::vector<TimedRow>;

/// Names a line's time cell for a message.
using PlaceOfLine = std::function<QString(int line)>;

enum class FieldOrder { DayMonthYear, MonthDayYear, YearMonthDay };

/// Reads the written date in this order. The result may be a date that does not exist, so check ok().
std::chrono::year_month_day dateOf(const WrittenTime& time, FieldOrder order);

/// The order that a date proves by itself, with a day above 12.
std::optional<DateOrder> orderShownBy(const WrittenTime& time);
/// A date that is beyond doubt, without a time.
WrittenTime onDate(std::chrono::year_month_day date);

/// Settles the order from the whole file: by a day above 12, then by `given`, then as the only order in which every
/// study runs on without a jump. Throws Ambiguity where two orders remain that give different dates. A
/// diary's days could as well be months, so there it takes the days and sets `unproven`.
FieldOrder decideDateOrder(const std::vector<TimedRows>& studies, std::optional<DateOrder> given,
                           const PlaceOfLine& place, QStringList& warnings, std::optional<OpenQuestion>& unproven);

} // namespace mesor::table
