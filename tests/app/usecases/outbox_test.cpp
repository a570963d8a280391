#include "app/sending/transport.h"
#include "app/usecases/backups.h"
#include "app/usecases/erasing.h"
#include "app/usecases/outbox.h"
#include "app/usecases/patients.h"
#include "app/usecases/sending_turn.h"
#include "core/formats/files.h"
#include "core/formats/sha256.h"
#include "core/storage/delivery_documents.h"
#include "tests/app/support/clinic.h"
#include "tests/app/support/receiver.h"
#include "tests/support/studies.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QJsonArray>

namespace mesor::test {
namespace {

using namespace std::chrono_literals;

// A clinic with a destination and one study, whose clock moves only when it is told to.
struct SendingClinic {
    explicit SendingClinic(const Destination& to) { app::setDestination(desk, to); }

    Delivery latest() { return app::listDeliveries(desk, false).back(); }
    Delivery afterATry() {
        now += oneHour;
        app::workOutbox(desk);
        return latest();
    }
    void amend() {
        change(desk, study, [](Review& review) { review.exclusions[1] = "Talking"; });
        sign(desk, study, "A reading was left out");
    }
    [[nodiscard]] Finished run(const QStringList& words, const QStringList& environment = {}) const {
        return cli(words + QStringList{"--db", folder.records()}, environment);
    }
    QString trail() {
        QStringList details;
        for (const db::Row& row : desk.records().query("SELECT action, detail FROM audit ORDER BY id"))
            details << row[0].text() + ' ' + row[1].text();
        return details.join('\n');
    }

    Folder folder;
    Instant now = app::Desk::systemTime();
    app::Desk desk{folder.records(), [this] { return now; }};
    db::Id study = store(desk, dayAndNight({140, 90}, {119, 66}), "K-1");
};

} // namespace

class OutboxTest : public QObject {
    Q_OBJECT

private slots:
    void aSignedReportArrivesAsTypedWithItsPdf_data() {
        QTest::addColumn<QString>("scheme");
        QTest::newRow("plain") << "mllp";
        QTest::newRow("TLS") << "mllps";
    }
    void aSignedReportArrivesAsTypedWithItsPdf() {
        QFETCH(const QString, scheme);
        const Receiver receiver(scheme);
        SendingClinic clinic(receiver.destination());
        const std::string comment = "a|b^c~d\\e&f\nMSH|second line: 头晕, دوخة";
        db::StoredPatient patient = app::patientByCode(clinic.desk, "K-1").value();
        patient.patient.familyName = "O|Neil^&~\\Ω";
        patient.patient.givenName = "李";
        app::savePatient(clinic.desk, patient);
        change(clinic.desk, clinic.study, [&](Review& review) { review.comments.push_back({at(12), comment}); });
        sign(clinic.desk, clinic.study);
        QVERIFY(clinic.latest().state == DeliveryState::Waiting && receiver.received().isEmpty());
        QCOMPARE(qs(clinic.afterATry().reason), "");
        QCOMPARE(clinic.afterATry().state, DeliveryState::Delivered);

        QCOMPARE(receiver.received().size(), 1);
        const QJsonObject got = receiver.received().front();
        QVERIFY(got["patient"] == "K-1" && got["status"] == "F" && got["given"] == "李");
        QCOMPARE(got["family"].toString(), qs(patient.patient.familyName));
        QCOMPARE(valueAt(got, "values.comment.0").toString(), qs(comment));
        QCOMPARE(valueAt(got, "values.mean-24h-sys.0").toString(), "133");
        QCOMPARE(got["pdf"].toString(), sha256Text(reportOf(clinic.desk, clinic.study)));
        VERIFY_CONTAINS(clinic.trail(),
                        "sent " + got["id"].toString() + " to " + receiver.destination().address + ": delivered");
    }

    void onlyAnAcknowledgementDeliversAndTheWaitsGrow() {
        Receiver receiver;
        Destination to = receiver.destination();
        SendingClinic clinic(to);
        sign(clinic.desk, clinic.study);
        Seconds wait = 15s;
        for (const auto& [how, reason] : {std::pair{"down", "cannot be reached"},
                                          {"cut", "ended before"},
                                          {"garbage", "no acknowledgement"},
                                          {"other", "another message"},
                                          {"slow", "did not answer"}}) {
            receiver.behave(how);
            if (QByteArray(how) == "down") receiver.goDown();
            to.timeoutS = QByteArray(how) == "slow" ? 2 : 30;
            app::setDestination(clinic.desk, to);
            const Delivery tried = clinic.afterATry();
            QCOMPARE(tried.state, DeliveryState::Waiting);
            VERIFY_CONTAINS(qs(tried.reason), reason);
            QVERIFY(tried.nextTry - clinic.now == std::exchange(wait, 2 * wait) && !app::hasDueDeliveries(clinic.desk));
            receiver.comeUp();
        }
        receiver.behave("accept");
        app::setDestination(clinic.desk, receiver.destination());
        QCOMPARE(clinic.afterATry().state, DeliveryState::Delivered);
        for (const QJsonObject& each : receiver.received())
            QCOMPARE(each["id"].toString(), qs(clinic.latest().identifier));
    }

