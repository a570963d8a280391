#include "core/export/csv_writer.h"
#include "core/interpretation/interpret.h"
#include "core/qt/qt_values.h"
#include "core/wording/conclusion.h"
#include "core/wording/tables.h"
#include "tests/core/formats/table_samples.h"
#include "tests/support/patients.h"
#include "tests/support/studies.h"

namespace mesor::test {

class DiariesTest : public QObject {
    Q_OBJECT

    static QByteArray onATwelveHourClock(bool withDates) {
        QByteArray text = withDates ? "date,time,sys,dia\n" : "time,sys,dia\n";
        for (const Reading& each : dayAndNight({130, 80}, {110, 65}).readings) {
            const QDateTime time = toQt(each.time.wall);
            text += ((withDates ? time.toString("yyyy-MM-dd,") : QString()) +
                     QLocale::c().toString(time, "h:mm AP").chopped(3))
                        .toUtf8() +
                    ",120,80\n";
        }
        return text;
    }

private slots:
    void aTwelveHourClockIsSettledByTheDatesOrAskedAbout() {
        const Study dated = readTable(onATwelveHourClock(true)).studies.at(0);
        for (int i = 0; i < 48; ++i)
            QVERIFY(dated.readings.at(i).time.wall == at(9 + i / 2.0));
        VERIFY_CONTAINS(refusalOf([] { readTable(onATwelveHourClock(false)); }), "12-hour");
        QCOMPARE(clockHour(readTable(onATwelveHourClock(false), {.startsAfterNoon = true})
                               .studies.at(0)
                               .readings.back()
                               .time.wall),
                 20.5);
    }

    void aDateThatNeverMovesOnIsTheFirstDays() {
        const Study study =
            readTable(
                "date,time,sys,dia\n2024-03-14,20:00,120,80\n2024-03-14,21:00,120,80\n2024-03-14,22:00,120,80\n2024-03-14,23:00,120,80\n"
                "2024-03-14,00:00,121,80\n2024-03-14,01:00,122,80\n2024-03-14,02:00,122,80\n2024-03-14,03:00,122,80\n")
                .studies.at(0);
        QVERIFY(study.readings.back().time.wall == wallTime(2024, 3, 15, 3));
    }

    void datesThatCouldBeMonthsApartAreAskedAbout() {
        QByteArray text = "date,time,sys,dia\n";
        for (int month = 1; month <= 12; ++month)
            text += "05/" + QByteArray::number(month) + "/2024,08:00,130,80\n";
        const StudyFile open = readTable(text), settled = readTable(text, {.dateOrder = DateOrder::DayMonth});
        QVERIFY(open.questions.at(0).about() == Ambiguity::About::DateOrder &&
                makeCase(open.studies.at(0)).provisional());
        QVERIFY(settled.questions.empty() &&
                settled.studies.at(0).readings.back().time.wall == wallTime(2024, 12, 5, 8));
    }

    void rowsThatAreNoReadingsArePassedOver() {
        QByteArray text = "Date,Time,Systolic,Diastolic,Pulse,Kind\n";
        for (int day = 14; day < 18; ++day) {
            const QByteArray date = "2024-03-" + QByteArray::number(day);
            text += date + ",08:00,120,80,60,\n" + date + ",08:01,130,90,70,\n" + date + ",08:01,125,85,65,Average\n" +
                    date + ",15:00,,,72,\n";
        }
        const StudyFile file = readTable(text + "\nDate,Time,Weight (kg),BMI\n2024-03-14,07:00,81.5,26\n");
        QCOMPARE(file.studies.at(0).readings.size(), 8U);
        QVERIFY(file.warnings.isEmpty() && file.remarks.size() == 3);
    }

    void anEmptyLastNoteMayLackItsClosingQuotationMark() {
        const QByteArray text =
            "time;sys;dia;note\n2024-03-14 08:00;120;80;\"\"\n2024-03-14 09:00;121;80;\"\"\n2024-03-14 10:00;122;80;\"";
        QCOMPARE(readTable(text).studies.at(0).readings.size(), 3U);
    }

    void aDiaryOfDatesAloneIsJudgedWithoutInventingTimes() {
        QByteArray text = "date,sys,dia\n";
        for (int i = 0; i < 14; ++i)
            text += "2024-03-" + QByteArray::number(14 + i / 2) + ",140,90\n";
        const Case subject = makeCase(readTable(text).studies.at(0));
        const HomeResult home = subject.analysis.homeResult.value();
        QVERIFY(home.statistics.n == 12 && home.high() == true && home.morning.n == 0 && home.evening.n == 0);
        VERIFY_CONTAINS(cautionsOf(subject), "times-unknown");
        const QByteArray exported = writeReadingsCsv(subject);
        QVERIFY(!(wording::conclusion(subject) + wording::asPlainText(wording::readingsTable(subject)) + exported)
                     .contains("12:0"));
        QVERIFY(readTable(exported).studies.at(0).readings == subject.study.readings);
    }

    void morningAndEveningReadingsKeepTheirHalvesAndTheirDays() {
        const auto week = [](const QByteArray& heading, const QString& day) {
            QByteArray text = heading + ",sys,dia\n";
            for (int i = 14; i < 20; ++i)
                text += QString(day).replace('@', "2024-03-" + QString::number(i)).replace("|", ",130,80\n").toUtf8() +
                        ",120,70\n";
            return readTable(text);
        };
        for (const auto& [heading, day] : {std::pair{"Date,Time,Session", "@,7:00,Morning|@,8:00,Evening"},
                                           {"Date,Time,When", "@,07:00,Morning|@,20:00,Evening"},
                                           {"Measured,Time", "@,07:00|@,20:00"},
                                           {"Date,Time", "@,07:00|,20:00"},
                                           {"Date,Time", "@,7:00a|@,8:00p"},
                                           {"Datum,Klockslag", "@,kl. 07.00|@,kl. 20.00"}}) {
            const StudyFile file = week(heading, day);
            const std::vector<Reading>& readings = file.studies.at(0).readings;
            QVERIFY2(readings.size() == 12 && readings.front().time.wall == wallTime(2024, 3, 14, 7) &&
                         readings.back().time.wall == wallTime(2024, 3, 19, 20) && file.warnings.isEmpty(),
                     day);
        }
        VERIFY_CONTAINS(week("Date,Time", "@,7:00|@,8:00").warnings.join(' '), "12-hour");
    }

    void aJapaneseEraCountsFromItsOwnYear() {
        QVERIFY(readTable(tableAt({"R7.3.17 09:00", "令和7年3月17日 10:00", "R7.3.17 11:00"}))
                    .studies.at(0)
                    .readings.at(1)
                    .time.wall == wallTime(2025, 3, 17, 10));
    }
};

MESOR_SUITE(DiariesTest)

} // namespace mesor::test

#include "diaries_test.moc"
