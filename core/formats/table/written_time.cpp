#include "core/formats/table/written_time.h"

#include "core/formats/rows/text.h"
#include "core/formats/table/date_words.h"
#include "core/formats/table/numbers.h"

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>

namespace mesor::table {
namespace {

constexpr int secondsPerDay = 86400;

bool isInAWord(char c) {
    return isLetter(c) || static_cast<unsigned char>(c) >= 0x80;
}

/// Reads folded text from left to right. The date's fields may come before or after the time.
class Scanner {
public:
    explicit Scanner(std::string_view text) : m_text(text) {}

    std::optional<WrittenTime> scan() {
        while (m_at < m_text.size()) {
            const char c = peek();
            if (c == '(') {
                if (!takeBrackets()) return std::nullopt;
            } else if (isDigit(c) || isInAWord(c)) {
                if (!(isDigit(c) ? takeFigures() : takeWord())) return std::nullopt;
            } else if (std::string_view("-/ .,:_'").find(c) != std::string_view::npos) {
                ++m_at;
            } else {
                return std::nullopt;
            }
        }
        if (m_count == 0 && m_month == 0 ? !m_time.hasTime() : !completeDate()) return std::nullopt;
        return m_time;
    }

private:
    struct Figures {
        int value = 0;
        int digits = 0;
    };

    [[nodiscard]] char peek(std::size_t ahead = 0) const {
        return m_at + ahead < m_text.size() ? m_text[m_at + ahead] : '\0';
    }
    [[nodiscard]] bool dateIsWhole() const { return m_count == (m_month == 0 ? 3 : 2); }

    bool take(std::string_view text) {
        if (peek() != text.front() || !m_text.substr(m_at).starts_with(text)) return false;
        m_at += text.size();
        return true;
    }

    bool takeAny(std::initializer_list<std::string_view> words) {
        const std::size_t start = m_at;
        for (const std::string_view word : words) {
            take(" ");
            if (take(word) && !isLetter(peek())) return true;
            m_at = start;
        }
        return false;
    }

    Figures figures(int mostDigits = 8) {
        Figures number;
        for (; number.digits < mostDigits && isDigit(peek()); ++number.digits)
            number.value = number.value * 10 + (m_text[m_at++] - '0');
        return number;
    }

    /// 0 for a.m. and 12 for p.m.
    std::optional<int> takeHalfOfDay() {
        if (peek() != ' ' && !isLetter(peek())) return std::nullopt;
        if (takeAny({"am", "a.m", "a. m"})) return 0;
        if (takeAny({"pm", "p.m", "p. m"})) return 12;
        if (m_at + 1 == m_text.size() && (take("a") || take("p"))) return m_text.back() == 'a' ? 0 : 12;
        return std::nullopt;
    }

    // A weekday may stand in brackets, and after a time so may the number of the study's day.
    bool takeBrackets() {
        const std::size_t end = m_text.find(')', m_at);
        if (end == m_text.npos) return false;
        const std::string_view inside = m_text.substr(m_at + 1, end - m_at - 1);
        m_at = end + 1;
        return (m_time.hasTime() && inside.size() == 1 && isDigit(inside[0])) ||
               (!inside.empty() && !isDigit(inside[0]) && isFillerInADate(inside));
    }

    bool takeFigures() {
        const Figures number = figures();
        if (number.digits == 8 && m_count == 0) {
            m_fields = {{{number.value / 10000, 4}, {number.value / 100 % 100, 2}, {number.value % 100, 2}}};
            m_count = 3;
            return true;
        }
        if (!m_time.hasTime()) {
            if (number.digits <= 2 &&
                (peek() == ':' || peek() == 'h' || (peek() == '.' && (dateIsWhole() || m_text.starts_with("kl")))))
                return takeClock(number.value);
            if (dateIsWhole() && number.digits == 4) return setClock(number.value / 100, number.value % 100, 0);
            if (dateIsWhole() && number.digits == 6)
                return setClock(number.value / 10000, number.value / 100 % 100, number.value % 100);
            if (const std::size_t start = m_at; number.digits <= 2 && takeHalfOfDay()) {
                m_at = start;
                return setClock(number.value, 0, 0);
            }
        }
        if (m_count == 3 || number.digits == 3 || number.digits > 4) return false;
        m_fields[m_count++] = number;
        return true;
    }

