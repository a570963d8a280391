#include "core/study/patient.h"

namespace mesor {

std::optional<int> ageYears(const Patient& patient, WallTime when) {
    if (!patient.birthDate) return std::nullopt;
    const std::chrono::year_month_day born = *patient.birthDate;
    const std::chrono::year_month_day today{std::chrono::floor<std::chrono::days>(when)};
    if (today < born) return std::nullopt;
    const bool beforeBirthday = today.month() / today.day() < born.month() / born.day();
    return static_cast<int>((today.year() - born.year()).count()) - (beforeBirthday ? 1 : 0);
}

bool contradicts(const Patient& one, const Patient& other) {
    const auto differ = [](const std::string& a, const std::string& b) { return !a.empty() && !b.empty() && a != b; };
    return differ(one.code, other.code) || differ(one.familyName, other.familyName) ||
           (one.birthDate && other.birthDate && one.birthDate != other.birthDate);
}

Patient completed(Patient stored, const Patient& sent) {
    if (stored.familyName.empty()) stored.familyName = sent.familyName;
    if (stored.givenName.empty()) stored.givenName = sent.givenName;
    if (!stored.birthDate) stored.birthDate = sent.birthDate;
    if (stored.sex == Sex::Unknown) stored.sex = sent.sex;
    return stored;
}

} // namespace mesor
