#include "app/usecases/erasing.h"
#include "app/usecases/exporting.h"
#include "app/usecases/inbox.h"
#include "app/usecases/order_matching.h"
#include "app/usecases/orders.h"
#include "app/usecases/outbox.h"
#include "app/usecases/patients.h"
#include "app/usecases/practice.h"
#include "app/usecases/preparing.h"
#include "core/formats/files.h"
#include "tests/app/support/clinic.h"
#include "tests/app/support/cuff.h"
#include "tests/app/support/driver.h"
#include "tests/app/support/receiver.h"
#include "tests/support/hl7_samples.h"
#include "tests/support/studies.h"
#include "tests/support/suite.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QTabBar>

namespace mesor::test {

class OrdersTest : public QObject {
    Q_OBJECT

    const Study m_day = dayAndNight({140, 90}, {119, 66});
    // The morning on which that study begins.
    const app::Desk::Clock m_clock = [] { return Instant{at(8.5).time_since_epoch()}; };

    static QString request(const Folder& folder, const QByteArray& practice, const QByteArray& code,
                           const QByteArray& born = "20011960") {
        return folder.write("request.gdt",
                            gdt({{8000, "6302"}, {8315, "MESO"}, {8316, practice}, {3000, code}, {3103, born}}));
    }

private slots:
    void anOrderIsFittedReviewedSignedAndAnsweredInTheWindow() {
        const Folder folder;
        const Receiver receiver;
        Driver driver(folder.records(), m_clock);
        app::Desk& desk = driver.station().desk();
        driver.inNextDialog([&](QWidget&) {
            driver.find<QComboBox>("destinationKind").setCurrentIndex(1);
            driver.type("address", receiver.destination().address.section("://", 1));
            driver.click("tryConnection");
            VERIFY_CONTAINS(driver.text("trial"), "can be reached");
            driver.click("ok");
        });
        driver.trigger("destination");
        driver.station().openFiles({folder.write("order.hl7", SampleOrder().bytes())});
        QCOMPARE(driver.cell("worklist", 0, 4), "Ordered");
        driver.trigger("fitOrder");
        VERIFY_CONTAINS(driver.text("orderFacts"), "High in the office");
        driver.find<QAbstractButton>("anotherMonitor").setChecked(true);
        driver.click("startRecording");
        QVERIFY(app::openOrders(desk).empty());

        driver.importFile(folder.write("day.csv", m_day), "K-1");
        QCOMPARE(app::openStudy(desk, 1).subject.review.visit.referrer, "Dr Test Referrer");
        driver.inNextDialog([&](QWidget&) {
            VERIFY_CONTAINS(driver.text("hint"), "sent to the hospital");
            driver.type("signer", "Test signer", Qt::Key_Return);
        });
        driver.trigger("sign");
        driver.find<QTabBar>("states").setCurrentIndex(static_cast<int>(Stage::Signed));
        QTRY_COMPARE_WITH_TIMEOUT(driver.cell("worklist", 0, 4), "Signed · delivered", 60000);
        const QJsonObject got = receiver.received().at(0);
        QVERIFY(got["order"] == "A-100" && got["referrer"] == "Referrer" && got["family"] == "Tester");
    }

    void aCancellationHoldsInWhicheverOrderTheFilesComeAndOnlyForItsPatient() {
        const Folder folder;
        app::Desk desk(folder.records());
        const auto take = [&](const SampleOrder& order) {
            app::takeOrders(desk, order.bytes());
            return app::openOrders(desk).size();
        };
        QVERIFY(take({}) == 1 && take({}) == 1);
        VERIFY_CONTAINS(refusalOf([&] { take({.control = "CA", .code = "K-2"}); }), "another patient");
        QCOMPARE(take({.control = "CA", .written = "20250309130000"}), 0U);
        QCOMPARE(take({}), 0U);
        QCOMPARE(take({.control = "CA", .number = "A-101", .written = "20250309130000"}), 0U);
        QCOMPARE(take({.number = "A-101"}), 0U);
        QCOMPARE(take({.number = "A-102"}), 1U);
        QCOMPARE(cli({"order", "cancel", "A-102", "--db", folder.records()}).code, 0);
        QCOMPARE(app::countStages(desk, {}).ordered, 0);
    }

