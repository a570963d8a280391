#include "core/import/band_file.h"
#include "tests/app/support/driver.h"
#include "tests/support/studies.h"
#include "tests/support/suite.h"
#include "ui/charts/day_pointing.h"
#include "ui/charts/figure_view.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/table_view.h"

#include <QComboBox>
#include <QLabel>
#include <QPrintDialog>
#include <QPrinter>

namespace mesor::test {
namespace {

// 140/90 by day and 119/72 by night, but for a first reading of 204: that makes the awake mean 142.
QString studyFile(const Folder& folder) {
    Study study = dayAndNight({140, 90}, {119, 72});
    study.readings[0].values.systolic = 204;
    return folder.write("study.csv", study);
}

QString awakeMean(Driver& driver) {
    return driver.text("figure2");
}

QPoint onChart(const ui::FigureView& chart, double hoursFromStart) {
    QTest::qWait(20);
    return {static_cast<int>(std::lround(chart.plot().pixelAt(hoursFromStart))), chart.height() / 2};
}

} // namespace

class WindowTest : public QObject {
    Q_OBJECT

private slots:
    void importExcludeUndoAndReopenByKeyboard() {
        const Folder folder;
        {
            Driver driver(folder.records());
            QVERIFY(driver.shows("welcome"));
            driver.importFile(studyFile(folder), "P-7");
            QCOMPARE(driver.text("outcome"), "Hypertension");
            QCOMPARE(awakeMean(driver), "142/90");

            driver.press(Qt::Key_Right);
            driver.inNextDialog([&](QWidget&) { driver.type("reason", "Coughed", Qt::Key_Return); });
            driver.press(Qt::Key_Delete);
            QCOMPARE(awakeMean(driver), "140/90");
            VERIFY_CONTAINS(driver.text("verdictLines"), "140/90 awake");
            driver.press(Qt::Key_Z, Qt::ControlModifier);
            QCOMPARE(awakeMean(driver), "142/90");
            driver.trigger("redo");
        }
        Driver driver(folder.records());
        driver.type("search", "p-7", Qt::Key_Return);
        QCOMPARE(awakeMean(driver), "140/90");
        QCOMPARE(driver.cell("readings", 0, 5), "Excluded: Coughed");
    }

    void aSecondImportOpensTheSameStudy() {
        const Folder folder;
        Driver driver(folder.records());
        driver.importFile(studyFile(folder), "P-7");
        driver.importFile(studyFile(folder), "P-7");
        VERIFY_CONTAINS(driver.text("toast"), "already");
        driver.trigger("back");
        QCOMPARE(driver.rows("worklist"), 1);
    }

    void aBadFileIsExplained() {
        const Folder folder;
        Driver driver(folder.records());
        driver.answer("OK");
        driver.station().openFiles(
            {folder.write("bad.csv", QByteArray("time,systolic,diastolic\n2025-03-10T09:00,12x,80\n"))});
        VERIFY_CONTAINS(driver.lastMessage(), "12x");
        QVERIFY(driver.shows("welcome"));
    }

    void theChartAndTheTableAreLinked() {
        const Folder folder;
        Driver driver(folder.records());
        driver.importFile(studyFile(folder), "P-7");
        auto& chart = driver.find<ui::FigureView>("chart");
        QTest::mouseClick(chart.plot().widget(), Qt::LeftButton, {}, onChart(chart, 5));
        QCOMPARE(driver.find<ui::TableView>("readings").currentRow(), 10);
        driver.press(Qt::Key_Plus);
        QVERIFY(chart.plot().range().second < 20);
        driver.find<ui::TableView>("readings").setCurrentRow(47);
        QVERIFY(chart.plot().range().second >= 23.5);
        const Case subject = app::openStudy(driver.station().desk(), 1).subject;
        VERIFY_CONTAINS(ui::dayHoverText(subject, {subject.analysis, ui::DayLayout::Timeline}, 0.05, 0.1),
                        "204/90 mmHg, pulse 70");
    }

    void draggingASleepTimeUpdatesAtOnceAndCanBeUndone() {
        const Folder folder;
        Driver driver(folder.records());
        driver.importFile(studyFile(folder), "P-7");
        auto& chart = driver.find<ui::FigureView>("chart");
        QWidget* plot = chart.plot().widget();
        QTest::mousePress(plot, Qt::LeftButton, {}, onChart(chart, 14));
        QTest::mouseMove(plot, onChart(chart, 12.25));
        QCOMPARE(driver.text("figure3Note"), "19 readings");
        QTest::mouseRelease(plot, Qt::LeftButton, {}, onChart(chart, 12.25));
        QVERIFY(app::openStudy(driver.station().desk(), 1).subject.review.diary ==
                (std::vector<WallSpan>{{at(21.25), at(31)}}));
        driver.trigger("undo");
        QCOMPARE(driver.text("figure3Note"), "16 readings");
        QVERIFY(app::openStudy(driver.station().desk(), 1).subject.review.diary.empty());
    }

