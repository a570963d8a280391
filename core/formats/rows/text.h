#pragma once

// Small operations on UTF-8 text that every kind of cell needs.

#include <QString>

#include <string>
#include <string_view>

namespace mesor::table {

constexpr bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

/// For folded text, which has no capitals.
constexpr bool isLetter(char c) {
    return c >= 'a' && c <= 'z';
}

/// Without the spaces around it, including the no-break and zero-width ones that come with pasted text.
std::string_view trimmed(std::string_view text);

/// In lower case and without accents, for comparing with known words.
std::string folded(std::string_view text);

/// Whether `word` is one of `words`, which are separated by single spaces.
bool isAmong(std::string_view word, std::string_view words);

/// Whether the cell says that it has no value: nothing, dashes, NA and the like.
bool isBlank(std::string_view cell);

/// The inverse of CsvWriter::text, which puts an apostrophe before text that a spreadsheet would run as a formula.
std::string_view withoutFormulaGuard(std::string_view cell);

/// A cell as a message quotes it: on one line and not too long.
QString shown(std::string_view cell);

} // namespace mesor::table