    void anOrderChangesNoKnownPatientAndOneThatDiffersAnswersNothingByItself() {
        const Folder folder;
        app::Desk desk(folder.records(), m_clock);
        const Patient known{"K-1", "Sample", "Zwei", std::chrono::year{1950} / 3 / 3};
        app::savePatient(desk, {.patient = known});
        QVERIFY(app::orderDiffers(app::takeOrders(desk, SampleOrder().bytes()).at(0)));
        QVERIFY(app::patientByCode(desk, "K-1").value().patient == known);
        store(desk, m_day, "K-1");
        QCOMPARE(app::openOrders(desk).size(), 1U);
        app::erasePatient(desk, "K-1");
        QVERIFY(!desk.records().first("SELECT 1 FROM orders"));
    }

    void anOrderWaitsAgainWhenItsStudyGoesToAnotherPatient() {
        const Folder folder;
        app::Desk desk(folder.records(), m_clock);
        app::takeOrders(desk, SampleOrder().bytes());
        app::savePatient(desk, {.patient = {"K-2"}});
        store(desk, later(m_day, -30), "K-1");
        QCOMPARE(app::openOrders(desk).size(), 1U);
        const db::Id id = store(desk, m_day, "K-1");
        QVERIFY(app::openOrders(desk).empty());
        app::moveStudy(desk, id, "K-2");
        app::exportStudy(desk, id, "hl7", folder.filePath("r.hl7"));
        QVERIFY(app::openOrders(desk).size() == 1 && !readFile(folder.filePath("r.hl7")).contains("A-100"));
    }

    void aMovedStudyLeavesTheFirstPatientsReasonAndReferrerBehind() {
        const Folder folder;
        app::Desk desk(folder.records(), m_clock);
        app::takeOrders(desk,
                        SampleOrder().bytes() +
                            SampleOrder{.number = "B", .code = "K-2", .reason = "Dizzy", .referrer = "Other"}.bytes());
        const db::Id id = store(desk, m_day, "K-1");
        app::moveStudy(desk, id, "K-2");
        const Review review = app::openStudy(desk, id).subject.review;
        QCOMPARE(review.visit.referrer, "Dr Test Other");
        QVERIFY((review.comments == std::vector<Comment>{{std::nullopt, "Order B: Dizzy"}}));
    }

    void aStudyAnswersAnOrderByItselfOnlyIfThatAloneFits_data() {
        QTest::addColumn<QByteArray>("other");
        QTest::addColumn<QString>("answered");
        QTest::newRow("two years old") << SampleOrder{.number = "B", .written = "20230101"}.bytes() << "A-100";
        QTest::newRow("for the summer") << SampleOrder{.number = "B", .wanted = "20250701"}.bytes() << "A-100";
        QTest::newRow("just as likely") << SampleOrder{.number = "B"}.bytes() << "";
    }
    void aStudyAnswersAnOrderByItselfOnlyIfThatAloneFits() {
        QFETCH(const QByteArray, other);
        const Folder folder;
        // By today's clock, the file is taken in long after it was written.
        app::Desk desk(folder.records());
        app::takeOrders(desk, other + SampleOrder().bytes());
        QTEST(app::orderChoice(desk, store(desk, m_day, "K-1")).current.value_or(Order()).number.value(0), "answered");
    }

    void aRepeatTakesTheOrderFromTheStudyThatFailed() {
        const Folder folder;
        app::Desk desk(folder.records(), m_clock);
        app::takeOrders(desk, SampleOrder().bytes());
        const db::Id failed = store(desk, m_day, "K-1"), repeat = store(desk, later(m_day, 3), "K-1");
        QVERIFY(app::orderChoice(desk, repeat).inDoubt());
        sign(desk, repeat);
        QCOMPARE(cli({"order", "of", "2", "--order", "A-100", "--db", folder.records()}).code, 1);
        QCOMPARE(cli({"order", "of", "2", "--order", "A-100", "--amend", "--db", folder.records()}).code, 0);
        QVERIFY(app::orderChoice(desk, repeat).current && !app::openStudy(desk, repeat).signing.isSigned);
        QVERIFY(!app::orderChoice(desk, failed).inDoubt() &&
                app::openStudy(desk, failed).subject.review.comments.empty());
    }

