#include "core/simulate/wear.h"

#include "core/measure/replay.h"
#include "core/parallel.h"
#include "core/simulate/arm.h"
#include "core/study/repeats.h"

namespace mesor {
namespace {

constexpr Seconds pauseBetweenAttempts = 3 * oneMinute;

void attempt(WornStudy& worn, SimulatedPatient patient, const Stamp& time, Hold hold, Random& random) {
    const Circulation truth = circulationAt(patient, clockHour(time.wall), random);
    const bool disturbed = random.chance(patient == SimulatedPatient::Noisy ? 0.85 : 0.12);
    ArmSettings arm = randomArm(truth, disturbed, random);
    if (disturbed && random.chance(0.1)) arm.leakPerS = 0.3;
    if (patient == SimulatedPatient::Stiff) stiffen(arm, random);
    if (hold == Hold::AboveSystolic) arm.edgePulseMmHg = arm.pulseMmHg / 4;
    SimulatedMeasurement taken = simulateMeasurement(arm, random.bits(), {.hold = hold});
    worn.study.readings.push_back(unitsOwnReading(taken.measurement, taken.fault));
    worn.study.readings.back().time = time;
    worn.measurements.push_back(std::move(taken.measurement));
}

WornStudy measureAt(SimulatedPatient patient, Stamp time, const Schedule& schedule, Random random) {
    const bool repeats = schedule.repeats;
    WornStudy worn;
    std::vector<Pressure> good;
    const std::size_t mostAttempts = repeats ? repeatRule.mostAttempts : 2;
    while (worn.measurements.size() < mostAttempts && (repeats ? !repeatsAgree(good) : good.empty())) {
        attempt(worn, patient, time, schedule.hold, random);
        if (const Reading& last = worn.study.readings.back(); statusOf(last) == Status::Valid)
            good.push_back({*last.values.systolic, *last.values.diastolic});
        time.wall += pauseBetweenAttempts;
    }
    return worn;
}

} // namespace

const char* errorText(CuffFault fault) {
    switch (fault) {
    case CuffFault::NoZero: return "no zero";
    case CuffFault::Leak: return "leak";
    case CuffFault::SystolicTooHigh: return "systolic above the cuff";
    case CuffFault::Overpressure: return "overpressure";
    case CuffFault::TooLong: return "took too long";
    case CuffFault::Stopped: return "stopped";
    case CuffFault::SensorFault: return "sensor fault";
    case CuffFault::PulseFelt: return "pulse";
    }
    return "fault";
}

Reading unitsOwnReading(const Measurement& measurement, std::optional<CuffFault> fault) {
    Reading reading;
    if (fault) {
        reading.error = errorText(*fault);
    } else if (const std::optional<MeasuredReading> result = replay(measurement, Detector::Screen).reading) {
        reading.values = {.systolic = std::round(result->systolic), .diastolic = std::round(result->diastolic)};
        if (result->pulse) reading.values.pulse = std::round(*result->pulse);
    } else {
        reading.error = "poor signal";
    }
    return reading;
}

WornStudy simulateWear(SimulatedPatient patient, const Stamp& start, const Schedule& schedule, std::uint64_t seed) {
    const std::vector<WallTime> times = schedule.timesFrom(start.wall);
    std::vector<WornStudy> parts(times.size());
    inParallel(times.size(), [&](std::size_t i) {
        parts[i] = measureAt(patient, {times[i], start.utcOffset}, schedule, Random(Random(seed * 4096 + i).bits()));
    });
    WornStudy worn{{.name = "simulated-" + std::to_string(seed),
                    .sleepTimes = {schedule.night},
                    .repeats = schedule.repeats,
                    .simulated = true}};
    for (WornStudy& part : parts) {
        std::move(part.study.readings.begin(), part.study.readings.end(), std::back_inserter(worn.study.readings));
        std::move(part.measurements.begin(), part.measurements.end(), std::back_inserter(worn.measurements));
    }
    return worn;
}

} // namespace mesor