    void aRefusalIsShownWithItsReasonUntilAPersonActs() {
        const Receiver receiver;
        receiver.behave("refuse");
        SendingClinic clinic(receiver.destination());
        const Finished signing = clinic.run({"sign", "1", "--signer", "Test signer"});
        QCOMPARE(signing.code, 0);
        VERIFY_CONTAINS(signing.errors, "Unknown patient");
        QVERIFY(clinic.afterATry().state == DeliveryState::Refused && receiver.received().size() == 1);
        QCOMPARE(valueAt(clinic.run({"list", "--json"}).lines().at(0), "delivery.reason").toString(),
                 "AE: Unknown patient");
        QVERIFY(app::countStages(clinic.desk, {}).notDelivered == 1 && !clinic.trail().contains("Unknown patient"));
        QCOMPARE(clinic.run({"send", "1"}).code, 1);
        receiver.behave("accept");
        QCOMPARE(clinic.run({"send", "1"}).code, 0);
        QCOMPARE(app::countStages(clinic.desk, {}).notDelivered, 0);
    }

    void anAmendmentFollowsItsReportAsACorrection() {
        const Receiver receiver;
        SendingClinic clinic(receiver.destination());
        sign(clinic.desk, clinic.study);
        clinic.amend();
        QCOMPARE(clinic.afterATry().state, DeliveryState::Delivered);
        const QList<QJsonObject> got = receiver.received();
        QVERIFY(got.size() == 2 && got[0]["status"] == "F" && got[1]["status"] == "C");
        QVERIFY(got[0]["id"] != got[1]["id"] && got[0]["filler"] == got[1]["filler"]);
        QCOMPARE(got[0]["pdf"].toString(), sha256Text(reportOf(clinic.desk, clinic.study, 0)));
        QCOMPARE(got[1]["pdf"].toString(), sha256Text(reportOf(clinic.desk, clinic.study, 1)));
    }

    void nothingGoesUnasked() {
        const Receiver receiver;
        SendingClinic clinic({});
        sign(clinic.desk, clinic.study);
        QCOMPARE(clinic.run({"send", "1"}).code, 1);
        app::setDestination(clinic.desk, receiver.destination());
        Study simulated = dayAndNight({120, 70}, {105, 60});
        simulated.simulated = true;
        sign(clinic.desk, store(clinic.desk, simulated, "K-2"));
        store(clinic.desk, dayAndNight({121, 70}, {105, 60}), "K-3");
        QVERIFY(app::workOutbox(clinic.desk).empty() && app::listDeliveries(clinic.desk, false).empty());
        QVERIFY(clinic.run({"send", "2"}).code == 0 && clinic.run({"send", "3"}).code == 0);
        QVERIFY(receiver.received().at(0)["processing"] == "T" && receiver.received().at(1)["status"] == "P");
    }

    void oneDeskSendsAndItsTurnRunsOut() {
        const Receiver receiver;
        SendingClinic clinic(receiver.destination());
        sign(clinic.desk, clinic.study);
        app::Desk other = clinic.desk.forAnotherThread()();
        app::SendingTurn turn(other);
        QVERIFY(turn.holdFor(90s) && app::workOutbox(clinic.desk).empty());
        QCOMPARE(clinic.afterATry().state, DeliveryState::Delivered);
    }

    void aReportNeverFollowsItsStudyToAnotherPatient() {
        const Receiver receiver;
        SendingClinic clinic(receiver.destination());
        for (const char* code : {"K-2", "K-3"})
            app::savePatient(clinic.desk, {.patient = {code}});
        sign(clinic.desk, clinic.study);
        app::moveStudy(clinic.desk, clinic.study, "K-2");
        VERIFY_CONTAINS(qs(clinic.afterATry().reason), "held it back");
        QVERIFY(receiver.received().isEmpty());
        sign(clinic.desk, clinic.study, "Wrong patient");
        QCOMPARE(clinic.afterATry().state, DeliveryState::Delivered);
        QVERIFY(receiver.received().at(0)["patient"] == "K-2" && receiver.received().at(0)["status"] == "F");
        app::moveStudy(clinic.desk, clinic.study, "K-3");
        QVERIFY(app::listDeliveries(clinic.desk, true).at(0).underAnotherPatient);
        app::stopDelivery(clinic.desk, clinic.study);
        QVERIFY(app::listDeliveries(clinic.desk, true).empty());
        app::erasePatient(clinic.desk, "K-3");
        QVERIFY(app::listDeliveries(clinic.desk, false).empty());
    }

