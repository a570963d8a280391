#include "core/study/rounding.h"
#include "tests/support/suite.h"

#include <cmath>

namespace mesor::test {

class RoundingTest : public QObject {
    Q_OBJECT

private slots:
    void halvesGoAwayFromZeroButOnlyTrueOnes() {
        QCOMPARE(roundedTo(130.25, 1), 130.3);
        QCOMPARE(roundedTo(-130.25, 1), -130.3);
        // As a double this is 0.1499999999999999944.
        QCOMPARE(roundedTo(0.15, 1), 0.1);
        QVERIFY(!std::signbit(roundedTo(-0.04, 1)));
    }

    void everyMeanOfWholeNumbersIsRoundedAsItIsPrinted() {
        for (const int n : {8, 20, 40, 200})
            for (int sum = 60 * n; sum < 200 * n; ++sum)
                for (const int decimals : {1, 2}) {
                    const double mean = static_cast<double>(sum) / n;
                    QVERIFY(roundedTo(mean, decimals) == QString::number(mean, 'f', decimals).toDouble());
                }
    }

    void decimalsAreAddedOnlyNearABoundary() {
        QCOMPARE(decimalsNear(9.94, 1, {10}), 1);
        QCOMPARE(decimalsNear(9.96, 1, {10}), 2);
        QCOMPARE(decimalsNear(10, 1, {10}), 1);
    }
};

MESOR_SUITE(RoundingTest)

} // namespace mesor::test

#include "rounding_test.moc"
