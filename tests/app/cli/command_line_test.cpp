#include "core/formats/files.h"
#include "core/import/band_file.h"
#include "tests/app/support/programs.h"
#include "tests/support/studies.h"
#include "tests/support/suite.h"

namespace mesor::test {

class CommandLineTest : public QObject {
    Q_OBJECT

private slots:
    void analyzePrintsTheFixedFields() {
        const Folder folder;
        const QString band = folder.write("band.csv", writeBandFile(flatBand({100, 50}, {90, 40})));
        const Finished run = cli({"analyze", folder.write("a.csv", dayAndNight({140, 90}, {119, 72})), "--json",
                                  "--band", band, "--harmonics", "1"});
        QCOMPARE(run.code, 0);
        QCOMPARE(run.errors, "");
        const QJsonObject result = run.lines().value(0);
        QCOMPARE(result["study"], "test");
        QCOMPARE(result["adequate"], true);
        QCOMPARE(valueAt(result, "readings.success_percent").toDouble(), 100);
        QCOMPARE(valueAt(result, "periods.asleep.n"), 16);
        QCOMPARE(valueAt(result, "dipping.class"), "dipper");
        QCOMPARE(valueAt(result, "dipping.diastolic_percent").toDouble(), 20);
        VERIFY_NEAR(valueAt(result, "circadian.systolic.above.area_mmhg_h").toDouble(), 33 * 24, 1e-6);
        QCOMPARE(valueAt(result, "circadian.systolic.above.spans_h.0.1").toDouble(), 24);
        VERIFY_NEAR(valueAt(result, "circadian.systolic.harmonics.0.peak_h").toDouble(), 14.75, 1e-9);
        QVERIFY(result["augmentation"].isNull() && valueAt(result, "periods.all.pulse.load_percent").isNull());
    }

    void theComputersZoneChangesNothing() {
        const Folder folder;
        QByteArray table = "time,systolic,diastolic\n";
        // Through the hour that New York skips on this date.
        for (int hour = 0; hour < 24; ++hour)
            table += QString::asprintf("2025-03-09T%02d:30:00,%d,70\n", hour, 110 + hour).toUtf8();
        const QString file = folder.write("a.csv", table);
        QCOMPARE(cli({"import", file, "--db", folder.records(), "--patient", "A"}, {"TZ=America/New_York"}).code, 0);
        for (const QStringList& command : {QStringList{"analyze", file},
                                           {"analyze", file, "--json"},
                                           {"show", "1", "--db", folder.records()},
                                           {"list", "--db", folder.records(), "--json"}}) {
            const QByteArray expected = cli(command, {"TZ=UTC"}).output;
            VERIFY_CONTAINS(expected, "00:30");
            for (const char* zone : {"TZ=America/New_York", "TZ=Asia/Kathmandu", "TZ=Pacific/Kiritimati"})
                QCOMPARE(cli(command, {zone}).output, expected);
        }
    }

    void aStudyGoesFromFileToRecordsToPdf() {
        const Folder folder;
        const QString file = folder.write("a.csv", dayAndNight({140, 90}, {119, 72})), pdf = folder.filePath("a.pdf");
        const QStringList import{"import", file, "--db", folder.records(), "--patient", "P-7"};
        QCOMPARE(cli(import).code, 0);
        VERIFY_CONTAINS(cli(import).output, "already stored");
        const QList<QJsonObject> listed = cli({"list", "--db", folder.records(), "--json"}).lines();
        QCOMPARE(listed.size(), 1);
        QCOMPARE(listed[0]["patient"], "P-7");
        QCOMPARE(listed[0]["start"], "2025-03-10T09:00:00");
        QCOMPARE(listed[0]["valid"], 48);
        QJsonObject shown = cli({"show", "1", "--db", folder.records(), "--json"}).lines().value(0);
        shown.remove("id");
        shown.remove("patient");
        shown.remove("signed");
        QCOMPARE(shown, cli({"analyze", file, "--json"}).lines().value(0));
        QCOMPARE(cli({"export", "1", "--db", folder.records(), "--format", "pdf", "-o", pdf}).code, 0);
        VERIFY_CONTAINS(pdfPages(pdf).value(0), "133/84");
        VERIFY_CONTAINS(pdfPages(pdf).value(1), "133.0/84.0");
        VERIFY_CONTAINS(
            cli({"export", "1", "--db", folder.records(), "--format", "pdf", "-o", folder.records()}).errors,
            "would destroy");
        VERIFY_CONTAINS(cli({"show", "2", "--db", folder.records()}).errors, "no study 2");
    }

    void badInputNamesItsCauseAndStoresNothing_data() {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("cause");
        const QByteArray head = "time,systolic,diastolic\n", row = "2025-03-10T09:00,120,80\n";
        QTest::newRow("missing") << QByteArray("-") << "no such file";
        QTest::newRow("empty") << QByteArray() << "empty";
        QTest::newRow("column") << QByteArray("time,systolic\n2025-03-10T09:00,120\n") << "diastolic";
        QTest::newRow("row") << QByteArray(head + row + "2025-03-10T10:00,12x,80\n" + row + row) << "ine 3";
        QTest::newRow("few") << QByteArray(head + row) << "too few readings";
        QTest::newRow("dates")
            << QByteArray(head + "03/04/2025 09:00,120,80\n03/04/2025 10:00,120,80\n03/04/2025 11:00,120,80\n")
            << "--date-order";
    }

    void badInputNamesItsCauseAndStoresNothing() {
        QFETCH(QByteArray, content);
        QFETCH(QString, cause);
        const Folder folder;
        const QString bad = content == "-" ? folder.filePath("x.csv") : folder.write("x.csv", content);
        const Finished run = cli({"import", bad, "--db", folder.records(), "--patient", "A"});
        QCOMPARE(run.code, 1);
        VERIFY_CONTAINS(run.errors.toLower(), cause);
        QVERIFY(!QFile::exists(folder.records()));
        const Finished several =
            cli({"analyze", "--json", bad, folder.write("good.csv", dayAndNight({140, 90}, {119, 72}))});
        QCOMPARE(several.code, 1);
        QCOMPARE(several.lines().size(), 1);
    }

    void wrongUsageExitsWithTwo() {
        for (const QString line : {"", "nonsense", "analyze", "analyze a --bogus", "analyze a --harmonics 5",
                                   "analyze a --sleep 25:00-07:00", "analyze a --guideline who", "report a",
                                   "import a --db b", "show x --db b", "list", "export 1 --db b -o c --format doc"}) {
            const Finished run = cli(line.split(' ', Qt::SkipEmptyParts));
            QVERIFY2(run.code == 2 && run.output.isEmpty() && run.errors.contains("Usage"), qPrintable(line));
        }
    }

    void theDemoReportIsMarkedOnEveryPage() {
        const Folder folder;
        QCOMPARE(cli({"demo", "-o", folder.filePath("demo.pdf")}).code, 0);
        const QStringList pages = pdfPages(folder.filePath("demo.pdf"));
        QVERIFY(pages.size() > 1);
        QCOMPARE(pages.filter("Simulated data").size(), pages.size());
    }
};

MESOR_SUITE(CommandLineTest)

} // namespace mesor::test

#include "command_line_test.moc"
