#include "core/import/band_file.h"
#include "tests/support/suite.h"

namespace mesor::test {

class BandFileTest : public QObject {
    Q_OBJECT

    const QByteArray m_heading = "time,systolic_upper,systolic_lower,diastolic_upper,diastolic_lower\n";
    const QByteArray m_rows = "00:00,120,90,75,45\n06:30,135,105,90,60\n12:00,135,105,90,60\n18:00,135,105,90,60\n";

    static Band band() {
        const Pressure upper{135, 90}, lower{105, 60};
        return {"band", {}, {{0, {120, 75}, {90, 45}}, {6.5, upper, lower}, {12, upper, lower}, {18, upper, lower}}};
    }

private slots:
    void ordinaryFormsGiveTheSameBand() {
        QVERIFY(readBandFile(m_heading + m_rows, "band") == band());
        const QByteArray untidy = "Normwerte\r\nUhrzeit;SYS oben (kPa);Lower SBP;DIA (max);dia_min\r\n"
                                  "24:00;16,0;90;75;45\r\n6:30 AM;18;105 mmHg;90;60\r\n\r\n0,5;18;105;90;60\r\n"
                                  "18:00:00;18;105;90;60\r\nMittelwert;17,5;101;86;56\r\n";
        QVERIFY(readBandFile(untidy, "band") == band());
    }

    void aWrittenBandReadsBackUnchanged() {
        QCOMPARE(writeBandFile(band()), m_heading + m_rows);
        Band awkward = band();
        awkward.people = 42;
        awkward.rows[0] = {0.125, {400.0 / 3, 80.1}, {100, 50}};
        QVERIFY(readBandFile(writeBandFile(awkward), "band") == awkward);
    }

    void anUnsoundBandIsRefused_data() {
        QTest::addColumn<QByteArray>("from");
        QTest::addColumn<QByteArray>("to");
        QTest::addColumn<QString>("message");
        const auto add = [](const char* from, const char* to, const char* message) {
            QTest::newRow(message) << QByteArray(from) << QByteArray(to) << message;
        };
        add("120,90", "90,120", "upper limit is below the lower");
        add("120,90", "1200,90", "outside the plausible");
        add("120,90,75,45", "75,55,120,90", "not above the diastolic");
        add("120,", ",", R"(Line 2, column "systolic_upper")");
        add("06:30", "06:3x", R"(Line 3, column "time", "06:3x")");
        add("06:30", "12:00", "too few rows");
        add("06:30", "09:00", "gap");
        add("diastolic_lower", "other", "missing a column for: diastolic_lower");
    }
    void anUnsoundBandIsRefused() {
        QFETCH(QByteArray, from);
        QFETCH(QByteArray, to);
        QFETCH(QString, message);
        VERIFY_CONTAINS(refusalOf([&] { readBandFile(QByteArray(m_heading + m_rows).replace(from, to), "band"); }),
                        message);
    }
};

MESOR_SUITE(BandFileTest)

} // namespace mesor::test

#include "band_file_test.moc"
