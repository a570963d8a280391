#include "core/formats/files.h"
#include "core/formats/signals/measurement_file.h"
#include "core/import/band_file.h"
#include "core/import/table_preview.h"
#include "core/study/screening.h"
#include "tests/core/formats/table_samples.h"
#include "tests/support/workbook_samples.h"

namespace mesor::test {

using namespace std::chrono;

/// Workbooks, the files of monitors' own programs, and the limits.
class OtherFilesTest : public QObject {
    Q_OBJECT

    static QByteArray styled(int style, const char* value) {
        return "<c s='" + QByteArray::number(style) + "'><v>" + value + "</v></c>";
    }

    static QByteArray sheetAt(const QByteArrayList& times) {
        QByteArray rows = sheetRow({"time", "sys", "dia"});
        for (const QByteArray& time : times)
            rows += sheetRow({time, "120", "80"});
        return rows;
    }

    static QByteArray spacelabs(const QByteArray& date, const QByteArray& born, const QByteArray& count = "5") {
        return "\r\nP17\r\n" + QByteArray("\r\n").repeated(15) + date + QByteArray("\r\n").repeated(33) + count +
               "\r\n23,40,130,100,85,70,\"\",\"tea, hot\"\r\n23,50,54,0,0,0,\"EB\",\"\"\r\n23,52,125,95,80,0,\"\",\"\"\r\n"
               "00,05,7,0,0,0,\"ZZ\",\"\"\r\n00,20,110,80,65,55,\"\",\"\"\r\n<XML><DOB>" +
               born + "</DOB></XML>";
    }

    /// 0x7E8 is 2024. The first record is 14 March, 23:00, 120/75, mean 90, pulse 64.
    const QByteArray m_contec =
        "[ExtraInfo]\nFileVersion_Main=2\n[PATIENTDATA]\nABPMCount=5\nName=Family, Given\nID=P17\n"
        "AwakeHour=6\nAwakeMin=30\nAsleepHour=23\nAsleepMin=15\nBirthday=1960-01-02\n[ABPMDATA]\n"
        "1=07E8030E1700000078004B005A00400001000000010\nC1=terrible headache\n"
        "2=07E8030E171E000087005A006900460001000000010\nC2=\n"
        "3=07E8030F000F000069003C004B003A0001000000010\nC3=\n"
        "4=07E8030F0100000078004B005A00400001000000010\nC4=Error 3\n"
        "5=07E8030F0200000104004B005A00400001000000010\nC5=\n";

    static QString refusalFor(const QByteArray& bytes) {
        return refusalOf([&] { readTable(bytes); });
    }

private slots:
    // 14 March 2024 is day 45365 counted from 1900, and day 43903 counted from 1904.
    void everyKindOfCellIsRead() {
        const QByteArray rows =
            sheetRow({"<c t='s'><v>0</v></c>", "Time", "<c t='s'><v>1</v></c>", "DIA", "awake", "AIx",
                      "<c r='AB1' t='str'><v>comment</v></c>"}) +
            sheetRow({styled(1, "45365"), styled(2, "0.95833333333333337"), styled(5, "120"), "75.000000000000014",
                      "<c t='b'><v>1</v></c>", styled(4, "0.07"), "<c r='AB2' t='s'><v>2</v></c>"}) +
            "<x:row r='9'><x:c r='B9' s='3'><x:v>45365.979166666664</x:v></x:c><x:c><x:f>130+5</x:f><x:v>135</x:v></x:c>"
            "<x:c><x:v>90</x:v></x:c></x:row>" +
            sheetRow({"<c/>", "<c t='d'><v>2024-03-15T00:15:00</v></c>", "105", "60"}) +
            sheetRow({"45366", styled(2, "1.125"), "<c t='e'><v>#DIV/0!</v></c>"});
        const QByteArray strings = "<si><t>Date</t></si><si><r><t>S</t></r><r><t>YS</t></r><rPh><t>x</t></rPh></si>"
                                   "<si><t> a &amp;_x000D_b</t></si>";
        const StudyFile file = readTable(zipped(workbookParts({rows}, strings)));
        const std::vector<Reading> expected{{{wallTime(2024, 3, 14, 23)}, {120, 75, {}, {}, 7}, true, "", " a &\rb"},
                                            readingAt(wallTime(2024, 3, 14, 23, 30), 135, 90),
                                            readingAt(wallTime(2024, 3, 15, 0, 15), 105, 60),
                                            {.time = {wallTime(2024, 3, 15, 3)}, .error = "#DIV/0!"}};
        QVERIFY(file.studies.at(0).readings == expected);
        QCOMPARE(file.warnings, QStringList{});
    }