    void signingAsksWhenTheOrderHasBeenCancelled() {
        const Folder folder;
        Driver driver(folder.records(), m_clock);
        app::Desk& desk = driver.station().desk();
        app::takeOrders(desk, SampleOrder().bytes());
        driver.importFile(folder.write("day.csv", m_day), "K-1");
        app::takeOrders(desk, SampleOrder{.control = "CA"}.bytes() + SampleOrder{.number = "A-101"}.bytes());
        driver.inNextDialog([&](QWidget&) {
            VERIFY_CONTAINS(driver.text("hint"), "has been cancelled");
            driver.find<QComboBox>("order").setCurrentIndex(1);
            driver.click("ok");
        });
        driver.inNextDialog([&](QWidget&) {
            VERIFY_CONTAINS(driver.text("hint"), "A-101");
            driver.type("signer", "Test signer", Qt::Key_Return);
        });
        driver.trigger("sign");
        QVERIFY(app::openStudy(desk, 1).signing.isSigned && app::openOrders(desk).empty());
    }

    void aCancellationNeedsNeitherPatientNorIssuerAndAStatusIsPassedOver() {
        const Folder folder;
        app::Desk desk(folder.records());
        const QByteArray header = "MSH|^~\\&|||||20250309130000||ORM^O01|2|P|2.5\r";
        app::takeOrders(desk, SampleOrder{.number = "1^HIS"}.bytes() + SampleOrder{.number = "2"}.bytes() + header +
                                  "ORC|SC|2|||IP\r");
        QCOMPARE(app::openOrders(desk).size(), 2U);
        app::takeOrders(desk, header + "ORC|CA|1\rORC|SC|2|||CA\r");
        QCOMPARE(app::openOrders(desk).size(), 0U);
    }

    void aChangedOrderKeepsItsDateAndTakesItsUnsignedStudyAlong() {
        const Folder folder;
        app::Desk desk(folder.records());
        app::takeOrders(desk, SampleOrder().bytes());
        const db::Id id = store(desk, m_day, "K-1");
        const auto referrerAfterChangeTo = [&](const QByteArray& name, const QByteArray& day) {
            const Order order =
                app::takeOrders(desk, SampleOrder{.control = "XO", .written = day, .referrer = name}.bytes()).at(0);
            return order.referrerName + '|' + qs(app::openStudy(desk, id).subject.review.visit.referrer) + '|' +
                   toQt(order.placed).toString("dd");
        };
        QCOMPARE(referrerAfterChangeTo("Second", "20250320"), "Dr Test Second|Dr Test Second|09");
        sign(desk, id);
        QCOMPARE(referrerAfterChangeTo("Third", "20250321"), "Dr Test Second|Dr Test Second|09");
        QVERIFY(app::openStudy(desk, id).signing.isSigned);
    }

    void aWaitingReportGoesForTheOrderThatItWasSignedFor() {
        const Folder folder;
        const Receiver receiver;
        app::Desk desk(folder.records(), m_clock);
        app::setDestination(desk, receiver.destination());
        app::takeOrders(desk, SampleOrder().bytes());
        const db::Id id = store(desk, m_day, "K-1");
        sign(desk, id);
        app::setOrder(desk, id, app::takeOrders(desk, SampleOrder{.number = "B"}.bytes()).at(0).id);
        sign(desk, id, "Another order");
        app::workOutbox(desk);
        QVERIFY(receiver.received().at(0)["order"] == "A-100" && receiver.received().at(1)["order"] == "B");
        VERIFY_CONTAINS(app::warningBeforeChange(app::orderChoice(desk, id)), "has been sent");
    }

    void fittingAgainKeepsTheOrder() {
        const Folder folder;
        const Cuff cuff({"--seed", "1"});
        app::Desk desk(folder.records());
        app::takeOrders(desk, SampleOrder{.written = ""}.bytes());
        const QStringList prepare{"prepare", "--port",      cuff.port, "--patient",
                                  "K-1",     "--overwrite", "--db",    folder.records()};
        QCOMPARE(cli(prepare).code, 0);
        app::takeOrders(desk, SampleOrder{.number = "B", .written = ""}.bytes());
        QVERIFY(cli(prepare).code == 0 && cli(prepare + QStringList{"--order", "A-100"}).code == 0);
        QVERIFY(app::openOrders(desk).size() == 1 && app::openOrders(desk).at(0).number.front() == "B");
    }

