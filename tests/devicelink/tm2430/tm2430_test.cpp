#include "devicelink/tm2430/frames.h"
#include "devicelink/tm2430/records.h"
#include "devicelink/tm2430/tm2430_unit.h"
#include "tests/support/suite.h"

#include <QThread>

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <array>
#include <cstdlib>
#include <thread>

namespace mesor::test {
namespace {

using namespace link;
using tm2430::decodeRecords;

// 125/80, pulse 72, at 10:30 on 1 March 2026.
const QByteArray record = "2D504800007E03010A1E02";
const QByteArray command = QByteArray::fromHex("02 43 50 43 31 30 37");
const QByteArray hostAccepts = QByteArray::fromHex("01 50 43 33 30 06");
const QByteArray unitAccepts = QByteArray::fromHex("01 33 30 50 43 06");

QByteArray dataFrame(const QByteArray& payload, const QByteArray& sender = "30") {
    const QByteArray body =
        'D' + sender + QByteArray::number(payload.size(), 16).toUpper().rightJustified(4, '0') + '0' + payload;
    int sum = 0;
    for (const char each : body)
        sum += each;
    return '\x02' + body + static_cast<char>(sum % 256);
}

QByteArray recordWith(int field, const QByteArray& values) {
    return QByteArray(record).replace(2 * field, values.size(), values);
}

/// The driver on a pseudo-terminal whose far end gives the next answer to each command 10, in pieces.
class Bench {
public:
    explicit Bench(const QByteArrayList& answers, const Progress& progress = {}) {
        if (m_far < 0 || grantpt(m_far) != 0 || unlockpt(m_far) != 0) qFatal("No pseudo-terminal");
        m_unit = makeTm2430Unit(openSerialPort(ptsname(m_far), tm2430Line), m_log, progress);
        m_thread = std::jthread([this, answers](const std::stop_token& stop) { serve(answers, stop); });
    }
    ~Bench() {
        heard();
        m_unit.reset();
        close(m_far);
    }

    CuffUnit& unit() { return *m_unit; }
    /// Ends the script.
    QByteArray heard() {
        m_thread = {};
        listen();
        return m_heard;
    }
    QString failure(LinkFault expected) {
        try {
            m_unit->identify();
        } catch (const LinkError& error) {
            return error.fault() == expected ? error.what() : "(another fault)";
        }
        return "(not refused)";
    }

private:
    void listen() {
        pollfd waiting{m_far, POLLIN, 0};
        std::array<char, 256> bytes{};
        if (poll(&waiting, 1, 10) > 0)
            m_heard.append(bytes.data(), std::max<ssize_t>(0, read(m_far, bytes.data(), bytes.size())));
    }

    void serve(const QByteArrayList& answers, const std::stop_token& stop) {
        for (qsizetype i = 0; i < answers.size(); ++i) {
            while (m_heard.count(command) <= i && !stop.stop_requested())
                listen();
            for (qsizetype at = 0; at < answers[i].size() && !stop.stop_requested(); at += 5) {
                const QByteArray piece = answers[i].mid(at, 5);
                if (write(m_far, piece.constData(), piece.size()) < 0) return;
                QThread::usleep(piece.size() * 11 * 1'000'000 / 9600); // Eleven bits a byte.
            }
        }
    }

    int m_far = posix_openpt(O_RDWR | O_NOCTTY);
    LinkLog m_log;
    std::unique_ptr<CuffUnit> m_unit;
    QByteArray m_heard;
    std::jthread m_thread;
};

} // namespace

class Tm2430Test : public QObject {
    Q_OBJECT

private slots:
    void theWorkedFrameIsOneReading() {
        const QByteArray frame = "\002D3000160" + record + '\x2E';
        QCOMPARE(tm2430::firstFrame(frame).payload, record);
        const Reading reading = decodeRecords(record).readings.at(0);
        QVERIFY(reading.values == (Vitals{125, 80, {}, 72, {}}));
        QVERIFY(reading.time == (Stamp{wallTime(2026, 3, 1, 10, 30), {}}));
        QVERIFY(!reading.awake && reading.error.empty());
        for (qsizetype at = 0; at < frame.size(); ++at) {
            QVERIFY(tm2430::firstFrame(frame.left(at)).kind == tm2430::Frame::Kind::Incomplete);
            QByteArray altered = frame;
            ++altered[at];
            QVERIFY(tm2430::firstFrame(altered).kind != tm2430::Frame::Kind::Data);
        }
    }

