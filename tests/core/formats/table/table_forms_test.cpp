#include "core/export/csv_writer.h"
#include "core/import/table_preview.h"
#include "core/interpretation/interpret.h"
#include "core/qt/qt_values.h"
#include "tests/core/formats/table_samples.h"
#include "tests/support/workbook_samples.h"

#include <QLocale>
#include <QRandomGenerator>
#include <QStringEncoder>

namespace mesor::test {
namespace {

using namespace std::chrono;

/// Makes up a study, and writes it in a form chosen by the same seed.
class RandomTable {
public:
    explicit RandomTable(quint32 seed) : m_random(seed) {
        // From the 13th on, the day cannot be taken for the month.
        WallTime time = wallTime(2001 + below(30), 1 + below(12), 13 + below(15), below(24), below(60));
        for (int i = 0, count = 8 + below(60); i < count; ++i) {
            if (i % 2 == 1 && below(4) == 0) study.readings.push_back({.time = {time}});
            study.readings.push_back({{time}, {100 + below(160) / 2.0, 50 + below(40), {}, 45 + below(60)}});
            time += minutes{10 + below(50)};
        }
    }

    QByteArray bytes() {
        QList<QStringList> rows;
        for (const Reading& reading : study.readings)
            rows += cellsOf(reading);
        if (below(2) == 0) std::reverse(rows.begin(), rows.end());
        if (below(3) == 0) rows.insert(rows.size() / 2, m_headings);
        if (below(3) == 0) rows += QStringList{"Mean", "", "121", "72", "66"};
        rows.prepend(m_headings);
        for (int swaps = below(4); swaps > 0; --swaps) {
            const int a = below(5), b = below(5);
            for (QStringList& row : rows)
                row.swapItemsAt(a, b);
        }
        if (below(2) == 0) rows = QList<QStringList>{{"Langzeitmessung für Station 3"}, {}} + rows;
        return m_separator.isEmpty() ? asWorkbook(rows) : asText(rows);
    }

    Study study{"file"};

private:
    int below(int bound) { return m_random.bounded(bound); }
    QString oneOf(const QStringList& choices) { return choices[below(static_cast<int>(choices.size()))]; }

    QStringList cellsOf(const Reading& reading) {
        const auto number = [&](std::optional<double> value) {
            return value ? QString::number(*value).replace('.', m_decimalMark) : m_failure;
        };
        const QDateTime time = toQt(reading.time.wall);
        QStringList cells{m_language.toString(time, m_dateForm), QLocale::c().toString(time, m_clockForm)};
        if (m_clockForm == "Hmm" && (m_oneColumn)) cells[1] = time.toString("H:mm");
        if (m_dateForm == "serial")
            cells = {"", QString::number(25569 + static_cast<double>(time.toSecsSinceEpoch()) / 86400, 'f', 8)};
        else if (m_oneColumn)
            cells = {"", cells.join(' ')};
        return cells << number(reading.values.systolic) << number(reading.values.diastolic)
                     << number(reading.values.pulse);
    }

    static QByteArray asWorkbook(const QList<QStringList>& rows) {
        QByteArray sheet;
        for (const QStringList& row : rows)
            sheet += sheetRow(row.join('\n').toUtf8().split('\n'));
        return zipped(workbookParts({sheet}));
    }

    QByteArray asText(const QList<QStringList>& rows) {
        const QString end = oneOf({"\n", "\r\n", "\r"});
        const bool quoteAll = below(3) == 0;
        QString text;
        for (QStringList row : rows) {
            for (QString& cell : row)
                if (quoteAll || cell.contains(m_separator)) cell = '"' + cell + '"';
            text += row.join(m_separator) + end;
        }
        constexpr std::array encodings{QStringEncoder::Utf8, QStringEncoder::Utf16LE, QStringEncoder::Utf16BE,
                                       QStringEncoder::Latin1};
        const auto encoding = encodings.at(below(QString::fromLatin1(text.toLatin1()) == text ? 4 : 3));
        return QStringEncoder(encoding,
                              below(2) == 0 ? QStringEncoder::Flag::WriteBom : QStringEncoder::Flag::Default)(text);
    }

