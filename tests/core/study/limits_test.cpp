#include "core/formats/files.h"
#include "tests/support/patients.h"
#include "tests/support/suite.h"

namespace mesor::test {
namespace {

Review under(const std::string& id) {
    return {.settings = {.guideline = *std::ranges::find(publishedGuidelines(), id, &Guideline::id)}};
}

} // namespace

class LimitsTest : public QObject {
    Q_OBJECT

private slots:
    void eshHasNoElevated() {
        const Study study = dayAndNight({125, 75}, {112, 62});
        QCOMPARE(analyze(study).verdict.outcome, Outcome::Elevated);
        QCOMPARE(analyze(study, under("esh")).verdict.outcome, Outcome::Normal);
    }

    void niceJudgesTheAwakeMeanAloneFromFourteenReadings() {
        QCOMPARE(analyze(dayAndNight({134, 84}, {150, 90}), under("nice")).verdict.outcome, Outcome::Normal);
        QCOMPARE(analyze(invent({.awake = {135, 80}, .hours = 7}), under("nice")).verdict.outcome,
                 Outcome::Hypertensive);
        QCOMPARE(analyze(invent({.awake = {135, 80}, .hours = 6.5}), under("nice")).verdict.outcome,
                 Outcome::Inconclusive);
    }

    void niceRelaxesTheTargetOfTheTreatedFromEighty() {
        const Study study = dayAndNight({144, 80}, {130, 70});
        Review treated = under("nice");
        treated.treated = true;
        QCOMPARE(analyze(study, treated, aged(80)).verdict.outcome, Outcome::Normal);
        QCOMPARE(analyze(study, treated, aged(79)).verdict.outcome, Outcome::Hypertensive);
        QCOMPARE(analyze(study, under("nice"), aged(80)).verdict.outcome, Outcome::Hypertensive);
    }

    void aFewHoursGiveNoMeanOfTheDay() {
        const Analysis analysis = analyze(invent({.fromHour = 18, .hours = 7, .everyMinutes = 15}));
        QCOMPARE(analysis.verdict.outcome, Outcome::Inconclusive);
        QVERIFY(!analysis.means.fullDay && !analysis.shownDip());
    }

    // M (1 + 1.645 L S)^(1/L) from the row for 140 cm gives 125.89.
    void aBoysLimitsAreTheLowerOfHisPercentileAndTheCap() {
        const Analysis analysis =
            analyze(dayAndNight({126, 70}, {96, 55}), {.visit = {.heightCm = 140}}, aged(9, Sex::Male));
        QCOMPARE(analysis.guideline->id, "aha-2022");
        VERIFY_NEAR(analysis.guideline->hypertension.awake.systolic, 125.89, 0.005);
        QCOMPARE(analysis.guideline->hypertension.awake.diastolic, 80);
        QCOMPARE(analysis.verdict.outcome, Outcome::Hypertensive);
        QCOMPARE(analysis.bandName, "Wühl 2002");
    }

    void theTableIsInterpolatedAndNeverExtrapolated() {
        // The 24-hour systolic medians of boys of 140 and 145 cm are 108.3 and 109.5.
        VERIFY_NEAR(childNorms(Sex::Male, 142.5)->fullDay.systolic.percentileOf(108.9), 50, 1e-9);
        QVERIFY(childNorms(Sex::Male, 185) && childNorms(Sex::Female, 120));
        QVERIFY(!childNorms(Sex::Male, 119.9) && !childNorms(Sex::Female, 175.1) && !childNorms(Sex::Other, 150));
        VERIFY_NEAR((Lms{0, 100, 0.1}).valueAt(1), 100 * std::exp(0.1), 1e-9);
    }

    void percentilesMatchThePrintedOnes() {
        NEEDS_REFERENCE_DATA();
        int compared = 0;
        for (const QByteArray& line : readFile(referenceData("children/wuehl2002-published-boys.csv")).split('\n')) {
            const QList<QByteArray> cells = line.trimmed().split(',');
            if (cells[0] != "height") continue;
            const ChildNorms norms = childNorms(Sex::Male, cells[2].toDouble()).value();
            const PeriodNorms& period = cells[4] == "24h"   ? norms.fullDay
                                        : cells[4] == "day" ? norms.awake
                                                            : norms.asleep;
            const Lms& lms = cells[3] == "systolic"    ? period.systolic
                             : cells[3] == "diastolic" ? period.diastolic
                                                       : period.map;
            VERIFY_NEAR(lms.valueAtPercentile(cells[5].toDouble()), cells[6].toDouble(), 0.3);
            ++compared;
        }
        QCOMPARE(compared, 630);
    }

    void teenagersHaveFixedLimitsUpToEighteen() {
        const Study study = dayAndNight({118, 66}, {110, 58});
        for (const int age : {13, 17})
            QCOMPARE(analyze(study, {}, aged(age)).verdict.outcome, Outcome::Hypertensive);
        QCOMPARE(analyze(study, {}, aged(18)).guideline->id, "esc");
        QCOMPARE(analyze(study, {.settings = {.adultFrom16 = true}}, aged(16)).guideline->id, "esc");
        QCOMPARE(analyze(study, {.settings = {.adultFrom16 = true}}, aged(15)).guideline->id, "aha-2022");
    }