    void serialsMayCountFrom1904() {
        const QByteArray book =
            zipped(workbookParts({sheetAt({styled(3, "43903"), "43903.25", styled(1, "43903.5")})}, {}, true));
        const Study study = readTable(book).studies.at(0);
        for (int i = 0; i < 3; ++i)
            QVERIFY(study.readings.at(i).time.wall == wallTime(2024, 3, 14, 6 * i));
    }

    void theFirstSheetWithATableIsReadAndOthersAreCounted() {
        const QByteArray table = sheetAt({"45365.25", "45365.5", "45365.75"});
        const StudyFile file = readTable(zipped(workbookParts({sheetRow({"Notes"}), table, table})));
        QCOMPARE(file.studies.size(), 1U);
        VERIFY_CONTAINS(file.warnings.join(' '), "\"Sheet2\" was read");
        VERIFY_CONTAINS(file.warnings.join(' '), "of 2 with readings");
    }

    void bandsAndMeasurementsMayBeWorkbooks() {
        QByteArray band = sheetRow({"time", "systolic_upper", "systolic_lower", "diastolic_upper", "diastolic_lower"});
        for (const char* time : {"0", "0.25", "0.5", "0.75"})
            band += sheetRow({styled(2, time), "135", "105", "90", "60"});
        QCOMPARE(readBandFile(zipped(workbookParts({band})), "band").rows.at(3).hour, 18.0);
        const QByteArray book = zipped(
            workbookParts({sheetRow({"time_s", "cuff_mmhg"}) + sheetRow({"0", "150"}) + sheetRow({"1E-2", "149.5"})}));
        QVERIFY(isMeasurementFile(book));
        QVERIFY((readMeasurementFile(book).cuff == Signal{100, {150, 149.5}}));
    }

    void otherDocumentsSayWhatToDo() {
        VERIFY_CONTAINS(refusalFor("\xD0\xCF\x11\xE0"), "Save the table again");
        VERIFY_CONTAINS(refusalFor("%PDF-1.7"), "Export the readings");
        VERIFY_CONTAINS(refusalFor(zipped({{"content.xml", "<a/>"}})), ".ods");
        VERIFY_CONTAINS(refusalFor(zipped({{"a.csv", "a"}})), "Unpack it");
    }

    void aDamagedWorkbookIsRefused() {
        const QByteArray rows = sheetAt({"45365.25", "45365.5", "45365.75"});
        VERIFY_CONTAINS(refusalFor(zipped(workbookParts({rows})).chopped(30)), "cut off");
        for (const char* damage : {"<row>", "<row r='2'/>", "<row><c t='s'><v>0</v></c></row>"})
            VERIFY_CONTAINS(refusalFor(zipped(workbookParts({rows + damage}))), "damaged");
        VERIFY_CONTAINS(refusalFor(zipped(workbookParts({rows + sheetRow({"45365.8", "<c><f>B2</f></c>", "80"})}))),
                        "=B2");
    }

