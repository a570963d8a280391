#pragma once

#include "core/measure/measurement.h"
#include "core/refusal.h"
#include "core/study/patient.h"
#include "core/study/review.h"
#include "core/study/study.h"

#include <QByteArrayList>

namespace mesor::fuzz {

struct Target {
    const char* name;
    void (*run)(const QByteArray& input);
    QByteArrayList (*seeds)();
};

std::vector<Target> tableTargets();
std::vector<Target> fileTargets();
std::vector<Target> linkTargets();

/// Stops the program, which libFuzzer reports with the input.
void require(bool holds, const char* claim);

/// What a parser returns, or nothing if it refuses. Any other exception is a finding, and so is a refusal elsewhere.
template <class Parse>
auto accepted(const Parse& parse) -> std::optional<decltype(parse())> {
    try {
        return parse();
    } catch (const Refusal& refusal) {
        require(*refusal.what() != '\0', "a refusal names its cause");
        return std::nullopt;
    }
}

/// Analyses, words and exports the study.
void useStudy(const Study& study, const Review& review = {}, const Patient& patient = {});
/// Replays and words the measurement, if it is small.
void useMeasurement(const Measurement& measurement);

/// A day of hourly readings.
Study sampleStudy();
/// A short deflation at the lowest rate, so that it makes a small seed.
Measurement sampleMeasurement();

} // namespace mesor::fuzz
