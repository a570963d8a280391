#include "app/usecases/exporting.h"
#include "core/formats/files.h"
#include "tests/app/support/clinic.h"
#include "tests/app/support/driver.h"
#include "tests/support/studies.h"
#include "tests/support/suite.h"

#include <QComboBox>
#include <QDir>
#include <QImage>
#include <QRadioButton>

namespace mesor::test {
namespace {

const std::string hostile = "=HYPERLINK(\"x\")\n<b>Secret</b>, 'q';";

// Study 1, of a patient whose every text holds the word "Secret".
void fillRecords(const Folder& folder) {
    app::Desk desk(folder.records());
    Study study = dayAndNight({140, 90}, {119, 72});
    study.name = "Secret study";
    study.readings[2].comment = hostile;
    study.readings[4] = {.time = study.readings[4].time, .error = "E4"};
    app::savePatient(desk, {.patient = {"Secret-7", "=Secret", "Secret", std::chrono::year{1960} / 12 / 31}});
    app::importStudies(desk, app::readIncoming(folder.write("in.csv", study)), {"Secret-7"});
    app::saveReview(desk, 1, 1,
                    {.exclusions = {{2, "+Secret"}},
                     .comments = {{at(12), hostile}},
                     .medication = hostile,
                     .conclusion = Conclusion{hostile}},
                    "edit");
}

QString exported(const Folder& folder, const QString& format, const QStringList& more = {}) {
    const QString path = folder.filePath("out." + format);
    const Finished run =
        cli(QStringList{"export", "1", "--db", folder.records(), "--format", format, "-o", path} + more);
    QTest::qVerify(run.code == 0, "exported", qPrintable(run.errors), __FILE__, __LINE__);
    return path;
}

// Morning and evening for three weeks: enough readings by day and by night to pass for adequate.
Study homeReadings() {
    Study study = studyOf({});
    for (int day = 0; day < 21; ++day)
        for (const double hour : {6.5, 13.0, 19.0, 23.5})
            study.readings.push_back(reading(24 * day + hour, 150, 95));
    return study;
}

} // namespace

class ExchangeUseTest : public QObject {
    Q_OBJECT

private slots:
    void readingsImportBackUnchanged() {
        const Folder folder;
        fillRecords(folder);
        app::Desk desk(folder.records());
        const Case stored = app::openStudy(desk, 1).subject;
        const QString path = exported(folder, "csv");
        const StudyFile back = app::readIncoming(path).content;
        QVERIFY(back.studies.at(0) == stored.study);
        QVERIFY(back.reviewOf(0).exclusions == stored.review.exclusions);
        VERIFY_CONTAINS(readFile(path), "\"'=HYPERLINK");
    }

    void identityCanBeLeftOutOfEveryFormat() {
        const Folder folder;
        fillRecords(folder);
        for (const char* format : {"csv", "archive", "fhir"}) {
            VERIFY_CONTAINS(QString::fromLatin1(readFile(exported(folder, format)).replace('\0', ' ')), "Secret");
            const QByteArray bytes = readFile(exported(folder, format, {"--anonymous"}));
            QVERIFY2(!bytes.contains("Secret") && !bytes.contains("1960-12"), format);
        }
        const QString report = pdfPages(exported(folder, "pdf", {"--anonymous"})).join(' ');
        QVERIFY(report.contains("140.0/90.0") && !report.contains("Secret") && !report.contains("1960"));
        QCOMPARE(cli({"cohort", "--db", folder.records(), "--anonymous", "-o", folder.filePath("c.csv")}).code, 0);
        QVERIFY(!readFile(folder.filePath("c.csv")).contains("Secret"));
    }

    void theCohortHasARowAStudyAndNoFormulas() {
        const Folder folder;
        fillRecords(folder);
        const QString table = folder.filePath("c.csv");
        QCOMPARE(cli({"cohort", "--db", folder.records(), "-o", table}).code, 0);
        VERIFY_CONTAINS(readFile(table), "Secret-7,'=Secret,");
        QCOMPARE(cli({"cohort", folder.write("a.csv", dayAndNight({140, 90}, {119, 72})),
                      folder.write("b.csv", homeReadings()), "-o", table})
                     .code,
                 0);
        const QStringList lines = QString::fromUtf8(readFile(table)).split("\r\n", Qt::SkipEmptyParts);
        QCOMPARE(lines.size(), 3);
        const auto cell = [&](int line, const char* name) {
            return lines[line].split(',').value(lines[0].split(',').indexOf(name), "?");
        };
        QCOMPARE(cell(1, "systolic_24h_mean"), "133");
        QCOMPARE(cell(1, "dip_systolic_percent"), "15");
        QCOMPARE(cell(2, "systolic_24h_mean"), "");
    }

    void theChartAndTheBandExport() {
        const Folder folder;
        fillRecords(folder);
        QVERIFY(QImage(exported(folder, "png")).width() > 1500);
        const QString file = folder.filePath("in.csv"), area = "circadian.systolic.above.area_mmhg_h";
        VERIFY_NEAR(valueAt(cli({"analyze", "--json", file, "--band", exported(folder, "band")}).lines().value(0), area)
                        .toDouble(),
                    valueAt(cli({"analyze", "--json", file}).lines().value(0), area).toDouble(-1), 1e-6);
    }

