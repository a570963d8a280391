#include "core/simulate/random.h"
#include "tests/support/studies.h"
#include "tests/support/suite.h"

#include <numbers>

namespace mesor::test {
namespace {

constexpr double pi = std::numbers::pi;

const Circadian& systolicOf(const Analysis& analysis) {
    return analysis.circadian[Quantity::Systolic];
}

Analysis againstFlatBand(double mesor, double amplitude, double peakHour) {
    const Study study = halfHourly([&](double hour) {
        return Pressure{mesor + amplitude * std::cos(pi * (hour - peakHour) / 12), 70};
    });
    return analyze(study, {.settings = {.band = flatBand({130, 80}, {110, 60})}});
}

} // namespace

class RegressionTest : public QObject {
    Q_OBJECT

private slots:
    void thePublishedExampleIsReproduced() {
        const std::vector<double> hours{3, 7, 11, 15, 19, 23}, values{100, 120, 130, 125, 130, 110};
        const Curve curve = fitRegression(hours, values, 2).value().curve;
        VERIFY_NEAR(curve.mesor, 119.2, 0.05);
        VERIFY_NEAR(curve.harmonics[0].a, -11.47, 0.005);
        VERIFY_NEAR(curve.harmonics[0].b, -7.387, 0.0005);
        VERIFY_NEAR(curve.harmonics[1].a, -2.887, 0.0005);
        VERIFY_NEAR(curve.harmonics[1].b, -6.667, 0.0005);
        VERIFY_NEAR(curve.harmonics[0].amplitude(), 13.6, 0.05);
        VERIFY_NEAR(curve.harmonics[1].amplitude(), 7.27, 0.006);
        VERIFY_NEAR(curve.harmonics[0].phaseRad(), 3.714, 0.0005);
        VERIFY_NEAR(curve.harmonics[1].phaseRad(), 4.304, 0.0005);
        for (std::size_t i = 0; i < hours.size(); ++i)
            VERIFY_NEAR(curve.at(hours[i]), values[i], 0.01 * values[i]);
    }

    // 125 + 10 cos exceeds 130 within 60 degrees of its peak: 8 hours, and (12 / pi)(20 sin 60 - 10 pi / 3) mmHg h.
    void aSpanThroughMidnightHasTheClosedFormArea() {
        const Analysis analysis = againstFlatBand(125, 10, 1);
        const Excess& above = systolicOf(analysis).band->above;
        QCOMPARE(above.spans.size(), 1U);
        VERIFY_NEAR(above.spans[0].fromHour, 21, 1e-6);
        VERIFY_NEAR(above.spans[0].toHour, 5, 1e-6);
        VERIFY_NEAR(above.hours, 8, 1e-6);
        VERIFY_NEAR(above.areaMmHgH, 12 / pi * (10 * std::sqrt(3) - 10 * pi / 3), 1e-6);
        QVERIFY(systolicOf(analysis).band->below.spans.empty());
        VERIFY_NEAR(systolicOf(analysis).fit->curve.harmonics[0].peakHour(1), 1, 1e-9);
    }

    // 110 + 10 cos is under 110 for the half cycle around its trough: 10 * 24 / pi mmHg h.
    void theAreaBelowM2HasItsClosedForm() {
        const Excess below = systolicOf(againstFlatBand(110, 10, 15)).band->below;
        VERIFY_NEAR(below.areaMmHgH, 240 / pi, 1e-6);
        VERIFY_NEAR(below.spans.at(0).fromHour, 21, 1e-6);
        VERIFY_NEAR(below.spans.at(0).toHour, 9, 1e-6);
    }

    void aCurveAlwaysAboveGivesTheWholeDay() {
        const Excess above = systolicOf(againstFlatBand(150, 10, 12)).band->above;
        VERIFY_NEAR(above.hours, 24, 1e-12);
        VERIFY_NEAR(above.areaMmHgH, 20 * 24, 1e-6);
    }

    void aCurveThatLiesOnTheEdgeHasNoExcess() {
        const Analysis analysis = againstFlatBand(130, 0, 0);
        QVERIFY(systolicOf(analysis).band->above.spans.empty());
        QVERIFY(!systolicOf(analysis).fit->rSquared);
    }

