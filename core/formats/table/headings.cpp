#include "core/formats/table/headings.h"

#include "core/formats/rows/text.h"

#include <algorithm>

namespace mesor::table {
namespace {

bool remove(std::string& text, std::string_view part) {
    const std::size_t at = text.find(part);
    if (at != text.npos) text.erase(at, part.size());
    return at != text.npos;
}

Unit takeUnit(std::string& text) {
    if (remove(text, "inmmhg") || remove(text, "enmmhg") || remove(text, "mmhg")) return Unit::MmHg;
    if (remove(text, "inkpa") || remove(text, "enkpa") || remove(text, "kpa")) return Unit::KPa;
    return Unit::None;
}

} // namespace

Heading parseHeading(std::string_view text) {
    constexpr std::size_t longestHeading = 120;
    Heading heading{text};
    if (text.size() > longestHeading) return heading;
    bool inBrackets = false;
    for (const char c : folded(text)) {
        if (c == '(' || c == '[') inBrackets = true;
        if (c == ')' || c == ']') inBrackets = false;
        if (isLetter(c) || isDigit(c)) (inBrackets ? heading.note : heading.key) += c;
    }
    heading.unit = takeUnit(heading.key);
    if (heading.unit == Unit::None) heading.unit = takeUnit(heading.note);
    return heading;
}

std::string withoutPressureWords(std::string key) {
    for (const char* word : {"bloodpressure", "pressure", "blutdruck", "druck", "pression", "presion", "tension",
                             "arterieller", "arterielle", "arterial", "brachial", "value", "wert", "nibp", "bp"})
        remove(key, word);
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
