#include "core/interpretation/interpret.h"
#include "core/qt/iso_time.h"
#include "tests/core/formats/table_samples.h"
#include "tests/support/patients.h"
#include "tests/support/studies.h"

namespace mesor::test {

// The readings begin on 10 March 2025.
class WhoseRowsTest : public QObject {
    Q_OBJECT

    static QByteArray day(int later, const QByteArray& cells = {}) {
        QByteArray text;
        for (const Reading& each : dayAndNight({115, 70}, {100, 60}).readings)
            text += isoTime(Stamp{each.time.wall + later * oneDay}).toUtf8() + ',' +
                    QByteArray::number(*each.values.systolic) + ',' + QByteArray::number(*each.values.diastolic) +
                    cells + '\n';
        return text;
    }
    static bool mayBeSeveral(const QByteArray& text) {
        return std::ranges::any_of(readTable(text).studies.at(0).origin.questions, &OpenQuestion::decisive);
    }
    const QByteArray m_heading = "time,sys,dia\n";

private slots:
    void labelsAreReadHoweverTheyAreLaidOut() {
        const Patient expected{"K9", "Roe", "Tim", std::chrono::year{2016} / 4 / 14, Sex::Male};
        for (const char* titles :
             {"Patient ID: K9  Last name: Roe  First name: Tim  Date of birth: 14/04/2016 (8 y)  Sex: M",
              "Patient ID: K9 | Ward: 4 | Sex : M\nName: Roe, Tim   DOB: 2016-04-14",
              "Patient ID,Surname,Forename,DOB,Sex\nK9,Roe,Tim,2016-04-14,M\n",
              "Patient ID/Sex: K9/M\nName: Roe, Tim\nYear of birth: 2016\nDOB: 2016-04-14"})
            QVERIFY2(readTable(titles + ('\n' + m_heading) + day(0)).patientOf(0) == expected, titles);
    }

    void aListOfPatientsAboveTheReadingsNamesNobody() {
        QVERIFY(readTable("Name,Age\nTim Roe,9\nAnn Lee,60\n\n" + m_heading + day(0)).patients.empty());
    }

    void anAgeIsReadHoweverItIsWritten() {
        const auto ageIn = [](const QByteArray& text) { return readTable(text).studies.at(0).origin.ageYears; };
        for (const char* title : {"Age: 9 years old", "Age: 9y 4m", "Age: 9 y/o", "Age/Sex: 9/F", "Age: 9-year-old",
                                  "Name: Tim Roe   Age: 9   Sex: M", "Age: 112 months", "Year of birth: 2015"})
            QVERIFY2(ageIn(title + ('\n' + m_heading) + day(0)) == 9, title);
        QCOMPARE(ageIn("time,sys,dia,Birth year\n" + day(0, ",2015")), 9);
        VERIFY_CONTAINS(readTable("Age: nine\n" + m_heading + day(0)).warnings.join(' '), "\"nine\" is unclear");
    }

    void signsOfASecondPersonRaiseAQuestion() {
        const QByteArray named = "time,sys,dia,Patient ID,Name\n" + day(0, ",P2,Bob Ray");
        QVERIFY(mayBeSeveral(named + day(1, ",P2,Ann Lee")));
        QVERIFY(mayBeSeveral(named + day(1, ",,Ann Lee")));
        QVERIFY(!mayBeSeveral(named + day(1, ",P2,BOB RAY")));
        QVERIFY(mayBeSeveral("Patient ID: P1\n" + named));
        QVERIFY(!mayBeSeveral("Patient ID: p2\n" + named));
        QVERIFY(mayBeSeveral(m_heading + day(0) + "\nAnn Lee P1\n" + m_heading + day(1)));
        QVERIFY(!mayBeSeveral(m_heading + day(0) + "\nPage 2 of 2\n" + m_heading + day(1)));
        QVERIFY(mayBeSeveral("time,SYS_1,DIA_1,SYS_2,DIA_2\n" + day(0, ",150,90")));
        QVERIFY(!mayBeSeveral("time,SYS_1,DIA_1,SYS_2,DIA_2\n" + day(0, ",112,68")));
    }

    void aCommentCanVoidARowOrCallItAnAverage() {
        const QByteArray text = "time,sys,dia,note\n" + day(0, ",") + "2025-03-11T09:00,110,67,";
        QCOMPARE(readTable(text + "24h average\n").studies.at(0).readings.size(), 48U);
        QCOMPARE(readTable(text + "invalid\n").reviewOf(0).exclusions.at(49), "note: invalid");
        QVERIFY(readTable(text + "bad\n").reviewOf(0).exclusions.empty());
    }

    void timesThatMayNotBeTheClocksAreDoubted() {
        QByteArray rows;
        for (int hour = 1; hour <= 11; ++hour)
            rows += QByteArray::number(hour) + ":00,120,80\n";
        QVERIFY(readTable("Elapsed time,sys,dia\n0:00,120,80\n" + rows).studies.at(0).origin.startUnknown);
        VERIFY_CONTAINS(readTable(m_heading + rows).warnings.join(' '), "12-hour clock");
        const WallTime first =
            readTable(m_heading + rows, {.startsAfterNoon = true}).studies.at(0).readings.at(0).time.wall;
        QVERIFY(first - midnightBefore(first) == 13 * oneHour);
    }
};

MESOR_SUITE(WhoseRowsTest)

} // namespace mesor::test

#include "whose_rows_test.moc"
