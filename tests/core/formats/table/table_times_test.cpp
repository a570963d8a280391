#include "tests/core/formats/table_samples.h"

namespace mesor::test {

class TableTimesTest : public QObject {
    Q_OBJECT

    static std::vector<Reading> readingsAt(const QByteArrayList& times, const ReadOptions& options = {}) {
        return readTable(tableAt(times), options).studies.at(0).readings;
    }
    static QString warningsAt(const QByteArrayList& times, const ReadOptions& options = {}) {
        return readTable(tableAt(times), options).warnings.join(' ');
    }
    static QString refusalAt(const QByteArrayList& times, const ReadOptions& options = {}) {
        return refusalOf([&] { readTable(tableAt(times), options); });
    }

private slots:
    void everySpellingGivesTheSameTime_data() {
        QTest::addColumn<QByteArray>("time");
        // 2024-03-14 is 54 * 365 + 13 leap days + 73 = 19796 days after 1970 began, and 1970 began on serial 25569.
        // 19796 * 86400 + 18 * 3600 = 1710439200.
        for (const char* time : {"2024-03-14T18:00:00",
                                 "2024-03-14 18:00:00.250",
                                 "2024/3/14 18:00",
                                 "20240314T180000",
                                 "202403141800",
                                 "14.03.2024 18:00",
                                 "14.03.24, 18.00 Uhr",
                                 "3/14/2024 6:00 PM",
                                 "3/14/24 6pm",
                                 "14/03/2024 6:00 p. m.",
                                 "14-Mar-24 18:00",
                                 "Thursday, March 14th, 2024 at 6:00\u202FPM",
                                 "14. März 2024 18:00",
                                 "14 mars 2024 à 18h00",
                                 "14 de marzo de 2024 18:00",
                                 "Thu Mar 14 18:00:00 2024",
                                 "18:00 14/03/2024",
                                 "1710439200",
                                 "1710439200000",
                                 "45365.75",
                                 "45365,75"})
            QTest::newRow(time) << QByteArray(time);
    }
    void everySpellingGivesTheSameTime() {
        QFETCH(QByteArray, time);
        QVERIFY(readingsAt({time, time, time}).at(0).time.wall == wallTime(2024, 3, 14, 18));
    }

    void aRoundedSerialKeepsItsMinute() {
        // 00:01 is 0.000694 of a day.
        QVERIFY(readingsAt({"45365.0007", "45365.1", "45365.2"})[0].time.wall == wallTime(2024, 3, 14, 0, 1));
    }

    void aBadTimeIsRefused_data() {
        QTest::addColumn<QByteArray>("time");
        for (const char* time : {"2023-02-29 10:00", "2024-03-14 10:60", "2024-03-14 10:0", "2024-03-14 13:00 AM",
                                 "1899-03-14 10:00", "2201-03-14 10:00", "2154-03-14 10:00", "2024-03-14",
                                 "2024-03-14T10:00Z", "1.71E+09", "17", "23:00-07:00"})
            QTest::newRow(time) << QByteArray(time);
    }
    void aBadTimeIsRefused() {
        QFETCH(QByteArray, time);
        VERIFY_CONTAINS(refusalAt({"2024-03-14 08:00", "2024-03-14 09:00", time}),
                        "Line 4, column \"time\", \"" + time);
    }

    void midnightMayBeADateAloneOr24Hours() {
        for (const char* midnight : {"2024-03-15", "2024-03-14 24:00", "3/15/2024 12:00 AM"})
            QVERIFY(readingsAt({"2024-03-14 23:30", midnight, "2024-03-15 00:30"})[1].time.wall ==
                    wallTime(2024, 3, 15));
    }

    void theOrderWithoutAJumpIsTaken() {
        const WallTime start = wallTime(2024, 3, 4, 23);
        QVERIFY(readingsAt({"04/03/2024 23:00", "05/03/2024 00:00", "05/03/2024 01:00"})[0].time.wall == start);
        QVERIFY(readingsAt({"03/04/2024 23:00", "03/05/2024 00:00", "03/05/2024 01:00"})[0].time.wall == start);
        QVERIFY(readingsAt({"24/03/04 23:00", "24/03/05 00:00", "24/03/05 01:00"})[0].time.wall == start);
    }

