#include "core/study/diary_days.h"

namespace mesor {

std::vector<WallTime> momentsAt(Seconds timeOfDay, WallSpan recording) {
    constexpr Seconds leeway = 30 * oneMinute;
    std::vector<WallTime> moments;
    const WallTime first = nextMomentAt(timeOfDay, recording.from - leeway - Seconds{1});
    for (WallTime moment = first; moment <= recording.to + leeway; moment += oneDay)
        moments.push_back(moment);
    if (moments.empty())
        moments.push_back(first - recording.to <= recording.from - (first - oneDay) ? first : first - oneDay);
    return moments;
}

WallTime nextMomentAt(Seconds timeOfDay, WallTime from) {
    const WallTime sameDay = midnightBefore(from) + timeOfDay;
    return sameDay > from ? sameDay : sameDay + oneDay;
}

} // namespace mesor
