// What comes from a cuff unit, and the firmware that goes to one.

#include "core/formats/sha256.h"
#include "core/formats/signals/packed_signals.h"
#include "core/wording/unit_labels.h"
#include "devicelink/firmware/crypto.h"
#include "devicelink/firmware/image_file.h"
#include "devicelink/firmware/layout.h"
#include "devicelink/firmware/signing.h"
#include "devicelink/smp/errors.h"
#include "devicelink/smp/framing.h"
#include "devicelink/smp/smp_unit.h"
#include "devicelink/smp/study_messages.h"
#include "devicelink/tm2430/frames.h"
#include "devicelink/tm2430/records.h"
#include "tests/fuzz/target.h"

#include <QCborArray>
#include <QtEndian>

#include <numeric>

namespace mesor::fuzz {
namespace {

using namespace link;

QByteArray word(qsizetype value) {
    QByteArray bytes(2, 0);
    qToLittleEndian(static_cast<quint16>(value), bytes.data());
    return bytes;
}

QByteArray sampleIndex(std::size_t readings) {
    smp::Index index{.studyId = "a", .plan = {.token = "t", .offsetChange = {{Instant{}, oneHour}}}};
    for (const Reading& reading : sampleStudy().readings)
        index.attempts.push_back({reading});
    index.attempts.resize(readings);
    index.attempts.front().signalFile = {.bytes = 1, .sha256 = sha256("x")};
    index.attempts.back().reading.error = "leak";
    return smp::writeIndex(index);
}

/// Gives the same reply to every request, until it is unplugged. It is no real port.
class Parrot : public BytePort {
public:
    explicit Parrot(const QCborMap& reply) : m_reply(reply) {}

