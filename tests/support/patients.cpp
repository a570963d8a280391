#include "tests/support/patients.h"

#include <cmath>
#include <random>

namespace mesor::test {

Study invent(const Invented& patient) {
    std::mt19937 random(patient.seed);
    const auto around = [&](double level, double scatter) {
        return scatter == 0 ? level : std::round(level + scatter * (static_cast<double>(random() % 2001) / 1000 - 1));
    };
    Study study = studyOf({});
    for (int step = 0; step * patient.everyMinutes < patient.hours * 60; ++step) {
        const double hour = patient.fromHour + step * patient.everyMinutes / 60;
        const bool asleep =
            std::fmod(hour - patient.bedHour + 48 + 1e-9, 24) < std::fmod(patient.upHour - patient.bedHour + 24, 24);
        const Pressure level = asleep ? patient.asleep : patient.awake;
        const double systolic = around(level.systolic, patient.scatter),
                     diastolic = around(level.diastolic, patient.scatter / 2);
        study.readings.push_back(reading(
            hour, systolic, diastolic, around(asleep ? patient.asleepPulse : patient.awakePulse, patient.scatter / 2)));
    }
    return study;
}

Study homeDiary(int days, Pressure morning, Pressure evening) {
    Study study = studyOf({});
    for (int day = 0; day < days; ++day)
        for (const auto& [hour, level] : {std::pair{7.5, morning}, {7.55, morning}, {20.5, evening}, {20.55, evening}})
            study.readings.push_back(reading(24 * day + hour, level.systolic, level.diastolic, 70));
    return study;
}

Study joined(Study study, const Study& more) {
    study.readings.insert(study.readings.end(), more.readings.begin(), more.readings.end());
    sortReadings(study);
    return study;
}

Study withEpisode(Study study, double fromHour, double toHour, Pressure pressure) {
    for (Reading& each : study.readings)
        if (WallSpan{at(fromHour), at(toHour)}.contains(each.time.wall))
            each.values = {pressure.systolic, pressure.diastolic, {}, each.values.pulse};
    return study;
}

Review withDiary(Review review) {
    review.settings.dailySleep = {defaultSleep};
    return review;
}

Patient aged(int years, Sex sex) {
    return {.birthDate = std::chrono::year{2025 - years} / 1 / 15, .sex = sex};
}

QString findingsOf(const Case& subject) {
    return QString::fromStdString(codesOf(subject.findings));
}

QString cautionsOf(const Case& subject) {
    return QString::fromStdString(codesOf(subject.cautions));
}

} // namespace mesor::test
