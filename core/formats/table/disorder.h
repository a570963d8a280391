#pragma once

// Why a study's rows are not in order of time. All of these rules are ours. The readings and the rows correspond, and
// are in the file's order.

#include "core/formats/table/date_order.h"

namespace mesor::table {

enum class TwelveHours {
    No,
    Settled,  ///< The dates, or the person's answer, show which half of the day each time is in.
    Open,     ///< Nothing shows in which half the first reading is.
    InADiary, ///< Pauses between the readings hide the halves. The times were left as they are.
};

/// Recognises a 12-hour clock without AM and PM, and puts the times right where it can. The readings have their dates
/// where the rows have any.
TwelveHours readTwelveHourClock(std::vector<Reading>& readings, const TimedRows& rows,
                                std::optional<bool> startsAfterNoon);

/// Where every row has one date while the times pass midnight, moves the later readings on a day. The readings must be
/// oldest first. Returns whether it did.
bool moveTheDateOn(std::vector<Reading>& readings);

/// Whether the readings from `restart` on are other readings of the same hours as those before it.
bool repeatsTheHours(const std::vector<Reading>& readings, std::size_t restart);

} // namespace mesor::table
