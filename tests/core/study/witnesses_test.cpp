#include "core/interpretation/interpret.h"
#include "core/simulate/wear.h"
#include "core/study/replay_summary.h"
#include "core/wording/labels.h"
#include "tests/support/patients.h"
#include "tests/support/studies.h"
#include "tests/support/suite.h"

namespace mesor::test {

class WitnessesTest : public QObject {
    Q_OBJECT

    // The unit reads 130/78 awake, which is under the limit of 135.
    static Study replayedHigherBy(double mmHg, Method method) {
        Study study = dayAndNight({130, 78}, {110, 62});
        for (Reading& each : study.readings)
            each.replayed = Replayed{{*each.values.systolic + mmHg, each.values.diastolic}, method};
        return study;
    }
    static double awakeMean(const Study& study, const Review& review = {}) {
        return analyze(study, review).means.awake->systolic;
    }

private slots:
    void replayCountsOnlyWhereItHasEarnedIt() {
        QCOMPARE(awakeMean(replayedHigherBy(4, Method::Korotkoff)), 134);
        const Case differing = makeCase(replayedHigherBy(9, Method::Korotkoff));
        QVERIFY(differing.analysis.means.awake->systolic == 130 && cautionsOf(differing).contains("replay-disagrees"));
        Study byPulses = replayedHigherBy(4, Method::Oscillometric);
        QCOMPARE(awakeMean(byPulses), 130);
        VERIFY_CONTAINS(cautionsOf(makeCase(byPulses)), "no-cuff-profile");
        byPulses.origin.profile = CuffProfile{"Model 7", -2, 1, 30, 10};
        QCOMPARE(awakeMean(byPulses), 134);
        VERIFY_CONTAINS(wording::valuesInUse(makeCase(byPulses)), "Model 7");
    }

    void oneOscillometricReadingAmongSoundsTakesTheUnitsValue() {
        Study study = replayedHigherBy(4, Method::Korotkoff);
        study.readings[3].replayed->method = Method::Oscillometric;
        QCOMPARE(awakeMean(study), 134 - 4.0 / 32);
    }

    void aStoredChoiceAndADoctorsChoiceStand() {
        const Study study = replayedHigherBy(16, Method::Oscillometric);
        QCOMPARE(awakeMean(study, {.settings = {.values = ValueSource::Replay}}), 146);
        QCOMPARE(awakeMean(study, {.chosenValues = {{1, ValueSource::Replay}}}), 130.5);
    }

    void indicesFromAnotherHoldAreLeftOut() {
        Study study = replayedHigherBy(0, Method::Korotkoff);
        for (std::size_t i = 0; i < study.readings.size(); ++i) {
            study.readings[i].replayed->values.augmentation = i < 5 ? 40 : -10;
            study.readings[i].replayed->hold = i < 5 ? Hold::AboveSystolic : Hold::UnderDiastolic;
        }
        const Analysis analysis = analyze(study);
        QVERIFY(analysis.all.mean(Quantity::Augmentation) == -10 && analysis.augmentationHold == Hold::UnderDiastolic);
    }

    void inNoisyDaysEveryCountedReadingHasAWitnessAndFewAreMarked() {
        int counted = 0, marked = 0;
        for (std::uint64_t seed = 1; seed <= 20; ++seed) {
            WornStudy worn = simulateWear(SimulatedPatient::Noisy, {at(9)}, {}, seed);
            std::vector<Oscillometry> pulses;
            for (std::size_t i = 0; i < worn.measurements.size(); ++i) {
                const Replay result = replayAgainstUnit(worn.measurements[i], worn.study.readings[i], {});
                worn.study.readings[i].replayed = summarize(result, worn.study.readings[i]);
                pulses.push_back(result.oscillometry.value_or(Oscillometry()));
            }
            const Analysis analysis = analyze(worn.study);
            for (std::size_t i = 0; i < pulses.size(); ++i) {
                const Screened& used = analysis.readings[i];
                const auto agrees = [&](const auto& witness) {
                    return witness.systolic && std::abs(*witness.systolic - *used.values.systolic) <= 20 &&
                           std::abs(*witness.diastolic - *used.values.diastolic) <= 20;
                };
                QVERIFY(!used.valid() || agrees(worn.study.readings[i].values) || agrees(pulses[i]));
                counted += used.valid() ? 1 : 0;
                marked += used.marked ? 1 : 0;
            }
        }
        qInfo("%d readings count, and %d are marked.", counted, marked);
        QVERIFY(counted > 1000 && marked > 0 && 10 * marked <= counted);
    }

    // The simulated reflection is the smaller wave all day, so a positive index can only come from noise.
    void noiseOnTheUpstrokeIsNoTallLateWave() {
        const WornStudy worn = simulateWear(SimulatedPatient::Noisy, {at(9)}, {.hold = Hold::AboveSystolic}, 735);
        int indices = 0;
        for (std::size_t i = 0; i < worn.measurements.size(); ++i) {
            const Reading& reading = worn.study.readings[i];
            const auto index =
                summarize(replayAgainstUnit(worn.measurements[i], reading, {}), reading).values.augmentation;
            QVERIFY(index.value_or(0) < 10);
            indices += index ? 1 : 0;
        }
        QVERIFY(indices > 30);
    }

    void soundsDoNotHideAProfileThatMisfits() {
        Study study = replayedHigherBy(0, Method::Korotkoff);
        study.origin.profile = CuffProfile{"Model 7", 12, 0, 30, 10};
        for (std::size_t i = 0; i < 12; ++i)
            study.readings[i].replayed = replayedHigherBy(12, Method::Oscillometric).readings[i].replayed;
        QCOMPARE(awakeMean(study), 130);
    }
};

MESOR_SUITE(WitnessesTest)

} // namespace mesor::test

#include "witnesses_test.moc"