    void aNurseEntersDetailsDiaryAndComments() {
        const Folder folder;
        {
            Driver driver(folder.records());
            driver.importFile(studyFile(folder), "P-7");
            driver.press(Qt::Key_3, Qt::ControlModifier);
            driver.type("familyName", "<b>Test</b>");
            driver.type("birthDate", "1960-13-01");
            VERIFY_CONTAINS(driver.text("patientProblem"), "1960-13-01");
            driver.type("birthDate", "1960-12-31");
            driver.type("officePressure", "128/78");
            driver.type("sleepTo", "22:00");
            VERIFY_CONTAINS(driver.text("diaryProblem"), "over 20 hours");
            driver.answer("Stay here");
            driver.trigger("review");
            driver.type("sleepTo", "6");
            driver.click("addSleep");
            driver.type("commentTime", "3 pm");
            driver.type("commentText", "Dizzy", Qt::Key_Return);
            QCOMPARE(driver.cell("comments", 0, 0), "2025-03-10 15:00");
            // Still being typed when the window is closed.
            driver.type("medication", "One tablet", Qt::Key_unknown);
            QVERIFY(driver.window().close());
        }
        Driver driver(folder.records());
        driver.type("search", "test", Qt::Key_Return);
        QCOMPARE(driver.text("patientTitle"), "<b>Test</b>");
        VERIFY_CONTAINS(driver.text("patientFacts"), "age 64 · code P-7");
        VERIFY_CONTAINS(driver.text("verdictLines"), "masked hypertension");
        const Review review = app::openStudy(driver.station().desk(), 1).subject.review;
        QCOMPARE(review.medication, "One tablet");
        QVERIFY(review.comments == (std::vector<Comment>{{at(15), "Dizzy"}}));
        QVERIFY(review.diary == (std::vector<WallSpan>{{at(23), at(30)}}));
    }

    void aBandAndLimitsCanBeChosen() {
        const Folder folder;
        Driver driver(folder.records());
        driver.importFile(studyFile(folder), "P-7");
        driver.inNextDialog([&](QWidget&) {
            driver.chooseFile(folder.write("ward.csv", writeBandFile(flatBand({130, 80}, {110, 60}))));
            driver.click("bandFile");
            driver.find<QComboBox>("guideline").setCurrentIndex(1);
            driver.click("ok");
        });
        driver.trigger("analysis");
        QCOMPARE(driver.cell("means", 1, 3), "130/80");
        QCOMPARE(app::openStudy(driver.station().desk(), 1).subject.analysis.bandName, "ward");
    }

    void theDoctorsConclusionIsPreviewedPrintedAndSaved() {
        const Folder folder;
        Driver driver(folder.records());
        driver.importFile(studyFile(folder), "P-7");
        driver.type("conclusion", "In my own words.", Qt::Key_unknown);
        driver.chooseFile(folder.filePath("saved.pdf"));
        driver.trigger("savePdf");
        const QStringList saved = pdfPages(folder.filePath("saved.pdf"));
        VERIFY_CONTAINS(saved.value(0), "In my own words.");

        driver.inNextDialog([&](QWidget& dialog) {
            QCOMPARE(dialog.findChild<QLabel*>("pageCount")->text(), QString("%1 pages").arg(saved.size()));
        });
        driver.trigger("preview");
        driver.inNextDialog([&](QWidget& dialog) {
            auto& printing = dynamic_cast<QPrintDialog&>(dialog);
            printing.printer()->setOutputFileName(folder.filePath("printed.pdf"));
            printing.done(QDialog::Accepted);
        });
        driver.trigger("print");
        const QStringList printed = pdfPages(folder.filePath("printed.pdf"));
        QCOMPARE(printed.size(), saved.size());
        VERIFY_CONTAINS(printed.value(0), "142/90");
    }

    void anEditThatCannotBeStoredStaysOnTheScreen() {
        const Folder folder;
        Driver driver(folder.records());
        driver.importFile(studyFile(folder), "P-7");
        db::Database& records = driver.station().desk().records();
        records.run("PRAGMA query_only = ON");
        driver.answer("Cancel");
        driver.type("conclusion", "Not to be lost.");
        VERIFY_CONTAINS(driver.lastMessage(), "not saved yet");
        records.run("PRAGMA query_only = OFF");
        driver.trigger("back");
        QCOMPARE(app::openStudy(driver.station().desk(), 1).subject.review.conclusion.value().text, "Not to be lost.");
    }

    // 1366 by 768 at 150 %, less a title bar.
    void everyScreenFitsASmallScaledDisplay() {
        const Folder folder;
        Driver driver(folder.records());
        driver.importFile(studyFile(folder), "P-7");
        driver.window().resize(910, 485);
        for (const char* screen : {"patient", "review", "back"}) {
            driver.trigger(screen);
            QTest::qWait(20);
            QCOMPARE(driver.window().size(), QSize(910, 485));
        }
    }

    void theDemoKeepsToItsOwnRecords() {
        const Folder folder;
        Driver driver(folder.records());
        driver.click("demoButton");
        QTRY_VERIFY_WITH_TIMEOUT(driver.shows("studyFacts"), 120000);
        VERIFY_CONTAINS(driver.text("studyFacts"), "Simulated data");
        driver.click("leaveDemoButton");
        QVERIFY(driver.shows("welcome"));
    }
};

MESOR_SUITE(WindowTest)

} // namespace mesor::test

#include "window_test.moc"
