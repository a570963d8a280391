// Sets oscillometry's ratios beside models of the whole envelope, on real traces, with each rig held out.
// Usage: mesor-envelope-models FOLDER...   Each folder has a reference.csv with the column `rig`.

#include "core/formats/files.h"
#include "core/formats/signals/measurement_file.h"
#include "core/import/reference_file.h"
#include "core/measure/replay.h"

#include <QDir>

#include <cmath>
#include <cstdio>
#include <functional>
#include <map>

namespace {

using namespace mesor;

struct Trace {
    ReferenceReading reference;
    Pressure byRatios;
    std::vector<CuffBeat> beats;
};

/// How widely the artery's compliance spreads as it collapses and as it stretches, in mmHg.
struct Stiffness {
    double collapse, stretch;
};

using Volume = double (*)(double transmural, Stiffness stiffness);

// Babbs 2012: the compliance falls exponentially on both sides of zero.
double exponentialVolume(double transmural, Stiffness s) {
    return transmural < 0 ? s.collapse * std::exp(transmural / s.collapse)
                          : s.collapse + s.stretch * (1 - std::exp(-transmural / s.stretch));
}

// Chandrasekhar 2019: it falls as (1 + x) exp(-x), which rounds its top.
double exponentialLinearVolume(double transmural, Stiffness s) {
    return transmural < 0
               ? (2 * s.collapse - transmural) * std::exp(transmural / s.collapse)
               : 2 * (s.collapse + s.stretch) - (2 * s.stretch + transmural) * std::exp(-transmural / s.stretch);
}

struct Fit {
    double explained = -1; ///< The part of the heights' sum of squares that the model accounts for.
    Pressure pressure;
};

/// A beat's height is a constant times the volume at systolic less that at diastolic. Least squares, over a grid.
Fit fitEnvelope(const Trace& trace, Volume volume, Stiffness stiffness) {
    constexpr int reachMmHg = 30;
    const auto volumesAround = [&](double mmHg) {
        std::map<double, std::vector<double>> volumes;
        for (int step = -reachMmHg; step <= reachMmHg; ++step)
            for (const CuffBeat& beat : trace.beats)
                volumes[mmHg + step].push_back(volume(mmHg + step - beat.cuffMmHg, stiffness));
        return volumes;
    };
    const auto tops = volumesAround(trace.byRatios.systolic), bottoms = volumesAround(trace.byRatios.diastolic);
    Fit best;
    for (const auto& [systolic, top] : tops)
        for (const auto& [diastolic, bottom] : bottoms) {
            double products = 0, squares = 0;
            for (std::size_t i = 0; i < top.size(); ++i) {
                products += (top[i] - bottom[i]) * trace.beats[i].heightMmHg;
                squares += (top[i] - bottom[i]) * (top[i] - bottom[i]);
            }
            if (systolic > diastolic + 1 && products * products / squares > best.explained)
                best = {products * products / squares, {systolic, diastolic}};
        }
    return best;
}

/// The mean absolute error when each rig is read with the offset that centres the others. Every rig counts once.
Pressure heldOutError(const std::vector<Trace>& traces, const std::function<Pressure(const Trace&)>& read) {
    std::map<std::string, std::vector<Pressure>> errors;
    for (const Trace& trace : traces) {
        const Pressure got = read(trace), wanted = trace.reference.pressure;
        errors[trace.reference.rig].push_back({got.systolic - wanted.systolic, got.diastolic - wanted.diastolic});
    }
    const auto rigs = static_cast<double>(errors.size());
    Pressure result;
    for (double Pressure::*pressure : {&Pressure::systolic, &Pressure::diastolic}) {
        std::map<std::string, double> means;
        double sumOfMeans = 0;
        for (const auto& [rig, own] : errors) {
            for (const Pressure& error : own)
                means[rig] += error.*pressure / static_cast<double>(own.size());
            sumOfMeans += means[rig];
        }
        for (const auto& [rig, own] : errors)
            for (const Pressure& error : own)
                result.*pressure += std::abs(error.*pressure - (sumOfMeans - means[rig]) / (rigs - 1)) /
                                    static_cast<double>(own.size()) / rigs;
    }
    return result;
}

void printError(const char* method, const char* variant, Pressure error) {
    std::printf("%-20s %-32s %5.1f %5.1f\n", method, variant, error.systolic, error.diastolic);
}

void scoreModel(const std::vector<Trace>& traces, const char* name, Volume volume) {
    std::map<const Trace*, Fit> freeFits;
    Pressure bestFixed{INFINITY, INFINITY};
    for (const double collapse : {4, 6, 9, 13, 19, 28})
        for (const double stretch : {8, 12, 18, 27, 40, 60, 90}) {
            const Pressure error = heldOutError(traces, [&](const Trace& trace) {
                const Fit fit = fitEnvelope(trace, volume, {collapse, stretch});
                if (fit.explained > freeFits[&trace].explained) freeFits[&trace] = fit;
                return fit.pressure;
            });
            if (error.systolic + error.diastolic < bestFixed.systolic + bestFixed.diastolic) bestFixed = error;
        }
    printError(name, "stiffness fitted to each trace",
               heldOutError(traces, [&](const Trace& trace) { return freeFits[&trace].pressure; }));
    printError(name, "the best single stiffness", bestFixed);
}

void addTraces(std::vector<Trace>& traces, const QDir& folder) {
    for (const ReferenceReading& each : readReferenceFile(readFile(folder.filePath("reference.csv")))) {
        std::optional<Oscillometry> cuff =
            replay(readMeasurementFile(readFile(folder.filePath(each.file)))).oscillometry;
        if (!cuff || !cuff->systolic || !cuff->diastolic) continue;
        std::erase_if(cuff->beats, [](const CuffBeat& beat) { return beat.fault != BeatFault::None; });
        traces.push_back({each, {*cuff->systolic, *cuff->diastolic}, cuff->beats});
    }
}

} // namespace

int main(int argc, char** argv) try {
    if (argc < 2) {
        std::fputs("Usage: mesor-envelope-models FOLDER...\n", stderr);
        return 2;
    }
    std::vector<Trace> traces;
    for (int i = 1; i < argc; ++i)
        addTraces(traces, QDir(QString::fromLocal8Bit(argv[i])));
    std::printf("%zu traces; mean absolute error in mmHg, systolic and diastolic\n", traces.size());
    printError("ratios", "", heldOutError(traces, [](const Trace& trace) { return trace.byRatios; }));
    scoreModel(traces, "exponential", exponentialVolume);
    scoreModel(traces, "exponential-linear", exponentialLinearVolume);
} catch (const std::exception& problem) {
    std::fprintf(stderr, "%s\n", problem.what());
    return 1;
}
