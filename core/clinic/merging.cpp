#include "core/clinic/merging.h"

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

} // namespace

Merged merge(const Review& base, const Review& preferred, const Review& other) {
    Merged merged;
    Review& review = merged.review;
    const auto field = [&](auto member) {
        review.*member = pick(base.*member, preferred.*member, other.*member, merged.clashed);
    };
    field(&Review::settings);
    field(&Review::diary);
    field(&Review::medication);
    field(&Review::treated);
    field(&Review::officePressure);
    field(&Review::conclusion);
    field(&Review::verdict);
    field(&Review::clock);
    field(&Review::sleepRemark);
    field(&Review::takenIn);
    const auto visitField = [&](auto member) {
        review.visit.*member = pick(base.visit.*member, preferred.visit.*member, other.visit.*member, merged.clashed);
    };
    visitField(&Visit::heightCm);
    visitField(&Visit::indication);
    visitField(&Visit::condition);
    visitField(&Visit::referrer);
    visitField(&Visit::arm);
    visitField(&Visit::cuff);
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