    void recordsKeepTheirErrorsAndSleepAndAreSorted() {
        const Study study = decodeRecords(recordWith(3, "001A7E030217") + recordWith(3, "0B") + recordWith(2, "00"));
        QVERIFY(wellFormed(study));
        QVERIFY(study.readings[0].error == "0B" && study.readings[0].values == Vitals() &&
                study.readings[0].awake == true);
        QVERIFY(!study.readings[1].values.pulse);
        QVERIFY(study.readings[2].awake == false && study.readings[2].comment == "Manual reading");
    }

    void impossibleRecordsAreRefused() {
        for (const QByteArray& bad : {recordWith(6, "021D"), recordWith(6, "0D"), recordWith(7, "00"),
                                      recordWith(8, "18"), recordWith(9, "3C")})
            VERIFY_CONTAINS(refusalOf([&] { decodeRecords(record + bad); }), "Record 2 ");
        VERIFY_CONTAINS(refusalOf([] { decodeRecords(record + "00"); }), "whole TM-2430 records");
        VERIFY_CONTAINS(refusalOf([] { decodeRecords(record + recordWith(5, "00")); }), "years apart");
    }

    void oneDownloadServesIdentityAndReadings() {
        const QByteArray payload = record.repeated(9); // 00C6 characters.
        std::vector<double> shares;
        Bench bench({"\xFF" + unitAccepts + dataFrame(payload)}, {[&](double share) { shares.push_back(share); }, {}});
        const UnitStatus status = bench.unit().identify();
        QVERIFY(status.model == "A&D TM-2430" && status.canDownload && status.driverUntried && !status.canPrepare);
        QVERIFY(status.study && status.study->token.empty() && status.study->readings == 9);
        const Archive archive = bench.unit().fetchReadings(status.study->id);
        QCOMPARE(archive.unitIndex, payload);
        QVERIFY(wellFormed(archive.study) && readArchive(writeArchive(archive)) == archive);
        QVERIFY(std::is_sorted(shares.begin(), shares.end()) && shares.back() == 1);
        VERIFY_CONTAINS(refusalOf([&] { bench.unit().clear(status.study->id); }), "cannot clear");
        QCOMPARE(bench.heard(), command + hostAccepts);

        QCOMPARE(Bench({unitAccepts + dataFrame(payload)}).unit().fetchReadings(status.study->id).unitIndex, payload);
        Bench other({unitAccepts + dataFrame(record)});
        VERIFY_CONTAINS(refusalOf([&] { other.unit().fetchReadings(status.study->id); }), "another study");
    }

    void anEmptyMemoryIsNoStudy() { QVERIFY(!Bench({unitAccepts + dataFrame({})}).unit().identify().study); }

    void aDamagedOrCutFrameIsAskedForAgain() {
        const QByteArray good = unitAccepts + dataFrame(record);
        const QByteArray damaged = QByteArray(good).replace("2D50", "2D51");
        Bench bench({damaged, good.chopped(4), good});
        QCOMPARE(bench.unit().identify().study.value().readings, 1);
        QCOMPARE(bench.heard(), command.repeated(3) + hostAccepts);
        VERIFY_CONTAINS(Bench({damaged, damaged, damaged}).failure(LinkFault::Damaged), "arrived damaged");
    }

    void eachFailureHasItsOwnMessage() {
        VERIFY_CONTAINS(Bench({}).failure(LinkFault::NoReply), "does not answer.");
        VERIFY_CONTAINS(Bench({"\00130PC\x15"}).failure(LinkFault::Refused), "refused");
        VERIFY_CONTAINS(Bench({"\00170PC\x06"}).failure(LinkFault::WrongDevice), "home monitor");
        VERIFY_CONTAINS(Bench({dataFrame(record, "41")}).failure(LinkFault::WrongDevice), "address 41");
        VERIFY_CONTAINS(Bench({QByteArray(1000, 'x')}).failure(LinkFault::WrongDevice), "as a TM-2430 does");
        VERIFY_CONTAINS(Bench({unitAccepts + dataFrame(record).repeated(2)}).failure(LinkFault::Damaged),
                        "several parts");
    }

    void aCancelledDownloadIsNotAccepted() {
        bool begun = false;
        Bench bench({unitAccepts + dataFrame(record.repeated(9)).chopped(1)},
                    {[&](double share) { begun = share > 0; }, [&] { return begun; }});
        QVERIFY_THROWS_EXCEPTION(Cancelled, bench.unit().identify());
        QCOMPARE(bench.heard(), command);
    }
};

MESOR_SUITE(Tm2430Test)

} // namespace mesor::test

#include "tm2430_test.moc"
