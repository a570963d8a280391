#include "tests/support/studies.h"
#include "tests/support/suite.h"

namespace mesor::test {
namespace {

// Attempts two minutes apart; a systolic of zero is a failure.
Analysis oneGroup(const std::vector<Pressure>& attempts, Review review = {}) {
    Study study = studyOf({});
    for (const Pressure& attempt : attempts)
        study.readings.push_back(
            reading(11 + static_cast<double>(study.readings.size()) / 30, attempt.systolic, attempt.diastolic));
    review.settings.repeats = true;
    return analyze(study, review);
}

} // namespace

class RepeatsTest : public QObject {
    Q_OBJECT

private slots:
    void threeThatAgreeAreAveragedAndTheRestUnused() {
        const Analysis analysis = oneGroup({{120, 80}, {150, 95}, {135, 86}, {135, 86}});
        QCOMPARE(analysis.points.size(), 1U);
        QVERIFY(analysis.groups[0].agreed);
        QVERIFY(analysis.points[0].time.wall == at(11));
        VERIFY_NEAR(analysis.points[0].values.systolic, 135, 1e-12);
        VERIFY_NEAR(analysis.points[0].values.diastolic, 87, 1e-12);
        QCOMPARE(analysis.readings[3].status, Status::Unused);
    }

    void systolicAndDiastolicChooseTheirOwnThree() {
        const Analysis analysis = oneGroup({{170, 80}, {120, 100}, {122, 82}, {124, 84}});
        QVERIFY(analysis.groups[0].agreed);
        VERIFY_NEAR(analysis.points[0].values.systolic, 122, 1e-12);
        VERIFY_NEAR(analysis.points[0].values.diastolic, 82, 1e-12);
    }

    void withoutAgreementTheClosestThreeAreMarked() {
        const Analysis analysis = oneGroup({{100, 60}, {125, 61}, {142, 62}, {158, 70}, {200, 75}, {141, 61}});
        QVERIFY(!analysis.groups[0].agreed);
        VERIFY_NEAR(analysis.points[0].values.systolic, (125 + 142 + 158) / 3.0, 1e-12);
    }

    void failuresAndExclusionsUseUpAttempts() {
        const Analysis analysis =
            oneGroup({{0, 0}, {120, 80}, {0, 0}, {121, 81}, {124, 84}, {122, 82}}, {.exclusions = {{4, "moved"}}});
        QVERIFY(!analysis.groups[0].agreed);
        VERIFY_NEAR(analysis.points[0].values.systolic, 122, 1e-12);
        QCOMPARE(oneGroup({{0, 0}, {0, 0}}).counts.failed, 1);
    }

    void sixAgreedPointsMakeAnAdequateDay() {
        Study study = studyOf({});
        study.repeats = true;
        for (int point = 0; point < 6; ++point)
            for (const int minute : {0, 10, 20})
                study.readings.push_back(reading(11 + 4 * point + minute / 60.0, 120, 80));
        QCOMPARE(analyze(study).counts.valid, 6);
        QVERIFY(analyze(study).adequacy.adequate());
        // Without two neighbouring points there are only four, and twelve hours are uncovered.
        study.readings.erase(study.readings.begin(), study.readings.begin() + 6);
        QCOMPARE(analyze(study).adequacy.shortfalls.size(), 2U);
    }
};

MESOR_SUITE(RepeatsTest)

} // namespace mesor::test

#include "repeats_test.moc"
