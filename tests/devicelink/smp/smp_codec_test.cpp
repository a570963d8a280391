#include "core/formats/files.h"
#include "devicelink/smp/framing.h"
#include "devicelink/smp/update.h"
#include "devicelink/virtual/device.h"
#include "tests/devicelink/smp/smp_bench.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace mesor;
using namespace mesor::link;
using namespace mesor::link::smp;
using namespace mesor::test;

namespace {

QJsonArray exchanges() {
    return QJsonDocument::fromJson(readFile(referenceData("smp/zephyr-exchanges.json"))).array();
}

QByteArray bytesAt(const QJsonValue& exchange, const QString& key) {
    return QByteArray::fromHex(exchange[key].toString().toLatin1());
}

} // namespace

class SmpCodecTest : public QObject {
    Q_OBJECT

private slots:
    // The CRC's published check value; the line is from Python's binascii and base64.
    void aPacketIsFramedWithItsLengthAndCrc() {
        QCOMPARE(crc16(QByteArray("123456789")), 0x31C3);
        const QByteArray packet = encode({Operation::Write, 2, command::stop, 7, {{"id", "ab"}}});
        QCOMPARE(packet.toHex(), "0a00000700400702a1626964626162");
        QCOMPARE(frameLines(packet).join(), "\x06\x09"
                                            "ABEKAAAHAEAHAqFiaWRiYWIkgQ==\n");
    }

    void packetsOfAnyLengthComeThroughLogTextByteByByte() {
        Deframer deframer;
        for (int size = 1; size < 400; ++size) {
            const QByteArray packet = noise(size, size);
            QByteArrayList packets;
            for (const QByteArray& line : frameLines(packet)) {
                QVERIFY(line.size() <= 127);
                const QByteArray withText = "log\r\nprompt> " + line;
                for (const char byte : withText)
                    packets += deframer.feed(QByteArray(1, byte)).packets;
            }
            QCOMPARE(packets, {packet});
        }
    }

    void noFlippedBitGivesAnotherPacketOrCostsTheNext() {
        const QByteArray packet = noise(200, 1), wire = frameLines(packet).join();
        for (int bit = 0; bit < wire.size() * 8; ++bit) {
            QByteArray damaged = wire;
            damaged[bit / 8] = static_cast<char>(damaged[bit / 8] ^ 1 << bit % 8);
            const QByteArrayList packets = Deframer().feed(damaged + wire).packets;
            QVERIFY(!packets.isEmpty() && packets.count(packet) == packets.size());
        }
    }

    void lengthsAndCountsFromADeviceAreBounded() {
        QVERIFY(Deframer().feed(frameLines(noise(mostPacketBytes + 1, 1)).join()).packets.isEmpty());
        // An array of 2^40 items, and a string of 2^31 bytes, with nothing behind them.
        QVERIFY(!decode(QByteArray::fromHex("0900000c00000000a161619b0000010000000000")));
        QVERIFY(!decode(QByteArray::fromHex("0900000800000000a161615a80000000")));
        const Attempt attempt{{.time = {wallTime(2025, 1, 1), Seconds{0}}}, {{}, 1, QByteArray(32, 0)}};
        Index index{"a", {}, false, {attempt}};
        QVERIFY(readIndex(writeIndex(index)));
        QVERIFY(!readIndex(writeIndex(index).chopped(1)));
        QVERIFY(!readIndex(writeIndex({"../a", {}, false, {attempt}})));
        QVERIFY(!readIndex(writeIndex({"a", {}, false, std::vector(mostReadings + 1, attempt)})));
        index.attempts[0].signalFile.bytes = mostSignalFileBytes + 1;
        QVERIFY(!readIndex(writeIndex(index)));
    }

    void anIndexThatBreaksOffAnywhereIsRefused() {
        const QByteArray whole = writeIndex({"a", {}, false, {{{.time = {wallTime(2025, 1, 1), Seconds{0}}}}}});
        // After a key, a cut or a reserved byte leaves Qt with half an entry.
        for (qsizetype size = 0; size < whole.size() - 1; ++size)
            QVERIFY(!readIndex(whole.left(size)) && !readIndex(whole.left(size) + '\x5E'));
    }

