#include "core/measure/auscultation.h"
#include "core/measure/combination.h"
#include "core/measure/envelope.h"
#include "core/measure/listening.h"
#include "core/simulate/random.h"
#include "tests/support/suite.h"

namespace mesor::test {
namespace {

constexpr double pi = std::numbers::pi;
constexpr std::array detectors{Detector::Screen, Detector::FourPoints, Detector::Comparator};

// Shapes over the time from their spike. Their ringing is slow enough to be sampled at 100 Hz.
double ringing(double t) {
    return t < 0 ? 0 : std::exp(-t / 0.02) * std::cos(2 * pi * 30 * t);
}
double afterBulge(double t) {
    if (t < -0.01) return t < -0.09 ? 0 : -0.3 * std::sin(pi * (t + 0.09) / 0.08);
    return t < 0 ? 1 + t / 0.01 : ringing(t);
}
double afterSlowEdge(double t) {
    return t < 0 ? std::max(0.0, 1 + t / 0.05) : ringing(t);
}
double click(double t) {
    return t < 0 ? 0 : std::exp(-t / 0.004) * std::cos(2 * pi * 140 * t);
}

// One shape a second from 2 s on, with these heights.
Signal micOf(double (*shape)(double), const std::vector<double>& heights, double rateHz = 500) {
    Signal mic{rateHz, std::vector<float>(static_cast<std::size_t>(rateHz) * (heights.size() + 3))};
    for (std::size_t k = 0; k < heights.size(); ++k) {
        const double atS = 2.0 + static_cast<double>(k);
        for (std::size_t i = mic.indexAt(atS - 0.1); i < mic.indexAt(atS + 0.2); ++i)
            mic.samples[i] = static_cast<float>(heights[k] * shape(mic.timeOf(i) - atS));
    }
    return mic;
}

int counted(const std::vector<Sound>& sounds, Rejection rejection = Rejection::None) {
    return static_cast<int>(
        std::count_if(sounds.begin(), sounds.end(), [&](const Sound& sound) { return sound.rejection == rejection; }));
}

std::vector<Sound> train(double firstS, int count, double periodS = 1, double height = 1) {
    std::vector<Sound> sounds(count);
    for (int i = 0; i < count; ++i)
        sounds[i] = {firstS + i * periodS, height};
    return sounds;
}

std::vector<Sound> operator+(std::vector<Sound> a, const std::vector<Sound>& b) {
    a.insert(a.end(), b.begin(), b.end());
    std::sort(a.begin(), a.end(), [](const Sound& x, const Sound& y) { return x.timeS < y.timeS; });
    return a;
}

std::optional<double> limitS(const Korotkoff& result, LimitRule rule, bool systolic) {
    for (const EnvelopeLimit& limit : result.limits)
        if (limit.rule == rule && limit.systolic == systolic) return limit.timeS;
    return std::nullopt;
}

// The cuff stands at 180 - 3 t mmHg.
Korotkoff underCuff(const std::vector<Sound>& sounds, Stretch deflation = {0, 50}) {
    const Oscillometry cuff{.ramp = {1.0 / 50, {180, 30}}, .deflation = deflation};
    return auscultate(Detector::All, sounds, 50, &cuff);
}

} // namespace

class KorotkoffTest : public QObject {
    Q_OBJECT

private slots:
    void eachRecogniserHearsBothShapesAtAnyRateAndPolarity() {
        for (const Detector detector : detectors)
            for (const double rateHz : {100, 250, 999, 8000, 48000})
                for (const auto shape : {afterBulge, afterSlowEdge}) {
                    std::vector<Sound> sounds = listen(detector, micOf(shape, {1, -1}, rateHz), {});
                    std::erase_if(sounds, [](const Sound& sound) { return !sound.accepted(); });
                    QVERIFY2(sounds.size() == 2, qPrintable(QString("%1 at %2 Hz").arg(int(detector)).arg(rateHz)));
                    VERIFY_NEAR(sounds[0].timeS, 2, 0.05);
                    VERIFY_NEAR(sounds[1].timeS, 3, 0.05);
                }
    }

    void onlyTheComparatorTakesClicksForSounds() {
        const Signal mic = micOf(click, {1, -2, 5}, 1000);
        for (const Detector detector : {Detector::Screen, Detector::FourPoints}) {
            QCOMPARE(counted(listen(detector, mic, {})), 0);
            QCOMPARE(counted(listen(detector, mic, {}), Rejection::WrongShape), 3);
        }
        QCOMPARE(counted(listen(Detector::Comparator, mic, {})), 3);
    }

    void soundsAreHeardThroughHumAndNoise() {
        Signal mic = micOf(afterBulge, {1, 1, 1, 1});
        Random random(1);
        for (std::size_t i = 0; i < mic.samples.size(); ++i)
            mic.samples[i] +=
                static_cast<float>(0.15 * std::sin(2 * pi * 50.1 * mic.timeOf(i)) + random.normal(0, 0.02));
        for (const Detector detector : detectors)
            QCOMPARE(counted(listen(detector, mic, {})), 4);
    }

    void anEchoIsRinging() {
        const Signal mic = micOf([](double t) { return afterBulge(t) + 0.6 * ringing(t - 0.16); }, {1});
        for (const Detector detector : detectors)
            QCOMPARE(counted(listen(detector, mic, {})), 1);
        QCOMPARE(counted(listen(Detector::Screen, mic, {}), Rejection::Ringing), 1);
    }

