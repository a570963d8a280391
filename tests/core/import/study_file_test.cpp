#include "core/formats/files.h"
#include "core/qt/qt_values.h"
#include "core/study/screening.h"
#include "tests/core/formats/table_samples.h"

#include <QStringEncoder>

namespace mesor::test {

class StudyFileTest : public QObject {
    Q_OBJECT

    const QByteArray m_heading = "time,systolic,diastolic\n";
    const QByteArray m_first = "2024-03-14T23:00,120,75\n";
    const QByteArray m_rest = "2024-03-14T23:30,135,90\n2024-03-15T00:15,105,60\n";
    const QByteArray m_clean = m_heading + m_first + m_rest;

    static Study cleanStudy() {
        return {"file",
                {readingAt(wallTime(2024, 3, 14, 23), 120, 75), readingAt(wallTime(2024, 3, 14, 23, 30), 135, 90),
                 readingAt(wallTime(2024, 3, 15, 0, 15), 105, 60)}};
    }

    /// The clean rows, with `$` in the pattern standing for each.
    [[nodiscard]] QByteArray rowsAs(const QByteArray& pattern) const {
        QByteArray text;
        int number = 0;
        for (const QByteArray& row : (m_first + m_rest).trimmed().split('\n'))
            text += QByteArray(pattern).replace('$', row).replace('@', QByteArray::number(++number)) + '\n';
        return text;
    }

    static QStringList namesIn(const QByteArray& text) {
        QStringList names;
        for (const Study& study : readTable(text).studies)
            names += QString::fromStdString(study.name);
        return names;
    }

private slots:
    void anOrdinaryFormGivesTheCleanStudy_data() {
        QTest::addColumn<QByteArray>("text");
        const auto add = [](const char* name, const QByteArray& text) { QTest::newRow(name) << text; };
        const auto with = [&](const char* from, const char* to) { return QByteArray(m_clean).replace(from, to); };
        const QByteArray rows = m_first + m_rest;
        add("clean", m_clean);
        for (const char* heading :
             {"DATE.TIME,SYST,DIAST", "Date/Time,Systolic (mmHg),Diastolic (mmHg)", "timestamp,sbp_mmhg,dbp_mmhg",
              "Measurement Date,Systolic Blood Pressure,Diastolic BP", "Zeitpunkt,RR sys,RR dia",
              "Datum,Systole [mmHg],Diastole [mmHg]", "Date et heure,Pression systolique,Pression diastolique",
              "Fecha y hora,Presión sistólica,Presión diastólica", "Heure,PAS,PAD"})
            add(heading, heading + ('\n' + rows));
        add("semicolons", with(",", ";"));
        add("tabs", with(",", "\t"));
        add("bars", with(",", " | "));
        add("spaces", with(",", "   "));
        add("CR LF", with("\n", "\r\n"));
        add("CR", with("\n", "\r"));
        add("no last line end", m_clean.trimmed());
        add("empty rows", with("\n", "\n\n,,\n"));
        add("quotes", '"' + with(",", "\",\"").replace("\n", "\"\n\"").chopped(1));
        add("decimal commas", with(",", ";").replace("120", "120,0"));
        add("units in cells", with("120,75", "120 mmHg,75mmHg"));
        add("UTF-8 mark", "\xEF\xBB\xBF" + m_clean);
        const QString wide = QString::fromUtf8(m_clean);
        add("UTF-16 marked", QStringEncoder(QStringEncoder::Utf16BE, QStringEncoder::Flag::WriteBom)(wide));
        add("UTF-16 unmarked", QStringEncoder(QStringEncoder::Utf16LE)(wide));
        add("titles", "Ward 3, \"ABPM\nDate of birth,1960-01-02\n\n" + m_clean);
        add("summary", m_clean + "Mean,120,75\n24h,120,75\nNight 23:00-07:00,120,75\n");
        add("page break", "Code,17\n" + m_heading + m_first + "Code,17\n" + m_heading + m_rest);
        add("extra columns", "No.,time,sys,dia,Pulse pressure,Birth date\n" + rowsAs("@,$,45,1960-01-02"));
        add("an ID that numbers the rows", "ID,time,sys,dia\n" + rowsAs("@,$"));
        add("blank words", "time,sys,dia,pulse,map,awake\n" + rowsAs("$,-,NA,"));
        add("newest first, columns reordered",
            "DIA,SYS,Time\n60,105,2024-03-15 00:15\n90,135,2024-03-14 23:30\n75,120,2024-03-14 23:00\n");
        add("two columns", with("T", ",").prepend("Día,"));
        add("date once a day", "date,time,sys,dia\n2024-03-14,23:00,120,75\n,23:30,135,90\n,00:15,105,60\n");
        add("AM and PM apart", "date,time,AM/PM,BP\n3/14/24,11:00,PM,120/75\n3/14/24,11:30,PM,135/90\n"
                               "3/15/24,12:15,AM,105/60\n");
        // 15 mmHg are 2.0 kPa.
        const QByteArray kPa = "2024-03-14T23:00,16.0,10.0\n2024-03-14T23:30,18.0,12.0\n2024-03-15T00:15,14,8\n";
        add("kPa in the heading", "time,SYS (kPa),DIA (kPa)\n" + kPa);
        add("kPa in a row of units", m_heading + "hh:mm,kPa,kPa\n" + kPa);
        add("kPa in cells", with("120,75", "16.0 kPa,10.0 kPa"));
    }
    void anOrdinaryFormGivesTheCleanStudy() {
        QFETCH(QByteArray, text);
        const StudyFile file = readTable(text);
        QVERIFY(file.studies == std::vector{cleanStudy()});
        QCOMPARE(file.warnings, QStringList{});
    }