    void write(const QByteArray& bytes) override {
        for (const QByteArray& sent : m_deframer.feed(bytes).packets) {
            std::optional<smp::Packet> packet = smp::decode(sent);
            require(packet.has_value(), "the host sends packets");
            packet->operation = packet->replyOperation();
            packet->body = m_reply;
            if (m_repliesLeft-- > 0) m_waiting += smp::frameLines(smp::encode(*packet)).join();
        }
    }
    QByteArray read(std::chrono::milliseconds) override {
        if (m_waiting.isEmpty()) throw Cancelled();
        return std::exchange(m_waiting, {});
    }
    void reopen() override {}

private:
    QCborMap m_reply;
    smp::Deframer m_deframer;
    QByteArray m_waiting;
    int m_repliesLeft = 20;
};

void useReply(const QCborMap& reply) {
    if (const auto error = smp::errorIn(reply)) smp::describe(*error);
    if (const auto plan = smp::readPlan(reply))
        require(smp::readPlan(smp::toCbor(*plan)) == plan, "a plan survives writing");
    LinkLog log;
    const auto unit = makeSmpUnit(std::make_unique<Parrot>(reply), log, {}, {.linePause = {}, .poll = {}});
    const auto status = accepted([&] { return unit->identify(); });
    if (!status) return;
    wording::unitTable(*status, {});
    if (!status->study) return;
    if (auto archive = accepted([&] { return unit->fetchReadings(status->study->id); })) {
        require(wellFormed(archive->study), "a downloaded study is well formed");
        accepted([&] { return unit->fetchSignals(*archive, {}), true; });
    }
}

/// The input is taken as bytes on the line, as a packet, and as a packet's body, which needs no length or CRC.
void smpTarget(const QByteArray& input) {
    smp::Deframer whole, inPieces;
    QByteArrayList packets = inPieces.feed(input.left(input.size() / 2)).packets;
    packets += inPieces.feed(input.mid(input.size() / 2)).packets;
    require(whole.feed(input).packets == packets, "the packets do not depend on how the bytes arrive");
    if (!input.isEmpty() && input.size() <= smp::mostPacketBytes)
        require(smp::Deframer().feed(smp::frameLines(input).join()).packets == QByteArrayList{input},
                "a packet survives framing");
    QByteArray header("\x09\0\0\0\0\0\0\0", smp::headerBytes);
    qToBigEndian(static_cast<quint16>(input.size()), header.data() + 2);
    for (const QByteArray& bytes : packets << input << header + input)
        if (const auto packet = smp::decode(bytes)) useReply(packet->body);
}

QByteArrayList smpSeeds() {
    const QByteArray index = sampleIndex(2);
    QCborMap all = smp::toCbor(UnitStatus{
        .model = "m", .securityCounter = 1, .batteryPercent = 80, .study = UnitStudy{.id = "a", .readings = 2}});
    const QCborMap slot{{"slot", 0}, {"version", "1.0.0"}, {"hash", sha256("")}, {"active", true}, {"confirmed", true}};
    for (const auto& field : QCborMap{{"buf_size", 512},
                                      {"datetime", "2025-03-14T09:00:00"},
                                      {"images", QCborArray{slot}},
                                      {"off", 0},
                                      {"len", index.size()},
                                      {"data", index},
                                      {"output", sha256(index)}})
        all.insert(field.first, field.second);
    QByteArrayList seeds;
    for (const QCborMap& body : {all, smp::toCbor(smp::Plan{}), smp::errorReply(smp::error::noFile, 1),
                                 smp::errorReply(smp::error::noFile, 2)}) {
        const QByteArray packet = smp::encode({.operation = smp::Operation::ReadReply, .body = body});
        seeds << packet << packet.mid(smp::headerBytes) << "log\n" + smp::frameLines(packet).join();
    }
    return seeds;
}

struct Signer {
    explicit Signer(KeyKind kind) : pair(crypto::generateKey(kind)), key{"key", kind, crypto::publicDer(pair)} {}
    crypto::Key pair;
    PublicKey key;
};

/// Fills in each hash, key and signature that the open area leaves empty, so that what follows the checks is reached.
QByteArray resealed(const mcuboot::Layout& layout, const Signer& signer) {
    using mcuboot::Tlv;
    const QByteArray hash = sha256(layout.signedBytes);
    QByteArray area;
    for (mcuboot::Entry entry : layout.entries) {
        if (entry.isProtected) continue;
        if (entry.value.isEmpty() && area.size() < 1000) {
            if (entry.type == Tlv::Sha256) entry.value = hash;
            if (entry.type == Tlv::KeyHash) entry.value = sha256(signer.key.der);
            if (entry.type == Tlv::FullKey) entry.value = signer.key.der;
            if (entry.type == Tlv::Ed25519) entry.value = crypto::sign(signer.pair, hash);
            if (entry.type == Tlv::Ecdsa) entry.value = crypto::sign(signer.pair, layout.signedBytes);
        }
        area += word(static_cast<quint16>(entry.type)) + word(entry.value.size()) + entry.value;
    }
    return layout.signedBytes + word(mcuboot::openMagic) + word(4 + area.size()) + area;
}

void firmwareTarget(const QByteArray& input) {
    static const Signer signers[] = {Signer(KeyKind::Ed25519), Signer(KeyKind::P256)};
    const std::vector trusted{signers[0].key, signers[1].key};
    if (const auto key = accepted([&] { return readPublicKey(input, "key"); }))
        require(readPublicKey(key->pem(), "key").fingerprint() == key->fingerprint(), "a key survives writing");
    if (input.startsWith('\x30')) accepted([&] { return readPublicKey(PublicKey{.der = input}.pem(), "key"); });
    require(!accepted([&] { return verifyImage(imageInFile(input), trusted); }),
            "no image passes without a trusted signature");
    const auto layout = accepted([&] { return mcuboot::readLayout(input); });
    if (!layout) return;
    for (const Signer& signer : signers) {
        QByteArray file = resealed(*layout, signer);
        const auto image = accepted([&] { return verifyImage(file, trusted); });
        if (!image) continue;
        require(file.startsWith(image->bytes) && !image->target().isEmpty(), "what is uploaded is what was verified");
        accepted([&] { return checkUpdate(*image, {.model = "m", .securityCounter = 2, .canUpdate = true}), true; });
        file[input.size() % layout->signedBytes.size()] ^= 1;
        require(!accepted([&] { return verifyImage(file, trusted); }), "an altered image is refused");
    }
}

QByteArrayList firmwareSeeds() {
    QByteArrayList seeds{":020000040001F9\n:040000003DB8F3967E\n:00000001FF\n"};
    for (const KeyKind kind : {KeyKind::Ed25519, KeyKind::P256}) {
        const SigningKey key(kind, kind == KeyKind::P256);
        const QByteArray image = key.sign({"1.2.3+4", "payload", 3, "m"});
        const mcuboot::Layout layout = mcuboot::readLayout(image);
        QByteArray area;
        for (const mcuboot::Entry& entry : layout.entries)
            if (!entry.isProtected) area += word(static_cast<quint16>(entry.type)) + word(0);
        seeds << key.publicKey().pem() << key.publicKey().der << image
              << layout.signedBytes + word(mcuboot::openMagic) + word(4 + area.size()) + area;
    }
    return seeds;
}

void useRecords(const QByteArray& payload) {
    const auto study = accepted([&] { return tm2430::decodeRecords(payload); });
    if (study && !study->readings.empty()) useStudy(*study);
}

void useFrames(QByteArray line) {
    using Kind = tm2430::Frame::Kind;
    for (auto frame = tm2430::firstFrame(line); frame.kind != Kind::Incomplete; frame = tm2430::firstFrame(line)) {
        require(frame.size > 0 && frame.size <= line.size(), "a frame lies within the bytes");
        if (frame.kind == Kind::Data) useRecords(frame.payload);
        line.remove(0, frame.size);
    }
}

void recordingsTarget(const QByteArray& input) {
    // The driver refuses an index whose study is not well formed.
    if (const auto index = smp::readIndex(input); index && wellFormed(smp::studyOf(*index)))
        useStudy(smp::studyOf(*index));
    if (const auto measurement = accepted([&] { return unpackSignals(input); })) {
        const std::size_t samples =
            measurement->cuff.samples.size() + measurement->mic.samples.size() + measurement->pulseWave.samples.size();
        require(packedSampleCount(input) == static_cast<qint64>(samples), "the headers count the samples");
        const QByteArray packed = packSignals(*measurement);
        require(packSignals(unpackSignals(packed)) == packed, "signals survive packing");
        require(asArchived(packSignalsTightly(*measurement)) == packed, "tight packing loses nothing");
        useMeasurement(*measurement);
    }
    useFrames(input);
    useRecords(input.toHex().toUpper());
}

/// One channel of one-byte differences without compression, in which a changed byte is a changed signal.
QByteArray plainSignals(char kind, const Signal& signal) {
    QByteArray bytes = QByteArray("MSG1") + kind + "\x01\xFC" + QByteArray(20, 0);
    qToLittleEndian(signal.rateHz, bytes.data() + 7);
    qToLittleEndian<quint32>(signal.samples.size(), bytes.data() + 15);
    qToLittleEndian<quint64>(signal.samples.size(), bytes.data() + 19);
    float previous = 0;
    for (const float sample : signal.samples) {
        const auto steps = static_cast<int>(16 * (sample - std::exchange(previous, sample)));
        bytes += static_cast<char>(steps < 0 ? -2 * steps - 1 : 2 * steps);
    }
    return bytes;
}

QByteArrayList recordingsSeeds() {
    const QByteArray records = "2850460000"
                               "7D030E090001"
                               "2D4B3C0002"
                               "7D030E171E01"
                               "000000E110"
                               "7D030F020001";
    const QByteArray body = "D3000420" + records;
    const Signal cuff = sampleMeasurement().cuff, wave = cuff.slice(20, 26);
    return {sampleIndex(3),
            sampleIndex(24),
            packSignals({.cuff = cuff}),
            packSignalsTightly({.cuff = {100, std::vector(3000, 0.1F)}, .mic = {500, std::vector(3000, 2.0F)}}),
            QByteArray(packSignals({.cuff = cuff})).replace(3, 1, "2"),
            packSignals({.mic = {500, {0.1F, -0.3F, 1e20F}}, .pulseWave = wave}),
            plainSignals(0, cuff),
            plainSignals(1, {500, cuff.samples}),
            plainSignals(2, cuff),
            QByteArray::fromHex(records),
            "\00130PC\006\002" + body + static_cast<char>(std::accumulate(body.begin(), body.end(), 0))};
}

} // namespace

std::vector<Target> linkTargets() {
    return {{"smp", smpTarget, smpSeeds},
            {"firmware", firmwareTarget, firmwareSeeds},
            {"recordings", recordingsTarget, recordingsSeeds}};
}

} // namespace mesor::fuzz
