#include "core/study/repeats.h"

#include <algorithm>
#include <limits>
#include <numeric>

namespace mesor {
namespace {

struct Choice {
    std::vector<std::size_t> members;
    double spread = std::numeric_limits<double>::infinity();
};

// The three closest values, the earliest on a tie; or all of them where there are fewer than three.
Choice closestThree(const std::vector<Pressure>& values, double Pressure::*which) {
    Choice best;
    if (values.size() < 3) {
        best.members.resize(values.size());
        std::iota(best.members.begin(), best.members.end(), 0);
    }
    for (std::size_t c = 2; c < values.size(); ++c)
        for (std::size_t b = 1; b < c; ++b)
            for (std::size_t a = 0; a < b; ++a) {
                const auto [least, most] = std::minmax({values[a].*which, values[b].*which, values[c].*which});
                if (most - least < best.spread) best = {{a, b, c}, most - least};
            }
    return best;
}

std::optional<double> meanOf(const std::vector<Screened>& attempts, const std::vector<std::size_t>& positions,
                             OptionalNumber Vitals::*which) {
    double sum = 0;
    int n = 0;
    for (const std::size_t position : positions)
        if (const std::optional<double> value = attempts[position].values.*which) {
            sum += *value;
            ++n;
        }
    return n > 0 ? std::optional(sum / n) : std::nullopt;
}

void chooseAttemptsToAverage(const std::vector<Screened>& attempts, RepeatGroup& group) {
    std::vector<std::size_t> good;
    std::vector<Pressure> values;
    std::size_t turns = 0;
    for (std::size_t i = group.first; i < group.first + group.count && !group.agreed; ++i) {
        if (!isSetAside(attempts[i].status) && ++turns > repeatRule.mostAttempts) break;
        if (!attempts[i].valid()) continue;
        good.push_back(i);
        values.push_back({*attempts[i].values.systolic, *attempts[i].values.diastolic});
        group.agreed = repeatsAgree(values);
    }
    for (const std::size_t member : closestThree(values, &Pressure::systolic).members)
        group.systolicFrom.push_back(good[member]);
    for (const std::size_t member : closestThree(values, &Pressure::diastolic).members)
        group.diastolicFrom.push_back(good[member]);
}

Screened pointOf(std::vector<Screened>& attempts, const RepeatGroup& group) {
    Screened point{attempts[group.first].time, {}, Status::Failed, attempts[group.first].period};
    std::vector<std::size_t> used;
    std::set_union(group.systolicFrom.begin(), group.systolicFrom.end(), group.diastolicFrom.begin(),
                   group.diastolicFrom.end(), std::back_inserter(used));
    for (std::size_t i = group.first; i < group.first + group.count; ++i) {
        if (isExcluded(attempts[i].status) && attempts[i].status != Status::Duplicate)
            point.status = attempts[i].status;
        if (attempts[i].valid() && !std::binary_search(used.begin(), used.end(), i))
            attempts[i].status = Status::Unused;
    }
    if (used.empty()) return point;
    point.status = Status::Valid;
    point.values = {meanOf(attempts, group.systolicFrom, &Vitals::systolic),
                    meanOf(attempts, group.diastolicFrom, &Vitals::diastolic), meanOf(attempts, used, &Vitals::map),
                    meanOf(attempts, used, &Vitals::pulse), meanOf(attempts, used, &Vitals::augmentation)};
    return point;
}

} // namespace

bool repeatsAgree(const std::vector<Pressure>& values) {
    return closestThree(values, &Pressure::systolic).spread <= repeatRule.systolicSpreadMmHg &&
           closestThree(values, &Pressure::diastolic).spread <= repeatRule.diastolicSpreadMmHg;
}

RepeatPoints averageRepeats(std::vector<Screened>& attempts) {
    RepeatPoints result;
    for (std::size_t first = 0; first < attempts.size();) {
        RepeatGroup group{.first = first, .count = 1};
        const Instant last = attempts[first].time.instant() + repeatRule.groupWindow;
        const auto outside = [&](std::size_t i) { return attempts[i].status == Status::OutsideSpan; };
        for (std::size_t next = first + 1;
             next < attempts.size() && attempts[next].time.instant() <= last && outside(next) == outside(first); ++next)
            ++group.count;
        chooseAttemptsToAverage(attempts, group);
        result.points.push_back(pointOf(attempts, group));
        first += group.count;
        result.groups.push_back(std::move(group));
    }
    return result;
}

} // namespace mesor
