// How the window takes the wheel, the keys and typed dates, whatever the screen.

#include "app/usecases/clinic.h"
#include "app/usecases/patients.h"
#include "tests/app/support/clinic.h"
#include "tests/app/support/driver.h"
#include "tests/support/patients.h"
#include "tests/support/suite.h"
#include "ui/widgets/stray_clicks.h"
#include "ui/widgets/table_view.h"
#include "ui/window/manual_viewer.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QComboBox>
#include <QPushButton>
#include <QTextBlock>
#include <QTextBrowser>

namespace mesor::test {
namespace {

void turnTheWheel(QWidget& widget) {
    QWheelEvent wheel({5, 5}, widget.mapToGlobal(QPointF(5, 5)), {}, {0, -120}, {}, {}, Qt::NoScrollPhase, false);
    QApplication::sendEvent(&widget, &wheel);
}

QString headingInView(const QWidget& owner) {
    const auto* text = owner.findChild<QTextBrowser*>("manualText");
    return text && text->isVisible() ? text->textCursor().block().text() : QString();
}

} // namespace

class HandlingTest : public QObject {
    Q_OBJECT

private slots:
    void theWheelChangesOnlyTheFieldThatHasTheFocus() {
        const Folder folder;
        Driver driver(folder.records());
        driver.importFile(folder.write("a.csv", invent({})), "A");
        driver.trigger("patient");
        auto& sex = driver.find<QComboBox>("sex");
        const QString bedtime = driver.text("sleepFrom");
        driver.find("familyName").setFocus();
        for (const char* name : {"sex", "sleepFrom"}) {
            turnTheWheel(driver.find(name));
            QVERIFY(driver.find(name).focusPolicy() != Qt::WheelFocus);
        }
        QCOMPARE(sex.currentIndex(), 0);
        QCOMPARE(driver.text("sleepFrom"), bedtime);
        sex.setFocus();
        turnTheWheel(sex);
        QCOMPARE(sex.currentIndex(), 1);
    }

    void aBirthDateIsTypedAndShownAsTheLocaleHasIt() {
        using namespace std::chrono;
        const InLocale american("en_US");
        const Folder folder;
        Driver driver(folder.records());
        driver.importFile(folder.write("a.csv", invent({})), "A");
        driver.trigger("patient");
        driver.type("birthDate", "14/3/1958");
        VERIFY_CONTAINS(driver.text("patientProblem"), "MM/DD/YYYY");
        driver.type("birthDate", "3/14/1958");
        QVERIFY(app::patientByCode(driver.station().desk(), "A")->patient.birthDate == 1958y / March / 14);
        driver.trigger("review");
        VERIFY_CONTAINS(driver.text("patientFacts"), "3/14/1958");
    }

    void aRangeIsExcludedWithOneReasonAndComesBackWithOneUndo() {
        const Folder folder;
        Driver driver(folder.records());
        driver.importFile(folder.write("a.csv", invent({})), "A");
        const auto exclusions = [&] { return app::openStudy(driver.station().desk(), 1).subject.review.exclusions; };
        driver.find<ui::TableView>("readings").setCurrentRow(3);
        driver.find("chart").setFocus();
        for (int step = 0; step < 2; ++step)
            driver.press(Qt::Key_Right, Qt::ShiftModifier);
        driver.inNextDialog([&](QWidget&) { driver.type("reason", "Driving", Qt::Key_Return); });
        driver.press(Qt::Key_Delete);
        QVERIFY(exclusions() == (decltype(Review::exclusions){{4, "Driving"}, {5, "Driving"}, {6, "Driving"}}));
        driver.trigger("undo");
        QVERIFY(exclusions().empty());
    }

    void highAndLowReadingsAreMarkedInTheTable() {
        const Folder folder;
        Driver driver(folder.records());
        driver.importFile(
            folder.write("a.csv", withEpisode(withEpisode(invent({}), 9, 9.5, {150, 70}), 10, 10.5, {82, 48})), "A");
        QCOMPARE(driver.cell("readings", 0, 2), "▲ 150");
        QCOMPARE(driver.cell("readings", 0, 3), "70");
        QCOMPARE(driver.cell("readings", 2, 2), "▼ 82");
    }

    void f1OpensTheManualAtTheTask() {
        const Folder folder;
        Driver driver(folder.records());
        driver.importFile(folder.write("a.csv", invent({})), "A");
        driver.inNextDialog([&](QWidget& dialog) {
            driver.press(Qt::Key_F1);
            QCOMPARE(headingInView(dialog), "Sign");
        });
        driver.trigger("sign");
        for (const auto& [screen, heading] : {std::pair{"patient", "Enter the diary"},
                                              {"back", "The worklist"},
                                              {"patients", "Find your way"},
                                              {"device", "Units, checks and firmware"}}) {
            driver.trigger(screen);
            driver.press(Qt::Key_F1);
            QCOMPARE(headingInView(driver.window()), heading);
        }

        auto* viewer = driver.window().findChild<ui::ManualViewer*>();
        int topics = 0;
        for (const QAction* action : driver.window().actions())
            if (const QString topic = action->data().toString(); !topic.isEmpty() && ++topics > 0)
                QVERIFY2(viewer->showTopic(topic), qPrintable(topic));
        QVERIFY(topics > 30);
    }

    void thePhraseListStartsWithAFewThatStayAwayOnceRemoved() {
        const Folder folder;
        app::Desk desk(folder.records());
        const QStringList starters = app::phrases(desk);
        QVERIFY(starters.size() >= 3);
        for (const QString& phrase : starters)
            app::removePhrase(desk, phrase);
        QCOMPARE(app::phrases(desk), QStringList());
    }

    void aDoubleClickDoesNotAnswerTheQuestionThatItOpened() {
        QPushButton first, answer;
        int answered = 0;
        connect(&answer, &QPushButton::pressed, this, [&] { ++answered; });
        const auto pressAt = [](QWidget& widget, quint64 ms) {
            QMouseEvent press(QEvent::MouseButtonPress, QPointF(5, 5), QPointF(400, 300), Qt::LeftButton,
                              Qt::LeftButton, {});
            press.setTimestamp(ms);
            QApplication::sendEvent(&widget, &press);
        };
        ui::ignoreStrayClicks();
        pressAt(first, 1000);
        pressAt(answer, 1150);
        QCOMPARE(answered, 0);
        pressAt(answer, 3000);
        QCOMPARE(answered, 1);
    }

    void aLongHomeDiaryOffersNoNightsToEdit() {
        const Folder folder;
        Driver driver(folder.records());
        driver.importFile(folder.write("a.csv", homeDiary(200, {130, 80}, {125, 78})), "A");
        driver.trigger("patient");
        QVERIFY(driver.window().findChildren<QWidget*>("sleepFrom").size() <= 1);
    }
};

MESOR_SUITE(HandlingTest)

} // namespace mesor::test

#include "handling_test.moc"
