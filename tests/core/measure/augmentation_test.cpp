#include "core/measure/augmentation.h"
#include "core/signal/derivative.h"
#include "core/simulate/arm.h"
#include "tests/support/suite.h"

#include <QFile>

#include <algorithm>
#include <numbers>

namespace mesor::test {
namespace {

using Shape = double (*)(double timeS, double reflection);

double bell(double t, double centre, double width) {
    return std::exp(-0.5 * std::pow((t - centre) / width, 2));
}

double gammaWave(double t, double start, double toPeak, double power) {
    const double x = std::max(0.0, t - start) / toPeak;
    return std::pow(x * std::exp(1 - x), power);
}

double twoBells(double t, double reflection) {
    return bell(t, 0.12, 0.04) + reflection * bell(t, 0.24, 0.05);
}

double threeBells(double t, double reflection) {
    return bell(t, 0.1, 0.035) + reflection * bell(t, 0.19, 0.045) + 0.3 * bell(t, 0.38, 0.06);
}

double gammas(double t, double reflection) {
    return gammaWave(t, 0, 0.1, 3) + reflection * gammaWave(t, 0.11, 0.12, 4) + 0.2 * gammaWave(t, 0.33, 0.1, 2);
}

Signal sampled(double durationS, double rateHz, const std::function<double(double)>& value) {
    Signal signal{rateHz};
    while (signal.durationS() < durationS)
        signal.samples.push_back(static_cast<float>(value(signal.durationS())));
    return signal;
}

// 75 a minute.
Signal pulses(Shape shape, double reflection, double durationS = 8, double rateHz = 250) {
    return sampled(durationS, rateHz, [&](double t) { return shape(std::fmod(t, 0.8), reflection); });
}

double indexOf(const Signal& wave) {
    const Augmentation result = measureAugmentation(wave);
    return result.index ? result.index->indexPercent : NAN;
}

double recordedRatio(const QString& name) {
    QFile file(referenceData("pulse-waves/" + name + ".csv"));
    if (!file.open(QIODevice::ReadOnly)) return NAN;
    file.readLine();
    Signal wave{200};
    while (!file.atEnd())
        wave.samples.push_back(file.readLine().split(',').last().trimmed().toFloat());
    const Augmentation result = measureAugmentation(wave);
    return result.index ? result.index->ratioPercent : NAN;
}

} // namespace

class AugmentationTest : public QObject {
    Q_OBJECT

private slots:
    void theFourthDerivativeOfTheFourthPowerIs24() {
        const Signal power = sampled(1, 250, [](double t) { return std::pow(t - 0.5, 4); });
        VERIFY_NEAR(smoothedDerivative(power, 4, 0.02).at(0.5), 24, 0.2);
    }

    void theIndexRisesWithTheReflection() {
        for (const Shape shape : {twoBells, threeBells, gammas})
            for (const double durationS : {0.8, 8.0}) {
                double before = -100;
                for (const double reflection : {0.2, 0.4, 0.6, 0.8, 1.0, 1.2, 1.4}) {
                    const double index = indexOf(pulses(shape, reflection, durationS));
                    QVERIFY(index > before + 1);
                    before = index;
                }
                QVERIFY(before > 0);
            }
    }

    void thePointsLieInOrderAndTheNotchFollowsTheShoulder() {
        const Augmentation result = measureAugmentation(pulses(twoBells, 0.7));
        QVERIFY(result.index && result.w1 && result.w2 && result.notchS && !result.declined);
        const AugmentationIndex index = result.index.value_or(AugmentationIndex{});
        const double incidentS = result.footS + index.incidentS, reflectedS = result.footS + index.reflectedS;
        QVERIFY(result.w1.value_or(Stretch{}).contains(incidentS));
        QVERIFY(result.w2.value_or(Stretch{}).contains(reflectedS));
        // The first bell passes a tenth of its height 2.15 widths before its centre, and the second peaks 0.12 s later.
        QVERIFY(result.notchS > result.riseS.value_or(1) + 2.15 * 0.04 + 0.12 + 0.05);
        VERIFY_NEAR(index.ratioPercent, 100 * result.beat.at(reflectedS) / result.beat.at(incidentS), 0.01);
        VERIFY_NEAR(index.spreadPercent, 0, 0.5);
        VERIFY_NEAR(result.pulse, 75, 0.5);
    }

    void rateUnitRampHumAndMovementChangeLittle() {
        const double clean = indexOf(pulses(twoBells, 0.6));
        VERIFY_NEAR(indexOf(pulses(twoBells, 0.6, 8, 100)), clean, 2);
        VERIFY_NEAR(indexOf(pulses(twoBells, 0.6, 3, 48000)), clean, 2);
        Random random(1);
        const Signal cuff = sampled(8, 500, [&](double t) {
            const double disturbance =
                0.1 * std::sin(100 * std::numbers::pi * t) + random.normal(0, 0.03) + 4 * bell(t, 3.5, 0.15);
            return 1e-6 * (70 - 3 * t + twoBells(std::fmod(t, 0.8), 0.6) + disturbance);
        });
        VERIFY_NEAR(indexOf(cuff), clean, 4);
    }

    void theSimulatedHeartIsFollowedThroughEctopicBeats() {
        for (const double pulse : {40.0, 70.0, 160.0}) {
            double before = -100;
            for (const double reflection : {0.3, 0.6, 0.9, 1.2}) {
                Heart heart({.truth = {.pulse = pulse, .reflection = reflection}, .ectopicShare = 0.08}, 2);
                const double index = indexOf(sampled(12, 250, [&](double t) { return heart.pressureAt(t); }));
                QVERIFY(index > before + 3);
                before = index;
            }
        }
    }

    void aPoorWaveIsDeclined() {
        const Signal good = pulses(threeBells, 0.6);
        const auto changed = [&](const std::function<double(double)>& change) {
            return measureAugmentation(sampled(8, 250, [&](double t) { return change(good.at(t)); })).declined;
        };
        Random random(1);
        QCOMPARE(changed([](double) { return 55; }), Decline::LowSignal);
        QCOMPARE(changed([](double v) { return -v; }), Decline::PoorWave);
        QCOMPARE(changed([](double v) { return std::min(v, 0.8); }), Decline::Clipped);
        QCOMPARE(changed([](double v) { return v > 0.5 ? NAN : v; }), Decline::BadSamples);
        QCOMPARE(changed([&](double) { return random.normal(); }), Decline::PoorWave);
        QCOMPARE(measureAugmentation(good.slice(0, 0.2)).declined, Decline::PoorWave);
        QCOMPARE(measureAugmentation({0, good.samples}).declined, Decline::PoorWave);
        QCOMPARE(measureAugmentation({}).declined, Decline::NoWave);
    }

    void recordedWavesAgreeWithTheirDevice() {
        NEEDS_REFERENCE_DATA();
        VERIFY_NEAR(recordedRatio("p1-beat"), 16, 15);
        VERIFY_NEAR(recordedRatio("p3-beat"), 51, 15);
        VERIFY_NEAR(recordedRatio("p4-raw"), 51, 15);
        VERIFY_NEAR(recordedRatio("p5-beat"), 75, 15);
        QVERIFY(recordedRatio("p3-beat") < recordedRatio("p5-beat"));
    }
};

MESOR_SUITE(AugmentationTest)

} // namespace mesor::test

#include "augmentation_test.moc"
