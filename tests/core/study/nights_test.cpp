#include "tests/support/patients.h"
#include "tests/support/suite.h"

namespace mesor::test {
namespace {

Study flagged(Study study, const std::function<std::optional<bool>(double hour)>& awake) {
    for (Reading& each : study.readings)
        each.awake = awake(inHours(each.time.wall - at(0)));
    return study;
}

} // namespace

class NightsTest : public QObject {
    Q_OBJECT

private slots:
    // 14 h awake at 130, 8 h asleep at 120 and 2 h napping at 100.
    void aNapCountsInTheDaysMeanAndInNeitherPeriod() {
        const Analysis analysis = analyze(withEpisode(dayAndNight({130, 80}, {120, 70}), 13, 15, {100, 60}),
                                          {.diary = {{at(13), at(15)}, {at(23), at(31)}}});
        QCOMPARE(analysis.napping.n, 4);
        VERIFY_NEAR(analysis.means.awake->systolic, 130, 1e-9);
        VERIFY_NEAR(analysis.means.asleep->systolic, 120, 1e-9);
        VERIFY_NEAR(analysis.means.fullDay->systolic, (14 * 130 + 8 * 120 + 2 * 100) / 24.0, 1e-9);
        QVERIFY(analysis.sleep.assumed.empty());
    }

    void aFlaggedNapIsANapToo() {
        const Analysis analysis = analyze(
            flagged(invent({}), [](double hour) { return !(hour >= 23 && hour < 31) && hour != 14 && hour != 14.5; }));
        QCOMPARE(analysis.napping.n, 2);
        QCOMPARE(analysis.asleep.n, 16);
    }

    void aBrokenNightIsOneNightAndNoNaps() {
        const Analysis analysis =
            analyze(invent({}), {.diary = {{at(23), at(25)}, {at(26), at(28)}, {at(29), at(31)}}});
        QCOMPARE(analysis.nights.size(), 1U);
        QCOMPARE(analysis.asleep.n, 12);
    }

    void aDiaryOfANapLeavesTheNightAssumedOrToTheFlags() {
        const Review nap{.diary = {{at(14), at(16)}}};
        const Analysis assumed = analyze(invent({}), nap);
        QCOMPARE(assumed.asleep.n, 16);
        QVERIFY(assumed.sleep.isAssumedAt(Stamp{at(26)}.instant()));
        const Analysis byFlags = analyze(flagged(invent({}), [](double hour) { return hour < 25 || hour >= 31; }), nap);
        QCOMPARE(byFlags.asleep.n, 12);
        QVERIFY(byFlags.sleep.assumed.empty());
    }

    void aNightWithoutFlagsOrEntryIsAssumed() {
        const Study twoDays = invent({.hours = 48});
        const auto firstDayOnly = [](double hour) {
            return hour >= 33 ? std::nullopt : std::optional(hour < 24 || hour >= 31);
        };
        for (const Analysis& analysis :
             {analyze(flagged(twoDays, firstDayOnly)), analyze(twoDays, {.diary = {{at(24), at(31)}}})}) {
            QCOMPARE(analysis.asleep.n, 14 + 16);
            QVERIFY(!analysis.sleep.isAssumedAt(Stamp{at(26)}.instant()));
            QVERIFY(analysis.sleep.isAssumedAt(Stamp{at(50)}.instant()));
        }
    }

    void aDaySleeperIsGivenNoNight() {
        const Analysis oneDay = analyze(invent({}), {.diary = {{at(10), at(17)}}});
        QCOMPARE(oneDay.asleep.n, 14);
        const Analysis twoDays = analyze(invent({.hours = 48}), {.diary = {{at(10), at(17)}}});
        QCOMPARE(twoDays.readings[50].period, Period::Asleep); // 10:00 on the second day.
        QCOMPARE(twoDays.asleep.n, 28);
    }

    void aSleeplessPatientIsNotGivenAFullNight() {
        const Analysis twoHours = analyze(invent({}), {.diary = {{at(27), at(29)}}});
        QCOMPARE(twoHours.asleep.n, 4);
        QCOMPARE(twoHours.verdict.outcome, Outcome::Inconclusive);
        QCOMPARE(analyze(invent({}), {.sleepRemark = SleepRemark::DidNotSleep}).awake.n, 48);
    }

    void anUntouchedAssumedNightIsNotVouchedFor() {
        const Analysis analysis = analyze(invent({}));
        std::vector<WallSpan> diary = asDiary(analysis.sleep, analysis.clock);
        diary.push_back({at(14), at(15)});
        QVERIFY(withoutAssumed(diary, analysis.sleep, analysis.clock) == (std::vector<WallSpan>{{at(14), at(15)}}));
    }

    void eachNightHasItsOwnDip() {
        const Analysis analysis =
            analyze(withEpisode(invent({.awake = {140, 90}, .asleep = {119, 70}, .hours = 48}), 47, 55, {147, 80}));
        QCOMPARE(analysis.nights.size(), 2U);
        VERIFY_NEAR(analysis.nights[0].dipPercent, 15, 1e-9);
        VERIFY_NEAR(analysis.nights[1].dipPercent, -5, 1e-9);
    }

    // Twelve falls of 8 and twelve of 12 have a mean of 10 and an SD of 2 sqrt(24/23).
    void smoothnessIsTheMeanHourlyFallOverItsSd() {
        const Analysis before = analyze(dayAndNight({150, 90}, {150, 90}));
        const Analysis after = analyze(halfHourly([](double hour) { return Pressure{hour < 12 ? 142.0 : 138.0, 85}; }));
        VERIFY_NEAR(smoothnessIndex(before.hourly, after.hourly, Quantity::Systolic), 5 / std::sqrt(24.0 / 23), 1e-9);
        QVERIFY(!smoothnessIndex(before.hourly, after.hourly, Quantity::Diastolic));
        QVERIFY(
            !smoothnessIndex(before.hourly, analyze(invent({.hours = 12, .scatter = 5})).hourly, Quantity::Systolic));
    }
};

MESOR_SUITE(NightsTest)

} // namespace mesor::test

#include "nights_test.moc"
