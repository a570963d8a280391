#include "core/study/replay_summary.h"
#include "core/study/schedule.h"
#include "core/wording/labels.h"
#include "tests/support/studies.h"
#include "tests/support/suite.h"

namespace mesor::test {
namespace {

Replay replayOf(double systolic, double diastolic) {
    return {.reading = MeasuredReading{systolic, diastolic}};
}

} // namespace

class ValuesTest : public QObject {
    Q_OBJECT

private slots:
    void aDifferenceOfMoreThanFifteenIsFlagged() {
        QVERIFY(summarize(replayOf(135.4, 65), reading(9, 120, 80)).flags.empty());
        QVERIFY(summarize(replayOf(120, 96), reading(9, 120, 80)).flags == std::vector{Flag::DiffersFromUnit});
        QVERIFY(summarize(replayOf(120, 86), reading(9, {}, {})).flags.empty());
    }

    void theChosenSourceDecidesAndTheOtherIsNamed() {
        Study study = studyOf({reading(9, 120, 80), reading(10, 200, 100), reading(11, 130, 90)});
        study.readings[0].replayed = summarize(replayOf(140, 80), study.readings[0]);
        study.readings[1].replayed = summarize({.declined = Decline::Artifact}, study.readings[1]);
        const Case ours = makeCase(study, {.settings = {.values = ValueSource::Replay}}),
                   theirs = makeCase(study, {.settings = {.values = ValueSource::Unit}});
        VERIFY_NEAR(ours.analysis.all.mean(Quantity::Systolic), 135, 0);
        VERIFY_NEAR(theirs.analysis.all.mean(Quantity::Systolic), 150, 0);
        VERIFY_CONTAINS(wording::readingNote(ours, 0), "unit gave 120/80");
        VERIFY_CONTAINS(wording::readingNote(ours, 1), "Declined on replay: artifact");
        VERIFY_CONTAINS(wording::readingNote(theirs, 0), "gave 140/80");
        VERIFY_CONTAINS(wording::valuesInUse(ours), "1 replayed, 1 the unit's");
    }

    void aScheduleIsDenserByDay() {
        QCOMPARE(Schedule().timesFrom(at(9)).size(), 16U * 3 + 8 * 2);
        QCOMPARE(Schedule::fourHourlyWithRepeats().timesFrom(at(11)).size(), 6U);
        QVERIFY(Schedule{.dayMinutes = 0}.timesFrom(at(9)).empty());
    }
};

MESOR_SUITE(ValuesTest)

} // namespace mesor::test

#include "values_test.moc"