    QRandomGenerator m_random;
    QStringList m_headings =
        oneOf({"date,time,systolic,diastolic,pulse", "DATE,TIME,SBP,DBP,HR",
               "Datum,Uhrzeit,Systole [mmHg],Diastole [mmHg],Puls", "Date,Heure,PAS,PAD,Fréquence cardiaque",
               "Fecha,Hora,Sistólica,Diastólica,Pulso", "reading_date,reading_time,sys_mmhg,dia_mmhg,pulse_bpm",
               "Datum,Tijd,Bovendruk,Onderdruk,Hartslag", "Data,Ora,Sistolica,Diastolica,Battito",
               "Data,Hora,Sistólica,Diastólica,Pulsação", "Data,Godzina,Skurczowe,Rozkurczowe,Tętno",
               "Datum,Tid,Systoliskt,Diastoliskt,Puls", "Дата,Время,Систолическое,Диастолическое,Пульс",
               "日期,时间,收缩压,舒张压,心率", "日付,時刻,最高血圧,最低血圧,脈拍"})
            .split(',');
    QString m_separator = oneOf({",", ";", "\t", "|", ""}); ///< None for a workbook.
    QString m_decimalMark = oneOf({".", ","});
    QString m_failure = oneOf({"0", "", "-", "NA", "2047", "Error"});
    QString m_dateForm = oneOf({"yyyy-MM-dd", "dd.MM.yyyy", "M/d/yyyy", "dd/MM/yy", "d-MMM-yy", "MMMM d, yyyy",
                                "d MMMM yyyy", "yyyy年M月d日", "serial"});
    QString m_clockForm = oneOf({"HH:mm", "H:mm:ss", "h:mm AP", "h:m AP", "Hmm"});
    QLocale m_language{m_dateForm == "d MMMM yyyy" ? oneOf({"nl", "it", "pt", "pl", "sv", "ru"}) : "C"};
    bool m_oneColumn = below(2) == 0;
};

} // namespace

class TableFormsTest : public QObject {
    Q_OBJECT

    const QByteArray m_rows = "2024-03-14 23:00;120;75,5\n2024-03-14 23:30;135;90\n2024-03-15 00:15;105;60\n";

    static QString questionOf(const QByteArray& text, const ReadOptions& options = {}) {
        try {
            readTable(text, options);
        } catch (const Ambiguity& ambiguity) {
            if (ambiguity.about() == Ambiguity::About::Columns) return ambiguity.what();
        }
        return {};
    }

    static Vitals firstValues(const QByteArray& text, const ReadOptions& options = {}) {
        return readTable(text, options).studies.at(0).readings.at(0).values;
    }

    [[nodiscard]] QByteArray rowsAfter(const QByteArray& cells) const {
        return QByteArray(m_rows).replace("2024-", cells + "2024-");
    }

private slots:
    void anyStudyInAnyFormReadsBack() {
        for (quint32 seed = 1; seed <= 800; ++seed) {
            RandomTable table(seed);
            Study study;
            const QByteArray bytes = table.bytes();
            const QString refusal = refusalOf([&] { study = readTable(bytes).studies.at(0); });
            for (Reading& reading : study.readings)
                if (!reading.values.systolic) reading.error = "";
            study.origin = {};
            QVERIFY2(study == table.study,
                     qPrintable(QString("seed %1: %2\n%3")
                                    .arg(seed)
                                    .arg(refusal, QByteArray(bytes).replace('\0', "").replace('\r', '\n'))));
        }
    }

    void ourOwnExportReadsBackUnchanged() {
        Study study{.name = "=A, ", .simulated = true};
        WallTime time = wallTime(2024, 3, 14);
        for (const char* comment :
             {"=1+1", "'=1", "' -", "'tis", "-", "NA", " a ", "\tb", "\"q\"", "a\r\nb\rc\n", "\u00A0d", "e\n1,2,3"})
            study.readings.push_back({{time += 1h, -5h}, {120.125, 80, 95, 60, -3.5}, false, "", comment});
        study.readings.push_back({{time += 1h, -5h}, {2047, 0, {}, 61}, {}, "-7"});
        study.readings.push_back({{time + 1h, -5h}, {130, {}, 99}});
        QVERIFY(readTable(writeReadingsCsv(makeCase(study))).studies == std::vector{study});
    }

    void exclusionsAreNumberedAfterSorting() {
        const StudyFile file = readTable("time,sys,dia,repeats,excluded\n2024-03-14 12:00,120,80,1,'-moved\n"
                                         "2024-03-14 10:00,121,80,1,talking\n2024-03-14 11:00,122,80,1,0\n");
        QVERIFY(file.studies.at(0).repeats);
        QVERIFY((file.exclusions.at(0) == std::map<int, std::string>{{1, "talking"}, {3, "-moved"}}));
    }

    void twoVisitsShareTheirPatient() {
        const StudyFile file = readTable("ID;VISIT;Surname;DOB;time;sys;dia\n" + rowsAfter("7;1;Family;31.01.1960;") +
                                         rowsAfter("7;2;Family;31.01.1960;"));
        QVERIFY(file.patients == std::vector(2, Patient{"7", "Family", "", 1960y / 1 / 31}));
    }

