#include "core/wording/conclusion.h"
#include "core/wording/labels.h"
#include "core/wording/tables.h"
#include "tests/support/studies.h"
#include "tests/support/suite.h"

namespace mesor::test {

class ConclusionTest : public QObject {
    Q_OBJECT

private slots:
    void theDraftStatesVerdictMeansPatternAndDip() {
        const QString text = wording::conclusion(
            makeCase(dayAndNight({140, 90}, {119, 66}), {.treated = true, .officePressure = Pressure{130, 80}}));
        VERIFY_CONTAINS(text, "at or above the limit over 24 hours and while awake (ESC 2024)");
        VERIFY_CONTAINS(text, "133.0/82.0 mmHg over 24 hours, 140.0/90.0 awake and 119.0/66.0 asleep");
        VERIFY_CONTAINS(text, "masked uncontrolled hypertension");
        VERIFY_CONTAINS(text, "falls by 15.0 % in sleep (dipper)");
    }

    void anInadequateStudySaysWhatItLacksAndNoMore() {
        const QString text = wording::conclusion(
            makeCase(studyOf({reading(9, 180, 110), reading(12, 180, 110), reading(26, 170, 100)})));
        VERIFY_CONTAINS(text, "Inconclusive");
        VERIFY_CONTAINS(text, "2 awake (20 needed), 1 asleep (7 needed)");
        QVERIFY(!text.contains("ypertension") && !text.contains("dipper"));
    }

    void roundingNeverCarriesAFigureOverItsLimit() {
        QCOMPARE(wording::dipPercent(9.96), "9.96");
        QCOMPARE(wording::dipPercent(10), "10.0");
        VERIFY_CONTAINS(wording::conclusion(makeCase(dayAndNight({134.97, 70}, {100, 60}))), "134.97/70.0 awake");
        QCOMPARE(wording::number(-0.04, 1), "0.0");
    }

    void ownWordsAreFlaggedOnceTheFiguresChange() {
        Study study = dayAndNight({140, 90}, {119, 66});
        study.readings[0].values.systolic = 200;
        Review review{.conclusion = wording::ownConclusion(makeCase(study), "Mine.")};
        QCOMPARE(wording::conclusion(makeCase(study, review)), "Mine.");
        QVERIFY(wording::outdatedConclusionNotice(makeCase(study, review)).isEmpty());
        review.exclusions[1] = "moved";
        QVERIFY(!wording::outdatedConclusionNotice(makeCase(study, review)).isEmpty());
    }

    void usersTextIsEscapedForRichTextAndTerminals() {
        const wording::TextTable table = wording::commentsTable(
            makeCase(dayAndNight({140, 90}, {119, 66}), {.comments = {{{}, "<b>%1</b>\x1b[2J"}}}));
        VERIFY_CONTAINS(wording::asHtml(table), "&lt;b&gt;%1&lt;/b&gt;");
        QVERIFY(!wording::asPlainText(table).contains('\x1b'));
    }
};

MESOR_SUITE(ConclusionTest)

} // namespace mesor::test

#include "conclusion_test.moc"