    void errorsOfBothVersionsAreNamed() {
        QVERIFY(!errorIn({{"rc", 0}}));
        QCOMPARE(describe(errorIn({{"rc", qQNaN()}}).value()), "an unknown error (code 1)");
        QCOMPARE(describe(errorIn({{"rc", 10}}).value()), "busy (code 10)");
        QCOMPARE(describe(errorIn({{"err", QCborMap{{"group", 1}, {"rc", 9}}}}).value()),
                 "no free slot (group 1, code 9)");
        VERIFY_CONTAINS(describe({70, 300}), "group 70, code 300");
    }

    void theUnitItselfGuardsItsStudyAndItsBootloaderTheCounter() {
        SmpBench bench(true);
        sim::Device device(bench.options);
        const QCborMap request{{"plan", toCbor(Plan{"t"})}, {"replace", "another"}};
        QVERIFY(errorIn(device.reply({Operation::Write, 2, command::plan, 0, request}).body) == error::notDownloaded);
        sim::Bootloader bootloader(bench.options);
        for (const unsigned counter : {5U, 4U}) {
            bootloader.storeSecondary(bench.image(QString("1.%1.0").arg(counter), counter).bytes);
            bootloader.request(sim::Swap::Permanent);
            bootloader.boot();
            QCOMPARE(sim::labelOf(bootloader.flash().primary).value().versionText(), "1.5.0");
        }
    }

    void everyExchangeWithZephyrIsReadAndWrittenByteForByte() {
        NEEDS_REFERENCE_DATA();
        const QJsonArray all = exchanges();
        QVERIFY(!all.isEmpty());
        for (const auto& exchange : all)
            for (const QString side : {"request", "response"}) {
                const QByteArray packet = bytesAt(exchange, side + "_packet"), wire = bytesAt(exchange, side + "_wire");
                if (exchange.toObject().value("name") == "bad crc") {
                    QVERIFY(Deframer().feed(wire).packets.isEmpty());
                    continue;
                }
                QCOMPARE(Deframer().feed(wire).packets, {packet});
                // Zephyr's later lines are four characters shorter than they may be.
                QCOMPARE(frameLines(packet).join().replace("\n\x04\x14", ""),
                         QByteArray(wire).replace("\n\x04\x14", ""));
                const Packet decoded = decode(packet).value();
                QCOMPARE(encode(decoded).toHex(), packet.toHex());
                if (!decoded.body.contains(QLatin1String("images"))) continue;
                const QJsonValue first = exchange.toObject().value("response")["images"][0];
                QCOMPARE(readSlots(decoded.body).running.hash, bytesAt(first, "hash"));
            }
    }

    void theVirtualUnitAnswersAsZephyrDoes() {
        NEEDS_REFERENCE_DATA();
        sim::Device device({.standardOnly = true});
        sim::Files files;
        for (int i = 0; i < 768; ++i)
            files["/lfs1/a.bin"] += static_cast<char>(i);
        // Zephyr's chunks were of 340 bytes.
        const int bufferBytes = 340 + 48;
        const QRegularExpression comparable("^(echo|unknown|version|test unknown|erase$|reset|fs (?!upload))");
        for (const auto& exchange : exchanges()) {
            if (!exchange.toObject().value("name").toString().contains(comparable)) continue;
            const Packet request = decode(bytesAt(exchange, "request_packet")).value();
            QCborMap reply = device.reply(request).body;
            if (const sim::Answer answer = sim::answerFileRequest(request, files, bufferBytes); answer.index() == 0)
                if (request.command.group == fileGroup) reply = std::get<QCborMap>(answer);
            QCOMPARE(reply.toJsonObject(), decode(bytesAt(exchange, "response_packet")).value().body.toJsonObject());
        }
    }
};

MESOR_SUITE(SmpCodecTest)
#include "smp_codec_test.moc"
