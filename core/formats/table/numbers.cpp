#include "core/formats/table/numbers.h"

#include "core/formats/rows/text.h"
#include "core/formats/table/known_words.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace mesor::table {
namespace {

constexpr double mmHgPerKPa = 7.500615758;

std::optional<double> plainNumber(std::string_view text) {
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc{} || end != text.data() + text.size() || !std::isfinite(value)) return std::nullopt;
    return value;
}

/// A fast path for plain decimals, which nearly every number in a table is. Up to 15 digits and their power of ten are
/// exact as doubles, so one division rounds correctly. Returns NaN for any other text.
double shortDecimal(std::string_view text) {
    static constexpr std::array<double, 15> powers{1,   1e1, 1e2,  1e3,  1e4,  1e5,  1e6, 1e7,
                                                   1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14};
    const bool negative = text.front() == '-';
    text.remove_prefix(negative ? 1 : 0);
    if (text.empty() || text.size() > powers.size() || !isDigit(text.front())) return NAN;
    std::int64_t digits = 0;
    std::size_t at = 0;
    for (; at < text.size() && isDigit(text[at]); ++at)
        digits = digits * 10 + (text[at] - '0');
    if (at < text.size() && (text[at] == '.' || text[at] == ',')) ++at;
    const double divisor = powers[text.size() - at];
    for (; at < text.size() && isDigit(text[at]); ++at)
        digits = digits * 10 + (text[at] - '0');
    return at < text.size() ? NAN : static_cast<double>(digits) / (negative ? -divisor : divisor);
}

/// Monitors measure whole mmHg and round them to show kPa. Where a whole number explains the digits it is restored,
/// or 135 mmHg written as 17.9986 kPa could come back just under its threshold.
double fromKPa(double kPa) {
    const double exact = kPa * mmHgPerKPa;
    double step = 0.1;
    while (step > 1e-5 && std::abs(std::remainder(kPa, step)) > 1e-9)
        step /= 10;
    // The second term allows for the different conversion factors in use, which run from 7.5 to 7.5019.
    const double slack = step / 2 * mmHgPerKPa + 2e-4 * std::abs(exact);
    return std::abs(exact - std::round(exact)) <= slack ? std::round(exact) : exact;
}

} // namespace

std::optional<double> parseNumber(std::string_view cell) {
    if (cell.empty()) return std::nullopt;
    if (const double value = shortDecimal(cell); !std::isnan(value)) return value;
    if (const auto value = plainNumber(cell)) return value;
    // Spreadsheets mark a number that is to stay text as '120 or ="120".
    if (cell.size() > 3 && cell.starts_with("=\"") && cell.ends_with('"')) cell = cell.substr(2, cell.size() - 3);
    if (cell.starts_with('\'')) cell.remove_prefix(1);
    if (cell.size() > 1 && cell[0] == '+' && cell[1] != '-') cell.remove_prefix(1);
    std::string text = folded(cell);
    std::replace(text.begin(), text.end(), ',', '.');
    return plainNumber(text);
}

std::optional<Unit> parseUnit(std::string_view text) {
    std::string word = folded(text);
    std::erase_if(word, [](char c) { return std::string_view(" ()[].").find(c) != std::string_view::npos; });
    if (isAmong(word, "mmhg torr ммртст")) return Unit::MmHg;
    if (word == "kpa") return Unit::KPa;
    if (isAmong(
            word,
            "bpm /min 1/min min-1 b/min beats/min s/min lpm ppm lat/min spm p/min slag/min ud/min уд/мин 次/分 拍/分"))
        return Unit::PerMinute;
    if (word == "%") return Unit::Percent;
    return std::nullopt;
}

std::optional<Measure> parseMeasure(std::string_view cell) {
    if (const auto value = parseNumber(cell)) return Measure{*value};
    const std::size_t end = cell.find_first_not_of("0123456789.,+-", cell.find_first_of("0123456789"));
    if (end == cell.npos) return std::nullopt;
    const auto value = parseNumber(cell.substr(0, end));
    const auto unit = parseUnit(cell.substr(end));
    if (!value || !unit) return std::nullopt;
    return Measure{*value, *unit};
}

std::optional<bool> parseFlag(std::string_view cell) {
    if (cell == "1" || cell == "0") return cell == "1";
    if (const auto value = parseNumber(cell); value == 0.0 || value == 1.0) return value == 1.0;
    // Punctuation would be ignored in looking the word up, and "y/n" is no answer.
    if (cell.empty() || cell.find_first_of("/?!([") != cell.npos) return std::nullopt;
    if (isWordFor("cell.yes", cell)) return true;
    if (isWordFor("cell.no", cell)) return false;
    return std::nullopt;
}

std::optional<double> pressureOf(Measure measure, Unit columnUnit) {
    if (measure.unit == Unit::PerMinute || measure.unit == Unit::Percent) return std::nullopt;
    const Unit unit = measure.unit == Unit::None ? columnUnit : measure.unit;
    return unit == Unit::KPa ? fromKPa(measure.value) : measure.value;
}

} // namespace mesor::table
