// Tables and workbooks, and the files of monitors' own programs.

#include "core/export/csv_writer.h"
#include "core/formats/files.h"
#include "core/formats/signals/measurement_file.h"
#include "core/formats/study_file.h"
#include "core/import/band_file.h"
#include "core/import/reference_file.h"
#include "core/import/table_preview.h"
#include "core/interpretation/interpret.h"
#include "tests/fuzz/target.h"

#include <QDataStream>

#include <boost/crc.hpp>

namespace mesor::fuzz {
namespace {

template <class... Numbers>
QByteArray littleEndian(Numbers... numbers) {
    QByteArray bytes;
    QDataStream out(&bytes, QDataStream::WriteOnly);
    out.setByteOrder(QDataStream::LittleEndian);
    (out << ... << numbers);
    return bytes;
}

/// The input's length picks them, so that a seed is an ordinary file.
ReadOptions optionsFor(const QByteArray& input) {
    switch (input.size() % 5) {
    case 0: return {};
    case 1: return {.dateOrder = DateOrder::DayMonth, .zone = "Europe/Berlin"};
    case 2: return {.dateOrder = DateOrder::MonthDay, .codePage = "windows-1250"};
    case 3: return {.zone = "America/Sao_Paulo"};
    default: return {.columns = {{"a", "time"}, {"b", "systolic"}, {"c", "diastolic"}, {"pulse", ""}}};
    }
}

/// For steps that take many times as long as reading does.
bool isOneIn(std::size_t count, const QByteArray& input) {
    return qHash(input, 0) % count == 0;
}

void useStudyFile(const QByteArray& bytes, const ReadOptions& options) {
    const auto file = accepted([&] { return readStudyFile(bytes, "file", options); });
    if (!file) return;
    require(!file->studies.empty(), "an accepted file has a study");
    for (const Study& study : file->studies)
        require(wellFormed(study), "an accepted study is well formed");
    Review review;
    if (!file->exclusions.empty()) review.exclusions = file->exclusions.front();
    if (isOneIn(16, bytes)) useStudy(file->studies.front(), review, file->patientOf(0));
}

/// A workbook's parts, with the contents that they have unless the input gives others.
constexpr std::pair<const char*, const char*> workbookParts[] = {
    {"sheet",
     R"(<worksheet><sheetData><row r="1"><c r="A1" t="s"><v>0</v></c><c t="s"><v>1</v></c><c t="inlineStr"><is>)"
     R"(<t>dia</t></is></c></row><row><c s="1"><v>45730.25</v></c><c><v>120</v></c><c><f>1</f><v>8E1</v></c></row>)"
     R"(<row><c s="2"><v>45730.5</v></c><c><v>130</v></c><c><v>85</v></c><c t="b"><v>1</v></c></row>)"
     R"(<row r="7"><c s="1"><v>45731</v></c><c><v>110</v></c><c r="C7"><v>70</v></c></row></sheetData></worksheet>)"},
    {"styles", R"(<s><numFmts><numFmt numFmtId="164" formatCode="[$-407]dd\.mm\.yy h:mm"/></numFmts>)"
               R"(<cellXfs><xf numFmtId="0"/><xf numFmtId="22"/><xf numFmtId="164"/></cellXfs></s>)"},
    {"strings", "<sst><si><t>time</t></si><si><r><t>s_x0079_s</t></r><rPh>x</rPh></si></sst>"},
    {"book", R"(<w><workbookPr date1904="0"/><sheet name="n" id="1" state="visible"/></w>)"},
    {"_rels/book.rels", R"(<r><Relationship Id="1" Target="sheet"/><Relationship Type="/styles" Target="/styles"/>)"
                        R"(<Relationship Type="/sharedStrings" Target="strings"/></r>)"},
    {"_rels/.rels", R"(<r><Relationship Type="/officeDocument" Target="book"/></r>)"}};

/// A zip file with right checksums, of the parts that form feeds separate in the input.
QByteArray workbookOf(const QByteArray& input) {
    QByteArrayList given = input.split('\f');
    QByteArray files, directory;
    for (const auto& [name, usual] : workbookParts) {
        QByteArray content = given.isEmpty() ? QByteArray() : given.takeFirst();
        if (content.isEmpty()) content = usual;
        boost::crc_32_type crc;
        crc.process_bytes(content.constData(), content.size());
        const auto size = static_cast<quint32>(content.size());
        const QByteArray entry = littleEndian(quint16{10}, quint64{0}, crc.checksum(), size, size,
                                              static_cast<quint16>(qstrlen(name)), quint16{0});
        directory += "PK\1\2" + littleEndian(quint16{10}) + entry + QByteArray(10, 0) +
                     littleEndian(static_cast<quint32>(files.size())) + name;
        files += "PK\3\4" + entry + name + content;
    }
    constexpr quint16 count = std::size(workbookParts);
    return files + directory + "PK\5\6" +
           littleEndian(quint32{0}, count, count, static_cast<quint32>(directory.size()),
                        static_cast<quint32>(files.size()), quint16{0});
}

void usePreview(const QByteArray& bytes, const ReadOptions& options) {
    auto preview = previewTable(bytes, options);
    if (!preview) return;
    const qsizetype columns = preview->headings.size();
    require(preview->headings.removeDuplicates() == 0 && !preview->headings.contains(""), "headings are keys");
    require(preview->roles.size() == columns, "each column has a role");
    for (const QStringList& row : preview->rows)
        require(row.size() == columns, "each row has a cell a column");
}

void tablesTarget(const QByteArray& input) {
    useStudyFile(input, optionsFor(input));
    if (isOneIn(16, input)) usePreview(input, optionsFor(input));
}

void workbooksTarget(const QByteArray& input) {
    tablesTarget(input.startsWith('<') || input.startsWith('\f') ? workbookOf(input) : input);
}

void signalsTarget(const QByteArray& input) {
    if (const auto band = accepted([&] { return readBandFile(input, "band"); })) {
        require(readBandFile(writeBandFile(*band), "band").rows.size() == band->rows.size(), "a band survives writing");
        useStudy(sampleStudy(), {.settings = {.band = band}});
    }
    accepted([&] { return readReferenceFile(input); });
    if (!isMeasurementFile(input)) return;
    if (const auto measurement = accepted([&] { return readMeasurementFile(input); })) useMeasurement(*measurement);
}

QByteArray sampleWav() {
    const QByteArray samples = QByteArray("\1\2\3\4\5\xF6\7\xF8").repeated(20);
    const auto size = static_cast<quint32>(samples.size());
    return "RIFF" + littleEndian(size + 36) + "WAVEfmt " +
           littleEndian(16, quint16{1}, quint16{2}, 500, 2000, quint16{4}, quint16{16}) + "data" + littleEndian(size) +
           samples;
}

QByteArrayList tablesSeeds() {
    const QString wide = "\uFEFFa\tb\tc\n23:00\t120\t80\n23:30\t130\t85\n0:15\t110\t70\n";
    return {
        writeReadingsCsv(makeCase(sampleStudy())),
        QByteArray(reinterpret_cast<const char*>(wide.utf16()), 2 * wide.size()),
        QByteArray(
            "Titel\nDatum;Uhrzeit;RR;Puls;Bemerkung\n26.10.25;02:30;120/80;60;\"a;\xFC\"\n26.10.25;02:10;130/85;70;\n"
            "26.10.25;03:00;110/70;65,5;\n27.10.25;04:00;E12;;\nMittel;;120/78;65;\n"),
        QByteArray(
            "ID,VISIT,Date,SYS (kPa),DIA (kPa),WAKE\n1,1,3/4/24 6:00 PM,16.0,10.7,1\n1,1,3/4/24 7:00 PM,17,11,1\n"
            "1,1,3/5/24 1:00 AM,15,9,0\n2,1,14-Mar-24 18:00,15,9,0\n"),
        "time|sys|dia\n1710439200|120|80\n1710442800|130|85\n1710446400|110|70\n",
        "ID,date,SBP_08:00,DBP_08:00,SBP_09:00,DBP_09:00,SBP_10:00,DBP_10:00\na,2024-03-14,120,80,121,81,122,82\n",
        "Age,9\nDay,Month,Year,Hour,Minute,sys,dia,cSBP,AIx,zork\n4,3,24,9,5,120,80,110,9,ok\n4,3,24,9,6,121,80,,,bad\n4,3,24,1,5,122,80,,,ok\n",
        "Дата,САД,ДАД\n1 мая 2024,120,80\n2 мая 2024,121,80\n3 мая 2024,122,80\n"};
}

QByteArrayList signalsSeeds() {
    return {
        "file,systolic,diastolic,subject\na.csv,120,80,1\n",
        "Latest: Time (ms),Latest: Cuff Pressure (mm Hg)\n0,150\n50 ms,20 kPa\n100,148\n",
        QByteArray("time,systolic_upper,systolic_lower,diastolic_upper,diastolic_lower,people\n00:00,120,90,75,45,9\n"
                   "06:00,135,105,90,60,9\n12:00,135,105,90,60,9\n18:00,135,105,90,60,9\n"),
        "time_s,cuff_mmhg,mic,pulse_wave\n0,150,0.1,1\n0.01,149,NaN,2\n0.02,148,,3\n0.03,147,-1,2\n9,80,0,1\n",
        sampleWav()};
}

QByteArrayList workbooksSeeds() {
    QByteArrayList seeds{workbookOf({}), readFile(MESOR_FIXTURES "/central-figures.xls")};
    QByteArray skipped;
    for (const auto& part : workbookParts) {
        seeds << skipped + part.second;
        skipped += '\f';
    }
    return seeds;
}

void vendorsTarget(const QByteArray& input) {
    useStudyFile(input, optionsFor(input));
}

QByteArrayList vendorsSeeds() {
    QByteArray contec = "[ExtraInfo]\r\nFileVersion_Main=2\r\n[PatientData]\r\nName=A B\r\nID=1\r\n"
                        "Birthday=1960-05-04\r\nAwakeHour=7\r\nAwakeMin=0\r\nAsleepHour=23\r\nAsleepMin=0\r\n"
                        "ABPMCount=4\r\n[ABPMData]\r\nC2=error\r\n";
    for (int number = 1; number <= 4; ++number)
        contec += QByteArray::number(number) + "=07E90A1A0" + QByteArray::number(number) +
                  "1E0000780050005D00460000000000000\r\n";
    const auto spacelabs = [](const char* date) {
        return "\n\"1\"" + QByteArray(16, '\n') + date + QByteArray(33, '\n') +
               "5\n22,0,120,93,80,70,\"\",\"\"\n23,30,130,100,85,72,\"\",\"note\"\n0,15,11,0,0,0,\"EB\",\"\"\n"
               "1,0,0,0,0,0,\"XX\",\"\"\n2,30,110,83,70,60,\"\",\"\"\n<X><DOB>24.05.1960</DOB></X>\n";
    };
    QByteArray health = R"(<HealthData><Me HKCharacteristicTypeIdentifierDateOfBirth="1960-01-02"/>)";
    for (const char* day : {"14", "15", "16"}) {
        health += "<Correlation>";
        for (const auto& [type, value] :
             {std::pair{"BloodPressureSystolic", "120"}, {"BloodPressureDiastolic", "80"}, {"HeartRate", "60"}})
            health +=
                QString(
                    R"(<Record type="HKQuantityTypeIdentifier%1" unit="mmHg" startDate="2024-03-%2 07:30:00 +0100" value="%3"/>)")
                    .arg(type, day, value)
                    .toUtf8();
        health += "</Correlation>";
    }
    return {health + "</HealthData>", contec, spacelabs("25.10.2025"), spacelabs("3/4/25")};
}

} // namespace

std::vector<Target> tableTargets() {
    return {{"tables", tablesTarget, tablesSeeds},
            {"workbooks", workbooksTarget, workbooksSeeds},
            {"signals", signalsTarget, signalsSeeds},
            {"vendors", vendorsTarget, vendorsSeeds}};
}

} // namespace mesor::fuzz