    void everyColumnOfOurOwnIsRead() {
        const Study study =
            readTable("study,time,systolic,diastolic,map,pulse,awake,augmentation,comment,error,simulated\n" +
                      rowsAs("A,$,88.5,61,0,0,\"a, \"\"b\"\"\r\nc\",,1") + "A,2024-03-15T01:00,4,2,,,1,,,EB,1\n")
                .studies.at(0);
        QCOMPARE(study.name, "A");
        QVERIFY(study.simulated);
        QVERIFY((study.readings[0] ==
                 Reading{{wallTime(2024, 3, 14, 23)}, {120, 75, 88.5, 61, 0}, false, "", "a, \"b\"\r\nc"}));
        QVERIFY((study.readings[3] == Reading{{wallTime(2024, 3, 15, 1)}, {4, 2}, true, "EB"}));
    }

    void lettersSurviveTheirEncoding() {
        const auto comment = [&](const QByteArray& bytes, const QString& codePage = {}) {
            const StudyFile file = readTable("time,sys,dia,comment\n" + rowsAs("$," + bytes), {.codePage = codePage});
            return file.studies.at(0).readings[0].comment;
        };
        QCOMPARE(comment("\xE9\x80"), "é€");
        QCOMPARE(comment("\xB3", "windows-1250"), "ł");
        QCOMPARE(comment("éé\xFF"), "éé\uFFFD");
    }

    void aFailureIsKeptWithoutPressures_data() {
        QTest::addColumn<QString>("cells");
        QTest::addColumn<QString>("error");
        for (const char* cells : {"0,0", ",", "-,-", "NA,NA", "120,"})
            QTest::newRow(cells) << cells << "";
        for (const char* cells : {"2047,2047", "2047,80", "999,999", "E12,", "Err 3,80", "Cuff loose,", "Error"})
            QTest::newRow(cells) << cells << QString(cells).section(',', 0, 0);
    }
    void aFailureIsKeptWithoutPressures() {
        QFETCH(QString, cells);
        QFETCH(QString, error);
        const Reading last =
            readTable(m_clean + "2024-03-15T01:00," + cells.toUtf8() + '\n').studies.at(0).readings.at(3);
        QVERIFY(last.values == Vitals{});
        QCOMPARE(last.error, error.toStdString());
    }

    void anImplausibleNumberIsLeftToTheAnalysis() {
        const Reading last = readTable(m_clean + "2024-03-15T01:00,400,20\n").studies.at(0).readings.at(3);
        QVERIFY((last.values == Vitals{400, 20}));
    }

    void aRetryFollowsItsFailureWhenNewestIsFirst() {
        const Study study = readTable(m_heading +
                                      "2024-03-15 00:15,105,60\n2024-03-14 23:30,135,90\n"
                                      "2024-03-14 23:30,0,0\n" +
                                      m_first)
                                .studies.at(0);
        QCOMPARE(statusOf(study.readings.at(1)), Status::Failed);
        QCOMPARE(study.readings.at(2).values.systolic, 135);
    }

