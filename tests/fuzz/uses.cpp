// What the program goes on to do with a value that a parser has accepted.

#include "core/export/csv_writer.h"
#include "core/export/result_json.h"
#include "core/interpretation/interpret.h"
#include "core/wording/central_table.h"
#include "core/wording/conclusion.h"
#include "core/wording/methods.h"
#include "core/wording/own_words.h"
#include "core/wording/replay_labels.h"
#include "core/wording/tables.h"
#include "tests/fuzz/target.h"

#include <QJsonDocument>

#include <cmath>

namespace mesor::fuzz {
namespace {

/// A few bytes can stand for millions of samples, and replaying those would take all the fuzzer's time.
constexpr std::size_t mostReplayedSamples = 20'000;
constexpr double longestReplayedS = 120;

} // namespace

void useStudy(const Study& study, const Review& review, const Patient& patient) {
    using namespace wording;
    require(wellFormed(study), "an accepted study is well formed");
    const Case subject = makeCase(study, review, patient);
    const Analysis& analysis = subject.analysis;
    require(analysis.readings.size() == study.readings.size(), "the analysis accounts for every reading");
    require(!conclusion(subject).isEmpty(), "there is always a conclusion");
    outdatedConclusionNotice(subject);
    for (const TextTable& table :
         {mainTable(analysis), indicesTable(analysis), contextTable(subject), statisticsTable(analysis),
          regressionTable(analysis), harmonicsTable(analysis), excessTable(analysis), hourlyTable(analysis),
          readingsTable(subject), commentsTable(subject), methodsTable(subject), centralTable(analysis),
          centralReadingsTable(analysis)})
        asPlainText(table);
    require(QJsonDocument::fromJson(resultJson(subject)).isObject(), "the result is JSON");
    writeReadingsCsv(subject);
}

void useMeasurement(const Measurement& measurement) {
    for (const Signal* signal : {&measurement.cuff, &measurement.mic, &measurement.pulseWave}) {
        require(signal->empty() || signal->rateHz > 0, "a signal has a rate");
        if (signal->samples.size() > mostReplayedSamples || signal->durationS() > longestReplayedS) return;
    }
    const Replay result = replay(measurement);
    require(result.reading.has_value() != result.declined.has_value(), "a replay gives a reading or a cause");
    if (const auto& reading = result.reading)
        require(std::isfinite(reading->systolic) && reading->systolic > reading->diastolic, "a reading is in order");
    std::vector<double> times;
    wording::replayHeadline(result);
    wording::replayTable(result);
    wording::beatsTable(result, times);
}

Study sampleStudy() {
    Study study{.name = "seed", .sleepTimes = {{23 * oneHour, 7 * oneHour}}};
    for (int hour = 0; hour < 24; ++hour) {
        const double level = (hour >= 14 && hour < 22 ? 65 : 80) + hour % 5;
        study.readings.push_back({.time = {wallTime(2025, 3, 14, 9) + hour * oneHour, oneHour},
                                  .values = {.systolic = 1.5 * level, .diastolic = level, .pulse = level - 5}});
    }
    return study;
}

Measurement sampleMeasurement() {
    Signal cuff{.rateHz = 50};
    for (std::size_t i = 0; i < 2000; ++i) {
        const double timeS = cuff.timeOf(i);
        const double air = std::clamp(std::min(45 * (timeS - 1), 195 - 4 * timeS), 0.0, 180.0);
        const double pulse = std::exp(-std::pow((air - 100) / 30, 2)) * std::sin(8 * timeS);
        cuff.samples.push_back(static_cast<float>(std::round(16 * (air + pulse)) / 16));
    }
    return {.cuff = cuff};
}

} // namespace mesor::fuzz
