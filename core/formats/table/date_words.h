#pragma once

// The words in a date, folded. The names of months and weekdays come from ICU, for the languages of known_words.txt.

#include <optional>
#include <string>
#include <string_view>

namespace mesor::table {

std::optional<int> monthNamed(std::string_view word);
/// Whether the word adds nothing to a date, as a weekday or "at" does.
bool isFillerInADate(std::string_view word);
/// Writes a year of the Japanese eras Showa, Heisei and Reiwa, as in R7.3.17, in full.
std::string withWesternYear(std::string text);

/// Writes the marks of a Chinese or Japanese time as a colon and as AM or PM.
std::string withWesternClock(std::string text);

} // namespace mesor::table
