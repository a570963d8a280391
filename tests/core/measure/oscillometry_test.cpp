#include "core/measure/oscillometry.h"
#include "core/signal/filters.h"
#include "core/simulate/arm.h"
#include "tests/support/suite.h"

namespace mesor::test {
namespace {

constexpr double turn = 2 * std::numbers::pi;

// Pulses under a triangle: 2 mmHg at 100, nothing at 150 and at 50. Smoothing takes 8 % off the corner, so the flanks
// are read at 0.92 * 0.55 and 0.92 * 0.8 of its height, that is at 124.7 and 86.8. Each pressure lies 1 above its
// flank.
constexpr double systolic = 125.7, diastolic = 87.8;

struct Deflation {
    double fromMmHg = 170, toMmHg = 45;
    double mmHgPerS = 3;
    double stepMmHg = 0;
    double pulse = 72;
    double tallestMmHg = 2;
    double rateHz = 250;

    [[nodiscard]] double airAt(double timeS) const {
        if (stepMmHg == 0) return fromMmHg - mmHgPerS * timeS;
        const double stepS = stepMmHg / mmHgPerS, openS = 0.15;
        const double opened = std::clamp((std::fmod(timeS, stepS) - stepS) / openS + 1, 0.0, 1.0);
        return fromMmHg - stepMmHg * (std::floor(timeS / stepS) + opened);
    }

    [[nodiscard]] Signal signal() const {
        Signal cuff{rateHz};
        Random random(1);
        for (std::size_t i = 0; airAt(cuff.timeOf(i)) > toMmHg; ++i) {
            const double air = airAt(cuff.timeOf(i)), periodS = 60 / pulse, riseS = 0.12;
            const double t = std::fmod(cuff.timeOf(i), periodS);
            const double shape = t < riseS ? 0.5 - 0.5 * std::cos(turn / 2 * t / riseS)
                                           : 0.5 + 0.5 * std::cos(turn / 2 * (t - riseS) / (periodS - riseS));
            const double height = tallestMmHg * std::max(0.0, 1 - std::abs(air - 100) / 50);
            cuff.samples.push_back(static_cast<float>(air + height * shape + random.normal(0, 0.02)));
        }
        return cuff;
    }
};

Signal plus(Signal cuff, const std::function<double(double timeS)>& extra) {
    for (std::size_t i = 0; i < cuff.samples.size(); ++i)
        cuff.samples[i] += static_cast<float>(extra(cuff.timeOf(i)));
    return cuff;
}

bool has(const Oscillometry& result, Flag flag) {
    return std::count(result.flags.begin(), result.flags.end(), flag) == 1;
}

bool doubted(const Oscillometry& result) {
    return result.declined || !result.flags.empty();
}

void verifyClean(const Signal& cuff, double pulse, double toleranceMmHg = 2) {
    const Oscillometry result = measureOscillations(cuff);
    VERIFY_NEAR(result.systolic, systolic, toleranceMmHg);
    VERIFY_NEAR(result.diastolic, diastolic, toleranceMmHg);
    VERIFY_NEAR(result.map, 100, 3);
    VERIFY_NEAR(result.pulse, pulse, 2);
    QVERIFY(result.flags.empty());
}

} // namespace

class OscillometryTest : public QObject {
    Q_OBJECT

private slots:
    void pulsesFrom40To160AreNeitherHalvedNorDoubled() {
        for (const double pulse : {40, 55, 72, 110, 160})
            verifyClean(Deflation{.pulse = pulse}.signal(), pulse);
    }

    void theSamplingRateChangesNothing() {
        for (const double rateHz : {100, 441, 48000})
            verifyClean(Deflation{.rateHz = rateHz}.signal(), 72);
    }

    void aSteppedDeflationReadsLikeASteadyOne() {
        for (const double stepMmHg : {5, 8})
            verifyClean(Deflation{.stepMmHg = stepMmHg}.signal(), 72, 3);
    }

    void humAndSpikesAreRemoved() {
        Signal cuff = plus(Deflation{}.signal(), [](double t) { return std::sin(turn * 60 * t); });
        for (std::size_t i = 100; i < cuff.samples.size(); i += 700)
            cuff.samples[i] += i % 200 == 0 ? 80 : -80;
        verifyClean(cuff, 72);
    }

    void theDeflationAfterAReinflationIsRead() {
        Signal cuff = Deflation{.fromMmHg = 125, .toMmHg = 100}.signal();
        for (int i = 0; i < 700; ++i)
            cuff.samples.push_back(100 + 0.1F * static_cast<float>(i));
        const Signal second = Deflation{}.signal();
        cuff.samples.insert(cuff.samples.end(), second.samples.begin(), second.samples.end());
        verifyClean(cuff, 72);
    }

