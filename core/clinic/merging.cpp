#include "core/clinic/merging.h"

#include "core/clinic/alert_table.h"

#include <algorithm>

namespace mesor {
namespace {

template <class T>
T pick(const T& base, const T& preferred, const T& other, bool& clashed) {
    if (preferred == base) return other;
    clashed = clashed || (other != base && other != preferred);
    return preferred;
}

std::optional<std::string> reasonIn(const Review& review, int number) {
    const auto found = review.exclusions.find(number);
    return found == review.exclusions.end() ? std::nullopt : std::optional(found->second);
}

bool has(const Review& review, const Comment& comment) {
    return std::find(review.comments.begin(), review.comments.end(), comment) != review.comments.end();
}

// Merges the named members of a structure, each on its own.
template <class T, class... Members>
T pickEach(const T& base, const T& preferred, const T& other, bool& clashed, Members... members) {
    T result = preferred;
    ((result.*members = pick(base.*members, preferred.*members, other.*members, clashed)), ...);
    return result;
}

AnalysisSettings mergeSettings(const AnalysisSettings& base, const AnalysisSettings& preferred,
                               const AnalysisSettings& other, bool& clashed) {
    using S = AnalysisSettings;
    S merged = pickEach(base, preferred, other, clashed, &S::guideline, &S::harmonics, &S::repeats, &S::narrowWindows,
                        &S::dailySleep, &S::values, &S::span, &S::kind, &S::adultFrom16, &S::archiveLimits);
    const auto bandOf = [](const S& settings) { return std::pair(settings.band, settings.bandChosen); };
    std::tie(merged.band, merged.bandChosen) = pick(bandOf(base), bandOf(preferred), bandOf(other), clashed);
    merged.alerts = merge(base.alerts, preferred.alerts, other.alerts, clashed);
    return merged;
}

} // namespace

AlertLevels merge(const AlertLevels& base, const AlertLevels& preferred, const AlertLevels& other, bool& clashed) {
    AlertLevels merged;
    for (const AlertLevel& entry : alertLevels())
        merged.*entry.value = pick(base.*entry.value, preferred.*entry.value, other.*entry.value, clashed);
    return merged;
}

Patient merge(const Patient& base, const Patient& preferred, const Patient& other, bool& clashed) {
    return pickEach(base, preferred, other, clashed, &Patient::code, &Patient::familyName, &Patient::givenName,
                    &Patient::birthDate, &Patient::sex, &Patient::ownLimits);
}

Merged merge(const Review& base, const Review& preferred, const Review& other) {
    Merged merged;
    Review& review = merged.review;
    const auto field = [&](auto member) {
        review.*member = pick(base.*member, preferred.*member, other.*member, merged.clashed);
    };
    review.settings = mergeSettings(base.settings, preferred.settings, other.settings, merged.clashed);
    field(&Review::identityConfirmed);
    field(&Review::diary);
    field(&Review::medication);
    field(&Review::treated);
    field(&Review::officePressure);
    field(&Review::conclusion);
    field(&Review::verdict);
    field(&Review::clock);
    field(&Review::sleepRemark);
    field(&Review::takenIn);
    field(&Review::chosenValues);
    review.visit = pickEach(base.visit, preferred.visit, other.visit, merged.clashed, &Visit::heightCm,
                            &Visit::indication, &Visit::condition, &Visit::referrer, &Visit::arm, &Visit::cuff);

    for (const Review* side : {&preferred, &other}) {
        for (const auto& exclusion : side->exclusions) {
            const int number = exclusion.first;
            if (const auto reason =
                    pick(reasonIn(base, number), reasonIn(preferred, number), reasonIn(other, number), merged.clashed))
                review.exclusions[number] = *reason;
        }
        for (const Comment& comment : side->comments)
            if (!has(review, comment) && (!has(base, comment) || (has(preferred, comment) && has(other, comment))))
                review.comments.push_back(comment);
    }
    std::stable_sort(review.comments.begin(), review.comments.end(),
                     [](const Comment& a, const Comment& b) { return a.time < b.time; });
    return merged;
}

} // namespace mesor
