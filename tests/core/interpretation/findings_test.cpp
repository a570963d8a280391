#include "core/wording/conclusion.h"
#include "tests/support/patients.h"
#include "tests/support/suite.h"

namespace mesor::test {

class FindingsTest : public QObject {
    Q_OBJECT

private slots:
    void anOrdinaryStudyIsQuiet() {
        for (unsigned seed = 1; seed <= 50; ++seed) {
            const Case subject =
                makeCase(invent({.awake = {118, 72}, .asleep = {103, 60}, .scatter = 16, .seed = seed}), withDiary());
            QCOMPARE(findingsOf(subject) + cautionsOf(subject), "");
        }
    }

    void failuresDoNotHideAVeryHighMean() {
        Study study = invent({.awake = {197, 117}, .asleep = {175, 100}});
        for (std::size_t i = 0; i < study.readings.size(); i += 2)
            study.readings[i].values = {};
        const Case subject = makeCase(study);
        QCOMPARE(findingsOf(subject), "very-high");
        QVERIFY(subject.urgent());
        QCOMPARE(wording::headline(subject), "Very high pressure; inconclusive");
        QCOMPARE(findingsOf(makeCase(dayAndNight({179, 119}, {150, 90}))), "");
        QCOMPARE(findingsOf(makeCase(dayAndNight({150, 90}, {170, 120}))), "very-high");
    }

    void aChildsVeryHighLevelIsThirtyAboveTheirLimit() {
        // The teenagers' awake limit is 130/80, and it stands in where a child has none.
        for (const int age : {3, 15}) {
            QVERIFY(makeCase(dayAndNight({160, 90}, {125, 75}), {}, aged(age)).urgent());
            QVERIFY(!makeCase(dayAndNight({159, 90}, {125, 75}), {}, aged(age)).urgent());
        }
        QVERIFY(makeCase(dayAndNight({156, 90}, {120, 70}), {.visit = {.heightCm = 122}}, aged(6, Sex::Male)).urgent());
    }

    void aFallIsNotHiddenByANap() {
        Review review = withDiary();
        review.diary.push_back({at(13), at(15)});
        const Case subject = makeCase(withEpisode(dayAndNight({145, 88}, {130, 75}), 13, 15, {78, 44}), review);
        QCOMPARE(subject.analysis.napping.n, 4);
        QVERIFY(subject.urgent() && findingsOf(subject) == "low-readings");
    }

    void theHeadlineSaysWhatTheVerdictLeavesOutOrHangsOn() {
        const Study highNight = dayAndNight({128, 78}, {154, 94});
        QCOMPARE(wording::headline(
                     makeCase(highNight, withDiary({.settings = {.guideline = publishedGuidelines().back()}}))),
                 "Under the limit awake, high asleep");
        QCOMPARE(wording::headline(makeCase(highNight)), "Night-time hypertension, sleep assumed");
        QCOMPARE(wording::headline(makeCase(highNight, withDiary())), "Night-time hypertension");
        QCOMPARE(wording::headline(makeCase(homeDiary(7, {146, 88}, {118, 72}), {.treated = true})),
                 "High at home in the morning only");
        QCOMPARE(wording::headline(makeCase(homeDiary(7, {96, 54}, {96, 54}), {.treated = true})),
                 "Home mean not high; low pressure");
    }

    void nearlyAllFailedStillWarnsAndSaysOnHowLittle() {
        Study study = invent({.awake = {205, 125}});
        for (std::size_t i = 2; i < study.readings.size(); ++i)
            study.readings[i].values = {};
        VERIFY_CONTAINS(wording::conclusion(makeCase(study)),
                        "205/125 awake, at or above 180/120. It rests on very few readings.");
    }

    void anEpisodeOfVeryHighReadingsIsNotCalledNormal() {
        const Case subject = makeCase(withEpisode(invent({.awake = {108, 62}}), 15, 16, {215, 118}), withDiary());
        QCOMPARE(subject.outcome(), Outcome::Normal);
        QCOMPARE(wording::headline(subject), "Very high readings");
        QVERIFY(subject.findings.at(0).readings == (std::vector{13, 14}));
    }