    void fourPointsWantsAThirdOfTheLastSoundButNotOfABang() {
        const auto heard = [](const std::vector<double>& heights) {
            return counted(listen(Detector::FourPoints, micOf(afterBulge, heights), {}));
        };
        QCOMPARE(heard({0.4, 0.4, 0.4, 0.16}), 4);
        QCOMPARE(heard({0.4, 0.4, 0.4, 0.1}), 3);
        QCOMPARE(heard({0.4, 0.4, 4, 0.4, 0.4}), 5);
    }

    void theComparatorNeedsAPulseWhereThereIsACuff() {
        const Signal still{100, std::vector<float>(500, 100)};
        QCOMPARE(counted(listen(Detector::Comparator, micOf(afterBulge, {1, 1}), still)), 0);
    }

    // Sounds from 20 to 32 s: 180 - 3 * 19.5 and 180 - 3 * 32.5.
    void pressuresAreReadHalfAPeriodOutsideTheTrain() {
        const Korotkoff result = underCuff(train(20, 13));
        VERIFY_NEAR(result.systolic, 121.5, 1e-4);
        VERIFY_NEAR(result.diastolic, 82.5, 1e-4);
        VERIFY_NEAR(result.pulse, 60, 1e-9);
        QVERIFY(result.flags.empty());
    }

    // Widened, the train ends at 32.6 s. Two averages over 1.5 s spread that edge until 34.1 s, and leave 5 % of it
    // at 33.6 s. Its third lies at 32.88 s, and the chord from a second before (0.865) to a second after (0.011)
    // reaches zero 0.78 s later. The systolic side mirrors this about 26 s.
    void floorAndSlopeLimitsFollowFromTheSmoothedEdge() {
        const Korotkoff result = findTrain(train(20, 13), 50);
        VERIFY_NEAR(limitS(result, LimitRule::Floor, false), 33.6, 0.15);
        VERIFY_NEAR(limitS(result, LimitRule::Slope, false), 33.66, 0.15);
        VERIFY_NEAR(limitS(result, LimitRule::Slope, true), 18.34, 0.15);
        QVERIFY(!limitS(result, LimitRule::Upturn, false));
    }

    void aGapOfOverOneAndAHalfPeriodsEndsTheTrain() {
        const Korotkoff result = findTrain(train(18.4, 1) + train(20, 13) + train(33.6, 1), 50);
        VERIFY_NEAR(limitS(result, LimitRule::Gap, true), 20, 1e-9);
        VERIFY_NEAR(limitS(result, LimitRule::Gap, false), 32, 1e-9);
        QCOMPARE(counted(result.sounds, Rejection::OutsideTrain), 2);
        QCOMPARE(findTrain(train(18.6, 1) + train(20, 13), 50).beatsS().size(), 14U);
    }

    void aTailThatNeverFallsSilentIsCutByTheSlope() {
        const Korotkoff result = findTrain(train(20, 13) + train(33, 12, 1, 0.15), 50);
        QVERIFY(result.beatsS().back() <= 34);
        QVERIFY(limitS(result, LimitRule::Floor, false) > 44);
    }

    void anEnvelopeThatRisesAgainHasAnUpturn() {
        const Korotkoff result = findTrain(train(20, 13) + train(33, 3, 1, 0.15) + train(36, 4, 1, 0.6), 50);
        VERIFY_NEAR(limitS(result, LimitRule::Upturn, false), 34, 0.5);
    }

    void faintFewOrSlowSoundsAreALowSignal() {
        for (const auto& sounds : {train(20, 13, 1, 0.1), train(20, 3), train(10, 13, 2.1), train(0, 0)})
            QCOMPARE(findTrain(sounds, 50).declined, Decline::LowSignal);
    }

    void racingSoundsOrACrowdedEndAreAnArtifact() {
        for (const auto& sounds :
             {train(20, 40, 0.28), train(20, 13) + train(32.3, 1), train(19.7, 1) + train(20, 13)}) {
            QCOMPARE(findTrain(sounds, 50).declined, Decline::Artifact);
            QVERIFY(findTrain(sounds, 50).beatsS().empty());
        }
    }

    void anAuscultatoryGapIsBridgedAndFlagged() {
        const Korotkoff result = underCuff(train(10, 3, 1, 0.5) + train(20, 13));
        VERIFY_NEAR(result.systolic, 180 - 3 * 9.5, 1e-4);
        QCOMPARE(result.flags, std::vector{Flag::AuscultatoryGap});
    }

    void soundsAtAnEndOfTheDeflationGiveNoPressure() {
        QCOMPARE(underCuff(train(10, 23), {20, 50}).declined, Decline::InflatedTooLow);
        QCOMPARE(underCuff(train(20, 13), {0, 30}).declined, Decline::EndedEarly);
    }

    void aSoundNeedsTwoRecognisersOrTheRhythm() {
        std::vector<Sound> sounds = vote({train(20, 9) + train(40, 1), train(20.02, 8), {}});
        QCOMPARE(counted(sounds, Rejection::Unconfirmed), 2);
        followRhythm(sounds);
        QCOMPARE(counted(sounds), 9);
    }

    void aSoundBetweenCuffPulsesIsRejected() {
        std::vector<Sound> sounds = train(1.05, 3) + train(2.6, 1);
        rejectBetweenBeats(sounds, {{1, 1.15}, {2, 2.15}, {3, 3.15}});
        QCOMPARE(counted(sounds), 3);
        QCOMPARE(sounds[2].rejection, Rejection::BetweenBeats);
    }
};

MESOR_SUITE(KorotkoffTest)

} // namespace mesor::test

#include "korotkoff_test.moc"
