// How many bytes MSG2 saves over MSG1, on a simulated study and on the recordings in MESOR_REFERENCE_DATA. It fails if
// a sample does not come back.

#include "core/formats/files.h"
#include "core/formats/signals/measurement_file.h"
#include "core/formats/signals/packed_signals.h"
#include "core/simulate/arm.h"
#include "core/simulate/wear.h"

#include <QDir>

#include <cstdio>

using namespace mesor;

namespace {

void comparePackings(const char* what, const std::vector<Measurement>& measurements) {
    double samples = 0, plain = 0, tight = 0;
    for (const Measurement& measurement : measurements) {
        const QByteArray packed = packSignalsTightly(measurement);
        if (unpackSignals(packed) != measurement) throw std::runtime_error("A sample did not come back.");
        samples += static_cast<double>(packedSampleCount(packed));
        plain += static_cast<double>(packSignals(measurement).size());
        tight += static_cast<double>(packed.size());
    }
    std::printf("%-46s %3zu files: %5.2f bits a sample, from %5.2f: %4.1f %% fewer\n", what, measurements.size(),
                8 * tight / samples, 8 * plain / samples, 100 * (1 - tight / plain));
}

std::vector<Measurement> recordingsIn(const QString& folder, const QString& pattern) {
    std::vector<Measurement> all;
    for (const QFileInfo& file : QDir(folder).entryInfoList({pattern}))
        all.push_back(readMeasurementFile(readFile(file.filePath())));
    return all;
}

// The files hold decimals, which MSG1 can keep only as floats. A unit's converter gives steps, which suit MSG1 better.
std::vector<Measurement> inConverterSteps(std::vector<Measurement> measurements) {
    for (Measurement& measurement : measurements)
        for (float& sample : measurement.cuff.samples)
            sample = static_cast<float>(std::round(sample / Arm::cuffStepMmHg) * Arm::cuffStepMmHg);
    return measurements;
}

} // namespace

int main() try {
    const Stamp start{wallTime(2025, 3, 10, 9), Seconds{0}};
    comparePackings("Simulated study", simulateWear(SimulatedPatient::Normal, start, {}, 1).measurements);
    comparePackings("Simulated study, noisy", simulateWear(SimulatedPatient::Noisy, start, {}, 1).measurements);
    const QString data = qEnvironmentVariable("MESOR_REFERENCE_DATA");
    if (data.isEmpty()) {
        std::puts("Skipped the real recordings: MESOR_REFERENCE_DATA is not set.");
        return 0;
    }
    comparePackings("Real sounds", recordingsIn(data + "/korotkoff-sounds", "*.wav"));
    const std::vector<Measurement> traces = recordingsIn(data + "/cuff-traces", "[ab]*.csv");
    comparePackings("Real cuff traces, as their files hold them", traces);
    comparePackings("Real cuff traces, in steps of 1/128 mmHg", inConverterSteps(traces));
    return 0;
} catch (const std::exception& failure) {
    std::fprintf(stderr, "%s\n", failure.what());
    return 1;
}
