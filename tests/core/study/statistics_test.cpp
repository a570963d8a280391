#include "tests/support/studies.h"
#include "tests/support/suite.h"

namespace mesor::test {

class StatisticsTest : public QObject {
    Q_OBJECT

private slots:
    void readingsAreSortedIntoValidFailedAndExcluded() {
        Study study = studyOf({reading(9, 120, 80, 300), reading(10, {}, {}), reading(11, 0, 0, 70),
                               reading(12, 301, 80), reading(13, 120, 29), reading(14, 100, 91), reading(15, 50, 30),
                               reading(16, 130, 85), reading(17, 130, 85)});
        study.readings[8].error = "E4";
        const Analysis analysis = analyze(study, {.exclusions = {{8, "moved"}}});
        using enum Status;
        const std::vector expected{
            Valid, Failed,           Failed, SystolicOutOfRange, DiastolicOutOfRange, NarrowPulsePressure,
            Valid, ExcludedByPerson, Failed};
        for (std::size_t i = 0; i < expected.size(); ++i)
            QCOMPARE(analysis.readings[i].status, expected[i]);
        QCOMPARE(analysis.counts.failed, 3);
        QCOMPARE(analysis.counts.excluded, 4);
        QVERIFY(!analysis.all.of[Quantity::Pulse]);
    }

    void aFailureWithAPromptRetryDoesNotLowerSuccess() {
        const Counts counts = analyze(studyOf({reading(9, {}, {}), reading(9 + 5.0 / 60, 120, 80), reading(10, {}, {}),
                                               reading(10 + 6.0 / 60, 120, 80)}))
                                  .counts;
        QCOMPARE(counts.attempted, 4);
        VERIFY_NEAR(counts.successPercent, 200.0 / 3, 1e-12);
    }

    void summariesMatchAWorkedExample() {
        const Analysis analysis = analyze(studyOf({reading(20, 130, 80), reading(21, {}, {}), reading(22, 140, 86),
                                                   reading(24, 120, 69), reading(26, 110, 65), reading(32, 135, 84)}));
        const Summary awake = *analysis.awake.of[Quantity::Systolic];
        QCOMPARE(awake.n, 3);
        VERIFY_NEAR(awake.mean, 135, 1e-12);
        VERIFY_NEAR(awake.sd, 5, 1e-12);
        VERIFY_NEAR(awake.cvPercent, 500.0 / 135, 1e-12);
        VERIFY_NEAR(awake.arv, 10, 1e-12); // The step across the night is not an awake one.
        VERIFY_NEAR(awake.loadPercent, 200.0 / 3, 1e-12);
        VERIFY_NEAR(analysis.all.of[Quantity::Systolic]->arv, (10 + 20 + 10 + 25) / 4.0, 1e-12);
        VERIFY_NEAR(analysis.all.of[Quantity::Systolic]->loadPercent, 60, 1e-12);
        VERIFY_NEAR(analysis.asleep.mean(Quantity::Map), (86 + 80) / 2.0, 1e-12);
        VERIFY_NEAR(analysis.asleep.mean(Quantity::PulsePressure), 48, 1e-12);
        // These few readings leave too long a gap for the study itself to be given a 24-hour mean.
        const Weighted weighted =
            weightByHours(analysis.awake, analysis.asleep, {}, analysis.sleep)[Quantity::Systolic].value();
        VERIFY_NEAR(weighted.mean, (16 * 135 + 8 * 115) / 24.0, 1e-12);
        VERIFY_NEAR(weighted.sd, (16 * 5 + 8 * std::sqrt(50)) / 24.0, 1e-12);
        VERIFY_NEAR(analysis.hourly[2].mean[Quantity::Systolic], 110, 0);
        QVERIFY(!analysis.hourly[21].mean[Quantity::Systolic]);
    }

    void theDevicesOwnMeanPressureIsKept() {
        Study study = studyOf({reading(9, 120, 60)});
        study.readings[0].values.map = 95;
        VERIFY_NEAR(analyze(study).all.mean(Quantity::Map), 95, 0);
    }

    void dipClassesHaveExactBoundaries() {
        const auto classOf = [](double asleep) {
            return analyze(dayAndNight({140, 80}, {asleep, 70})).dipping->dipClass;
        };
        QCOMPARE(classOf(140.1), DipClass::Riser);
        QCOMPARE(classOf(140), DipClass::NonDipper);
        QCOMPARE(classOf(126.05), DipClass::NonDipper);
        QCOMPARE(classOf(126), DipClass::Dipper);
        QCOMPARE(classOf(112), DipClass::Dipper);
        QCOMPARE(classOf(111.9), DipClass::ExtremeDipper);
    }

    void theMorningSurgeHasBothDefinitions() {
        const MorningSurge surge = analyze(studyOf({reading(22, 90, 60), reading(24, 110, 60), reading(26, 100, 60),
                                                    reading(28, 114, 60), reading(29, 116, 60), reading(30, 120, 60),
                                                    reading(31, 130, 60), reading(32, 140, 60), reading(33, 200, 60)}))
                                       .surge;
        VERIFY_NEAR(surge.sleepTrough, 135 - 108, 1e-12);
        VERIFY_NEAR(surge.preWaking, 135 - 118, 1e-12);
    }

    void aasiIsOneMinusTheSlopeFromTenReadings() {
        Study study = studyOf({});
        for (int i = 0; i < 10; ++i)
            study.readings.push_back(reading(9 + i, 110 + 5 * i, 70 + 3 * i));
        VERIFY_NEAR(analyze(study).aasi, 0.4, 1e-12);
        study.readings.pop_back();
        QVERIFY(!analyze(study).aasi);
    }

    void aStudyWithNoNightReadingsSaysSo() {
        Study study = dayAndNight({150, 95}, {0, 0});
        std::erase_if(study.readings, [](const Reading& each) { return each.values.systolic == 0; });
        const Analysis analysis = analyze(study);
        QCOMPARE(analysis.asleep.n, 0);
        QVERIFY(!analysis.dipping && !analysis.means.asleep && !analysis.means.fullDay && !analysis.surge.sleepTrough);
        QCOMPARE(analysis.circadian[Quantity::Systolic].obstacle, FitObstacle::LongGap);
        QCOMPARE(analysis.verdict.outcome, Outcome::Inconclusive);
        QCOMPARE(analysis.adequacy.shortfalls.size(), 2U);
        QCOMPARE(analysis.adequacy.shortfalls[0].requirement, Requirement::AsleepReadings);
    }

    void adequacyNeedsSeventyPercentTwentyAndSeven() {
        QVERIFY(conventionalAdequacy({.successPercent = 70}, 20, 7, 18).adequate());
        QCOMPARE(conventionalAdequacy({.successPercent = 69.9}, 19, 6, 17).shortfalls.size(), 4U);
    }

    void anEmptyStudyHasNoFigures() {
        const Analysis analysis = analyze({});
        QVERIFY(!analysis.counts.successPercent && !analysis.means.plain && !analysis.aasi);
    }
};

MESOR_SUITE(StatisticsTest)

} // namespace mesor::test

#include "statistics_test.moc"