    void studiesAreNamedInTheFilesOrder() {
        QCOMPARE(namesIn("study," + m_heading + rowsAs("B,$\nA,$")), (QStringList{"B", "A"}));
        QCOMPARE(namesIn("ID,VISIT," + m_heading + rowsAs("7,2,$") + rowsAs("7,1,$")), (QStringList{"7-2", "7-1"}));
        QCOMPARE(namesIn("ID," + m_heading + rowsAs("7,$") + "9," + m_first + "4," + m_first),
                 (QStringList{"7", "9", "4"}));
        QCOMPARE(namesIn("study,patient," + m_heading + rowsAs("T,1,$\nT,2,$")), (QStringList{"T-1", "T-2"}));
    }

    void whatCannotBeReadIsRefusedWithItsPlace_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("message");
        const auto add = [](const char* name, const QByteArray& text, const char* message) {
            QTest::newRow(name) << text << message;
        };
        const QByteArray row = m_clean + "2024-03-15T01:00,";
        add("garbled", row + "12x,80\n", R"(Line 5, column "systolic", "12x")");
        add("letter for a digit", row + "120,l0\n", R"(Line 5, column "diastolic", "l0")");
        add("wrong unit", row + "120 bpm,80\n", "not a pressure");
        add("cut off", row + "12", "cut off");
        add("cut off before the pulse", "time,sys,dia,pulse\n" + rowsAs("$,60") + "2024-03-15T01:00,120,8", "cut off");
        add("unquoted decimal comma", row + "120,5,80\n", "more cells");
        add("unclosed quote", row + "\"120,80\n", "Line 5, column \"systolic\", \"\"120\": the quotation mark");
        add("quotes that hide rows", "time,sys,dia,comment\n" + rowsAs("$,\""), "Line 2");
        add("bad time", m_clean + "soon,120,80\n", R"(Line 5, column "time", "soon")");
        add("bad time of a failure", m_clean + "2024-03-15T25:00,,\n", "Line 5");
        add("no time", m_clean + ",120,80\n", "time is missing");
        add("no time beside a word like a label", "period," + m_heading + rowsAs("Night,$") + "Night,,120,80\n",
            "Line 5");
        add("no study", "study," + m_heading + rowsAs("A,$") + ',' + m_first + rowsAs("B,$"), "which study");
        add("bad flag", "time,sys,dia,awake\n" + rowsAs("$,2"), "neither 1 nor 0");
        add("reading above the heading", m_first + m_clean, "Line 1");
        add("another heading", m_clean + "time,diastolic,systolic\n", "second heading");
        add("missing column", "time,systolic,pulse\n" + m_first, "missing a column for: diastolic");
        add("doubled column", "time,sys,dia,SBP\n" + rowsAs("$,99"), "same thing");
        add("no heading", m_first + m_rest, "time, systolic, diastolic");
        add("binary", QByteArray("\x89\x01\x02\0\xFF", 5), "binary");
        add("workbook", "PK\x03\x04", "workbook");
        add("empty", " \n\n", "empty");
        add("too few", m_heading + m_rest + "2024-03-15T01:00,0,0\n", "too few readings: 2 valid of 3");
        add("unnamed kPa", m_heading + "2024-03-15T01:00,16.1,10.2\n", "(kPa)");
    }
    void whatCannotBeReadIsRefusedWithItsPlace() {
        QFETCH(QByteArray, text);
        QFETCH(QString, message);
        VERIFY_CONTAINS(refusalOf([&] { readTable(text); }), message);
    }

    void aRowPassedOverAmongTheReadingsIsMentioned() {
        for (const char* row : {"cuff refitted\n", "Mean,120,75\n"}) {
            const StudyFile file = readTable(m_heading + m_first + row + m_rest);
            QVERIFY(file.studies.at(0).readings == cleanStudy().readings);
            VERIFY_CONTAINS(file.warnings.join(' '), "line 3");
            VERIFY_CONTAINS(qs(file.studies.at(0).origin.doubts.at(0)), "line 3");
        }
    }

    void aPublishedTableGivesTheStudiesOfOurOwnColumns() {
        NEEDS_REFERENCE_DATA();
        StudyFile published = readTable(readFile(referenceData("studies/hypnos-as-published.csv")));
        QCOMPARE(published.studies.size(), 10U);
        QVERIFY(published.studies[0].readings[0].values.map);
        for (Study& study : published.studies)
            for (Reading& reading : study.readings)
                reading.values.map.reset();
        QVERIFY(published.studies == readTable(readFile(referenceData("studies/hypnos.csv"))).studies);
    }
};

MESOR_SUITE(StudyFileTest)

} // namespace mesor::test

#include "study_file_test.moc"