    void anOpenOrderIsAskedFor() {
        const QByteArrayList times{"04/03/2024 08:00", "04/03/2024 09:00", "04/03/2024 10:00"};
        QVERIFY_THROWS_EXCEPTION(Ambiguity, readingsAt(times));
        VERIFY_CONTAINS(refusalAt(times), R"(Line 2, column "time", "04/03/2024 08:00")");
        QVERIFY(readingsAt(times, {DateOrder::DayMonth})[0].time.wall == wallTime(2024, 3, 4, 8));
        QVERIFY(readingsAt(times, {DateOrder::MonthDay})[0].time.wall == wallTime(2024, 4, 3, 8));
        QCOMPARE(readingsAt({"03/03/2024 08:00", "03/03/2024 09:00", "03/03/2024 10:00"}).size(), 3U);
    }

    void twoOrdersInOneFileAreNoticed() {
        VERIFY_CONTAINS(refusalAt({"13/03/2024 08:00", "03/13/2024 09:00", "03/13/2024 10:00"}), "two orders");
        VERIFY_CONTAINS(warningsAt({"01/12/2024 23:00", "13/01/2024 00:00", "13/01/2024 01:00", "13/02/2024 01:00"}),
                        "jumps");
    }

    void aStepBackInTimesAloneIsMidnight() {
        for (const QByteArrayList& times : {QByteArrayList{"23:00", "23:30", "00:15"}, {"00:15", "23:30", "23:00"}}) {
            QVERIFY(readingsAt(times)[0].time.wall == wallTime(2000, 1, 1, 23));
            QVERIFY(readingsAt(times)[2].time.wall == wallTime(2000, 1, 2, 0, 15));
            VERIFY_CONTAINS(warningsAt(times), "have no date");
        }
    }

    void timesAloneTakeTheStartDateFromATitle() {
        const QByteArray text =
            "Date of birth: 1960-01-02\nStart date: 14.03.2024\n" + tableAt({"23:00", "23:30", "00:15"});
        QVERIFY(readTable(text).studies.at(0).readings[2].time.wall == wallTime(2024, 3, 15, 0, 15));
    }

    void offsetsOrderTheAutumnNight() {
        const auto readings = readingsAt({"2025-10-26T02:40+02:00", "2025-10-26T02:10+0100", "2025-10-26T02:40+01"});
        QVERIFY((readings[0].time == Stamp{wallTime(2025, 10, 26, 2, 40), 2 * oneHour}));
        QVERIFY((readings[1].time == Stamp{wallTime(2025, 10, 26, 2, 10), oneHour}));
    }

    void utcIsMovedIntoTheZoneOrWarnedOf() {
        const QByteArrayList times{"2025-07-01T02:00Z", "2025-07-01T03:00Z", "2025-07-01T04:00Z"};
        VERIFY_CONTAINS(warningsAt(times), "UTC");
        for (const char* zone : {"America/New_York", "US/Eastern"})
            QVERIFY((readingsAt(times, {.zone = zone})[0].time == Stamp{wallTime(2025, 6, 30, 22), -4 * oneHour}));
        QCOMPARE(warningsAt(times, {.zone = "UTC"}), QString());
        for (const char* zone : {"Europe/Nowhere", "Berlin", "ABC5"})
            VERIFY_CONTAINS(refusalAt(times, {.zone = zone}), "not known");
    }

    void rowOrderSettlesTheDoubledHour() {
        const QByteArrayList times{"2025-10-26 01:40", "2025-10-26 02:10", "2025-10-26 02:40",
                                   "2025-10-26 02:10", "2025-10-26 02:40", "2025-10-26 03:10"};
        const auto readings = readingsAt(times, {.zone = "Europe/Berlin"});
        for (int i = 0; i < 6; ++i) {
            QCOMPARE(readings[i].values.systolic, 120 + i);
            QVERIFY(readings[i].time.instant() - readings[0].time.instant() == i * 30 * oneMinute);
        }
        VERIFY_CONTAINS(warningsAt(times), "autumn");
    }

    void anHourlyStudyHasTwoOClockTwice() {
        const auto readings =
            readingsAt({"2025-10-26 02:00", "2025-10-26 02:00", "2025-10-26 03:00"}, {.zone = "Europe/Berlin"});
        QVERIFY(readings[1].time.instant() - readings[0].time.instant() == oneHour);
    }

    void aTimeThatTheClocksSkippedIsRefused() {
        VERIFY_CONTAINS(
            refusalAt({"2025-03-30 01:30", "2025-03-30 02:30", "2025-03-30 03:30"}, {.zone = "Europe/Berlin"}),
            "skipped");
    }
};

MESOR_SUITE(TableTimesTest)

} // namespace mesor::test

#include "table_times_test.moc"
