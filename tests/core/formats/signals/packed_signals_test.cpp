#include "core/formats/files.h"
#include "core/formats/signals/packed_signals.h"
#include "core/simulate/wear.h"
#include "core/study/doubtful.h"
#include "tests/support/studies.h"
#include "tests/support/suite.h"

namespace mesor::test {

class PackedSignalsTest : public QObject {
    Q_OBJECT

private slots:
    // The fixture's stream is from the flac program: the integers 3i - (i * i mod 7), once in 128ths and once in
    // 100ths.
    void msg2IsReadAsItsPageDescribesIt() {
        const QByteArray file = readFile(fixture("signals-msg2.bin"));
        const Measurement read = unpackSignals(file);
        QCOMPARE(read.cuff.samples.size(), 1000U);
        for (int i = 0; i < 1000; ++i) {
            const int integer = 3 * i - i * i % 7;
            QVERIFY(read.cuff.samples[i] == static_cast<float>(integer / 128.0) &&
                    read.pulseWave.samples.at(i) == static_cast<float>(integer / 100.0));
        }
        VERIFY_CONTAINS(refusalOf([&] { unpackSignals(QByteArray(file).replace(200, 2, "xx")); }), "damaged");
    }

    void tightPackingIsSmallerAndLosesNothing() {
        const WornStudy worn =
            simulateWear(SimulatedPatient::Normal, {}, {.dayMinutes = 60, .nightMinutes = 60, .hours = 1}, 1);
        const Measurement& first = worn.measurements.at(0);
        QVERIFY(packSignalsTightly(first).size() < packSignals(first).size());
        for (const Measurement& each : {first, Measurement{.mic = {500, {0.1F, -0.3F, 1e20F}}}})
            QVERIFY(unpackSignals(packSignalsTightly(each)) == each);
    }

    void aReadingThatStandsOutIsFetchedFirst() {
        Study study = dayAndNight({130, 80}, {115, 70});
        study.readings[7].values.systolic = 205;
        const std::vector<std::size_t> order = doubtfulFirst(study);
        QVERIFY(order.front() == 7 && order.size() == study.readings.size());
    }
};

MESOR_SUITE(PackedSignalsTest)

} // namespace mesor::test

#include "packed_signals_test.moc"
