#include "core/study/intervals.h"

#include <algorithm>

namespace mesor {
namespace {

auto firstEndingAfter(const std::vector<Interval>& intervals, Instant instant) {
    return std::ranges::upper_bound(intervals, instant, {}, &Interval::to);
}

} // namespace

std::vector<Interval> merged(std::vector<Interval> intervals, Seconds gap) {
    std::ranges::sort(intervals, {}, &Interval::from);
    std::vector<Interval> result;
    for (const Interval& interval : intervals) {
        if (!result.empty() && interval.from <= result.back().to + gap)
            result.back().to = std::max(result.back().to, interval.to);
        else
            result.push_back(interval);
    }
    return result;
}

bool within(const std::vector<Interval>& intervals, Instant instant) {
    const auto found = firstEndingAfter(intervals, instant);
    return found != intervals.end() && found->contains(instant);
}

Seconds overlap(const std::vector<Interval>& intervals, Interval window) {
    Seconds total{0};
    for (auto each = firstEndingAfter(intervals, window.from); each != intervals.end() && each->from < window.to;
         ++each)
        total += std::min(each->to, window.to) - std::max(each->from, window.from);
    return total;
}

} // namespace mesor
