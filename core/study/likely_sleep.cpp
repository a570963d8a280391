#include "core/study/likely_sleep.h"

#include <array>
#include <cmath>

namespace mesor {
namespace {

constexpr int slotsPerDay = 48;
constexpr Seconds slotLength = oneDay / slotsPerDay;
constexpr int shortestSleepSlots = 10, longestSleepSlots = 20;
constexpr int leastReadingsInSleep = 5, leastReadingsOutside = 10;
// Pulse and systolic pressure must both fall by this share, and by this many standard errors, to be taken for sleep.
constexpr double leastFall = 0.07;
constexpr double leastStandardErrors = 3;
// If the sleep times in use already cover more than this share of the likely sleep's readings, they are only imprecise,
// and no other times are suggested.
constexpr double mostSharedSleep = 0.55;

struct Sums {
    double n = 0, sum = 0, squares = 0;

    void add(double value) { *this += {1, value, value * value}; }
    void operator+=(const Sums& more) { *this = {n + more.n, sum + more.sum, squares + more.squares}; }
    Sums operator-(const Sums& part) const { return {n - part.n, sum - part.sum, squares - part.squares}; }
    [[nodiscard]] double mean() const { return sum / n; }
    [[nodiscard]] double deviations() const { return std::max(0.0, squares - sum * sum / n); }
};

struct Group {
    Sums systolic, pulse;
    double asleep = 0; ///< How many of the readings are asleep by the times in use.

    void operator+=(const Group& more) {
        systolic += more.systolic;
        pulse += more.pulse;
        asleep += more.asleep;
    }
};

// How far the mean of some readings lies below the mean of the others.
struct Fall {
    double share = 0;
    double standardErrors = 0;

    [[nodiscard]] bool clear() const { return share >= leastFall && standardErrors >= leastStandardErrors; }
};

Fall fallOf(const Sums& part, const Sums& all) {
    const Sums rest = all - part;
    if (part.n == 0 || rest.n == 0 || part.mean() >= rest.mean()) return {};
    const double drop = rest.mean() - part.mean();
    const double between = drop * drop * part.n * rest.n / all.n, inside = part.deviations() + rest.deviations();
    return {drop / rest.mean(), std::sqrt(between * (all.n - 2) / std::max(inside, 1e-9))};
}

// The share of all variance that a fall during the part accounts for; 0 for a rise.
double explainedByFall(const Sums& part, const Sums& all) {
    const double shortfall = all.sum * part.n - part.sum * all.n;
    const double spread = all.squares * all.n - all.sum * all.sum;
    return shortfall > 0 && spread > 0 ? shortfall * shortfall / (part.n * (all.n - part.n) * spread) : 0;
}

} // namespace

std::optional<DailySpan> likelierSleep(const std::vector<Screened>& points) {
    std::array<Group, slotsPerDay> slots;
    Group all, inUse;
    for (const Screened& point : points) {
        if (!point.valid() || !point.values.pulse || point.period == Period::Nap) continue;
        Group one{.asleep = point.period == Period::Asleep ? 1.0 : 0.0};
        one.systolic.add(*point.values.systolic);
        one.pulse.add(*point.values.pulse);
        slots[(point.time.wall - midnightBefore(point.time.wall)) / slotLength] += one;
        all += one;
        if (point.period == Period::Asleep) inUse += one;
    }

    Group best;
    DailySpan bestSpan{};
    double bestScore = 0;
    for (int first = 0; first < slotsPerDay; ++first) {
        if (slots[first].pulse.n == 0) continue;
        Group window;
        for (int length = 1; length <= longestSleepSlots; ++length) {
            window += slots[(first + length - 1) % slotsPerDay];
            if (length < shortestSleepSlots || window.pulse.n < leastReadingsInSleep ||
                all.pulse.n - window.pulse.n < leastReadingsOutside)
                continue;
            const double score =
                explainedByFall(window.systolic, all.systolic) + explainedByFall(window.pulse, all.pulse);
            if (score <= bestScore) continue;
            bestScore = score;
            best = window;
            bestSpan = {first * slotLength, (first + length) % slotsPerDay * slotLength};
        }
    }
    const Fall pulseFall = fallOf(best.pulse, all.pulse);
    if (!pulseFall.clear() || !fallOf(best.systolic, all.systolic).clear()) return std::nullopt;
    // A pulse that falls during the times in use bears them out, whatever the pressure does.
    if (best.asleep > mostSharedSleep * best.pulse.n || fallOf(inUse.pulse, all.pulse).share > pulseFall.share / 2)
        return std::nullopt;
    return bestSpan;
}

} // namespace mesor
