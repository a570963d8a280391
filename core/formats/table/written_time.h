#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace mesor::table {

/// What one cell says about a date and a time, before the rest of the file settles what it leaves open.
/// It is small because one is kept for every row.
struct WrittenTime {
    enum class Date : std::uint8_t {
        None,
        Known,
        EitherOrder,          ///< `day` and `month` are as written, and may have to change places.
        EitherOrderShortYear, ///< The same with a two-digit year, which could also be the day of a year-first date.
    };
    enum class Minute : std::uint8_t { TwoDigits, WithZero, WithoutZero }; ///< As in 7:15, 7:05 and 7:5.
    enum class Zone : std::uint8_t { None, Offset, Utc };

    std::int32_t second = -1; ///< After midnight, up to 24:00. Negative when no time is written.
    std::int16_t year = 0;
    std::int16_t offsetMinutes = 0;
    std::uint8_t month = 0;
    std::uint8_t day = 0;
    Date date = Date::None;
    Zone zone = Zone::None;
    Minute minute = Minute::TwoDigits;
    bool halfIsGiven = false; ///< With AM or PM.

    [[nodiscard]] bool hasDate() const { return date != Date::None; }
    [[nodiscard]] bool hasTime() const { return second >= 0; }
    [[nodiscard]] bool orderIsOpen() const { return hasDate() && date != Date::Known; }
};

/// A date, a time or both, in figures or with a month's name, or a Unix or spreadsheet number.
/// Whether the date exists is not checked, since that can depend on the order of day and month.
std::optional<WrittenTime> parseTime(std::string_view cell);

/// As POSIX has it: 69 is 1969 and 68 is 2068.
constexpr int fullYear(int twoDigits) {
    return twoDigits + (twoDigits < 69 ? 2000 : 1900);
}

} // namespace mesor::table