    void afterAMergeNoIdentifierGoesUnderTwoCodes() {
        const Receiver receiver;
        SendingClinic clinic(receiver.destination());
        sign(clinic.desk, clinic.study);
        receiver.behave("cut");
        const db::Id duplicate = clinic.afterATry().patientId;
        receiver.behave("accept");
        app::mergePatients(clinic.desk, duplicate, app::savePatient(clinic.desk, {.patient = {"K-2"}}).id);
        const Delivery held = clinic.afterATry();
        QVERIFY(held.state == DeliveryState::Refused && held.underAnotherPatient && held.patient.code == "K-1");
        sign(clinic.desk, clinic.study, "Merged");
        clinic.afterATry();
        const QList<QJsonObject> got = receiver.received();
        QVERIFY(got.size() == 2 && got[1]["patient"] == "K-2" && got[1]["status"] == "F" &&
                got[1]["id"] != got[0]["id"]);
        VERIFY_CONTAINS(app::deliveriesAtStake(clinic.desk, clinic.study).join(' '), "withdraw");
    }

    void aCorrectedBirthDateGoesAsACorrectionAndNoDraftReplacesAReport() {
        const Receiver receiver;
        SendingClinic clinic(receiver.destination());
        sign(clinic.desk, clinic.study);
        clinic.afterATry();
        db::StoredPatient patient = app::patientByCode(clinic.desk, "K-1").value();
        patient.patient.birthDate = 1960y / 1 / 20;
        app::savePatient(clinic.desk, patient);
        VERIFY_CONTAINS(clinic.run({"send", "1"}).errors, "Sign the amendment first");
        sign(clinic.desk, clinic.study, "Birth date");
        clinic.afterATry();
        QVERIFY(receiver.received().size() == 2 && receiver.received().at(1)["status"] == "C");
    }

    void erasingAndRestoringSayWhatTheHospitalKeeps() {
        const Receiver receiver;
        SendingClinic clinic(receiver.destination());
        app::backUpRecords(clinic.desk, clinic.folder.filePath("backup"));
        sign(clinic.desk, clinic.study);
        const QString identifier = qs(clinic.afterATry().identifier);
        if (!onServer())
            VERIFY_CONTAINS(clinic.run({"restore", clinic.folder.filePath("backup"), "--dry-run"}).output,
                            "The hospital may have");
        app::moveStudy(clinic.desk, clinic.study, "K-2");
        VERIFY_CONTAINS(app::whatRemains(app::erasePatient(clinic.desk, "K-1")).join(' '), identifier);
        sign(clinic.desk, clinic.study, "Wrong patient");
        sign(clinic.desk, clinic.study, "Once more");
        QCOMPARE(clinic.afterATry().state, DeliveryState::Delivered);
    }

    void aDraftThatWasSentIsPointedOutAfterAMove() {
        const Receiver receiver;
        SendingClinic clinic(receiver.destination());
        QVERIFY(clinic.run({"send", "1"}).code == 0 && clinic.run({"send", "1"}).code == 0);
        QVERIFY(app::listDeliveries(clinic.desk, true).empty());
        app::moveStudy(clinic.desk, clinic.study, "K-2");
        const QJsonObject open = clinic.run({"outbox", "list", "--json"}).lines().at(0);
        QVERIFY(open["patient"] == "K-1" && open["under_another_patient"] == true && open["amendment"].isNull());
    }

    void aReportThatIsSentWithOtherSettingsLeavesTheOutbox() {
        const Receiver receiver;
        SendingClinic clinic(receiver.destination());
        sign(clinic.desk, clinic.study);
        QCOMPARE(clinic.run({"send", "1", "--timeout", "45"}).code, 0);
        QVERIFY(clinic.afterATry().state == DeliveryState::Delivered && receiver.received().size() == 1);
    }

    void aFolderGetsTheMessageAndItsPdf() {
        const Folder hospital;
        SendingClinic clinic({.address = hospital.path(), .hl7 = {.pdf = PdfInHl7::File}});
        sign(clinic.desk, clinic.study);
        QVERIFY(QDir().rmdir(hospital.path()) && clinic.afterATry().state == DeliveryState::Waiting &&
                QDir().mkdir(hospital.path()));
        const QString stem = hospital.filePath(qs(clinic.afterATry().identifier));
        QCOMPARE(readFile(stem + ".pdf"), reportOf(clinic.desk, clinic.study));
        QVERIFY(readFile(stem + ".hl7").contains(stem.toUtf8() + ".pdf") &&
                QDir(hospital.path()).entryList(QDir::Files).size() == 2);
    }