    void aTraceMayStopTenBelowDiastolic() { verifyClean(Deflation{.toMmHg = diastolic - 10}.signal(), 72); }

    void aTraceThatMissesAPressureIsDeclinedButKeepsItsBeats() {
        QCOMPARE(measureOscillations(Deflation{.fromMmHg = 110}.signal()).declined, Decline::InflatedTooLow);
        const Oscillometry early = measureOscillations(Deflation{.toMmHg = 102}.signal());
        QCOMPARE(early.declined, Decline::EndedEarly);
        QVERIFY(!early.systolic && early.deflation && early.beats.size() >= 15);
        VERIFY_NEAR(early.ramp.at(20), 110, 0.3);
    }

    void aClippedTraceIsNamed() {
        Signal cuff = Deflation{}.signal();
        for (float& sample : cuff.samples)
            sample = std::min(sample, 110.0F);
        QCOMPARE(measureOscillations(cuff).declined, Decline::Clipped);
    }

    void doubtsAreFlagged() {
        const auto shove = [](double t) { return 6 * std::exp(-std::pow((t - 20) / 0.7, 2)); };
        QVERIFY(has(measureOscillations(plus(Deflation{}.signal(), shove)), Flag::Movement));
        QVERIFY(has(measureOscillations(Deflation{.tallestMmHg = 0.3}.signal()), Flag::WeakSignal));
        QVERIFY(has(measureOscillations(Deflation{.mmHgPerS = 9, .pulse = 60}.signal()), Flag::FastDeflation));
        QVERIFY(has(measureOscillations(Deflation{.fromMmHg = 127}.signal()), Flag::Extrapolated));
        const Signal irregular = simulateMeasurement({.irregularRhythm = true}, 1).measurement.cuff;
        QVERIFY(has(measureOscillations(irregular), Flag::IrregularPulse));
    }

    void noiseAloneIsNeverACleanReading() {
        const Signal empty = Deflation{.tallestMmHg = 0}.signal();
        QCOMPARE(measureOscillations(empty).declined, Decline::LowSignal);
        Random random(2);
        for (int i = 0; i < 40; ++i) {
            Biquad band = Biquad::lowPass(random.uniform(1, 10), empty.rateHz);
            QVERIFY(doubted(measureOscillations(plus(empty, [&](double) { return band(random.normal(0, 3)); }))));
        }
    }

    void nonsenseIsDeclined() {
        QCOMPARE(measureOscillations({}).declined, Decline::NoCuffSignal);
        Random random(3);
        for (const std::size_t count : {1, 2, 9, 300, 6000}) {
            const Signal flat{100, std::vector<float>(count, 120)};
            QCOMPARE(measureOscillations(flat).declined, Decline::NoDeflation);
            QVERIFY(measureOscillations(plus(flat, [&](double) { return random.uniform(-3e38, 3e38); })).declined);
        }
    }

    void theHoldIsFoundBeforeOrAfterTheDeflation() {
        for (const bool holdFirst : {false, true}) {
            const CuffSettings cuff{.holdFirst = holdFirst, .hold = Hold::Low};
            const Oscillometry result = measureOscillations(simulateMeasurement({}, 1, cuff).measurement.cuff);
            QVERIFY(result.hold && result.deflation && !doubted(result));
            QCOMPARE(result.hold->fromS < result.deflation->fromS, holdFirst);
            VERIFY_NEAR(result.hold->durationS(), cuff.holdS, 1.5);
            VERIFY_NEAR(result.ramp.at(result.hold->fromS + 3), cuff.holdMmHg, 3);
        }
    }

    // The default is centred on real cuffs. The simulator is one more rig, whose wide pulses read low.
    void simulatedReadingsAreWithin20And15OrDoubted() {
        Random random(4);
        for (int i = 0; i < 40; ++i) {
            const bool noisy = i % 2 == 1;
            const ArmSettings arm = randomArm(randomCirculation(random), noisy, random);
            const Signal raw = simulateMeasurement(arm, random.bits()).measurement.cuff;
            const Oscillometry result = measureOscillations(plus(raw, [&](double) { return -arm.sensorOffsetMmHg; }));
            if (noisy && doubted(result)) continue;
            VERIFY_NEAR(result.systolic, arm.truth.systolic, 20);
            VERIFY_NEAR(result.diastolic, arm.truth.diastolic, 15);
        }
    }
};

MESOR_SUITE(OscillometryTest)

} // namespace mesor::test

#include "oscillometry_test.moc"
