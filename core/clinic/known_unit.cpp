#include "core/clinic/known_unit.h"

#include <algorithm>
#include <tuple>

namespace mesor {
namespace {

// Ours. Medians are compared, so that one restless patient marks no unit.
constexpr std::size_t leastStudiesToCompare = 3;
constexpr double pointsUnderTheOthers = 10;

std::optional<double> medianSuccess(const std::vector<Tally>& studies) {
    std::vector<double> shares;
    for (const Tally& study : studies)
        if (const std::optional<double> share = study.successPercent()) shares.push_back(*share);
    if (shares.size() < leastStudiesToCompare) return std::nullopt;
    std::sort(shares.begin(), shares.end());
    return (shares[(shares.size() - 1) / 2] + shares[shares.size() / 2]) / 2;
}

bool isPeerOf(const KnownUnit& other, const KnownUnit& unit) {
    return &other != &unit && !other.retired && other.simulated == unit.simulated;
}

bool failsOften(const KnownUnit& unit, const std::vector<KnownUnit>& units) {
    std::vector<Tally> others;
    for (const KnownUnit& other : units)
        if (isPeerOf(other, unit)) others.insert(others.end(), other.recent.begin(), other.recent.end());
    const std::optional<double> own = medianSuccess(unit.recent), usual = medianSuccess(others);
    return own && usual && *own <= *usual - pointsUnderTheOthers;
}

bool hasOpenUpdate(const KnownUnit& unit) {
    return unit.lastUpdate && unit.lastUpdate->isOpen();
}

std::string newerFirmwareFor(const KnownUnit& unit, const std::vector<KnownUnit>& units) {
    std::string newest = unit.firmware;
    for (const KnownUnit& other : units)
        if (isPeerOf(other, unit) && !unit.model.empty() && other.model == unit.model && !hasOpenUpdate(other) &&
            std::is_gt(compareVersions(other.firmware, newest)))
            newest = other.firmware;
    return newest == unit.firmware ? std::string() : newest;
}

void markUnit(KnownUnit& unit, const std::vector<KnownUnit>& units, const CheckLimits& limits, WallTime now) {
    const bool failed = unit.lastCheck && unit.lastCheck->failed();
    unit.checkDue = monthsAfter(unit.lastCheck ? unit.lastCheck->time : unit.firstMet, failed ? 0 : limits.months);
    unit.newerFirmware = hasOpenUpdate(unit) ? std::string() : newerFirmwareFor(unit, units);
    unit.marks.clear();
    for (const auto& [mark, applies] : {std::pair{UnitMark::CheckFailed, failed},
                                        {UnitMark::UpdateOpen, hasOpenUpdate(unit)},
                                        {UnitMark::InRecovery, unit.inRecovery && !hasOpenUpdate(unit)},
                                        {UnitMark::Overdue, unit.out && unit.out->overdue},
                                        {UnitMark::CheckDue, !failed && now >= unit.checkDue},
                                        {UnitMark::FailsOften, failsOften(unit, units)},
                                        {UnitMark::BehindOnFirmware, !unit.newerFirmware.empty()}})
        if (applies && !unit.retired) unit.marks.push_back(mark);
}

} // namespace

std::optional<double> Tally::successPercent() const {
    return attempts > 0 ? std::optional(100.0 * (attempts - failed) / attempts) : std::nullopt;
}

Tally KnownUnit::total() const {
    Tally sum;
    for (const Tally& study : recent)
        sum = {sum.attempts + study.attempts, sum.failed + study.failed, sum.leaks + study.leaks};
    return sum;
}

std::string KnownUnit::runningFirmware() const {
    return inRecovery || (lastUpdate && lastUpdate->outcome == UpdateOutcome::NotKnown) ? std::string() : firmware;
}

bool KnownUnit::has(UnitMark mark) const {
    return std::ranges::count(marks, mark) > 0;
}

void markUnits(std::vector<KnownUnit>& units, const CheckLimits& limits, WallTime now) {
    for (KnownUnit& unit : units)
        markUnit(unit, units, limits, now);
    const auto rank = [](const KnownUnit& unit) {
        return std::tuple(unit.retired, unit.marks.empty(), unit.marks.empty() ? UnitMark{} : unit.marks.front(),
                          unit.serial.empty(), unit.key);
    };
    std::sort(units.begin(), units.end(), [&](const KnownUnit& a, const KnownUnit& b) { return rank(a) < rank(b); });
}

} // namespace mesor
