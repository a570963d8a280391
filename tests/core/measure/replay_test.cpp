#include "core/measure/replay.h"
#include "core/simulate/arm.h"
#include "tests/support/suite.h"

#include <QFile>
#include <QtEndian>

namespace mesor::test {
namespace {

// The arm is at 120/80 and 70 a minute. Its sounds last from about 35 to 49 s.
Measurement ordinary() {
    static const Measurement measurement = simulateMeasurement({.sensorOffsetMmHg = 8}, 1).measurement;
    return measurement;
}

Measurement changed(Signal Measurement::*channel, const std::function<double(double value, double timeS)>& change) {
    Measurement measurement = ordinary();
    Signal& signal = measurement.*channel;
    for (std::size_t i = 0; i < signal.samples.size(); ++i)
        signal.samples[i] = static_cast<float>(change(signal.samples[i], signal.timeOf(i)));
    return measurement;
}

bool has(const Replay& result, Flag flag) {
    return std::count(result.flags.begin(), result.flags.end(), flag) == 1;
}
bool confident(const Replay& result) {
    return result.reading && result.flags.empty();
}
MeasuredReading readingOf(const Replay& result) {
    return result.reading.value_or(MeasuredReading{});
}

// These files are 16-bit mono at 1 kHz, behind a plain header.
Signal stethoscope(const QString& name, double gain, double noise) {
    QFile file(referenceData("korotkoff-sounds/" + name));
    const QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    Signal mic{1000};
    Random random(1);
    for (qsizetype i = 44; i + 1 < bytes.size(); i += 2)
        mic.samples.push_back(
            static_cast<float>(gain * (qFromLittleEndian<qint16>(bytes.data() + i) + random.normal(0, noise))));
    return mic;
}

} // namespace

class ReplayTest : public QObject {
    Q_OBJECT

private slots:
    // A beat is 2.6 mmHg of deflation, and breathing moves the truth by 1.5.
    void soundsGiveTheReadingWhateverTheOffsetAndGain() {
        for (const double gain : {1.0, -3e4, 1e-7}) {
            const Replay result =
                replay(changed(&Measurement::mic, [&](double value, double) { return gain * (value + 2); }));
            QVERIFY(confident(result));
            QCOMPARE(readingOf(result).method, Method::Korotkoff);
            VERIFY_NEAR(readingOf(result).systolic, 120, 3);
            VERIFY_NEAR(readingOf(result).diastolic, 80, 3);
            VERIFY_NEAR(readingOf(result).pulse, 70, 2);
            QCOMPARE(result.recognisers.size(), 3U);
        }
    }

    void oscillometryStandsInForAbsentOrFailedSounds() {
        const Replay alone = replay({.cuff = ordinary().cuff});
        QVERIFY(confident(alone) && !alone.korotkoff);
        QCOMPARE(readingOf(alone).method, Method::Oscillometric);
        const Replay deaf = replay(simulateMeasurement({.soundHeight = 0}, 1).measurement);
        QVERIFY(has(deaf, Flag::SoundsFailed));
        VERIFY_NEAR(readingOf(deaf).systolic, 120, 10);
    }

    void soundsAloneGiveBeatsButNoReading() {
        const Measurement measurement{.mic = ordinary().mic.slice(18, 52)};
        const Replay result = replay(measurement, Detector::Screen);
        QCOMPARE(result.declined, Decline::NoCuffSignal);
        VERIFY_NEAR(result.korotkoff.value_or(Korotkoff{}).pulse, 70, 2);
        QCOMPARE(replay({.mic = ordinary().mic.slice(18, 28)}).declined, Decline::LowSignal);
    }

    void doubtsAreFlagged() {
        const Replay gap = replay(simulateMeasurement({.truth = {160, 85}, .auscultatoryGap = true}, 1).measurement);
        QVERIFY(has(gap, Flag::AuscultatoryGap));
        VERIFY_NEAR(readingOf(gap).systolic, 160, 3);
        QVERIFY(has(replay(simulateMeasurement({.irregularRhythm = true}, 1).measurement), Flag::IrregularPulse));
        const Measurement other = simulateMeasurement({.truth = {150, 100}}, 1).measurement;
        QVERIFY(has(replay({ordinary().cuff, other.mic}), Flag::MethodsDisagree));
    }

    void theWaveComesFromItsChannelOrTheHoldAndNeverTheDeflation() {
        Measurement measurement = ordinary();
        const Stretch hold = replay(measurement).waveFrom.value_or(Stretch{});
        VERIFY_NEAR(measurement.cuff.at(hold.fromS) - 8, 75, 5);
        measurement.pulseWave = measurement.cuff.slice(hold.fromS, hold.toS);
        QVERIFY(!replay(measurement).waveFrom);
        const Replay alone = replay({.pulseWave = measurement.pulseWave});
        QVERIFY(alone.augmentation && alone.augmentation->index);
        QCOMPARE(alone.declined, Decline::NoCuffSignal);
        // The cuff also rests above systolic, from 12 to 17 s, before it deflates.
        QCOMPARE(replay({ordinary().cuff.slice(0, hold.fromS), ordinary().mic}).hold, Hold::AboveSystolic);
        const Replay unheld = replay({ordinary().cuff.slice(18, hold.fromS), ordinary().mic.slice(18, hold.fromS)});
        QVERIFY(unheld.reading && !unheld.waveFrom);
        QCOMPARE(unheld.augmentation.value_or(Augmentation{}).declined, Decline::NoHold);
    }