    void areasAgreeWithNumericalIntegration() {
        Random random(5);
        for (int trial = 0; trial < 50; ++trial) {
            Curve curve{random.uniform(-15, 15)};
            for (int k = random.integer(1, 4); k > 0; --k)
                curve.harmonics.push_back({random.normal(0, 6), random.normal(0, 6)});
            double area = 0, hours = 0;
            for (int i = 0; i < 14400; ++i) {
                const double value = curve.at((i + 0.5) / 600);
                area += std::max(value, 0.0) / 600;
                hours += value > 0 ? 1.0 / 600 : 0;
            }
            VERIFY_NEAR(excess(curve, {}).areaMmHgH, area, 1e-3);
            VERIFY_NEAR(excess(curve, {}).hours, hours, 0.03);
        }
    }

    void tooFewTimesOrALongGapDecline() {
        QCOMPARE(fitObstacle({0, 5, 10, 15, 20, 20}, 2), FitObstacle::TooFewTimes);
        QCOMPARE(fitObstacle({7, 10, 13, 16, 19, 22.9}, 2), FitObstacle::LongGap);
        QVERIFY(!fitObstacle({7.1, 10, 13, 16, 19, 23.1}, 2));
    }

    // Twelve even times, and residuals of +-1 that no harmonic here explains: s^2 = 12 / 9, and t(9) = 2.262157.
    void confidenceLimitsFollowTheTextbook() {
        std::vector<double> hours, values;
        for (int i = 0; i < 12; ++i) {
            hours.push_back(2 * i);
            values.push_back(120 + 10 * std::cos(pi * (2 * i - 15) / 12) + (i % 2 == 0 ? 1 : -1));
        }
        const Regression fit = fitRegression(hours, values, 1).value();
        const double scale = 2.262157 * std::sqrt(12.0 / 9);
        VERIFY_NEAR(fit.mesorConfidence.high, 120 + scale / std::sqrt(12), 1e-5);
        VERIFY_NEAR(fit.confidence[0].amplitude.low, 10 - scale / std::sqrt(6), 1e-5);
        VERIFY_NEAR(fit.confidence[0].peakHour->high, 15 + scale / std::sqrt(6) / 10 * 12 / pi, 1e-5);
        VERIFY_NEAR(fit.rSquared, 600.0 / 612, 1e-12);
        // With two terms, the F test reduces to (1 - R^2)^(df / 2).
        VERIFY_NEAR(fit.pNoRhythm, std::pow(12.0 / 612, 4.5), 1e-14);
    }

    // M1 is 132.5 for 16 hours and 116.3 for 8: a square wave, whose first harmonic is (2 / pi) sin(pi / 3) of its
    // step.
    void theBuiltInBandFollowsThePatientsSleep() {
        const Review daySleeper{.settings = {.dailySleep = {{8 * oneHour, 16 * oneHour}}}};
        const Curve upper = systolicOf(analyze(dayAndNight({120, 80}, {120, 80}), daySleeper)).band->upper;
        VERIFY_NEAR(upper.mesor, (2 * 132.5 + 116.3) / 3, 1e-9);
        VERIFY_NEAR(upper.harmonics[0].a, 16.2 * 2 / pi * std::sin(pi / 3), 0.01);
        VERIFY_NEAR(upper.harmonics[0].b, 0, 1e-9);
    }

    void aBandTooCoarseForTheHarmonicsIsNotUsed() {
        Band band = flatBand({130, 80}, {110, 60});
        std::erase_if(band.rows, [](const BandRow& row) { return std::fmod(row.hour, 4) != 0; });
        const Analysis analysis =
            analyze(dayAndNight({140, 90}, {120, 70}), {.settings = {.harmonics = 3, .band = band}});
        QCOMPARE(analysis.bandUse, BandUse::TooCoarse);
        QVERIFY(!systolicOf(analysis).band);
    }
};

MESOR_SUITE(RegressionTest)

} // namespace mesor::test

#include "regression_test.moc"
