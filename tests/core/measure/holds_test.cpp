#include "core/measure/replay.h"
#include "core/simulate/arm.h"
#include "tests/support/suite.h"

#include <cmath>

namespace mesor::test {

class HoldsTest : public QObject {
    Q_OBJECT

private slots:
    void theCuffIsHeldWhereItWasAskedToBeAndReplayNamesTheHold() {
        for (const Circulation& truth : {Circulation{110, 65}, {140, 90}, {195, 120}})
            for (const auto& [hold, wanted] :
                 {std::pair{Hold::UnderDiastolic, truth.diastolic - 7}, {Hold::AboveSystolic, truth.systolic + 30}}) {
                const Replay result =
                    replay(simulateMeasurement({.truth = truth, .edgePulseMmHg = 0.5}, 3, {.hold = hold}).measurement);
                QVERIFY(result.hold == hold && result.augmentation->index);
                VERIFY_NEAR(result.oscillometry->ramp.at(result.waveFrom->toS), wanted, 6);
                VERIFY_NEAR(result.reading.value().diastolic, truth.diastolic, 4);
            }
        QVERIFY(replay(simulateMeasurement({}, 3, {.hold = Hold::Low}).measurement).hold == Hold::Low);
    }

    void aDeflationGivesNoIndex() {
        Measurement measurement = simulateMeasurement({}, 3).measurement;
        measurement.cuff = measurement.cuff.slice(0, replay(measurement).oscillometry->deflation->toS);
        measurement.cuff =
            measurement.cuff.slice(replay(measurement).oscillometry->deflation->fromS, measurement.cuff.durationS());
        const Replay result = replay({.cuff = measurement.cuff});
        QVERIFY(result.reading && result.augmentation->declined == Decline::NoHold);
    }

    // The first step rises to 1 and stays level, and the second lifts the wave to the ratio.
    void aTallLateWaveIsReadAtItsPeak() {
        const auto step = [](double t, double from, double to) {
            return 0.5 - 0.5 * std::cos(M_PI * std::clamp((t - from) / (to - from), 0.0, 1.0));
        };
        for (const double ratio : {1.2, 1.6, 2.2, 3.0, 3.6}) {
            Signal wave{250};
            for (std::size_t i = 0; i < 2500; ++i) {
                const double t = std::fmod(wave.timeOf(i), 0.95);
                wave.samples.push_back(static_cast<float>((step(t, 0.1, 0.19) + (ratio - 1) * step(t, 0.2, 0.33)) *
                                                          (1 - 0.8 * step(t, 0.34, 0.48) - 0.2 * step(t, 0.5, 0.85))));
            }
            VERIFY_NEAR(measureAugmentation(wave).index.value().ratioPercent, 100 * ratio, 10 * ratio);
        }
    }

    // The pulses have one height from 130 down to 75 mmHg, but for a dip to three quarters of it at 110.
    void aDipInAFlatTopIsNotTheLowerFlank() {
        Signal cuff{100};
        for (std::size_t i = 0; i < 5000; ++i) {
            const double air = 190 - 3 * cuff.timeOf(i), phase = std::fmod(cuff.timeOf(i), 0.8);
            const double height =
                std::exp(-std::pow(std::max({0.0, air - 130, 75 - air}) / 20, 2)) * (air > 118 ? 1 : 0.93) -
                0.22 * std::exp(-std::pow((air - 110) / 9, 2));
            cuff.samples.push_back(static_cast<float>(
                air + 2.5 * height * std::exp(-std::pow((phase - 0.2) / (phase < 0.2 ? 0.07 : 0.2), 2))));
        }
        QVERIFY(measureOscillations(cuff).diastolic.value() < 75);
    }
};

MESOR_SUITE(HoldsTest)

} // namespace mesor::test

#include "holds_test.moc"