    void faultsAreNamed() {
        const auto cuff = [](const auto& change) { return replay(changed(&Measurement::cuff, change)); };
        QCOMPARE(cuff([](double value, double) { return value + 15; }).declined, Decline::BadZero);
        QCOMPARE(cuff([](double value, double t) { return t > 40 ? NAN : value; }).declined, Decline::BadSamples);
        QCOMPARE(cuff([](double value, double) { return std::min(value, 110.0); }).declined, Decline::Clipped);
        QCOMPARE(cuff([](double, double) { return 0; }).declined, Decline::NoDeflation);
        QVERIFY(has(cuff([](double value, double t) { return t > 40 && t < 40.02 ? INFINITY : value; }),
                    Flag::SamplesRepaired));
        QVERIFY(replay(simulateMeasurement({.pulseMmHg = 0}, 1).measurement).declined);
    }

    void aDamagedMicrophoneNeverGivesAConfidentReading() {
        const auto mic = [](const auto& change) { return replay(changed(&Measurement::mic, change)); };
        QVERIFY(!confident(mic([](double, double) { return NAN; })));
        QVERIFY(!confident(mic([](double, double) { return 1; })));
        QVERIFY(!confident(mic([](double value, double) { return std::clamp(value, -0.2, 0.2); })));
    }

    void aRecordingCutInsideItsSoundsNeverGivesAConfidentReading() {
        const Measurement whole = ordinary();
        for (const double cutS : {38, 41, 44, 47}) {
            QVERIFY(!confident(replay({whole.cuff.slice(0, cutS), whole.mic.slice(0, cutS)})));
            QVERIFY(!confident(replay({whole.cuff.slice(cutS, 99), whole.mic.slice(cutS, 99)})));
            QVERIFY(!confident(replay({whole.cuff, whole.mic.slice(0, cutS)})));
        }
    }

    void nonsenseIsDeclined() {
        Random random(1);
        for (const double rateHz : {0.0, -1.0, double{NAN}, 1e-9, 20.0, 100.0, 48e3, 1e300})
            for (const std::size_t count : {0, 1, 2, 30, 3000})
                for (const double size : {0.0, 1e-40, 100.0, 1e29, 3e38}) {
                    Signal signal{rateHz, std::vector<float>(count)};
                    for (float& value : signal.samples)
                        value = static_cast<float>(random.uniform(-size, size));
                    QVERIFY(replay({signal, signal, signal}).declined);
                    QVERIFY(replay({.mic = signal}).declined);
                }
    }

    void simulatedArmsAreReadCloselyOrFlagged() {
        constexpr int count = 20;
        Random random(5);
        double cleanError = 0;
        for (int i = 0; i < 2 * count; ++i) {
            const Circulation truth = randomCirculation(random);
            const ArmSettings arm = randomArm(truth, i >= count, random);
            const Replay result = replay(simulateMeasurement(arm, random.bits()).measurement);
            const double error = std::max(std::abs(readingOf(result).systolic - truth.systolic),
                                          std::abs(readingOf(result).diastolic - truth.diastolic));
            QVERIFY(!confident(result) || error <= 15);
            if (i < count) cleanError += error / count;
        }
        QVERIFY(cleanError <= 2.5);
    }

    void realTrainsStartAndEndWithinASecondOfTheirLabels() {
        NEEDS_REFERENCE_DATA();
        QFile file(referenceData("korotkoff-sounds/reference.csv"));
        QVERIFY(file.open(QIODevice::ReadOnly));
        const QStringList rows = QString(file.readAll()).split('\n', Qt::SkipEmptyParts).mid(1);
        const auto right = [&](Detector detector, double gain, double noise, double rateHz) {
            return std::count_if(rows.begin(), rows.end(), [&](const QString& row) {
                const QStringList label = row.split(',');
                const Replay result = replay({.mic = resampled(stethoscope(label[0], gain, noise), rateHz)}, detector);
                const std::vector<double> beats = result.korotkoff.value_or(Korotkoff{}).beatsS();
                return !beats.empty() && std::abs(beats.front() - label[1].toDouble()) <= 1 &&
                       Stretch{label[2].toDouble() - 1, label[3].toDouble() + 1}.contains(beats.back());
            });
        };
        qInfo() << "Of" << rows.size() << "- screen:" << right(Detector::Screen, 1, 0, 1000)
                << "four points:" << right(Detector::FourPoints, 1, 0, 1000)
                << "comparator:" << right(Detector::Comparator, 1, 0, 1000)
                << "all:" << right(Detector::All, 1, 0, 1000);
        QVERIFY(10 * right(Detector::All, 1, 0, 1000) >= 9 * rows.size());
        QVERIFY(10 * right(Detector::All, -1e-5, 0, 8000) >= 9 * rows.size());
        QVERIFY(10 * right(Detector::All, 1, 1000, 250) >= 9 * rows.size());
    }
};

MESOR_SUITE(ReplayTest)

} // namespace mesor::test

#include "replay_test.moc"
