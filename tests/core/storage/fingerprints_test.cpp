#include "core/qt/qt_values.h"
#include "core/storage/fingerprints.h"
#include "tests/support/patients.h"
#include "tests/support/suite.h"

namespace mesor::test {

// Stored signatures and comments depend on these exact forms. If one of these tests fails, the code is wrong.
class FingerprintsTest : public QObject {
    Q_OBJECT

private slots:
    void theFiguresKeepTheirForm() {
        // 16 hours of 150/90 and 8 of 120/75 weigh 140/85. Without a band there are no areas.
        Case subject =
            makeCase(dayAndNight({150, 90}, {120, 75}), {.treated = true, .officePressure = Pressure{130, 80}});
        subject.analysis.circadian[Quantity::Systolic].band.reset();
        const std::string expected = "4 2 treated esc 130/80 140.0/85.0 150.0/90.0 120.0/75.0 –";
        QCOMPARE(figuresFingerprint(subject), expected);
        QCOMPARE(resultFingerprint(subject), qs(expected + "  sleep-assumed"));
        QVERIFY(meansInFingerprint(expected) == (std::vector<Pressure>{{140, 85}, {150, 90}, {120, 75}}));
    }

    void homeReadingsAddTheirMeanAndLimit() {
        const std::string expected = "5 – – – – – – – – 130.0/80.0 135/85";
        QCOMPARE(figuresFingerprint(makeCase(homeDiary(7, {132, 82}, {128, 78}))), expected);
        QVERIFY(meansInFingerprint(expected) == (std::vector<Pressure>{{130, 80}}));
    }

    // The hash is that of "7 1960-12-31 120/80,−4.250 –,–" by sha256sum.
    void theBasisOfASignatureKeepsItsForm() {
        Case subject{.patient = {.birthDate = std::chrono::year{1960} / 12 / 31},
                     .study = studyOf({reading(9, 1, 1), reading(10, 1, 1), reading(11, 1, 1)})};
        subject.study.readings[0].replayed =
            Replayed{.values = {.systolic = 120, .diastolic = 80, .augmentation = -4.25}};
        subject.study.readings[2].replayed = Replayed{.declined = Decline::Artifact};
        QCOMPARE(signingBasis(7, subject), "f69fcf82b6ef99aac43a045d56fa079541ff08c74364655446fe18ad6996a185");
    }
};

MESOR_SUITE(FingerprintsTest)

} // namespace mesor::test

#include "fingerprints_test.moc"
