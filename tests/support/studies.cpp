#include "tests/support/studies.h"

#include <cmath>

namespace mesor::test {

WallTime at(double hours) {
    return wallTime(2025, 3, 10) + Seconds{std::llround(hours * 3600)};
}

Reading reading(double hours, std::optional<double> systolic, std::optional<double> diastolic,
                std::optional<double> pulse) {
    return {.time = {at(hours)}, .values = {.systolic = systolic, .diastolic = diastolic, .pulse = pulse}};
}

Study studyOf(std::vector<Reading> readings) {
    return {.name = "test", .readings = std::move(readings)};
}

Study halfHourly(const std::function<Pressure(double)>& pressure) {
    Study study = studyOf({});
    for (int step = 18; step < 66; ++step) {
        const Pressure value = pressure(std::fmod(step / 2.0, 24));
        study.readings.push_back(reading(step / 2.0, value.systolic, value.diastolic, 70));
    }
    return study;
}

Study dayAndNight(Pressure awake, Pressure asleep) {
    return halfHourly([&](double hour) { return hour >= 23 || hour < 7 ? asleep : awake; });
}

Band flatBand(Pressure upper, Pressure lower) {
    Band band{.name = "flat"};
    for (int hour = 0; hour < 24; hour += 2)
        band.rows.push_back({static_cast<double>(hour), upper, lower});
    return band;
}

} // namespace mesor::test
