#include "app/usecases/demo.h"
#include "app/window/common/background.h"
#include "core/formats/files.h"
#include "core/simulate/arm.h"
#include "tests/app/support/driver.h"
#include "tests/support/studies.h"
#include "tests/support/suite.h"
#include "ui/charts/figure_view.h"
#include "ui/widgets/table_view.h"

#include <QCheckBox>
#include <QComboBox>
#include <QJsonArray>
#include <QProgressDialog>
#include <QThread>

namespace mesor::test {
namespace {

const QByteArray& repeatsArchive() {
    static const QByteArray bytes =
        writeArchive(app::simulateArchive(SimulatedPatient::Normal, Schedule::fourHourlyWithRepeats(), 3));
    return bytes;
}

// 120/80 at 70 a minute, with the sensor reading 3 mmHg high.
QByteArray measurementTable() {
    const Measurement taken = simulateMeasurement({.sensorOffsetMmHg = 3}, 2).measurement;
    QByteArray table = "time_s,cuff_mmhg,mic\n";
    for (std::size_t i = 0; i < taken.mic.samples.size(); ++i)
        table += QString::asprintf("%.3f,%.3f,%.4f\n", taken.mic.timeOf(i), taken.cuff.at(taken.mic.timeOf(i)),
                                   taken.mic.samples[i])
                     .toLatin1();
    return table;
}

QByteArray score(const QString& folder) {
    return runProgram("/usr/bin/python3", {referenceData("../tools/score.py"), referenceData(folder),
                                           builtProgram("mesor-cli"), "replay", "--json"})
        .output;
}

} // namespace

class ReplayUseTest : public QObject {
    Q_OBJECT

private slots:
    void aMeasurementIsReplayedAndADeclineIsNoError() {
        const Folder folder;
        const QString good = folder.write("good.csv", measurementTable());
        QByteArray flat = "time_s,cuff_mmhg\n";
        for (int i = 0; i < 2000; ++i)
            flat += QByteArray::number(i / 100.0) + ",100\n";
        const Finished run = cli({"replay", "--json", good, folder.write("flat.csv", flat)});
        QCOMPARE(run.code, 0);
        const QJsonObject result = run.lines().value(0), declined = run.lines().value(1);
        QCOMPARE(result["file"], good);
        VERIFY_NEAR(result["zero_offset_mmhg"].toDouble(), 3, 0.1);
        VERIFY_NEAR(valueAt(result, "reading.systolic").toDouble(), 120, 4);
        VERIFY_NEAR(valueAt(result, "korotkoff.diastolic").toDouble(), 80, 4);
        VERIFY_NEAR(valueAt(result, "oscillometric.pulse").toDouble(), 70, 2);
        QVERIFY(valueAt(result, "augmentation.ratio_percent").isDouble());
        QVERIFY(declined["reading"].isNull() && declined["declined"].isString());
        QCOMPARE(valueAt(cli({"replay", "--json", "--detector", "four-points", good}).lines().value(0),
                         "korotkoff.detector"),
                 "four-points");
        QCOMPARE(cli({"replay", "--json", folder.filePath("missing.csv"), good}).lines().size(), 1);
        VERIFY_CONTAINS(cli({"analyze", good}).errors, "one measurement");
    }

    void anArchiveIsStoredWholeAndExportedWithItsEdits() {
        const Folder folder;
        const QString file = folder.write("a.mesor", repeatsArchive()), exported = folder.filePath("b.mesor");
        QCOMPARE(cli({"import", file, "--db", folder.records(), "--patient", "A"}).code, 0);
        app::Desk desk(folder.records());
        QCOMPARE(db::loadSource(desk.records(), 1).content, repeatsArchive());
        app::saveReview(desk, 1, 1, {.exclusions = {{1, "moved"}}}, "edit");
        QCOMPARE(cli({"export", "1", "--db", folder.records(), "--format", "archive", "-o", exported}).code, 0);
        QVERIFY(readArchive(readFile(exported)).packedSignals == readArchive(repeatsArchive()).packedSignals);

        QJsonObject shown = cli({"show", "1", "--db", folder.records(), "--json", "--readings"}).lines().value(0);
        shown.remove("id");
        shown.remove("patient");
        shown.remove("signed");
        QCOMPARE(cli({"analyze", exported, "--json", "--readings"}).lines().value(0), shown);
        QCOMPARE(shown["repeats"].toArray().size(), 6);
        QCOMPARE(valueAt(shown, "reading_list.0.status"), "excluded");
        QVERIFY(valueAt(shown, "augmentation.n").toInt() >= 5);
    }