    void aFhirServerDoublesNothingAndLosesWhatAnAmendmentLeftOut() {
        const Receiver receiver("https");
        SendingClinic clinic(receiver.destination());
        const std::string comment = "a|b,\"c\"\n<b>头晕";
        change(clinic.desk, clinic.study, [&](Review& review) { review.comments.push_back({at(12), comment}); });
        sign(clinic.desk, clinic.study);
        for (const char* how : {"busy", "garbage", "cut"}) {
            receiver.behave(how);
            QCOMPARE(clinic.afterATry().state, DeliveryState::Waiting);
        }
        const qsizetype observations = receiver.stored("Observation").size();
        receiver.behave("accept");
        QCOMPARE(clinic.afterATry().state, DeliveryState::Delivered);
        clinic.amend();
        QCOMPARE(clinic.afterATry().state, DeliveryState::Delivered);
        QVERIFY(receiver.stored("Patient").size() == 1 && receiver.stored("DiagnosticReport").size() == 1);
        QCOMPARE(receiver.stored("DiagnosticReport").at(0)["status"].toString(), "amended");
        QCOMPARE(receiver.stored("Observation").size(), observations);
        QStringList withdrawn, texts;
        for (const QJsonObject& each : receiver.stored("Observation")) {
            if (each["status"] == "entered-in-error") withdrawn << each["effectiveDateTime"].toString().left(16);
            texts << each["valueString"].toString();
        }
        withdrawn.removeDuplicates();
        QCOMPARE(withdrawn, QStringList{"2025-03-10T09:00"});
        QVERIFY(texts.contains(qs(comment)));
    }

    void aTokenGoesToItsOwnAddressAndIsShownNowhere() {
        const Receiver receiver("http"), other("http");
        SendingClinic clinic(receiver.destination());
        sign(clinic.desk, clinic.study);
        receiver.behave("redirect");
        QVERIFY(clinic.afterATry().state == DeliveryState::Refused && receiver.received().size() == 1);
        const Finished wrong = clinic.run({"send", "1"}, {"MESOR_FHIR_TOKEN=secret-but-wrong"}),
                       elsewhere = clinic.run({"send", "1", "--to", other.destination().address});
        VERIFY_CONTAINS(wrong.errors, "HTTP 401");
        Destination expired = receiver.destination();
        expired.token = "expired";
        QCOMPARE(sending::send(expired, {"1", "{}"}).state, DeliveryState::Waiting);
        VERIFY_CONTAINS(elsewhere.errors, "Not known: None");
        QVERIFY(!(wrong.errors + clinic.run({"destination"}).output + clinic.trail()).contains("secret"));
        VERIFY_CONTAINS(
            refusalOf([] { sending::checkDestination({.address = "http://hospital.invalid/fhir", .token = "t"}); }),
            "https://");
        VERIFY_CONTAINS(refusalOf([] { sending::checkDestination({.address = "https://a:b@hospital.invalid"}); }),
                        "password");
    }

    void aCertificateThatIsNotTrustedGetsNothing() {
        for (const char* scheme : {"mllps", "https"}) {
            const Receiver receiver(scheme);
            Destination to = receiver.destination();
            QCOMPARE(sending::tryDestination(to), "");
            to.certificates.clear();
            SendingClinic clinic(to);
            sign(clinic.desk, clinic.study);
            QVERIFY(clinic.afterATry().state == DeliveryState::Waiting && receiver.received().isEmpty());
        }
    }

    void onlyAnAdministratorSaysWhereReportsGo() {
        const Receiver receiver, other;
        SendingClinic clinic(receiver.destination());
        addAccounts(clinic.desk);
        clinic.desk.signIn("doctor", testPassword);
        sign(clinic.desk, clinic.study);
        QVERIFY_THROWS_EXCEPTION(app::NotAllowed, app::setDestination(clinic.desk, other.destination()));
        QVERIFY_THROWS_EXCEPTION(app::NotAllowed, app::destination(clinic.desk));
        QVERIFY_THROWS_EXCEPTION(app::NotAllowed, app::sendNow(clinic.desk, clinic.study,
                                                               [&](Destination& to) { to = other.destination(); }));
        clinic.desk.signIn("technician", testPassword);
        QVERIFY_THROWS_EXCEPTION(app::NotAllowed, app::listDeliveries(clinic.desk, true));
        QVERIFY_THROWS_EXCEPTION(app::NotAllowed, app::sendNow(clinic.desk, clinic.study));
        clinic.desk.signOut();
        QCOMPARE(app::workOutbox(clinic.desk).at(0).state, DeliveryState::Delivered);
    }
};

MESOR_SUITE(OutboxTest)

} // namespace mesor::test

#include "outbox_test.moc"