    void pregnancyHasALowerAlertAndNoAdultLowLevels() {
        const Review pregnant{.visit = {.condition = Condition::Pregnancy}};
        QVERIFY(makeCase(dayAndNight({161, 100}, {140, 90}), pregnant).urgent());
        QVERIFY(makeCase(withEpisode(dayAndNight({138, 88}, {125, 75}), 15, 16, {162, 112}), pregnant).urgent());
        QCOMPARE(findingsOf(makeCase(dayAndNight({102, 62}, {88, 52}), pregnant)), "");
    }

    void lowPressureIsNotWithinLimits() {
        const Case low = makeCase(dayAndNight({104, 66}, {95, 55}));
        QCOMPARE(wording::headline(low), "Low pressure");
        QVERIFY(!low.urgent());
        QCOMPARE(findingsOf(makeCase(dayAndNight({105, 55}, {90, 45}))), "");
        const Case veryLow = makeCase(dayAndNight({78, 46}, {66, 38}), {.treated = true});
        QCOMPARE(wording::headline(veryLow), "Very low pressure");
        QVERIFY(veryLow.urgent() && !wording::conclusion(veryLow).contains("ontrolled"));
    }

    void aLowDiastolicCountsOnlyOnTreatment() {
        const Study study = dayAndNight({142, 62}, {125, 55});
        QCOMPARE(findingsOf(makeCase(study)), "");
        QCOMPARE(wording::headline(makeCase(study, {.treated = true})),
                 "Uncontrolled hypertension; low diastolic pressure");
    }

    void aChildIsLowOnlyByItsOwnTable() {
        const Review measured{.visit = {.heightCm = 125}};
        QCOMPARE(findingsOf(makeCase(dayAndNight({102, 64}, {88, 52}), measured, aged(7, Sex::Female))), "");
        QVERIFY(makeCase(dayAndNight({78, 46}, {70, 40}), measured, aged(7, Sex::Female)).urgent());
    }

    void aFallAfterLunchIsUrgentAndNamesTheCommentAndTheDose() {
        const Review review{.comments = {{at(13.6), "Dizzy"}, {at(20), "Television"}},
                            .medication = "Doxazosin 4 mg at 12:30, Statin at 21:00",
                            .treated = true};
        const Case subject = makeCase(withEpisode(dayAndNight({145, 85}, {130, 75}), 13, 14.5, {80, 50}), review);
        QCOMPARE(wording::headline(subject), "Low readings; uncontrolled hypertension");
        QCOMPARE(
            subject.findings.at(0).text,
            "Systolic stayed under 90 from 13:00 to 14:00, and fell to 80. Noted then: “Dizzy”. Dose before: “Doxazosin 4 mg at 12:30”.");
        QVERIFY(subject.findings.at(0).readings == (std::vector{9, 10, 11}));
    }

    void lowReadingsInSleepOrAloneAreNoFindingUnlessThePatientIsDizzy() {
        const Study base = dayAndNight({125, 75}, {108, 62});
        const Review dizzy{.visit = {.indication = Indication::DizzinessOrFainting}};
        QCOMPARE(findingsOf(makeCase(withEpisode(base, 26, 27, {85, 50}), dizzy)), "");
        for (const Study& study : {withEpisode(base, 13, 13.5, {88, 55}),
                                   withEpisode(withEpisode(base, 13, 13.5, {97, 60}), 18, 18.5, {99, 60})}) {
            QCOMPARE(findingsOf(makeCase(study)), "");
            QCOMPARE(findingsOf(makeCase(study, dizzy)), "low-readings");
            QVERIFY(!makeCase(study, dizzy).urgent());
        }
        QCOMPARE(findingsOf(makeCase(withEpisode(base, 13, 13.5, {97, 60}), dizzy)), "");
    }

