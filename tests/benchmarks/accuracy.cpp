// Closed-loop measurements of simulated arms, against the pressures that the simulator was given.
// Usage: mesor-accuracy [COUNT [SEED]]

#include "core/measure/replay.h"
#include "core/signal/filters.h"
#include "core/simulate/arm.h"

#include <chrono>
#include <cstdio>
#include <cstdlib>

namespace {

using namespace mesor;

constexpr double grossMmHg = 15;

struct Errors {
    double sum = 0, squares = 0, sizes = 0;

    void add(double error) {
        sum += error;
        squares += error * error;
        sizes += std::abs(error);
    }
    void print(double n) const {
        std::printf(" | %+5.1f %4.1f %4.1f", sum / n, std::sqrt((squares - sum * sum / n) / (n - 1)), sizes / n);
    }
};

struct Tally {
    const char* name;
    int given = 0, flagged = 0, grossUnflagged = 0;
    Errors systolic, diastolic;

    void add(const Circulation& truth, std::optional<double> high, std::optional<double> low, bool hasFlag) {
        if (!high || !low) return;
        const double highError = *high - truth.systolic, lowError = *low - truth.diastolic;
        ++given;
        systolic.add(highError);
        diastolic.add(lowError);
        flagged += hasFlag;
        grossUnflagged += !hasFlag && std::max(std::abs(highError), std::abs(lowError)) > grossMmHg;
    }
    void print(int count) const {
        std::printf("%-12s %6.1f %%", name, 100.0 * (count - given) / count);
        if (given > 1) {
            systolic.print(given);
            diastolic.print(given);
            std::printf(" | %5.1f %% %6.1f %%", 100.0 * flagged / given, 100.0 * grossUnflagged / given);
        }
        std::printf("\n");
    }
};

enum Kind { Clean, Noisy, Stiff };

void run(Kind kind, int count, std::uint64_t seed) {
    std::array<Tally, 5> tallies{{{"screen"}, {"four points"}, {"comparator"}, {"oscillometry"}, {"combination"}}};
    std::vector<double> msPerMinute;
    Random random(2 * seed + kind);
    for (int i = 0; i < count; ++i) {
        const Circulation truth = kind == Stiff ? randomStiffCirculation(random) : randomCirculation(random);
        ArmSettings arm = randomArm(truth, kind == Noisy, random);
        if (kind == Stiff) stiffen(arm, random);
        const Measurement measurement = simulateMeasurement(arm, random.bits()).measurement;
        const auto start = std::chrono::steady_clock::now();
        const Replay result = replay(measurement);
        const std::chrono::duration<double, std::milli> took = std::chrono::steady_clock::now() - start;
        msPerMinute.push_back(took.count() * 60 / measurement.mic.durationS());

        for (std::size_t k = 0; k < result.recognisers.size(); ++k) {
            const Korotkoff& one = result.recognisers[k];
            tallies[k].add(truth, one.systolic, one.diastolic, !one.flags.empty());
        }
        if (const auto& cuff = result.oscillometry)
            tallies[3].add(truth, cuff->systolic, cuff->diastolic, !cuff->flags.empty());
        if (const auto& reading = result.reading)
            tallies[4].add(truth, reading->systolic, reading->diastolic, !result.flags.empty());
    }
    std::printf("%d %s simulated measurements; median replay %.1f ms per minute of signal\n", count,
                std::array{"clean", "noisy", "stiff"}[kind], median(msPerMinute));
    std::printf("                      | systolic, mmHg  | diastolic, mmHg | of the readings given\n"
                "             declined |  mean   SD  MAE |  mean   SD  MAE | flagged  >15 unflagged\n");
    for (const Tally& tally : tallies)
        tally.print(count);
    std::printf("\n");
}

} // namespace

int main(int argc, char** argv) {
    const int count = argc > 1 ? static_cast<int>(std::strtol(argv[1], nullptr, 10)) : 1000;
    if (count < 1) {
        std::fputs("Usage: mesor-accuracy [COUNT [SEED]]\n", stderr);
        return 2;
    }
    for (const Kind kind : {Clean, Noisy, Stiff})
        run(kind, count, argc > 2 ? std::strtoull(argv[2], nullptr, 10) : 1);
}