    void spacelabsHasTheMeanBeforeTheDiastolic() {
        const StudyFile file = readTable(spacelabs("14.03.2024", "02.01.1960"));
        const std::vector<Reading> expected{{{wallTime(2024, 3, 14, 23, 40)}, {130, 85, 100, 70}, {}, "", "tea, hot"},
                                            {.time = {wallTime(2024, 3, 14, 23, 50)}, .error = "EB 54"},
                                            {{wallTime(2024, 3, 14, 23, 52)}, {125, 80, 95}},
                                            {{wallTime(2024, 3, 15, 0, 20)}, {110, 65, 80, 55}}};
        QVERIFY(file.studies.at(0).readings == expected);
        QVERIFY((file.patientOf(0) == Patient{.code = "P17", .birthDate = 1960y / 1 / 2}));
        VERIFY_CONTAINS(file.warnings.join(' '), "ZZ");
        QVERIFY(!previewTable(spacelabs("14.03.2024", ""), {}));
    }

    void spacelabsDatesFollowTheLocale() {
        const auto start = [](const StudyFile& file) {
            return midnightBefore(file.studies.at(0).readings[0].time.wall);
        };
        QVERIFY(start(readTable(spacelabs("3/4/2024", "12/31/1960"))) == wallTime(2024, 3, 4));
        QVERIFY(start(readTable(spacelabs("3/4/2024", ""), {DateOrder::DayMonth})) == wallTime(2024, 4, 3));
        QVERIFY_THROWS_EXCEPTION(Ambiguity, readTable(spacelabs("3/4/2024", "1/2/1960")));
        QVERIFY(!readTable(spacelabs("3/3/2024", "1/2/1960")).patientOf(0).birthDate);
    }

    void contecGivesReadingsSleepAndPatient() {
        const StudyFile file = readTable(m_contec);
        const Study& study = file.studies.at(0);
        QVERIFY((study.readings.at(0) ==
                 Reading{{wallTime(2024, 3, 14, 23)}, {120, 75, 90, 64}, {}, "", "terrible headache"}));
        QCOMPARE(study.readings.at(3).error, "Error 3");
        QCOMPARE(statusOf(study.readings.at(4)), Status::Failed);
        VERIFY_CONTAINS(file.warnings.join(' '), "high bytes set: 1. The first is line 21");
        QVERIFY((study.sleepTimes == std::vector<DailySpan>{{23h + 15min, 6h + 30min}}));
        QVERIFY((file.patientOf(0) == Patient{"P17", "Family", "Given", 1960y / 1 / 2}));
    }

    void aMonitorsFileIsReadWholeOrRefused() {
        const auto contecWith = [&](const char* from, const char* to) {
            return QByteArray(m_contec).replace(from, to);
        };
        VERIFY_CONTAINS(refusalFor(contecWith("Main=2", "Main=3")), "version 3");
        VERIFY_CONTAINS(refusalFor(contecWith("030F02", "0D0F02")), "no such date");
        VERIFY_CONTAINS(refusalFor(contecWith("Count=5", "Count=4")), "more than the 4");
        for (qsizetype size = 0; size < m_contec.lastIndexOf("\nC5"); ++size)
            QVERIFY(refusalFor(m_contec.left(size)) != "(not refused)");
        const QByteArray whole = spacelabs("14.03.2024", "");
        for (qsizetype size = 0; size < whole.lastIndexOf("\r\n"); ++size)
            QVERIFY(refusalFor(whole.left(size)) != "(not refused)");
    }

