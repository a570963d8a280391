#include "core/study/schedule.h"

#include "core/study/repeats.h"

namespace mesor {

bool Schedule::possible() const {
    // With repeats, the interval must exceed the window in which attempts are grouped. Otherwise the attempts of two
    // scheduled times would be averaged together.
    const int least = repeats ? static_cast<int>(repeatRule.groupWindow / oneMinute) + 10 : 5;
    const auto interval = [&](int minutes) { return minutes >= least && minutes <= 240; };
    const auto timeOfDay = [](Seconds time) { return time >= Seconds{0} && time < oneDay; };
    return interval(dayMinutes) && interval(nightMinutes) && timeOfDay(night.from) && timeOfDay(night.to) &&
           night.from != night.to && hours >= 1 && hours <= 72;
}

std::vector<WallTime> Schedule::timesFrom(WallTime start) const {
    std::vector<WallTime> times;
    for (WallTime time = start; possible() && time < start + hours * oneHour;) {
        times.push_back(time);
        const Seconds sinceDusk = (time - midnightBefore(time) - night.from + oneDay) % oneDay;
        time += (sinceDusk < (night.to - night.from + oneDay) % oneDay ? nightMinutes : dayMinutes) * oneMinute;
    }
    return times;
}

} // namespace mesor
