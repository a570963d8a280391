#include "core/simulate/arm.h"
#include "tests/support/suite.h"

namespace mesor::test {
namespace {

using enum CuffPhase;

Signal cuffOf(double durationS, const std::function<double(double)>& pressureAt) {
    Signal cuff{200, std::vector<float>(static_cast<std::size_t>(200 * durationS))};
    for (std::size_t i = 0; i < cuff.samples.size(); ++i)
        cuff.samples[i] = static_cast<float>(pressureAt(cuff.timeOf(i)));
    return cuff;
}

/// The phases of one closed-loop measurement, with the time and the true pressure at which each began.
struct Course {
    std::vector<CuffPhase> phases;
    std::vector<double> timesS, pressures;
    std::optional<CuffFault> fault;
    bool dumped = true; ///< Every command of the dump had the pump off and the valve wide open.

    [[nodiscard]] double lengthS(std::size_t i) const { return timesS.at(i + 1) - timesS.at(i); }
};

using Meddling = std::function<void(CuffController&, Arm::Sample&, double timeS)>;

Course run(const ArmSettings& body, const CuffSettings& settings = {}, const Meddling& meddle = {}) {
    Arm arm(body, 1);
    CuffController controller(Arm::rateHz, settings);
    Course course;
    CuffCommand command;
    for (int i = 0; i < 300 * Arm::rateHz && controller.phase() != Finished; ++i) {
        Arm::Sample sample = arm.step(command);
        if (meddle) meddle(controller, sample, i / Arm::rateHz);
        command = controller.push(sample.cuffMmHg, sample.mic);
        if (controller.phase() == Dumping && (command.pump || command.valve < 1)) course.dumped = false;
        if (!course.phases.empty() && course.phases.back() == controller.phase()) continue;
        course.phases.push_back(controller.phase());
        course.timesS.push_back(i / Arm::rateHz);
        course.pressures.push_back(arm.trueCuffMmHg());
    }
    course.fault = controller.fault();
    return course;
}

} // namespace

class CuffControlTest : public QObject {
    Q_OBJECT

private slots:
    void aSlackCuffIsZeroedAtTheSecondReadingDespiteHum() {
        const Zero zero = findZero(cuffOf(5, [](double t) { return 2.5 + std::sin(2 * std::numbers::pi * 50 * t); }));
        VERIFY_NEAR(zero.offsetMmHg, 2.5, 1e-3);
        VERIFY_NEAR(zero.timeS, 1.5, 0.01);
    }

    // Reading n averages 8 exp(-t) to 6.30 exp(-n). The step to n = 5 is the first under 0.1.
    void aSettlingCuffWaitsAndKeepsTheLaterReading() {
        const Zero zero = findZero(cuffOf(20, [](double t) { return 1 + 8 * std::exp(-t); }));
        VERIFY_NEAR(zero.timeS, 5.5, 0.01);
        VERIFY_NEAR(zero.offsetMmHg, 1.042, 0.002);
    }

    void aZeroThatCannotBeFoundSaysWhy() {
        QCOMPARE(findZero(cuffOf(40, [](double t) { return 10 - 0.2 * t; })).state, ZeroState::TimedOut);
        QCOMPARE(findZero(cuffOf(5, [](double) { return 20; })).state, ZeroState::TooLarge);
        QCOMPARE(findZero(cuffOf(5, [](double t) { return 20 * t; })).state, ZeroState::NotSettled);
        const Zero inflated = findZero(cuffOf(5, [](double t) { return 180 - 3 * t; }));
        QVERIFY(inflated.state == ZeroState::AlreadyInflated && !inflated.offsetMmHg);
    }

    void anOrdinaryMeasurementGoesThroughEveryStep() {
        const Course course = run({.sensorOffsetMmHg = 10});
        QCOMPARE(course.phases,
                 (std::vector{Zeroing, Pumping, Settling, Listening, Deflating, Lowering, Holding, Dumping, Finished}));
        QVERIFY(!course.fault && course.dumped);
        VERIFY_NEAR(course.pressures[2], 180, 2);
        VERIFY_NEAR(course.lengthS(2), 1, 0.01);
        VERIFY_NEAR(course.lengthS(3), 5, 0.01);
        VERIFY_NEAR(course.pressures[5], 65, 8);
        // The last sound comes within a beat of the diastolic pressure, and the hold lies 7 under it.
        VERIFY_NEAR(course.pressures[6], ArmSettings().truth.diastolic - 5, 4);
        VERIFY_NEAR(course.lengthS(6), 8, 0.01);
        QVERIFY(course.pressures[8] < 5);
    }

