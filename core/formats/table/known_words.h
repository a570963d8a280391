#pragma once

// The words of known_words.txt, which is built into the program. They are held as Heading::key has them.

#include <string>
#include <string_view>
#include <vector>

namespace mesor::table {

struct KnownWord {
    std::string key;
    int rank = 0;
};

/// In the file's order.
const std::vector<KnownWord>& wordsFor(std::string_view section);
/// Whether a cell or heading, as it is written, is one of the section's words.
bool isWordFor(std::string_view section, std::string_view text);
bool holdsWordFor(std::string_view section, std::string_view key);
/// The key with each of the section's words taken out of it once.
std::string withoutWordsFor(std::string_view section, std::string key);

} // namespace mesor::table
