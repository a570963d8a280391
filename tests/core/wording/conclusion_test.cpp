#include "core/wording/conclusion.h"
#include "core/wording/labels.h"
#include "core/wording/own_words.h"
#include "core/wording/tables.h"
#include "tests/support/patients.h"
#include "tests/support/suite.h"

namespace mesor::test {

class ConclusionTest : public QObject {
    Q_OBJECT

private slots:
    void aBlankCommentHidesNothing() {
        const Review blank{.conclusion = Conclusion{.text = " ", .hidesMesorsText = true}};
        VERIFY_CONTAINS(wording::conclusion(makeCase(dayAndNight({150, 90}, {130, 75}), blank)),
                        "Hypertension by ESC 2024");
    }

    void theLinesNameThePeriodAndThePressureThatDecided() {
        const Case subject = makeCase(dayAndNight({140, 84}, {119, 72}),
                                      withDiary({.treated = true, .officePressure = Pressure{130, 80}}));
        QCOMPARE(wording::headline(subject), "Masked uncontrolled hypertension");
        QCOMPARE(
            wording::conclusion(subject).split('\n'),
            (QStringList{
                "Uncontrolled hypertension by ESC 2024: high systolic and diastolic over 24 hours; systolic while awake; diastolic while asleep. With 130/80 in the office: masked uncontrolled hypertension.",
                "The mean is 133/80 over 24 hours, 140/84 awake and 119/72 asleep. Systolic falls by 15 % in sleep (dipper)."}));
    }

    void aTreatedPatientUnderTheLimitsIsControlled() {
        QCOMPARE(wording::headline(makeCase(dayAndNight({126, 76}, {112, 64}), {.treated = true})),
                 "Controlled hypertension");
    }

    void anInadequateStudySaysWhatItLacksAndWhereItPoints() {
        const Case subject =
            makeCase(studyOf({reading(9, 160, 80), reading(12, 160, 80), reading(14, 160, 80), reading(25, 170, 100)}));
        QCOMPARE(wording::headline(subject), "Inconclusive, points to hypertension");
        VERIFY_CONTAINS(wording::conclusion(subject), "3 awake (20 needed), 1 asleep (7 needed)");
        VERIFY_CONTAINS(wording::conclusion(subject), "point to hypertension (ESC 2024): systolic while awake.");
        QVERIFY(!wording::conclusion(subject).contains("dipper"));
    }

    void roundingNeverCarriesAFigureOverItsLimit() {
        QCOMPARE(wording::dipPercent(9.96), "9.96");
        QCOMPARE(wording::dipPercent(10), "10.0");
        QCOMPARE(wording::wholeDipPercent(20.3), "20.3");
        QCOMPARE(wording::wholePair({135.3, 84.6}, {{135, 85}}), "135/84.6");
        VERIFY_CONTAINS(wording::conclusion(makeCase(dayAndNight({134.97, 70}, {100, 60}))), "134.97/70 awake");
        QCOMPARE(wording::number(-0.04, 1), "0.0");
    }

    void theDoctorsCommentStandsBesideMesorsTextOrInItsPlace() {
        const Study study = dayAndNight({140, 90}, {119, 66});
        Review review{.conclusion = wording::ownConclusion(makeCase(study), "Mine.")};
        const QString beside = wording::conclusion(makeCase(study, review));
        QVERIFY(beside.startsWith("Hypertension by") && beside.endsWith("\nMine."));
        review.conclusion->hidesMesorsText = true;
        QCOMPARE(wording::conclusion(makeCase(study, review)), "Mine.");
        VERIFY_CONTAINS(wording::cautionsLine(makeCase(study, review)), "Sleep is assumed");
    }

    void theDoctorsVerdictLeadsButUrgentFindingsStay() {
        const Study study = withEpisode(dayAndNight({142, 90}, {125, 72}), 13, 14, {80, 50});
        const Case subject =
            makeCase(study, {.verdict = wording::ownVerdict(makeCase(study), Outcome::Inconclusive, "Cuff too small")});
        QCOMPARE(subject.outcome(), Outcome::Inconclusive);
        QCOMPARE(wording::headline(subject), "Low readings; inconclusive (doctor's verdict)");
        VERIFY_CONTAINS(wording::conclusion(subject), "Reason: Cuff too small.");
    }

    // The first reading of 204 makes the awake mean 142.
    void editingDoesNotConfirmAndAnOldMeanCannotBeConfirmed() {
        Study study = dayAndNight({140, 90}, {119, 66});
        study.readings[0].values.systolic = 204;
        Review review{.conclusion = wording::ownConclusion(makeCase(study), "Awake 142/90; last year 150/95.")};
        QVERIFY(wording::outdatedConclusionNotice(makeCase(study, review)).isEmpty());
        review.exclusions[1] = "moved";
        review.conclusion = wording::ownConclusion(makeCase(study, review), "Awake 142/90; last year 150/95. ");
        VERIFY_CONTAINS(wording::outdatedConclusionNotice(makeCase(study, review)), "quotes 142/90");
        VERIFY_CONTAINS(refusalOf([&] { wording::confirmed(makeCase(study, review)); }), "142/90");

        review.conclusion = wording::ownConclusion(makeCase(study, review), "Awake 140/90; last year 150/95.");
        VERIFY_CONTAINS(wording::outdatedConclusionNotice(makeCase(study, review)), "have changed");
        QVERIFY(
            wording::outdatedConclusionNotice(makeCase(study, wording::confirmed(makeCase(study, review)))).isEmpty());
    }

    void anOldMeanInMesorsFormerWordingIsFoundEvenIfTheWarningWasCleared() {
        const Study study = dayAndNight({140, 90}, {119, 66});
        const Review review{.conclusion =
                                wording::ownConclusion(makeCase(study), "The mean is 134.3/82.0 mmHg over 24 hours. ")};
        QCOMPARE(wording::outdatedMeanInComment(makeCase(study, review)), "134.3/82.0");
    }

    void usersTextIsEscapedForTerminals() {
        const wording::TextTable table = wording::commentsTable(
            makeCase(dayAndNight({140, 90}, {119, 66}), {.comments = {{{}, "<b>%1</b>\x1b[2J"}}}));
        VERIFY_CONTAINS(wording::asPlainText(table), "<b>%1</b>");
        QVERIFY(!wording::asPlainText(table).contains('\x1b'));
    }
};

MESOR_SUITE(ConclusionTest)

} // namespace mesor::test

#include "conclusion_test.moc"