    bool takeClock(int hour) {
        const char mark = m_text[m_at++];
        const Figures minute = figures();
        if (minute.digits != 2 && (minute.digits != 1 || mark != ':')) return false;
        using Minute = WrittenTime::Minute;
        m_time.minute = minute.digits == 1  ? Minute::WithoutZero
                        : minute.value < 10 ? Minute::WithZero
                                            : Minute::TwoDigits;
        if (peek() != mark || !isDigit(peek(1))) {
            // `23:00-07:00` is a span of time, not a time seven hours behind UTC.
            return (peek() != '-' || m_count > 0) && setClock(hour, minute.value, 0);
        }
        ++m_at;
        const Figures second = figures();
        if (isDigit(peek(1)) && (take(".") || take(",")))
            while (isDigit(peek()))
                ++m_at;
        return (second.digits == 2 || (second.digits == 1 && m_time.minute != Minute::WithZero)) &&
               setClock(hour, minute.value, second.value);
    }

    bool setClock(int hour, int minute, int second) {
        if (const auto half = takeHalfOfDay()) {
            m_time.halfIsGiven = true;
            if (hour > 12 && *half == 0) return false;
            if (hour <= 12) hour = hour % 12 + *half;
        }
        m_time.second = hour * 3600 + minute * 60 + second;
        return minute < 60 && second < 60 && m_time.second <= secondsPerDay && takeOffset();
    }

    bool takeOffset() {
        if (m_at == m_text.size()) return true;
        if (takeAny({"z", "utc", "gmt"})) m_time.zone = WrittenTime::Zone::Utc;
        const std::size_t space = peek() == ' ' ? 1 : 0;
        const char sign = peek(space);
        if ((sign != '+' && sign != '-') || !isDigit(peek(space + 1))) return true;
        m_at += space + 1;
        const int hours = figures(2).value;
        const bool colon = take(":");
        const Figures minutes = figures();
        m_time.zone = WrittenTime::Zone::Offset;
        m_time.offsetMinutes = static_cast<std::int16_t>((sign == '-' ? -1 : 1) * (hours * 60 + minutes.value));
        return hours <= 14 && minutes.value < 60 && (minutes.digits == 2 || (minutes.digits == 0 && !colon));
    }

    bool takeWord() {
        const std::size_t start = m_at;
        while (isInAWord(peek()))
            ++m_at;
        const std::string_view word = m_text.substr(start, m_at - start);
        if (word == "t") return true;
        // A word is looked up only beside figures, which spares most text the search.
        if (std::ranges::none_of(m_text, isDigit)) return false;
        const std::optional<int> month = monthNamed(word);
        if (!month) return isFillerInADate(word);
        // A second month's name is an error, unless the first was "mar", which is also Tuesday in French and Spanish.
        const bool free = m_month == 0 || (m_month == 3 && m_text.starts_with("mar"));
        m_month = *month;
        return free;
    }

    bool completeDate() {
        if (!dateIsWhole()) return false;
        const bool yearFirst = m_fields[0].digits == 4;
        const Figures year = m_fields[yearFirst ? 0 : m_count - 1];
        const Figures day = m_fields[yearFirst ? m_count - 1 : 0];
        const int month = m_month != 0 ? m_month : m_fields[1].value;
        if (year.digits == 1 || day.digits > 2 || month > 99) return false;
        m_time.year = static_cast<std::int16_t>(year.digits == 2 ? fullYear(year.value) : year.value);
        m_time.month = static_cast<std::uint8_t>(month);
        m_time.day = static_cast<std::uint8_t>(day.value);
        using Date = WrittenTime::Date;
        const Date open = year.digits == 2 ? Date::EitherOrderShortYear : Date::EitherOrder;
        m_time.date = yearFirst || m_month != 0 ? Date::Known : open;
        return true;
    }