    void whereThereAreNoLimitsMesorSaysWhyAndStillPointsToHighPressure() {
        const Study high = dayAndNight({150, 95}, {130, 80});
        const auto why = [&](const Review& review, const Patient& patient) {
            const Analysis analysis = analyze(high, review, patient);
            return analysis.verdict.outcome == Outcome::NoLimits && analysis.verdict.pointsTo == Level::Hypertensive
                       ? analysis.whyNoLimits
                       : std::nullopt;
        };
        QCOMPARE(why({}, aged(9)), WhyNoLimits::SexAndHeightNeeded);
        QCOMPARE(why({}, aged(9, Sex::Female)), WhyNoLimits::HeightNeeded);
        QCOMPARE(why({.visit = {.heightCm = 110}}, aged(5, Sex::Female)), WhyNoLimits::HeightNotInTable);
        QCOMPARE(why({.visit = {.heightCm = 121}}, aged(4, Sex::Male)), WhyNoLimits::TooYoung);
        QCOMPARE(why({.visit = {.condition = Condition::Pregnancy}}, aged(30)), WhyNoLimits::Pregnancy);
        QCOMPARE(why({}, aged(-1)), WhyNoLimits::BornAfterStudy);
    }

    void aMadeUpDateGivesNoAge() {
        Study study = dayAndNight({150, 95}, {130, 80});
        for (Reading& each : study.readings)
            each.time.wall += placeholderDay - at(0);
        study.origin.readOn = std::chrono::floor<std::chrono::days>(at(0));
        QCOMPARE(analyze(study, {}, aged(35)).verdict.outcome, Outcome::Hypertensive);
        QVERIFY(!analyze(study, {}, aged(35)).ageYears);
        QCOMPARE(analyze(study, {}, aged(14)).whyNoLimits, WhyNoLimits::DateNeeded);
    }

    void homeReadingsDropTheFirstDayAndSplitAtNoon() {
        const Analysis analysis = analyze(withEpisode(homeDiary(7, {138, 80}, {130, 78}), 0, 24, {180, 100}));
        const HomeResult home = analysis.homeResult.value();
        QCOMPARE(analysis.verdict.outcome, Outcome::HomeReadings);
        QCOMPARE(std::pair(home.statistics.n, home.days), std::pair(24, 6));
        VERIFY_NEAR(home.statistics.mean(Quantity::Systolic), 134, 1e-9);
        QVERIFY(home.morning.mean == (Pressure{138, 80}) && home.evening.mean == (Pressure{130, 78}));
        QVERIFY(home.adequate() && home.high() == false);
        QVERIFY(analyze(homeDiary(4, {135, 70}, {135, 70})).homeResult->high() == true);
        QVERIFY(analyze(homeDiary(4, {135, 70}, {135, 70})).homeResult->adequate());
        QVERIFY(!analyze(homeDiary(3, {135, 70}, {135, 70})).homeResult->adequate());
    }

    void ofALongDiaryTheLatestWeekOrTheChosenSpanIsJudged() {
        const Study diary = withEpisode(homeDiary(60, {125, 75}, {125, 75}), 0, 24 * 30, {160, 95});
        QVERIFY(analyze(diary).homeResult->high() == false);
        QCOMPARE(analyze(diary).homeResult->statistics.n, 24);
        const Analysis chosen = analyze(diary, {.settings = {.span = {at(0), at(24 * 14)}}});
        QVERIFY(chosen.homeResult->high() == true);
        QCOMPARE(chosen.homeResult->days, 13);
    }

    void oneLateDayDoesNotThrowAwayAGoodWeek() {
        const auto lateDay = [](double systolic) {
            return studyOf({reading(968, systolic, 80), reading(968.05, systolic, 80), reading(980, systolic, 80),
                            reading(980.05, systolic, 80)});
        };
        const Case same = makeCase(joined(homeDiary(7, {163, 99}, {163, 99}), lateDay(160)));
        QVERIFY(same.analysis.homeResult->adequate() &&
                same.analysis.homeResult->week == (WallSpan{at(0), at(7 * 24)}));
        QCOMPARE(cautionsOf(same), "earlier-week");
        QVERIFY(!same.provisional());
        QVERIFY(makeCase(joined(homeDiary(7, {163, 99}, {163, 99}), lateDay(120))).provisional());
    }

    void weeklyReadingsAreJudgedOverThreeMonths() {
        std::vector<Reading> readings;
        readings.reserve(8);
        for (int week = 0; week < 8; ++week)
            readings.push_back(reading(8 + week * 7 * 24, 160, 95));
        const Analysis analysis = analyze(studyOf(readings));
        QCOMPARE(analysis.homeResult->statistics.n, 7);
        QVERIFY(!analysis.homeResult->adequate() && analysis.verdict.pointsTo == Level::Hypertensive);
    }

    void aReadingAtBedtimeAfterMidnightIsAnEveningOne() {
        const Study diary = joined(homeDiary(7, {130, 80}, {120, 70}), studyOf({reading(48.5, 120, 70)}));
        QCOMPARE(analyze(diary).homeResult->evening.n, 13);
    }

    void aChildsHomeReadingsGetNoAdultVerdict() {
        QVERIFY(!analyze(homeDiary(7, {128, 80}, {128, 80}), {}, aged(14)).homeResult->high());
    }
};

MESOR_SUITE(LimitsTest)

} // namespace mesor::test

#include "limits_test.moc"
