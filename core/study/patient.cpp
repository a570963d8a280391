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

} // namespace mesor
