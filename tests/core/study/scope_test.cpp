#include "core/study/corrections.h"
#include "tests/support/patients.h"
#include "tests/support/suite.h"

namespace mesor::test {
namespace {

const Study high = dayAndNight({141, 90}, {125, 75});

} // namespace

class ScopeTest : public QObject {
    Q_OBJECT

private slots:
    void anOldReadingIsLeftOutAndCanBeTakenIn() {
        const Study study = joined(high, studyOf({reading(10 - 72, 108, 58)}));
        const Analysis analysis = analyze(study);
        QCOMPARE(analysis.readings[0].status, Status::Stray);
        QCOMPARE(analysis.verdict.outcome, Outcome::Hypertensive);
        QCOMPARE(analysis.start.wall, at(9));
        VERIFY_NEAR(analysis.counts.successPercent, 100, 1e-9);
        QCOMPARE(analysis.counts.attempted, analysis.counts.valid + analysis.counts.failed + analysis.counts.excluded);
        // 32 readings of 141 and one of 108.
        const Analysis takenIn = analyze(study, {.takenIn = {1}});
        QVERIFY(!takenIn.home);
        VERIFY_NEAR(takenIn.awake.mean(Quantity::Systolic), 140, 1e-9);
    }

    void aFailedTestAndAResetClockAreStrays() {
        const Study study =
            joined(high, studyOf({reading(-20, {}, {}), reading(-30000, 150, 90), reading(-29999.5, 150, 90)}));
        const Analysis analysis = analyze(study);
        QCOMPARE(analysis.counts.setAside, 3);
        QCOMPARE(analysis.counts.failed, 1);
        QCOMPARE(analysis.all.n, 48);
    }

    void excludingAnOldReadingDoesNotCountAgainstSuccess() {
        const Analysis analysis = analyze(joined(high, studyOf({reading(-62, 108, 58)})), {.exclusions = {{1, "old"}}});
        QVERIFY(!analysis.home);
        VERIFY_NEAR(analysis.counts.successPercent, 100, 1e-9);
    }

    void twoWholeWearingsAreCutApartAndOtherwiseTheLaterCounts() {
        const Study both = joined(high, invent({.fromHour = 9 + 7 * 24}));
        QVERIFY(separateWearings(both) == (std::vector<Positions>{{0, 48}, {48, 96}}));
        QCOMPARE(analyze(both).verdict.outcome, Outcome::Normal);
        QCOMPARE(analyze(both, {.settings = {.span = {.to = at(48)}}}).verdict.outcome, Outcome::Hypertensive);
    }

    void aShorterWearingAfterAWholeOneIsThePresentPatients() {
        const Study later = joined(invent({}), invent({.awake = {195, 122}, .fromHour = 9 + 7 * 24, .hours = 13}));
        QCOMPARE(separateWearings(later).size(), 2U);
        const Case unsplit = makeCase(later);
        QVERIFY(unsplit.urgent());
        VERIFY_CONTAINS(cautionsOf(unsplit), "several-wearings");

        const Case brief = makeCase(joined(invent({}), invent({.fromHour = 9 + 7 * 24, .hours = 4})));
        QVERIFY(brief.provisional() && brief.cautions.front().code == "stray-readings");
        const Case leftover = makeCase(joined(invent({}), invent({.fromHour = 9 - 7 * 24, .hours = 13})));
        QVERIFY(!leftover.provisional() && !cautionsOf(leftover).contains("several-wearings"));
    }

    void aDiaryOfSeveralOccasionsADayIsNoWearing() {
        for (const std::vector<double>& hours :
             {std::vector<double>{8, 13, 19}, {8, 10, 12, 14, 16, 19}, {7, 12, 17, 22}}) {
            std::vector<Reading> readings;
            for (int day = 0; day < 7; ++day)
                for (const double hour : hours)
                    for (const double minutes : {0, 3, 6})
                        readings.push_back(reading(24 * day + hour + minutes / 60, 150, 95));
            const Study diary = studyOf(readings);
            QCOMPARE(separateWearings(diary).size(), 1U);
            QVERIFY(analyze(diary).home && analyze(diary).counts.setAside == 0);
        }
    }

