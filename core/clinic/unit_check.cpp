#include "core/clinic/unit_check.h"

#include "core/qt/qt_values.h"

#include <algorithm>
#include <cmath>

namespace mesor {

double CheckPoint::errorMmHg() const {
    return std::round(10 * (unitMmHg - gaugeMmHg)) / 10;
}

bool UnitCheck::isWithin(const CheckPoint& point) const {
    return std::abs(point.errorMmHg()) <= limits.toleranceMmHg;
}

bool UnitCheck::leaksTooFast() const {
    return leakMmHgPerMin && *leakMmHgPerMin > limits.leakMmHgPerMin;
}

bool UnitCheck::passed() const {
    return passedElsewhere.value_or(!failed() && points.size() >= checkTargetsMmHg.size() && leakMmHgPerMin);
}

bool UnitCheck::failed() const {
    if (passedElsewhere) return !*passedElsewhere;
    return couldNotPump || leaksTooFast() ||
           !std::ranges::all_of(points, [this](const CheckPoint& point) { return isWithin(point); });
}

WallTime monthsAfter(WallTime time, int months) {
    return toWall(toQt(time).date().addMonths(months), {0, 0});
}

} // namespace mesor
