#include "tests/support/studies.h"
#include "tests/support/suite.h"

namespace mesor::test {
namespace {

// Half-hourly from noon to noon on a Berlin clock, with the change at 01:00 UTC on the second day.
Study acrossAChange(int month, int day, int offsetBefore, int offsetAfter) {
    Study study = studyOf({});
    const WallTime midnight = wallTime(2025, month, day);
    const Instant change{(midnight + oneHour).time_since_epoch()};
    for (Instant time = Stamp{midnight - 12 * oneHour, offsetBefore * oneHour}.instant();; time += 30 * oneMinute) {
        const Seconds offset = (time < change ? offsetBefore : offsetAfter) * oneHour;
        const WallTime wall{time.time_since_epoch() + offset};
        if (wall >= midnight + 12 * oneHour) return study;
        const bool night = clockHour(wall) >= 23 || clockHour(wall) < 7;
        study.readings.push_back({.time = {wall, offset}, .values = {night ? 110 : 135, night ? 60 : 80}});
    }
}

} // namespace

class SleepTest : public QObject {
    Q_OBJECT

private slots:
    void aSpanIncludesItsStartAndNotItsEnd() {
        const Analysis analysis = analyze(
            studyOf({reading(22.99, 120, 80), reading(23, 120, 80), reading(30.99, 120, 80), reading(31, 120, 80)}));
        QCOMPARE(analysis.sleep.source, SleepSource::Default);
        QCOMPARE(analysis.readings[0].period, Period::Awake);
        QCOMPARE(analysis.readings[1].period, Period::Asleep);
        QCOMPARE(analysis.readings[2].period, Period::Asleep);
        QCOMPARE(analysis.readings[3].period, Period::Awake);
    }

    void aDaySleeperDipsByDay() {
        const Study study = halfHourly([](double hour) {
            return hour >= 10 && hour < 17 ? Pressure{119, 68} : Pressure{140, 85};
        });
        const Analysis analysis = analyze(study, {.diary = {{at(10), at(17)}}});
        QCOMPARE(analysis.asleep.n, 14);
        VERIFY_NEAR(analysis.dipping->systolicPercent, 15, 1e-12);
        VERIFY_NEAR(analysis.means.fullDay->systolic, (17 * 140 + 7 * 119) / 24.0, 1e-12);
        QCOMPARE(analyze(study).dipping->dipClass, DipClass::Riser);
    }

    void napsCountAndOverlapsCountOnce() {
        const Analysis analysis = analyze(dayAndNight({130, 80}, {110, 60}),
                                          {.diary = {{at(23), at(30)}, {at(14), at(15)}, {at(29), at(31)}}});
        QCOMPARE(analysis.asleep.n, 16);
        VERIFY_NEAR(analysis.sleep.hoursAsleep(), 8, 0);
        VERIFY_NEAR(analysis.sleep.hoursNapping(), 1, 0);
    }

    void aPersonGoesBeforeFlagsAndFlagsBeforeTimes() {
        Study study = dayAndNight({130, 80}, {110, 60});
        study.sleepTimes = {{22 * oneHour, 7 * oneHour}};
        QCOMPARE(analyze(study).asleep.n, 18);
        for (Reading& each : study.readings)
            each.awake = each.time.wall < at(24) || each.time.wall >= at(29);
        const Analysis flagged = analyze(study);
        QCOMPARE(flagged.asleep.n, 10);
        QVERIFY(asDiary(flagged.sleep, flagged.clock) == (std::vector<WallSpan>{{at(23.75), at(28.75)}}));
        QCOMPARE(analyze(study, {.settings = {.dailySleep = {{1 * oneHour, 3 * oneHour}}}}).asleep.n, 4);
    }

    void theNarrowWindowsLeaveTransitionsOut() {
        const Analysis analysis = analyze(dayAndNight({130, 80}, {110, 60}), {.settings = {.narrowWindows = true}});
        QCOMPARE(analysis.awake.n, 24);
        QCOMPARE(analysis.asleep.n, 10);
        QCOMPARE(analysis.all.n, 48);
    }

    void theAutumnClockChangeLengthensSleep() {
        const Analysis analysis = analyze(acrossAChange(10, 26, 2, 1));
        QCOMPARE(analysis.asleep.n, 18);
        VERIFY_NEAR(analysis.sleep.hoursAsleep(), 9, 0);
        VERIFY_NEAR(analysis.means.fullDay->systolic, (16 * 135 + 9 * 110) / 25.0, 1e-12);
        QCOMPARE(analysis.hourly[2].n, 4);
        VERIFY_NEAR(analysis.asleep.of[Quantity::Systolic]->max, 110, 0);
    }

    void theSpringClockChangeShortensSleep() {
        const Analysis analysis = analyze(acrossAChange(3, 30, 1, 2));
        QCOMPARE(analysis.asleep.n, 14);
        VERIFY_NEAR(analysis.means.fullDay->systolic, (16 * 135 + 7 * 110) / 23.0, 1e-12);
        QCOMPARE(analysis.hourly[2].n, 0);
        VERIFY_NEAR(analysis.circadian[Quantity::Systolic].band->upper.mesor, (2 * 132.5 + 116.3) / 3, 1e-9);
    }

    void aStudyOfADayAndAHalfWeighsOneDay() {
        Study study = dayAndNight({135, 80}, {105, 60});
        for (int hour = 33; hour < 45; ++hour)
            study.readings.push_back(reading(hour, 135, 80));
        VERIFY_NEAR(analyze(study).means.fullDay->systolic, 125, 1e-12);
    }
};

MESOR_SUITE(SleepTest)

} // namespace mesor::test

#include "sleep_test.moc"
