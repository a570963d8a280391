#include "core/formats/table/plain_numbers.h"

#include <array>
#include <cstdint>
#include <vector>

namespace mesor::table {
namespace {

// Up to fifteen digits, both the digits and the power of ten are exact doubles, so their quotient is correctly rounded.
constexpr std::array<double, 16> powersOfTen{1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                             1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};

// The text ends in a line end, which stops every loop here.
std::size_t takeDigits(const char*& at, std::uint64_t& digits) {
    const char* first = at;
    for (; *at >= '0' && *at <= '9'; ++at)
        digits = digits * 10 + static_cast<std::uint64_t>(*at - '0');
    return static_cast<std::size_t>(at - first);
}

bool takeNumber(const char*& at, double& value) {
    const bool negative = *at == '-';
    at += negative ? 1 : 0;
    std::uint64_t digits = 0;
    const std::size_t whole = takeDigits(at, digits);
    const std::size_t decimals = *at == '.' ? takeDigits(++at, digits) : 0;
    if (whole == 0 || whole + decimals >= powersOfTen.size()) return false;
    value = static_cast<double>(digits) / powersOfTen[decimals];
    if (negative) value = -value;
    return true;
}

} // namespace

bool readPlainNumbers(std::string_view rows, std::size_t columns,
                      const std::function<void(std::span<const double>)>& take) {
    if (!rows.ends_with('\n')) return false;
    std::vector<double> values(columns);
    for (const char *at = rows.data(), *const end = at + rows.size(); at != end;) {
        for (std::size_t column = 0; column < columns; ++column) {
            if (!takeNumber(at, values[column])) return false;
            const bool last = column + 1 == columns;
            if (last && *at == '\r') ++at;
            if (*at++ != (last ? '\n' : ',')) return false;
        }
        take(values);
    }
    return true;
}

} // namespace mesor::table