    void aClickOpensTheReplayWithItsRepeats() {
        const Folder folder;
        Driver driver(folder.records());
        driver.importFile(folder.write("a.mesor", repeatsArchive()), "A");
        auto& chart = driver.find<ui::FigureView>("chart");
        QCOMPARE(chart.plot().figure().panels.size(), 4U);
        QTest::qWait(20);
        QTest::mouseClick(chart.plot().widget(), Qt::LeftButton, {}, {static_cast<int>(chart.plot().pixelAt(4)), 100});
        driver.find<QCheckBox>("replayDetails").setChecked(true);
        QVERIFY(std::ranges::count_if(driver.window().findChildren<QWidget*>("signals"), &QWidget::isVisible) >= 3);
        const QString headline = driver.text("replayHeadline");
        VERIFY_CONTAINS(driver.text("replayResult"), "The unit's own");

        driver.inNextDialog([&](QWidget&) { driver.type("reason", "Odd", Qt::Key_Return); });
        driver.press(Qt::Key_Delete);
        QTRY_VERIFY(driver.text("replayNote").contains("Excluded: Odd"));
        driver.press(Qt::Key_Escape);
        const int row = driver.find<ui::TableView>("readings").currentRow().value();
        const auto figure = [&](int column) { return driver.cell("readings", row, column).section(' ', -1); };
        VERIFY_CONTAINS(headline, figure(2) + '/' + figure(3));
    }

    void theReportSaysWhoseValuesItUses() {
        const Folder folder;
        Driver driver(folder.records());
        driver.importFile(folder.write("a.mesor", repeatsArchive()), "A");
        const auto firstPage = [&](const QString& name) {
            driver.chooseFile(folder.filePath(name));
            driver.trigger("savePdf");
            return pdfPages(folder.filePath(name)).value(0);
        };
        VERIFY_CONTAINS(firstPage("ours.pdf"), "replayed from the signals");
        driver.inNextDialog([&](QWidget&) {
            driver.find<QComboBox>("values").setCurrentIndex(1);
            driver.click("ok");
        });
        driver.trigger("analysis");
        const QString page = firstPage("theirs.pdf");
        VERIFY_CONTAINS(page, "the unit's own values");
        VERIFY_CONTAINS(page, "Augmentation index");
    }

    void openingAMeasurementReplaysItWithoutStoringIt() {
        const Folder folder;
        Driver driver(folder.records());
        driver.chooseFile(folder.write("one.csv", measurementTable()));
        driver.trigger("import");
        VERIFY_NEAR(driver.text("replayHeadline").section('/', 0, 0).toDouble(), 120, 4);
        QVERIFY(driver.shows("wave"));
        driver.press(Qt::Key_Escape);
        QVERIFY(driver.shows("welcome"));
    }

    void longWorkLeavesTheWindowAliveAndCanBeCancelled() {
        QWidget window;
        QTimer timer;
        timer.callOnTimeout([&] {
            if (auto* dialog = window.findChild<QProgressDialog*>()) emit dialog->canceled();
        });
        timer.start(10);
        QVERIFY_THROWS_EXCEPTION(Cancelled, app::inBackground(window, "", [](const Progress& progress) {
                                     for (;; QThread::msleep(2))
                                         progress.report(0.5);
                                 }));
    }

    void realRecordingsMeetTheirTargets() {
        NEEDS_REFERENCE_DATA();
        const QJsonObject cuff = Finished{.output = score("cuff-traces")}.lines().value(0);
        for (const QString name : {"systolic", "diastolic"}) {
            QVERIFY(cuff[name]["n"].toInt() >= 0.9 * cuff["of"].toInt());
            VERIFY_NEAR(cuff[name]["mean"].toDouble(), 0, 5);
            QVERIFY(cuff[name]["sd"].toDouble(99) <= 8);
        }
        QVERIFY(Finished{.output = score("korotkoff-sounds")}.lines().value(0)["right"].toInt() >= 9);
    }
};

MESOR_SUITE(ReplayUseTest)

} // namespace mesor::test

#include "replay_use_test.moc"