    void stage2IsNicesAlone() {
        const Review nice{.settings = {.guideline = publishedGuidelines().back()}};
        QCOMPARE(findingsOf(makeCase(dayAndNight({150, 80}, {130, 70}), nice)), "stage-2");
        QCOMPARE(findingsOf(makeCase(homeDiary(7, {140, 95}, {140, 95}), nice)), "stage-2");
        QCOMPARE(findingsOf(makeCase(dayAndNight({149, 94}, {160, 99}), nice)), "");
        QCOMPARE(findingsOf(makeCase(dayAndNight({150, 80}, {130, 70}))), "");
    }

    void aHighFirstHourCountsOnlyIfTheRestIsNot() {
        QCOMPARE(findingsOf(makeCase(withEpisode(dayAndNight({122, 75}, {105, 60}), 9, 10, {140, 85}))), "first-hour");
        QCOMPARE(findingsOf(makeCase(withEpisode(dayAndNight({136, 75}, {105, 60}), 9, 10, {165, 100}))), "");
    }

    void thePulseIsSlowFastOrUneven() {
        QCOMPARE(findingsOf(makeCase(invent({.awakePulse = 49, .asleepPulse = 42}))), "slow-pulse");
        QCOMPARE(findingsOf(makeCase(invent({.awakePulse = 50, .asleepPulse = 42}))), "");
        QCOMPARE(findingsOf(makeCase(invent({.awakePulse = 101, .asleepPulse = 85}))), "fast-pulse");
        QCOMPARE(findingsOf(makeCase(invent({.awakePulse = 101, .asleepPulse = 85}), {}, aged(14))), "");
        Study stepping = invent({}), marked = invent({});
        for (std::size_t i = 0; i < stepping.readings.size(); ++i) {
            stepping.readings[i].values.pulse = i % 2 == 0 ? 65 : 85;
            marked.readings[i].comment = i % 4 == 0 ? "Irregular heartbeat; Body movement" : "";
        }
        QCOMPARE(findingsOf(makeCase(stepping)), "uneven-pulse");
        QCOMPARE(findingsOf(makeCase(marked)), "uneven-pulse");
        marked.readings[0].comment = "Irregular heartbeat: unknown word";
        QCOMPARE(findingsOf(makeCase(marked)), "");
    }

    void nightsDifferInClassAndByTenPoints() {
        const Study study = invent({.awake = {140, 90}, .asleep = {119, 70}, .hours = 48});
        QCOMPARE(findingsOf(makeCase(withEpisode(study, 47, 55, {134, 80}))), "nights-differ");
        QCOMPARE(findingsOf(makeCase(withEpisode(study, 47, 55, {130, 80}))), "");
    }

    void aClinicCanChangeALevel() {
        QCOMPARE(findingsOf(
                     makeCase(dayAndNight({172, 100}, {150, 90}), {.settings = {.alerts = {.veryHighSystolic = 170}}})),
                 "very-high");
    }

    void aSlowSpellIsFoundInADayWhoseMeanPulseIsNormal() {
        Study study = invent({});
        study.readings[8].values.pulse = 36;
        QCOMPARE(findingsOf(makeCase(study)), "");
        study.readings[9].values.pulse = 38;
        QCOMPARE(makeCase(study).findings.at(0).text,
                 "The pulse stayed under 40 a minute from 13:00 to 13:30, and fell to 36.");
    }

    void aCrisisInTheWeeksBeforeIsNotHiddenByANormalLastWeek() {
        const auto withCrisisOnTheThirdOf = [](int days) {
            return makeCase(withEpisode(homeDiary(days, {124, 76}, {120, 74}), 48, 72, {205, 122}));
        };
        QCOMPARE(findingsOf(withCrisisOnTheThirdOf(20)), "high-earlier");
        QCOMPARE(findingsOf(withCrisisOnTheThirdOf(60)), "");
    }
};

MESOR_SUITE(FindingsTest)

} // namespace mesor::test

#include "findings_test.moc"