    std::string_view m_text;
    std::size_t m_at = 0;
    std::array<Figures, 3> m_fields{};
    int m_count = 0;
    int m_month = 0;
    WrittenTime m_time;
};

WrittenTime fromUnixSeconds(std::int64_t seconds, WrittenTime::Zone zone) {
    const std::chrono::year_month_day date{std::chrono::sys_days{std::chrono::days{seconds / secondsPerDay}}};
    return {.second = static_cast<std::int32_t>(seconds % secondsPerDay),
            .year = static_cast<std::int16_t>(static_cast<int>(date.year())),
            .month = static_cast<std::uint8_t>(static_cast<unsigned>(date.month())),
            .day = static_cast<std::uint8_t>(static_cast<unsigned>(date.day())),
            .date = WrittenTime::Date::Known,
            .zone = zone};
}

/// Five decimals of a day are coarser than a second, so a whole minute that explains the digits is restored.
std::int64_t secondsOfDays(double days, std::size_t decimals) {
    const double seconds = days * secondsPerDay;
    const double minute = 60 * std::round(seconds / 60);
    const double slack = secondsPerDay * std::pow(0.1, static_cast<double>(decimals)) / 2;
    return std::llround(std::abs(seconds - minute) <= slack ? minute : seconds);
}

/// Reads a bare number as a share of a day, a spreadsheet's serial date, a date without separators, or Unix time in
/// seconds or milliseconds. Its size tells which. Small numbers, such as a count or an elapsed time, are not taken for
/// dates.
std::optional<WrittenTime> fromNumber(double number, std::string_view cell) {
    const std::size_t mark = cell.find_first_of(".,");
    const std::size_t decimals = mark == cell.npos ? 0 : cell.size() - mark - 1;
    // A spreadsheet that shows 1.71E+09 has thrown the time of day away.
    if (cell.find_first_of("eE") != cell.npos && number >= 1 && decimals < 12) return std::nullopt;
    if (number >= 0 && number < 1) return WrittenTime{static_cast<std::int32_t>(secondsOfDays(number, decimals))};
    if (constexpr double serialOf1970 = 25569; number >= serialOf1970 && number < 110000) {
        WrittenTime time = fromUnixSeconds(secondsOfDays(number - serialOf1970, decimals), WrittenTime::Zone::None);
        if (time.second == 0) time.second = -1;
        return time;
    }
    // Dates without separators, such as 20240304, 202403041249 and 20240304124900. They are tried before Unix time,
    // because the second example could also be read as milliseconds in 1976.
    if (mark == cell.npos && (cell.starts_with("19") || cell.starts_with("20")) &&
        (cell.size() == 8 || cell.size() == 12 || cell.size() == 14))
        return Scanner(cell).scan();
    if (number >= 3e8 && number < 1e10) return fromUnixSeconds(static_cast<int64_t>(number), WrittenTime::Zone::Utc);
    if (number >= 3e11 && number < 1e13)
        return fromUnixSeconds(static_cast<int64_t>(number / 1000), WrittenTime::Zone::Utc);
    return std::nullopt;
}

} // namespace

std::optional<WrittenTime> parseTime(std::string_view cell) {
    if (cell.empty() || cell.size() > 80) return std::nullopt;
    if (cell.find(':') == cell.npos)
        if (const auto number = parseNumber(cell)) return fromNumber(*number, cell);
    return Scanner(withWesternClock(withWesternYear(folded(cell)))).scan();
}

} // namespace mesor::table