    void omronRowsCarryTheirZoneAndMarks() {
        const QByteArray text =
            "Measurement Date,Timezone,SYS(mmHg),DIA(mmHg),Irregular heartbeat detected,Body Movement\n"
            "2024/03/30 22:00,Europe/Berlin,120,80,Detected,Detected\n"
            "2024/03/31 08:00,Europe/Berlin,121,80,,Not Detected\n"
            "2024/03/31 07:30,Europe/London,122,80,,ehkä\n";
        const std::vector<Reading> readings = readTable(text).studies.at(0).readings;
        QVERIFY((readings.at(0).time == Stamp{wallTime(2024, 3, 30, 22), 1h}));
        QVERIFY((readings.at(1).time == Stamp{wallTime(2024, 3, 31, 8), 2h}));
        QVERIFY((readings.at(2).time == Stamp{wallTime(2024, 3, 31, 7, 30), 1h}));
        QCOMPARE(readings[0].comment, "Irregular heartbeat; Body movement");
        QCOMPARE(readings[1].comment, "");
        QCOMPARE(readings[2].comment, "Body movement: ehkä");
        QVERIFY(
            readTable(QByteArray(text).replace("Europe/Berlin", "+05:30")).studies.at(0).readings[0].time.utcOffset ==
            330min);
        VERIFY_CONTAINS(readTable(QByteArray(text).replace("Europe/London", "CST")).warnings.join(' '), "ignored");
    }

    void realExportsAreRead() {
        NEEDS_REFERENCE_DATA();
        const auto read = [](const char* name) {
            return readTable(readFile(referenceData(QString("exports/") + name)));
        };
        const StudyFile abp = read("spacelabs.abp"), awp = read("contec-abpm50.awp"), omron = read("omron-connect.csv");
        const std::vector<Reading>& readings = abp.studies.at(0).readings;
        QCOMPARE(readings.size(), 15U);
        QCOMPARE(std::count_if(readings.begin(), readings.end(), hasPressures), 12);
        QVERIFY((readings[1] == Reading{{wallTime(1999, 1, 1, 17, 5)}, {142, 99, 118, 61}}));
        QVERIFY(readings.back().time.wall == wallTime(1999, 1, 2, 0, 1));
        QVERIFY((abp.patientOf(0) == Patient{.code = "000002", .birthDate = 1960y / 12 / 31}));
        QCOMPARE(awp.studies.at(0).readings.size(), 54U);
        QVERIFY((awp.studies[0].readings[0] == Reading{{wallTime(2020, 9, 10, 19, 26)}, {146, 99, 115, 91}}));
        QVERIFY(!awp.patientOf(0).birthDate);
        QCOMPARE(omron.studies.at(0).readings.size(), 29U);
        QVERIFY((omron.studies[0].readings[0] == Reading{{wallTime(2024, 11, 21, 11, 40), 7h}, {105, 73, {}, 73}}));
        QCOMPARE(abp.warnings + awp.warnings + omron.warnings, QStringList{});
    }

    void eachLimitIsNamed() {
        const QByteArray table = tableAt({"10:00", "11:00", "12:00"}), longCell(mostCellBytes + 1, 'x');
        const auto book = [](const QByteArray& rows) { return zipped(workbookParts({rows})); };
        VERIFY_CONTAINS(refusalFor(table + QByteArray(mostRows, '\n')), "limit of 5000000 rows");
        VERIFY_CONTAINS(refusalFor(table + longCell), "limit of 131072 bytes");
        VERIFY_CONTAINS(refusalFor(QByteArray("a,").repeated(1'000'000)), "limit of 16384 columns");
        VERIFY_CONTAINS(refusalFor(spacelabs("14.03.2024", "", "99999999999999999999")), "limit of 1000000 rows");
        VERIFY_CONTAINS(refusalFor(book(sheetRow({longCell}))), "limit of 131072 bytes");
        VERIFY_CONTAINS(refusalFor(book("<row><c r='XFE1'/></row>")), "limit of 16384 columns");
        VERIFY_CONTAINS(refusalFor(book("<row r='1048577'/>")), "limit of 1048576 rows");
        VERIFY_CONTAINS(refusalFor(book(QByteArray("<a/>").repeated(leastBombBytes / 4))), "limit of 100 times");
        QByteArray bomb = book({});
        bomb[bomb.lastIndexOf("PK\x01\x02") + 27] = 0x40; // The top byte of a part's unpacked size.
        VERIFY_CONTAINS(refusalFor(bomb), "limit of 256 MiB");
    }
};

MESOR_SUITE(OtherFilesTest)

} // namespace mesor::test

#include "other_files_test.moc"