    void aCancellationOfANumberThatTwoIssuersUseGoesByItsPatientOrIsRefused() {
        const Folder folder;
        app::Desk desk(folder.records());
        app::takeOrders(desk,
                        SampleOrder{.number = "1^A"}.bytes() + SampleOrder{.number = "1^B", .code = "K-2"}.bytes());
        VERIFY_CONTAINS(refusalOf([&] { app::takeOrders(desk, "MSH|^~\\&|||||||ORM^O01\rORC|CA|1\r"); }), "issuer");
        app::takeOrders(desk, SampleOrder{.control = "CA", .number = "1"}.bytes());
        QVERIFY(app::openOrders(desk).size() == 1 && app::openOrders(desk).at(0).patient.code == "K-2");
    }

    void aYearOfBirthAloneIsStillCompared() {
        const Folder folder;
        app::Desk desk(folder.records());
        app::savePatient(desk, {.patient = {"K-1", "Tester", "Eins", std::chrono::year{1990} / 5 / 5}});
        for (const QByteArray year : {"1950", "1990"}) {
            QCOMPARE(app::orderDiffers(app::takeOrders(desk, SampleOrder{.number = year, .born = year}.bytes()).at(0)),
                     year == "1950");
            QCOMPARE(app::openRequest(desk, request(folder, "PRAX", "K-1", "0003" + year)).detailsDiffer,
                     year == "1950");
        }
    }

    void theInboxTakesAFileOfOrdersWholeOrSaysWhyNot() {
        const Folder folder;
        app::Desk desk(folder.records());
        const QByteArray good = SampleOrder().bytes();
        const auto arrival = [&](const QByteArray& bytes) {
            return app::takeIntoInbox(desk, folder.write("o.hl7", bytes));
        };
        VERIFY_CONTAINS(
            qs(arrival(good + SampleOrder{.number = "2", .born = "x"}.bytes()).value().waiting.value().question),
            "PID-7");
        VERIFY_CONTAINS(qs(arrival(good + QByteArray(2 << 20, 'x')).value().waiting.value().question), "1 MiB");
        QVERIFY(app::listPatients(desk, {}).empty());
        QVERIFY(arrival(good).value().orders.size() == 1 && !arrival(good));
    }

    void aPracticesAnswerGoesBackByItsOwnRequestAndReplacesNobodysResult() {
        const Folder folder, first, second;
        app::Desk desk(folder.records());
        app::openRequest(desk, request(first, "PRAX", "1"));
        app::openRequest(desk, request(second, "ARZT", "2"));
        const db::Id one = store(desk, m_day, "1"), two = store(desk, later(m_day, 3), "2");
        const QString path = app::answerPath(desk, one);
        QCOMPARE(path, first.filePath("PRAXMESO.gdt"));
        QCOMPARE(app::answerPath(desk, two), second.filePath("ARZTMESO.gdt"));
        app::exportStudy(desk, one, "gdt", path);
        app::exportStudy(desk, one, "gdt", path);
        const QByteArray written = readFile(path);
        QVERIFY(written.contains("8315PRAX\r"));
        VERIFY_CONTAINS(refusalOf([&] { app::exportStudy(desk, two, "gdt", path); }), "not been collected");
        QCOMPARE(readFile(path), written);
    }

    void aPracticesPatientMayLackTheDayOfBirthAndHaveALongName() {
        const Folder folder;
        app::Desk desk(folder.records());
        for (const char* born : {"00051960", "00001960"}) {
            const app::OpenedRequest opened = app::openRequest(desk, request(folder, "PRAX", born, born));
            QVERIFY(opened.birthYear == 1960 && !app::openPatient(desk, opened.patientId).patient.birthDate);
        }
        app::savePatient(desk, {.patient = {"3", std::string(40, 'N')}});
        app::exportStudy(desk, store(desk, m_day, "3"), "gdt", folder.filePath("r.gdt"));
        QVERIFY(readFile(folder.filePath("r.gdt")).contains("3101" + QByteArray(28, 'N') + '\r'));
    }
};

MESOR_SUITE(OrdersTest)

} // namespace mesor::test

#include "orders_test.moc"
