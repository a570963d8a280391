#include "core/formats/table/wide_headings.h"

#include "core/formats/rows/text.h"
#include "core/formats/table/known_words.h"
#include "core/formats/table/reading_headings.h"
#include "core/qt/qt_values.h"

#include <QRegularExpression>

#include <algorithm>

namespace mesor::table {
namespace {

struct Labelled {
    std::size_t role;
    std::string label;
};

std::optional<std::size_t> roleInAGroup(const std::string& stem) {
    constexpr std::array<std::size_t, 10> roles{Role::Systolic, Role::Diastolic, Role::BothPressures, Role::Map,
                                                Role::Pulse,    Role::Time,      Role::Date,          Role::DateAndTime,
                                                Role::Awake,    Role::Asleep};
    static const Vocabulary vocabulary = readingVocabulary();
    const std::optional<Match> match = vocabulary.match(parseHeading(stem));
    return match && std::ranges::count(roles, match->role) > 0 ? std::optional(match->role) : std::nullopt;
}

std::optional<Labelled> labelled(std::string_view heading) {
    constexpr std::size_t longest = 80;
    if (heading.size() > longest || std::ranges::all_of(heading, isDigit)) return std::nullopt;
    static const QRegularExpression number(R"((?:(?<![a-z])[th])?(\d{1,2}:\d\d|\d{1,4})(?:\s*(?:min|h)(?![a-z]))?)");
    QString text = qs(folded(heading));
    if (const auto found = number.match(text); found.hasMatch()) {
        const auto role = roleInAGroup(text.remove(found.capturedStart(), found.capturedLength()).toStdString());
        if (role) return Labelled{*role, found.captured(1).toStdString()};
    }
    const Heading parsed = parseHeading(heading);
    const std::string words = parsed.key + parsed.note;
    for (const char* half : {"cell.morning", "cell.evening"})
        for (const KnownWord& part : wordsFor(half))
            if (const std::size_t at = words.find(part.key); at != words.npos) {
                std::string stem = std::string(words).erase(at, part.key.size());
                if (stem.size() <= 1 && std::ranges::all_of(stem, isDigit))
                    return Labelled{Role::BothPressures, part.key + stem};
                const std::size_t digit = stem.find_first_of("123456789");
                const std::string label = part.key + (digit == stem.npos ? "" : stem.substr(digit, 1));
                if (const auto role = roleInAGroup(digit == stem.npos ? stem : stem.erase(digit, 1)))
                    return Labelled{*role, label};
            }
    return std::nullopt;
}

} // namespace

Vocabulary wideVocabulary() {
    const auto match = [](const Heading& heading) {
        const std::optional<Labelled> found = labelled(heading.text);
        return found ? std::optional(Match{found->role}) : std::nullopt;
    };
    return {.roles = Role::Count,
            .match = match,
            .needs = {{"systolic", {Role::Systolic, Role::BothPressures}},
                      {"diastolic", {Role::Diastolic, Role::BothPressures}}}};
}

std::vector<ColumnGroup> columnGroups(const std::vector<std::string>& headings) {
    std::vector<ColumnGroup> groups;
    std::map<std::string, std::size_t> places;
    for (std::size_t column = 0; column < headings.size(); ++column)
        if (const std::optional<Labelled> found = labelled(headings[column])) {
            const auto [place, isNew] = places.try_emplace(found->label, groups.size());
            if (isNew) groups.push_back({found->label});
            // Two columns with one role and label, as SBP_1 twice, leave it open which belong together.
            if (!groups[place->second].columns.try_emplace(found->role, column).second) return {};
        }
    // The first of a few may go without its number, as in Systolic and Systolic 2.
    if (!groups.empty() && groups.front().label == "2" && !places.contains("1")) {
        ColumnGroup first{"1"};
        for (std::size_t column = 0; column < headings.size(); ++column)
            if (const auto role = roleInAGroup(headings[column]); role && groups.front().columns.contains(*role))
                first.columns.try_emplace(*role, column);
        groups.insert(groups.begin(), first);
    }
    std::erase_if(groups, [](const ColumnGroup& group) {
        const auto has = [&](std::size_t role) { return group.columns.contains(role); };
        return !has(ReadingRole::BothPressures) && !(has(ReadingRole::Systolic) && has(ReadingRole::Diastolic));
    });
    return groups;
}

// These rules are ours.
GroupTimes timesOfGroups(const std::vector<ColumnGroup>& groups) {
    constexpr std::size_t mostInASitting = 6, hoursOfADay = 24;
    constexpr int leastStepMinutes = 5, longestStepMinutes = 180, firstYear = 1900;
    const auto all = [&](auto test) { return std::ranges::all_of(groups, test); };
    if (all([](const ColumnGroup& group) {
            return group.columns.contains(ReadingRole::Time) || group.columns.contains(ReadingRole::DateAndTime) ||
                   group.columns.contains(ReadingRole::Date);
        }))
        return GroupTimes::InOwnColumns;
    if (all([](const ColumnGroup& group) { return group.label.find(':') != std::string::npos; }))
        return GroupTimes::Clock;
    if (all([](const ColumnGroup& group) { return !isDigit(group.label.front()); })) return GroupTimes::OneSitting;
    if (!all([](const ColumnGroup& group) { return std::ranges::all_of(group.label, isDigit); }))
        return GroupTimes::Unknown;
    const auto stepsAre = [&](int least, int most) {
        return std::ranges::adjacent_find(groups, [&](const ColumnGroup& a, const ColumnGroup& b) {
                   const int step = std::stoi(b.label) - std::stoi(a.label);
                   return step < least || step > most;
               }) == groups.end();
    };
    const bool roundTheClock =
        all([](const ColumnGroup& group) { return group.label.size() <= 2 && std::stoi(group.label) <= 24; }) &&
        std::ranges::adjacent_find(groups, [](const ColumnGroup& a, const ColumnGroup& b) {
            return (std::stoi(a.label) + 1) % 24 != std::stoi(b.label) % 24;
        }) == groups.end();
    if (roundTheClock && !stepsAre(1, 1)) return GroupTimes::Clock;
    if (stepsAre(1, 1)) {
        if (std::stoi(groups.front().label) >= firstYear) return GroupTimes::Unknown;
        return groups.size() <= mostInASitting ? GroupTimes::OneSitting
               : groups.size() == hoursOfADay  ? GroupTimes::Hours
                                               : GroupTimes::Unknown;
    }
    if (groups.size() <= mostInASitting) return GroupTimes::Unknown;
    if (all([](const ColumnGroup& group) {
            return group.label.size() >= 3 && std::stoi(group.label) % 100 < 60 && std::stoi(group.label) <= 2400;
        }))
        return GroupTimes::Clock;
    return stepsAre(leastStepMinutes, longestStepMinutes) ? GroupTimes::Minutes : GroupTimes::Unknown;
}

} // namespace mesor::table
