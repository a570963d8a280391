#include "core/formats/files.h"
#include "core/formats/sha256.h"
#include "core/formats/signals/packed_signals.h"
#include "core/simulate/arm.h"
#include "core/storage/archive.h"
#include "tests/support/studies.h"
#include "tests/support/suite.h"

#include <QtEndian>

namespace mesor::test {
namespace {

Measurement ramps() {
    Measurement measurement{.cuff = {100}, .mic = {400}};
    for (int i = 0; i < 400; ++i) {
        measurement.cuff.samples.push_back(static_cast<float>(150 - i / 16.0));
        measurement.mic.samples.push_back(static_cast<float>(i % 7 - 3) / 4);
    }
    return measurement;
}

Archive sample() {
    Study study = studyOf({reading(9, 120.5, 80, 70), reading(10, {}, {}), reading(26, 100, 60)});
    study.sleepTimes = {{22 * oneHour, 6 * oneHour}};
    study.simulated = true;
    study.readings[1].error = "leak";
    study.readings[2].comment = "two\nlines, ü";
    study.readings[2].awake = false;
    for (Reading& each : study.readings)
        each.time.utcOffset = oneHour;
    return {study,
            {packSignals(ramps()), {}, {}},
            "index",
            {"FIXTURE", "Simulated"},
            Review{.exclusions = {{3, "moved"}}, .comments = {{at(12), "lunch"}}}};
}

QByteArray resealed(const QByteArray& bytes) {
    return bytes.chopped(32) + sha256(bytes.chopped(32));
}

} // namespace

class ArchiveTest : public QObject {
    Q_OBJECT

private slots:
    void anArchiveComesBackWhole() { QVERIFY(readArchive(writeArchive(sample())) == sample()); }

    void version1StaysReadable() {
        Archive stored = readArchive(readFile(fixture("archive-v1.mesor")));
        QVERIFY(unpackSignals(stored.packedSignals.at(0)) == ramps());
        stored.packedSignals[0] = sample().packedSignals[0];
        // Whoever was 16 or 17 in a study of that release keeps the adults' guideline.
        QVERIFY(std::exchange(stored.review->settings.adultFrom16, false));
        // It also keeps counting the replayed values.
        QCOMPARE(std::exchange(stored.review->settings.values, ValueSource::Weighed), ValueSource::Replay);
        QVERIFY(stored == sample());
    }

    void everyCutAndEveryChangedByteIsRefused() {
        const QByteArray whole = writeArchive(sample());
        for (qsizetype i = 0; i < whole.size(); ++i) {
            QByteArray altered = whole;
            altered[i] = static_cast<char>(altered[i] ^ 0x04);
            VERIFY_CONTAINS(refusalOf([&] { readArchive(whole.left(i)); }), "archive");
            VERIFY_CONTAINS(refusalOf([&] { readArchive(altered); }), "archive");
        }
    }

    void aHugeCountUnderAGoodChecksumAllocatesNothing() {
        const QByteArray whole = writeArchive(sample());
        const auto length = qFromLittleEndian<qint64>(whole.data() + 12);
        const QByteArrayList numbers = whole.mid(28, length).trimmed().split(' ');
        for (int i = 0; i < numbers.size(); ++i) {
            QByteArrayList forged = numbers;
            forged[i] = "900000000000";
            const QByteArray catalogue = forged.join(' ') + '\n';
            QByteArray bytes = whole.left(28) + catalogue + whole.mid(28 + length);
            qToLittleEndian<qint64>(catalogue.size(), bytes.data() + 12);
            VERIFY_CONTAINS(refusalOf([&] { readArchive(resealed(bytes)); }), "damaged");
        }
        QByteArray packed = packSignals(ramps());
        qToLittleEndian<quint32>(4'000'000'000, packed.data() + 15);
        VERIFY_CONTAINS(refusalOf([&] { unpackSignals(packed); }), "limit");
    }

    void aNewerFormatIsNamed() {
        QByteArray bytes = writeArchive(sample());
        bytes[8] = 99;
        VERIFY_CONTAINS(refusalOf([&] { readArchive(resealed(bytes)); }), "newer Mesor");
    }

    void anySamplesSurvivePacking() {
        const Measurement odd{.pulseWave = {239.99, {0.1F, NAN, INFINITY, -1e30F, 1e-40F}}};
        const Signal back = unpackSignals(packSignals(odd)).pulseWave;
        QCOMPARE(back.rateHz, 239.99);
        QCOMPARE(back.samples.size(), 5U);
        QCOMPARE(QByteArray(reinterpret_cast<const char*>(back.samples.data()), 20),
                 QByteArray(reinterpret_cast<const char*>(odd.pulseWave.samples.data()), 20));
    }

    void aUnitsSignalsTakeAboutAByteASample() {
        const Measurement measurement = simulateMeasurement({}, 1).measurement;
        const QByteArray packed = packSignals(measurement);
        QVERIFY(unpackSignals(packed) == measurement);
        QVERIFY(packed.size() <= packedSampleCount(packed));
    }
};

MESOR_SUITE(ArchiveTest)

} // namespace mesor::test

#include "archive_test.moc"
