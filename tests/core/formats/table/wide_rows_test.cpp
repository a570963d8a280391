#include "core/interpretation/interpret.h"
#include "tests/core/formats/table_samples.h"
#include "tests/support/patients.h"

namespace mesor::test {

class WideRowsTest : public QObject {
    Q_OBJECT

    // Two patients with 24 readings each. The nth is 100 + n over 60 for the first, and over 70 for the second.
    static QByteArray twoPatients(const std::function<QByteArray(int)>& label, const QByteArray& headings = {},
                                  const QByteArray& cells = {}) {
        QByteArray heading = "ID" + headings, first = "1" + cells, second = "2" + cells;
        for (int n = 0; n < 24; ++n) {
            heading += ",SBP_" + label(n) + ",DBP_" + label(n);
            first += ',' + QByteArray::number(100 + n) + ",60";
            second += ',' + QByteArray::number(100 + n) + ",70";
        }
        return heading + '\n' + first + '\n' + second + '\n';
    }
    static QByteArray minutes(int n) { return QByteArray::number(60 * n); }

private slots:
    void minutesFromAnUnknownStartAreProvisionalUntilTheClockIsShifted() {
        const StudyFile file = readTable(twoPatients(minutes));
        QVERIFY(file.studies.size() == 2 && file.patientOf(1).code == "2");
        const Study& study = file.studies[1];
        QVERIFY((study.readings.at(23).values == Vitals{123, 70}) &&
                study.readings[23].time.wall - study.readings[0].time.wall == 23 * oneHour);
        QVERIFY(makeCase(study).provisional() && cautionsOf(makeCase(study)).contains("start-unknown"));
        QVERIFY(!cautionsOf(makeCase(study, {.clock = {.shift = 9 * oneHour}})).contains("start-unknown"));
    }

    void aStartInTheRowOrClockTimesInTheHeadingsPlaceTheReadings() {
        const auto clock = [](const char* form) {
            return [form](int n) { return QTime((9 + n) % 24, 0).toString(form).toUtf8(); };
        };
        for (const QByteArray& text : {twoPatients(minutes, ",date,time", ",2024-03-14,09:00"),
                                       twoPatients(minutes, ",timestamp", ",2024-03-14 09:00"),
                                       twoPatients(clock("HH:mm"), ",date", ",2024-03-14"),
                                       twoPatients(clock("HHmm"), ",date", ",2024-03-14")}) {
            const Study study = readTable(text).studies.at(1);
            QVERIFY2(!study.origin.startUnknown && study.readings.at(23).time.wall == wallTime(2024, 3, 15, 8),
                     text.left(60));
        }
    }

    void aDiaryWithMorningAndEveningInOneRowGivesTwoReadingsADay() {
        const Study study = readTable("Date;Time morning;SYS morning;DIA morning;Time evening;SYS evening;DIA evening\n"
                                      "14.03.2024;07:00;130;80;21:00;120;75\n15.03.2024;07:10;131;81;;;\n")
                                .studies.at(0);
        QVERIFY(study.readings.size() == 3 && study.readings[1].time.wall == wallTime(2024, 3, 14, 21) &&
                study.readings[1].values.systolic == 120);
    }

    void readingsThatAreOnlyNumberedGetNoTimes() {
        VERIFY_CONTAINS(refusalOf([] { readTable("ID,SBP1,DBP1,SBP2,DBP2,SBP3,DBP3\na,120,80,121,81,122,82\n"); }),
                        "nothing gives their times");
    }

    void aRowThatIsCutOffIsRefused() {
        VERIFY_CONTAINS(refusalOf([] { readTable(twoPatients(minutes).chopped(12)); }), "cut off");
    }

    void aSecondReadingInTheRowCountsToo() {
        for (
            const char* text :
            {"Date,Time,Systolic,Diastolic,Systolic 2,Diastolic 2\n2024-03-14,07:00,130,80,120,70\n2024-03-15,07:00,131,80,121,70\n",
             "Date,Morning 1,Evening 1\n2024-03-14,130/80,120/70\n2024-03-15,131/80,121/70\n",
             ",Morning,,Evening,\nDate,Sys,Dia,Sys,Dia\n2024-03-14,130,80,120,70\n2024-03-15,131,80,121,70\n",
             "Date,Morning,Evening\n2024-03-14,130/80,120/70\n2024-03-15,131/80,121/70\n"})
            QCOMPARE(readTable(text).studies.at(0).readings.at(3).values.systolic, 121);
    }
};

MESOR_SUITE(WideRowsTest)

} // namespace mesor::test

#include "wide_rows_test.moc"
