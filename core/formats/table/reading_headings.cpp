#include "core/formats/table/reading_headings.h"

#include "core/formats/rows/text.h"
#include "core/formats/table/column_contents.h"
#include "core/formats/table/known_words.h"
#include "core/qt/qt_values.h"

#include <QCoreApplication>

#include <algorithm>
#include <array>
#include <unordered_map>

namespace mesor::table {
namespace {

struct ReadingHeadings {
    Q_DECLARE_TR_FUNCTIONS(ReadingHeadings)
};

/// Each role's section in known_words.txt, and its name in ReadOptions::columns.
constexpr std::array<const char*, Role::Count> namesOfRoles{"datetime",
                                                            "date",
                                                            "time",
                                                            "am_pm",
                                                            "systolic",
                                                            "diastolic",
                                                            "both_pressures",
                                                            "map",
                                                            "pulse",
                                                            "augmentation",
                                                            "awake",
                                                            "asleep",
                                                            "comment",
                                                            "error",
                                                            "simulated",
                                                            "zone_unknown",
                                                            "study",
                                                            "patient",
                                                            "visit",
                                                            "zone",
                                                            "repeats",
                                                            "excluded",
                                                            "irregular_beat",
                                                            "movement",
                                                            "name",
                                                            "family_name",
                                                            "given_name",
                                                            "birth_date",
                                                            "sex",
                                                            "age",
                                                            "height",
                                                            "year",
                                                            "month",
                                                            "minute",
                                                            "valid",
                                                            "symptom",
                                                            "start_unknown",
                                                            "augmentation_site",
                                                            "augmentation_75",
                                                            "central_systolic",
                                                            "central_diastolic",
                                                            "pulse_wave_velocity",
                                                            "augmentation_hold"};

std::optional<Match> lookUp(const std::string& key, std::initializer_list<std::size_t> roles = {}) {
    static const std::unordered_map<std::string, Match> matches = [] {
        std::unordered_map<std::string, Match> all;
        for (std::size_t role = 0; role < Role::Count; ++role)
            for (const KnownWord& word : wordsFor(namesOfRoles[role]))
                all.emplace(word.key, Match{role, word.rank});
        return all;
    }();
    const auto found = matches.find(key);
    if (found == matches.end() ||
        (roles.size() > 0 && std::find(roles.begin(), roles.end(), found->second.role) == roles.end()))
        return std::nullopt;
    return found->second;
}

std::string without(std::string key, std::initializer_list<std::string_view> words) {
    for (const std::string_view word : words)
        if (const std::size_t at = key.find(word); at != key.npos) key.erase(at, word.size());
    return key;
}

/// Tries again without filler words. Each kind of column has its own fillers, so that "pulse pressure" is not taken for
/// the pulse, nor "birth date" for the date.
std::optional<Match> lookUpLoosely(const std::string& key) {
    if (const auto match = lookUp(withoutPressureWords(key), {Role::Systolic, Role::Diastolic, Role::Map}))
        return match;
    if (const auto match = lookUp(without(key, {"bpm", "lpm", "beatspermin", "beatsmin", "1min"}), {Role::Pulse}))
        return match;
    if (key.ends_with("min"))
        if (const auto match = lookUp(key.substr(0, key.size() - 3), {Role::Pulse})) return Match{match->role, 3};
    const std::string when = without(key, {"ofmeasurement", "measurement", "ofreading", "reading", "recording",
                                           "record", "dermessung", "mess", "delamesure", "demesure", "delamedicion",
                                           "demedicion", "local", "utc", "iso", "unix", "epoch"});
    return lookUp(when.ends_with("ms") ? when.substr(0, when.size() - 2) : when,
                  {Role::DateAndTime, Role::Date, Role::Time});
}

std::optional<Match> matchHeading(const Heading& heading) {
    if (heading.key.empty()) return std::nullopt;
    // Only its accent tells the Spanish for "day" from the diastolic pressure.
    if (heading.key == "dia" &&
        (heading.text.find("í") != std::string_view::npos || heading.text.find("Í") != std::string_view::npos))
        return Match{Role::Date, 8};
    if (heading.key == "time" && isAmong(heading.note, "minute minutes")) return Match{Role::Minute, leastRankToCheck};
    auto match = lookUp(heading.key);
    if (!match) {
        match = lookUpLoosely(heading.key);
        if (!match) return std::nullopt;
        match->rank += 1;
    }
    // `SYS` goes before `SYS (central)` and `SYS (kPa)`, and the patient's clock before UTC.
    const bool second = heading.unit == Unit::KPa || heading.key.find("utc") != std::string::npos ||
                        (!heading.note.empty() && heading.note != "local");
    if (second) match->rank += 10;
    return match;
}

} // namespace

bool isOwnExport(const Table& table) {
    constexpr std::array roles{Role::Study, Role::Time,  Role::Systolic,     Role::Diastolic, Role::Map,
                               Role::Pulse, Role::Awake, Role::Augmentation, Role::Error,     Role::Comment};
    return std::all_of(roles.begin(), roles.end(),
                       [&](std::size_t role) { return table.heading(table.column(role)).text == namesOfRoles[role]; });
}

Vocabulary readingVocabulary(const std::map<QString, QString>& chosen) {
    Vocabulary vocabulary{.roles = Role::Count,
                          .match = matchHeading,
                          .needs = {{"time", {Role::DateAndTime, Role::Date, Role::Time}},
                                    {"systolic", {Role::Systolic, Role::BothPressures}},
                                    {"diastolic", {Role::Diastolic, Role::BothPressures}}},
                          .chosen = chosen,
                          .alternatives = {{Role::Time, Role::DateAndTime},
                                           {Role::BothPressures, Role::Systolic},
                                           {Role::BothPressures, Role::Diastolic},
                                           {Role::Asleep, Role::Awake}}};
    vocabulary.lenient = {Role::Comment};
    for (std::size_t role = Role::Sex; role < Role::Count; ++role)
        vocabulary.lenient.push_back(role);
    vocabulary.checkByContent = checkColumnsByContent;
    static const QStringList names(namesOfRoles.begin(), namesOfRoles.end());
    vocabulary.roleNames = names;
    for (const auto& [key, role] : chosen)
        if (!role.isEmpty() && !vocabulary.roleNames.contains(role))
            refuse(ReadingHeadings::tr("A column cannot be read as \"%1\". The roles are: %2.")
                       .arg(role, vocabulary.roleNames.join(QStringLiteral(", "))));
    return vocabulary;
}

} // namespace mesor::table
