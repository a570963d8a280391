#include "tests/support/studies.h"
#include "tests/support/suite.h"

namespace mesor::test {
namespace {

Verdict verdictOf(Pressure awake, Pressure asleep, const Review& review = {}, const Patient& patient = {}) {
    return analyze(dayAndNight(awake, asleep), review, patient).verdict;
}

} // namespace

class VerdictTest : public QObject {
    Q_OBJECT

private slots:
    void eitherPressureAtItsLimitIsHigh() {
        QCOMPARE(verdictOf({119, 66}, {100, 55}).outcome, Outcome::Normal);
        QCOMPARE(verdictOf({134, 84}, {119, 69}).outcome, Outcome::Elevated);
        QCOMPARE(verdictOf({135, 70}, {100, 55}).outcome, Outcome::Hypertensive);
        QCOMPARE(verdictOf({120, 85}, {100, 55}).awake, Level::Hypertensive);
        const Review american{.settings = {.guideline = publishedGuidelines()[1]}};
        QCOMPARE(verdictOf({130, 70}, {100, 55}, american).outcome, Outcome::Hypertensive);
        QCOMPARE(verdictOf({129, 70}, {109, 55}, american).outcome, Outcome::Normal);
    }

    void officePressureNamesThePattern() {
        const Pressure low{118, 68}, high{150, 95}, night{100, 55};
        QCOMPARE(verdictOf(low, night, {.officePressure = Pressure{139, 89}}).pattern, Pattern::Normal);
        QCOMPARE(verdictOf(low, night, {.officePressure = Pressure{140, 80}}).pattern, Pattern::WhiteCoat);
        QCOMPARE(verdictOf(high, night, {.officePressure = low}).pattern, Pattern::Masked);
        QCOMPARE(verdictOf(high, night, {.officePressure = high}).pattern, Pattern::Sustained);
        QVERIFY(!verdictOf(high, night).pattern);
    }

    void aHighNightAloneIsIsolated() {
        const Verdict verdict = verdictOf({125, 75}, {121, 65});
        QVERIFY(verdict.isolatedNight);
        QCOMPARE(verdict.outcome, Outcome::Hypertensive);
    }

    // With 32 readings at 134 and 8 at 119, the plain mean is 131 and the weighted one 129.
    void theWeightedMeanDecides() {
        Study study = dayAndNight({134, 70}, {119, 60});
        std::erase_if(study.readings, [](const Reading& each) {
            return each.values.systolic == 119 && std::fmod(clockHour(each.time.wall), 1) != 0;
        });
        const Verdict verdict = analyze(study).verdict;
        QCOMPARE(verdict.fullDay, Level::Elevated);
        QVERIFY(verdict.plainMeanDisagrees);
    }

    void aChildGetsNoAdultVerdictOrBand() {
        using namespace std::chrono;
        Patient child{.birthDate = 2012y / March / 11};
        const Analysis analysis = analyze(dayAndNight({150, 95}, {130, 80}), {}, child);
        QCOMPARE(analysis.ageYears, 12);
        QCOMPARE(analysis.verdict.outcome, Outcome::NoLimits);
        QVERIFY(!analysis.all.of[Quantity::Systolic]->loadPercent && !analysis.circadian[Quantity::Systolic].band);
        child.ownLimits = Guideline{"patient", "own", {{160, 100}, {160, 100}, {140, 90}}};
        QCOMPARE(verdictOf({150, 95}, {130, 80}, {}, child).outcome, Outcome::Normal);
        QCOMPARE(verdictOf({150, 95}, {130, 80}, {}, {.birthDate = 2012y / March / 10}).outcome, Outcome::Hypertensive);
    }
};

MESOR_SUITE(VerdictTest)

} // namespace mesor::test

#include "verdict_test.moc"
