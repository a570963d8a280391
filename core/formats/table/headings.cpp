#include "core/formats/table/headings.h"

#include "core/formats/rows/text.h"
#include "core/formats/table/known_words.h"

#include <algorithm>
#include <bit>

namespace mesor::table {
namespace {

bool remove(std::string& text, std::string_view part) {
    const std::size_t at = text.find(part);
    if (at != text.npos) text.erase(at, part.size());
    return at != text.npos;
}

Unit takeUnit(std::string& text) {
    // Every cell of a file's first rows comes here, and few hold the last letters of a unit.
    if (text.find("hg") == text.npos && text.find("pa") == text.npos && text.find("ст") == text.npos) return Unit::None;
    if (remove(text, "inmmhg") || remove(text, "enmmhg") || remove(text, "mmhg") || remove(text, "ммртст"))
        return Unit::MmHg;
    if (remove(text, "inkpa") || remove(text, "enkpa") || remove(text, "kpa")) return Unit::KPa;
    return Unit::None;
}

} // namespace

Heading parseHeading(std::string_view text) {
    constexpr std::size_t longestHeading = 120;
    Heading heading{text};
    if (text.size() > longestHeading) return heading;
    bool inBrackets = false;
    const std::string plain = folded(text);
    for (std::size_t i = 0, length = 1; i < plain.size(); i += length) {
        const char c = plain[i];
        length = std::max(1, std::countl_one(static_cast<unsigned char>(c)));
        if (c == '(' || c == '[') inBrackets = true;
        if (c == ')' || c == ']') inBrackets = false;
        const std::string_view character = std::string_view(plain).substr(i, length);
        if (isLetter(c) || isDigit(c) ||
            (length > 1 && QString::fromUtf8(character.data(), std::ssize(character))[0].isLetter()))
            (inBrackets ? heading.note : heading.key) += character;
    }
    heading.unit = takeUnit(heading.key);
    if (heading.unit == Unit::None) heading.unit = takeUnit(heading.note);
    return heading;
}

std::string withoutPressureWords(std::string key) {
    key = withoutWordsFor("heading.pressure", std::move(key));
    if (key.starts_with("rr") || key.starts_with("pa") || key.starts_with("ta")) key.erase(0, 2);
    return key;
}

std::optional<Match> Vocabulary::matchAsChosen(const QString& key, std::string_view heading) const {
    const auto choice = chosen.find(key);
    if (choice == chosen.end()) return match(parseHeading(heading));
    const qsizetype role = roleNames.indexOf(choice->second);
    if (role < 0) return std::nullopt;
    return Match{static_cast<std::size_t>(role), chosenRank};
}

QStringList Vocabulary::unmet(const std::vector<bool>& found) const {
    QStringList missing;
    for (const Need& need : needs)
        if (std::none_of(need.anyOf.begin(), need.anyOf.end(), [&](std::size_t role) { return found[role]; }))
            missing += shown(need.name);
    return missing;
}

} // namespace mesor::table
