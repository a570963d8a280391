#include "core/formats/signals/measurement_file.h"
#include "core/simulate/random.h"
#include "tests/support/suite.h"

#include <QDataStream>
#include <QIODevice>

namespace mesor::test {
namespace {

// Two channels of 16 bits at 8 kHz: silence, and the given samples.
QByteArray wav(const QList<qint16>& samples) {
    QByteArray bytes;
    QDataStream out(&bytes, QIODevice::WriteOnly);
    out.setByteOrder(QDataStream::LittleEndian);
    const auto size = static_cast<quint32>(4 * samples.size());
    out.writeRawData("RIFF", 4);
    out << size + 36;
    out.writeRawData("WAVEfmt ", 8);
    out << quint32{16} << quint16{1} << quint16{2} << quint32{8000} << quint32{32000} << quint16{4} << quint16{16};
    out.writeRawData("data", 4);
    out << size;
    for (const qint16 sample : samples)
        out << qint16{0} << sample;
    return bytes;
}

} // namespace

class MeasurementFileTest : public QObject {
    Q_OBJECT

private slots:
    void channelsAreFoundInAnyOrderAndForm() {
        const Measurement expected{.cuff = {100, {150, 149.5, 149}}, .mic = {100, {0, -0.25, 1}}};
        QVERIFY(readMeasurementFile("time_s,cuff_mmhg,mic\n0,150,0\n0.01,149.5,-0.25\n0.02,149,1\n") == expected);
        QVERIFY(
            readMeasurementFile(
                "Rig 2\r\nMIC;Time (s);Cuff (mmHg);pulse_wave;other\r\n0;0;150;;x\r\n-0,25;0,01;149,5;;x\r\n1;0,02;149;;x\r\n") ==
            expected);
    }

    void theShortCutForPlainNumbersChangesNothing() {
        Random random(3);
        QByteArray table = "time_s,mic,cuff_mmhg\r\n";
        for (int i = 0; i < 2000; ++i)
            table += QString::asprintf("%.5f,%.*f,%.3f\r\n", i / 240.0, random.integer(0, 12), random.normal(0, 3),
                                       random.uniform(-5, 300))
                         .toLatin1();
        QVERIFY(readMeasurementFile(table) == readMeasurementFile(QByteArray(table).replace(',', ';')));
    }

    void missingSamplesAreNeverZero() {
        const Signal cuff =
            readMeasurementFile("time_s,cuff_mmhg\n0,9\n0.01,\n0.02,NaN\n0.03,9\n0.04,9\n0.5,9\n0.51,9\n").cuff;
        VERIFY_NEAR(cuff.rateHz, 100, 1e-6);
        QCOMPARE(cuff.samples.size(), 52U);
        QVERIFY(std::isnan(cuff.samples[1]) && std::isnan(cuff.samples[2]) && std::isnan(cuff.samples[20]));
        QCOMPARE(cuff.samples[51], 9.0F);
    }

    void theLouderChannelOfASoundFileIsTheMicrophone() {
        QVERIFY(readMeasurementFile(wav({0, 16384, -8192})) == (Measurement{.mic = {8000, {0, 0.5, -0.25}}}));
    }

    void badFilesNameTheirCause() {
        const auto cause = [](const QByteArray& bytes) { return refusalOf([&] { readMeasurementFile(bytes); }); };
        VERIFY_CONTAINS(cause("time_s,other\n0,1\n"), "cuff_mmhg");
        VERIFY_CONTAINS(cause("time_s,mic\n0,1\n0.01,1x\n0.02,1\n"), "Line 3");
        VERIFY_CONTAINS(cause("time_s,mic\n0,1\n0.02,1\n0.01,1\n"), "goes back");
        VERIFY_CONTAINS(cause("time_s,mic\n0,1\n4,1\n8,1\n"), "in seconds");
        VERIFY_CONTAINS(cause("time_s,mic\n0,1\n0.001,1\n0.002,1\n0.003,1\n1e7,1\n"), "limit");
        VERIFY_CONTAINS(cause(wav(QList<qint16>(100, 5)).chopped(50)), "cut short");
    }

    void aTableOfReadingsIsNoMeasurement() {
        QVERIFY(!isMeasurementFile("time,systolic,diastolic\n2025-03-10T09:00,120,80\n"));
        QVERIFY(isMeasurementFile("time_s,mic\n0,1\n"));
    }

    void aLoggersHeadingsAndUnitsAreUnderstoodDownToTwentySamplesASecond() {
        for (const auto& [heading, time, step, pressure] :
             {std::tuple{"Latest: Time (s),Latest: Cuff Pressure (mm Hg)", "", 0.05, "150"},
              {"time_ms,pressure (mmHg)", "", 50.0, "150"},
              {"Time (s),Pressure (mbar)", "", 0.05, "199.984"},
              {"Time,Cuff\nms,kPa", "", 50.0, "19.9984"},
              {"Time,Pressure", " s", 0.05, "150 mmHg"},
              {"Time,Cuff", " ms", 50.0, "19.9984 kPa"}}) {
            QByteArray text = heading + QByteArray("\n");
            for (int i = 0; i < 40; ++i)
                text += QByteArray::number(i * step) + time + ',' + pressure + '\n';
            QVERIFY2(isMeasurementFile(text), heading);
            const Signal cuff = readMeasurementFile(text).cuff;
            VERIFY_NEAR(cuff.rateHz, 20, 1e-6);
            VERIFY_NEAR(cuff.samples.at(39), 150, 0.01);
        }
        QVERIFY(!isMeasurementFile("Time,SYS,DIA,Cuff\n" + QByteArray("0.5,120,80,32\n").repeated(20)));
    }
};

MESOR_SUITE(MeasurementFileTest)

} // namespace mesor::test

#include "measurement_file_test.moc"