    void veryHighStraysAfterADiaryMakeItProvisional() {
        const Study diary = homeDiary(7, {122, 76}, {122, 76});
        QVERIFY(makeCase(joined(diary, studyOf({reading(230, 205, 125), reading(230.1, 210, 128)}))).provisional());
        QVERIFY(!makeCase(joined(diary, studyOf({reading(-90, 205, 125), reading(-89.9, 210, 128)}))).provisional());
    }

    void aLongPauseInOneDayOrThreeDaysOnEndAreOneWearing() {
        const Study cuffOff = joined(invent({.hours = 9}), invent({.fromHour = 31, .hours = 4}));
        QCOMPARE(analyze(cuffOff).all.n, 26);
        const Study threeDays = invent({.hours = 72});
        QCOMPARE(separateWearings(threeDays).size(), 1U);
        QCOMPARE(analyze(threeDays).nights.size(), 3U);
        // The cuff was off for each night.
        const Study byDay = joined(joined(invent({.hours = 14}), invent({.fromHour = 33, .hours = 14})),
                                   invent({.fromHour = 57, .hours = 14}));
        QVERIFY(!analyze(byDay).home);
    }

    void aDiaryWithOneBusyDayIsStillADiary() {
        const Study study = joined(homeDiary(7, {140, 85}, {140, 85}),
                                   invent({.fromHour = 3 * 24 + 9, .hours = 10, .everyMinutes = 60}));
        QVERIFY(analyze(study).home);
        QCOMPARE(analyze(study).counts.setAside, 0);
        QVERIFY(analyze(homeDiary(2, {140, 85}, {140, 85})).home);
    }

    void aPersonCanSayWhichKindItIs() {
        QVERIFY(analyze(high, {.settings = {.kind = StudyKind::Home}}).home);
        QVERIFY(!analyze(homeDiary(7, {140, 85}, {140, 85}), {.settings = {.kind = StudyKind::Ambulatory}}).home);
    }

    void aChosenSpanIncludesItsStartAndNotItsEnd() {
        const Analysis analysis = analyze(high, {.settings = {.span = {at(10), at(12)}}});
        QCOMPARE(analysis.all.n, 4);
        QCOMPARE(analysis.readings[0].status, Status::OutsideSpan);
        VERIFY_NEAR(analysis.counts.successPercent, 100, 1e-9);
    }

    void copiesCountOnceButTwoFailuresInAMinuteAreReal() {
        Study study = joined(high, studyOf({reading(9.25, {}, {}), reading(9.25, {}, {})}));
        VERIFY_NEAR(analyze(study).counts.successPercent, 96, 1e-9);
        const Analysis doubled = analyze(joined(study, study));
        QCOMPARE(doubled.all.n, 48);
        VERIFY_NEAR(doubled.counts.successPercent, 96, 1e-9);
    }

    void aCopyThatWasExcludedByHandLeavesTheOtherIn() {
        const Study study = joined(high, studyOf({high.readings[0]}));
        for (const int excluded : {1, 2})
            QCOMPARE(analyze(study, {.exclusions = {{excluded, "twice"}}}).all.n, 48);
    }

    void copiesUseUpNoTurnOfARepeat() {
        const Study study = studyOf({reading(9, 120, 80), reading(9.05, 123, 80), reading(9.1, 126, 80)});
        const Analysis analysis = analyze(joined(joined(study, study), study), {.settings = {.repeats = true}});
        QVERIFY(analysis.groups.at(0).agreed);
        VERIFY_NEAR(analysis.points.at(0).values.systolic, 123, 1e-9);
    }

    void theDiaryMovesWithTheDateButNotWithTheClock() {
        Review review{.diary = {{at(23), at(31)}}, .comments = {{at(12), "lunch"}}};
        moveByDays(review, std::chrono::days{2});
        setClockShift(review, oneHour);
        QVERIFY(review.diary == (std::vector<WallSpan>{{at(71), at(79)}}));
        QCOMPARE(review.comments[0].time, at(60));
        QCOMPARE(analyze(high, review).start.wall, at(58));
    }

    void shiftingTimesInUtcKeepsTheirMoments() {
        const Stamp shifted = corrected({at(9), Seconds{0}}, {.zoneUnknown = true}, {.shift = 2 * oneHour});
        QVERIFY(shifted == (Stamp{at(11), 2 * oneHour}));
    }
};

MESOR_SUITE(ScopeTest)

} // namespace mesor::test

#include "scope_test.moc"