    void homeReadingsAreNotPassedOffAsAStudy() {
        const Folder folder;
        const QString file = folder.write("home.csv", homeReadings());
        const QJsonObject result = cli({"analyze", "--json", file}).lines().value(0);
        QCOMPARE(result["adequate"], false);
        QCOMPARE(valueAt(result, "periods.all.systolic.mean").toDouble(), 150);
        for (const char* field : {"dipping", "aasi", "weighted.systolic", "circadian.systolic", "verdict.awake"})
            QVERIFY2(valueAt(result, field).isNull(), field);
        QCOMPARE(cli({"report", file, "-o", folder.filePath("r.pdf")}).code, 0);
        const QString report = pdfPages(folder.filePath("r.pdf")).join(' ');
        QVERIFY(report.contains("Home blood pressure") && !report.contains("ypertension") &&
                !report.contains("Ambulatory"));
    }

    void aRequestOpensThePatientAndTheResultGoesBack() {
        const Folder folder;
        Driver driver(folder.records());
        driver.station().openFiles({folder.write("request", gdt({{8000, "6302"},
                                                                 {8315, "MESOR"},
                                                                 {8316, "PRAXIS"},
                                                                 {3000, "42"},
                                                                 {3101, "Pr\x81"
                                                                        "fling"},
                                                                 {3103, "31121960"}}))});
        QCOMPARE(driver.text("familyName"), "Prüfling");
        driver.inNextDialog([&](QWidget&) { driver.click("ok"); });
        driver.station().openFiles({folder.write("a.csv", dayAndNight({140, 90}, {119, 72}))});
        QCOMPARE(driver.text("patientTitle"), "Prüfling");
        VERIFY_CONTAINS(driver.text("patientFacts"), "42");

        driver.inNextDialog([&](QWidget& dialog) {
            dialog.findChildren<QRadioButton*>().at(app::exportFormatIds().indexOf("gdt"))->click();
            driver.click("ok");
        });
        driver.inNextDialog([](QWidget& dialog) { QMetaObject::invokeMethod(&dialog, "accept"); });
        driver.trigger("export");
        const QByteArray answer = readFile(folder.filePath("PRAXMESO.gdt"));
        QVERIFY(answer.contains(gdt({{8315, "PRAXIS"}})) && answer.contains(gdt({{3000, "42"}})));
        const QStringList reports = QDir(folder.path()).entryList({"*.pdf"});
        QCOMPARE(reports.size(), 1);
        QVERIFY(answer.contains(reports[0].toLatin1()));
    }

    void unknownColumnsAreMappedOnceAndRemembered() {
        const Folder folder;
        const auto table = [&](int day) {
            return folder.write(
                "t.csv",
                QString(
                    "quando,alto,basso\n2025-03-%1 09:00,120,80\n2025-03-%1 10:00,130,82\n2025-03-%1 11:00,140,84\n")
                    .arg(day)
                    .toUtf8());
        };
        VERIFY_CONTAINS(cli({"analyze", table(10)}).errors, "--column");
        QCOMPARE(cli({"analyze", table(10), "--column", "quando=time", "--column", "alto=systolic", "--column",
                      "basso=diastolic"})
                     .code,
                 0);
        Driver driver(folder.records());
        driver.inNextDialog([&](QWidget& dialog) {
            const QList<QComboBox*> roles = dialog.findChildren<QComboBox*>("role");
            for (int i = 0; i < 3; ++i)
                roles.at(i)->setCurrentIndex(roles[i]->findData(QStringList{"time", "systolic", "diastolic"}[i]));
            driver.click("ok");
        });
        for (const int day : {10, 11}) {
            driver.inNextDialog([&](QWidget&) {
                VERIFY_CONTAINS(driver.text("columns"), "Systolic from “alto”");
                driver.type("patientCode", "A", Qt::Key_Return);
            });
            driver.station().openFiles({table(day)});
            QCOMPARE(driver.cell("means", 0, 2), "130.0/82.0");
        }
    }

    void severalFilesAndPatientsImportAtOnce() {
        const Folder folder;
        QByteArray many = "ID,VISIT,time,SYS,DIA\n";
        for (const char* who : {"A,1,2025-03-10", "A,2,2025-04-10", "B,1,2025-03-11"})
            for (const char* rest : {" 09:00,120,80\n", " 10:00,130,80\n", " 11:00,125,80\n"})
                many += QByteArray(who) + rest;
        const QString slashes = folder.write(
            "d.csv",
            QByteArray("time,SYS,DIA\n03/04/2025 09:00,120,80\n03/04/2025 10:00,120,80\n03/04/2025 11:00,120,80\n"));
        Driver driver(folder.records());
        driver.inNextDialog([&](QWidget&) { driver.click("ok"); });
        driver.answer("The month");
        driver.inNextDialog([&](QWidget&) { driver.type("patientCode", "C", Qt::Key_Return); });
        driver.station().openFiles({folder.write("many.csv", many), slashes});
        QStringList listed;
        for (int row = 0; row < driver.rows("worklist"); ++row)
            listed << driver.cell("worklist", row, 0) + ' ' + driver.cell("worklist", row, 3).left(10);
        QCOMPARE(listed, (QStringList{"A 2025-04-10", "B 2025-03-11", "A 2025-03-10", "C 2025-03-04"}));
    }
};

MESOR_SUITE(ExchangeUseTest)

} // namespace mesor::test

#include "exchange_use_test.moc"