    void theDeflationKeepsItsRateBetweenTwoAndFive() {
        for (const auto& [asked, kept] : {std::pair(1, 2), std::pair(3, 3), std::pair(9, 5)})
            for (const double valveGain : {0.85, 1.15}) {
                const Course course = run({.valveGain = valveGain}, {.deflationMmHgPerS = 1.0 * asked});
                VERIFY_NEAR((course.pressures.at(4) - course.pressures.at(5)) / course.lengthS(4), kept, 0.12 * kept);
            }
    }

    void theHoldCanComeFirst() {
        const Course course = run({}, {.holdFirst = true});
        QCOMPARE(course.phases,
                 (std::vector{Zeroing, Pumping, Holding, Pumping, Settling, Listening, Deflating, Dumping, Finished}));
        VERIFY_NEAR(course.pressures[2], 55, 5);
    }

    void soundsAtTheTargetRaiseItOnce() {
        const Course raised = run({.truth = {205, 110}});
        QVERIFY(!raised.fault);
        VERIFY_NEAR(raised.pressures.at(5), 230, 2);
        QCOMPARE(run({.truth = {255, 130}}).fault, CuffFault::SystolicTooHigh);
    }

    void noiseDoesNotRaiseTheTarget() {
        QCOMPARE(run({.micNoise = 0.03, .hum = 0.12, .clicksPerMin = 20}).phases.at(4), Deflating);
    }

    void neitherAGapNorSilenceEndsTheDeflationEarly() {
        QVERIFY(run({.truth = {170, 80}, .auscultatoryGap = true}).pressures.at(5) < 75);
        QVERIFY(run({.soundHeight = 0}).pressures.at(5) < 70);
    }

    // The pump gives 22 (1 - p / 600) mmHg/s, so these leaks stall it at 21 and at 93 mmHg.
    void aLeakIsFoundAtEitherStage() {
        const Course open = run({.leakPerS = 1}), leaking = run({.leakPerS = 0.2});
        QVERIFY(open.fault == CuffFault::Leak && leaking.fault == CuffFault::Leak);
        VERIFY_NEAR(open.lengthS(1), 17, 0.01);
        VERIFY_NEAR(leaking.lengthS(1), 1.65 + 17, 0.2);
    }

    void everyLimitDumpsTheCuff() {
        QCOMPARE(run({.sensorOffsetMmHg = 25}).fault, CuffFault::NoZero);
        const Course high = run({}, {.targetMmHg = 320, .pumpTimeoutS = 60});
        QVERIFY(high.fault == CuffFault::Overpressure && high.dumped);
        VERIFY_NEAR(high.pressures.at(2), 300, 1);
        const Course blocked = run({.valveGain = 0});
        QVERIFY(blocked.fault == CuffFault::TooLong && blocked.dumped);
        VERIFY_NEAR(blocked.timesS.at(5) - blocked.timesS.at(1), 180, 1);
        const Course broken = run({}, {}, [](CuffController&, Arm::Sample& sample, double t) {
            if (t > 5) sample.cuffMmHg = NAN;
        });
        QVERIFY(broken.fault == CuffFault::SensorFault && broken.pressures.back() < 5);
    }

    void thePatientCanStopItInAnyPhase() {
        for (const CuffPhase phase : {Zeroing, Pumping, Settling, Listening, Deflating, Lowering, Holding}) {
            const Course course = run({}, {}, [&](CuffController& controller, Arm::Sample&, double) {
                if (controller.phase() == phase) controller.stop();
            });
            QVERIFY(course.fault == CuffFault::Stopped && course.dumped && course.pressures.back() < 5);
        }
    }
};

MESOR_SUITE(CuffControlTest)

} // namespace mesor::test

#include "cuff_control_test.moc"