    void aPatientAboveTheHeadingIsTakenOnlyWhereUnmistakable() {
        const auto patient = [&](const QByteArray& titles) {
            return readTable(titles + "\ntime;sys;dia\n" + m_rows).patientOf(0);
        };
        QVERIFY((patient("Patient ID:;P7\nName: Family, Given\nGeburtsdatum;1960-01-02") ==
                 Patient{"P7", "Family", "Given", 1960y / 1 / 2}));
        QCOMPARE(patient("Name;Age\nFamily;64").familyName, "Family");
        for (const char* titles :
             {"DOB;01/02/1960", "DOB;31.01.60", "Name;Age\nOne;64\nOther;70", "Device;Name;X", "ID;1\nID;2"})
            QVERIFY2(patient(titles) == Patient(), titles);
    }

    void unknownHeadingsAreAskedAboutAndMapped() {
        const QByteArray text = "Ward 3\nKiedy;Górne;DIA\n" + m_rows;
        VERIFY_CONTAINS(questionOf(text), "time, systolic");
        const TablePreview preview = previewTable(text, {}).value();
        QCOMPARE(preview.headings, (QStringList{"Kiedy", "Górne", "DIA"}));
        QCOMPARE(preview.roles, (QStringList{"", "", "diastolic"}));
        QCOMPARE(preview.rows.at(0), (QStringList{"2024-03-14 23:00", "120", "75,5"}));
        QVERIFY((firstValues(text, {.columns = {{"Kiedy", "time"}, {"Górne", "systolic"}}}) == Vitals{120, 75.5}));
        VERIFY_CONTAINS(refusalOf([&] {
                            readTable(text, {.columns = {{"Kiedy", "when"}}});
                        }),
                        columnRoles().join(", "));
        QVERIFY(!previewTable("Dear colleague,\nthank you.\n", {}));
    }

    void aTableWithoutHeadingsKeepsItsFirstRow() {
        const QByteArray text = "Ward 3\n2024-03-14 22:00;Error;Error\n" + m_rows;
        VERIFY_CONTAINS(questionOf(text), "time, systolic, diastolic");
        QCOMPARE(previewTable(text, {}).value().headings, (QStringList{"Column 1", "Column 2", "Column 3"}));
        const ReadOptions options{
            .columns = {{"Column 1", "time"}, {"Column 2", "systolic"}, {"Column 3", "diastolic"}}};
        QCOMPARE(readTable(text, options).studies.at(0).readings.size(), 4U);
    }

    void twoColumnsForOneRoleAreAskedAboutOnlyIfTheyDiffer() {
        const QByteArray text = "HR;HR;time;sys;dia\n" + rowsAfter("60;70;");
        VERIFY_CONTAINS(questionOf(text), "\"HR\" and \"HR (2)\"");
        QCOMPARE(firstValues(text, {.columns = {{"HR", ""}}}).pulse, 70);
        QCOMPARE(firstValues(QByteArray(text).replace("70;", "60;")).pulse, 60);
    }

    void theHeadingsShowTheCodePage() {
        // Time, systolic, diastolic and comment, with a comment in the same script. Python's codecs made the bytes.
        for (const auto& [headings, comment, text] :
             {std::tuple{"c2f0e5ecff3bd1c0c43bc4c0c43bcaeeecece5edf2e0f0e8e9", "f3f2f0ee", "утро"},
              {"f7d2c5cdd13bf3e1e43be4e1e43bebcfcdcdc5ced4c1d2c9ca", "d5d4d2cf", "утро"},
              {"82e0a5acef3b9180843b8480843b8aaeacaca5ade2a0e0a8a9", "e3e2e0ae", "утро"},
              {"8e9e8d8f3b8dc58d828c8c88b33b8dc592e18c8c88b33b83818382", "8e5595e0", "散歩"},
              {"cab1bce43bcad5cbf5d1b93bcae6d5c5d1b93bb1b8d7a2", "cdb7d4ce", "头晕"}}) {
            const QByteArray rows = QByteArray(m_rows).replace('\n', ';' + QByteArray::fromHex(comment) + '\n');
            QCOMPARE(readTable(QByteArray::fromHex(headings) + '\n' + rows).studies.at(0).readings.at(0).comment, text);
        }
    }

    void aDateMayStandInSeveralColumns() {
        const Study study =
            readTable(
                "Day,Month,Year,Hour,Minute,sys,dia\n4,3,2024,23,5,120,80\n4,3,2024,23,35,121,80\n5,3,2024,0,5,122,80\n")
                .studies.at(0);
        QVERIFY(study.readings.back().time.wall == wallTime(2024, 3, 5, 0, 5));
    }
};

MESOR_SUITE(TableFormsTest)

} // namespace mesor::test

#include "table_forms_test.moc"
