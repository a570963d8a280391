#include "app/usecases/outbox.h"
#include "app/usecases/patients.h"
#include "tests/app/support/clinic.h"
#include "tests/app/support/receiver.h"
#include "tests/support/studies.h"
#include "tests/support/suite.h"

#include <random>

namespace mesor::test {
namespace {

// Returns false if the command ended by itself first. With `receiver`, the time counts from a message's arrival there.
bool killedAfter(const QStringList& command, int milliseconds, const Receiver* receiver) {
    const qsizetype before = receiver ? receiver->received().size() : 0;
    QProcess process;
    process.start(builtProgram("mesor-cli"), command);
    for (int waited = 0; receiver && waited < 300 && receiver->received().size() == before; ++waited)
        QTest::qSleep(2);
    if (process.waitForFinished(milliseconds)) return false;
    process.kill();
    return process.waitForFinished();
}

} // namespace

class OutboxKillsTest : public QObject {
    Q_OBJECT

private slots:
    void killedAHundredTimesEveryReportEndsDeliveredUnderOneIdentifierOrRefused() {
        constexpr int studies = 20;
        const Folder folder;
        Receiver receiver;
        app::Desk desk(folder.records());
        app::setDestination(desk, receiver.destination());
        for (int number = 1; number <= studies; ++number)
            store(desk, dayAndNight({120.0 + number, 80}, {110, 66}), QString::number(number));

        std::mt19937 random(17);
        const QByteArrayList behaviours{"down", "slow",    "slow",  "cut",    "cut",
                                        "cut",  "garbage", "other", "refuse", "accept"};
        for (int kills = 0, round = 0; kills < 100; ++round) {
            const QByteArray& how = behaviours[static_cast<qsizetype>(random() % behaviours.size())];
            receiver.behave(how);
            if (how == "down") receiver.goDown();
            const std::vector<WorklistEntry> drafts = app::listStudies(desk, {.state = StudyState::ToReview});
            const bool signs = !drafts.empty() && (round % 4 == 0 || app::countStages(desk, {}).notDelivered == 0);
            const bool onArrival = how != "down" && random() % 2 == 0;
            const QStringList command =
                signs ? QStringList{"sign", QString::number(*drafts.front().studyId), "--signer", "Test signer"}
                      : QStringList{"outbox", "run", "--now"};
            const auto milliseconds = static_cast<int>(random() % (onArrival ? 4 : signs ? 900 : 150));
            kills += killedAfter(command + QStringList{"--db", folder.records()}, milliseconds,
                                 onArrival ? &receiver : nullptr)
                         ? 1
                         : 0;
            receiver.comeUp();
            for (const WorklistEntry& entry : app::listStudies(desk))
                QCOMPARE(entry.deliveries.size(), entry.state == StudyState::Signed ? 1U : 0U);
        }

        receiver.behave("accept");
        for (const WorklistEntry& draft : app::listStudies(desk, {.state = StudyState::ToReview}))
            sign(desk, *draft.studyId);
        QCOMPARE(cli({"outbox", "run", "--now", "--once", "--db", folder.records()}).code, 0);
        const QList<QJsonObject> received = receiver.received();
        const std::vector<Delivery> deliveries = app::listDeliveries(desk, false);
        QCOMPARE(std::ssize(deliveries), studies);
        for (const Delivery& delivery : deliveries) {
            QStringList answers;
            for (const QJsonObject& each : received) {
                QCOMPARE(each["id"] == qs(delivery.identifier), each["patient"] == qs(delivery.patient.code));
                if (each["id"] == qs(delivery.identifier)) answers << each["answer"].toString();
            }
            QVERIFY(delivery.state == DeliveryState::Delivered || delivery.state == DeliveryState::Refused);
            QVERIFY(answers.contains(delivery.state == DeliveryState::Delivered ? "accept" : "refuse"));
        }
        qInfo("%lld messages arrived, and %td of the %d reports stand as refused.", received.size(),
              std::ranges::count(deliveries, DeliveryState::Refused, &Delivery::state), studies);
    }
};

MESOR_SUITE(OutboxKillsTest)

} // namespace mesor::test

#include "outbox_kills_test.moc"
