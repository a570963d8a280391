#include "devicelink/firmware/crypto.h"
#include "devicelink/firmware/image.h"
#include "devicelink/firmware/image_file.h"
#include "devicelink/firmware/signing.h"
#include "devicelink/update_check.h"
#include "tests/support/suite.h"
#include "tests/support/workbook_samples.h"

#include <QCryptographicHash>
#include <QDir>
#include <QRegularExpression>
#include <QUuid>

#include <numeric>

namespace mesor::test {
namespace {

using namespace link;

constexpr const char* passes = "(not refused)";

QByteArray contents(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QByteArray u16(qsizetype value) {
    return QByteArray(1, static_cast<char>(value)) + static_cast<char>(value >> 8);
}

QByteArray tlv(int type, const QByteArray& value) {
    return u16(type) + u16(value.size()) + value;
}

QByteArray counter(int value) {
    return tlv(0x50, u16(value) + u16(0));
}

/// Puts together the images that SigningKey would never make.
struct ByHand {
    crypto::Key pair = crypto::generateKey(KeyKind::Ed25519);
    PublicKey key{.name = "by hand", .der = crypto::publicDer(pair)};
    int flags = 0;
    bool sha384 = false;
    bool withSignature = true;

    [[nodiscard]] QByteArray image(const QByteArray& inside, const QByteArray& outside = {}) const {
        const QByteArray area = inside.isEmpty() ? inside : u16(0x6908) + u16(inside.size() + 4) + inside;
        const QByteArray message = QByteArray::fromHex("3db8f396 00000000 2000") + u16(area.size()) + u16(4) + u16(0) +
                                   u16(flags) + QByteArray(14, 0) + "code" + area;
        const auto function = sha384 ? QCryptographicHash::Sha384 : QCryptographicHash::Sha256;
        const QByteArray hash = QCryptographicHash::hash(message, function);
        QByteArray open = tlv(sha384 ? 0x11 : 0x10, hash) + outside;
        if (withSignature)
            open += tlv(0x01, QCryptographicHash::hash(key.der, function)) + tlv(0x24, crypto::sign(pair, hash));
        return message + u16(0x6907) + u16(open.size() + 4) + open;
    }
    [[nodiscard]] FirmwareImage verified(const QByteArray& inside, const QByteArray& outside = {}) const {
        return verifyImage(image(inside, outside), {key});
    }
    [[nodiscard]] QString refusal(const QByteArray& inside, const QByteArray& outside = {}) const {
        return refusalOf([&] { (void)verified(inside, outside); });
    }
};

QString refusal(const QByteArray& file, const PublicKey& key) {
    return refusalOf([&] { verifyImage(file, {key}); });
}

QString refusal(const FirmwareImage& image, const std::function<void(UnitStatus&)>& change) {
    UnitStatus unit;
    change(unit);
    return refusalOf([&] { checkUpdate(image, unit); });
}

ImageContent content() {
    return {.version = "2.3.400+5", .payload = "program", .securityCounter = 7, .model = "Cuff 1"};
}

} // namespace

class FirmwareTest : public QObject {
    Q_OBJECT

private slots:
    void whatImgtoolSignedVerifiesWithItsKeyAlone() {
        NEEDS_REFERENCE_DATA();
        const QDir folder(referenceData("firmware"));
        const PublicKey ed25519 = readPublicKey(contents(folder.filePath("ed25519.pub.pem")), "ed25519");
        const PublicKey p256 = readPublicKey(contents(folder.filePath("ecdsa-p256.pub.pem")), "ecdsa-p256");
        const QStringList names = folder.entryList({"e*.bin"});
        QVERIFY(names.size() >= 11);
        for (const QString& name : names) {
            const auto parts = QRegularExpression(R"(^(.+)-(\d+\.\d+\.\d+)-(?:seccnt(\d+))?)").match(name);
            const QByteArray file = contents(folder.filePath(name));
            const FirmwareImage image = verifyImage(file, {ed25519, p256});
            QCOMPARE(image.signer.name, parts.captured(1));
            QCOMPARE(image.version.section('+', 0, 0), parts.captured(2));
            QCOMPARE(image.securityCounter ? QString::number(*image.securityCounter) : QString(), parts.captured(3));
            QCOMPARE(image.bytes.size() < file.size(), name.contains("padded-slot"));
            VERIFY_CONTAINS(refusal(file, SigningKey(image.signer.kind).publicKey()), "none of the trusted keys");
            QByteArray altered = image.bytes;
            altered.back() = static_cast<char>(altered.back() ^ 1);
            VERIFY_CONTAINS(refusal(altered, image.signer), "signature does not match");
        }
        VERIFY_CONTAINS(refusal(contents(folder.filePath("unsigned-1.2.3.bin")), ed25519), "not signed");
    }

    void aSignedImageGivesBackWhatWentIn() {
        for (const KeyKind kind : {KeyKind::Ed25519, KeyKind::P256}) {
            const SigningKey key(kind, false);
            const QByteArray file = key.sign(content());
            const FirmwareImage image =
                verifyImage(file + QByteArray(99, '\xFF'), {readPublicKey(key.publicKey().pem(), "key")});
            QCOMPARE(image.bytes, file);
            QCOMPARE(image.version, "2.3.400+5");
            QCOMPARE(image.payload, "program");
            QCOMPARE(image.target(), "Cuff 1");
            QVERIFY(image.securityCounter == 7U && !image.demo);
            // Header 32, payload 7, protected area 4 + 8 + 22.
            QCOMPARE(image.hash, QCryptographicHash::hash(file.left(73), QCryptographicHash::Sha256));
        }
        VERIFY_CONTAINS(refusalOf([] { (void)SigningKey().sign({"256.0.0", {}, {}, {}}); }), "too large");
        VERIFY_CONTAINS(refusalOf([] { (void)SigningKey().sign({"one", {}, {}, {}}); }), "not a version");
    }

    void noAlteredCutOrWronglyKeyedImageVerifies() {
        for (const KeyKind kind : {KeyKind::Ed25519, KeyKind::P256}) {
            const SigningKey key(kind);
            const QByteArray file = key.sign(content());
            VERIFY_CONTAINS(refusal(file, SigningKey(kind).publicKey()), "none of the trusted keys");
            for (qsizetype at = 0; at < file.size(); ++at) {
                VERIFY_CONTAINS(refusal(file.left(at), key.publicKey()), at < 4 ? "not an MCUboot" : "cut short");
                for (const int change : {0x01, 0x80, 0xFF}) {
                    QByteArray altered = file;
                    altered[at] = static_cast<char>(altered[at] ^ change);
                    QVERIFY2(refusal(altered, key.publicKey()) != passes, qPrintable(QString::number(at)));
                }
            }
        }
    }

    void onlyTheProtectedAreaIsBelieved() {
        const QByteArray claims = counter(9) + tlv(0xA0, "Cuff 1") + tlv(0xA1, "demo") + tlv(0x75, QByteArray(16, 1));
        const FirmwareImage outside = ByHand().verified({}, claims);
        QVERIFY(!outside.securityCounter && outside.model.isEmpty() && outside.deviceClass.isEmpty() && !outside.demo);
        const FirmwareImage inside = ByHand{.sha384 = true}.verified(claims);
        QVERIFY(inside.securityCounter == 9U && inside.model == "Cuff 1" && inside.deviceClass.size() == 16 &&
                inside.demo);
        QCOMPARE(inside.hash.size(), 48);
    }

    void otherKindsOfImageAreRefusedByName() {
        VERIFY_CONTAINS(ByHand{.withSignature = false}.refusal({}), "not signed");
        VERIFY_CONTAINS(ByHand{.flags = 0x4}.refusal({}), "encrypted");
        VERIFY_CONTAINS(ByHand{.flags = 0x8}.refusal({}), "encrypted");
        VERIFY_CONTAINS(ByHand{.flags = 0x10}.refusal({}), "not bootable");
        VERIFY_CONTAINS(ByHand().refusal({}, tlv(0x20, QByteArray(256, 1))), "RSA");
        VERIFY_CONTAINS(ByHand().refusal({}, tlv(0x12, QByteArray(64, 1))), "more than one hash");
        VERIFY_CONTAINS(ByHand().refusal(counter(1), counter(9)), "more than one security counter");
        VERIFY_CONTAINS(ByHand().refusal(tlv(0x50, "x")), "wrong length");
    }

    void onlyPublicKeysOfTheTwoKindsAreRead() {
        const auto refusalOfKey = [](const QByteArray& label, const QByteArray& der) {
            return refusalOf([&] {
                readPublicKey("-----BEGIN " + label + "-----\n" + der.toBase64() + "\n-----END " + label + "-----\n",
                              "key");
            });
        };
        VERIFY_CONTAINS(refusalOfKey("PRIVATE KEY", {}), "private key");
        VERIFY_CONTAINS(refusalOfKey("PUBLIC KEY", {}), "not a public key");
        VERIFY_CONTAINS(refusalOfKey("PUBLIC KEY", SigningKey().publicKey().der.chopped(1)), "not a public key");
        // RFC 8410's prefix for a key that agrees on secrets and cannot sign.
        VERIFY_CONTAINS(refusalOfKey("PUBLIC KEY", QByteArray::fromHex("302a300506032b656e032100") + QByteArray(32, 9)),
                        "X25519");
    }

    void demoFirmwareNeverReachesARealUnit() {
        const SigningKey key;
        const QByteArray pem = key.publicKey().pem();
        QVERIFY(readPublicKey(pem, "demo").demo);
        const PublicKey stripped = readPublicKey(pem.mid(pem.indexOf("-----BEGIN")), "stripped");
        QVERIFY(!stripped.demo);
        const FirmwareImage image = verifyImage(key.sign({}), {stripped});
        VERIFY_CONTAINS(refusal(image, [](UnitStatus&) {}), "demo firmware");
        QCOMPARE(refusal(image, [](UnitStatus& unit) { unit.simulated = true; }), passes);

        const ByHand unmarked;
        PublicKey marked = unmarked.key;
        marked.demo = true;
        QVERIFY(verifyImage(unmarked.image({}), {unmarked.key, marked}).demo);
    }

    // The public halves of root-ec-p256.pem, also with its point compressed, and of root-ed25519.pem.
    void mcubootsSampleKeysAreKnown() {
        for (
            const QByteArray der :
            {"MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEKstAPOj+7VukSZWhqR2u6Nu+GTfNFPsvJFc35ZU5iNmUudZa69fN1TCK1v5IskpqgQ7l8H2LaDTMOmr8U476wQ==",
             "MDkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDIgADKstAPOj+7VukSZWhqR2u6Nu+GTfNFPsvJFc35ZU5iNk=",
             "MCowBQYDK2VwAyEA1LMbpJo63T+CXRDKfzG1Cw3ofzfMxJ8aQDpcEyD/tOA="})
            QVERIFY(
                readPublicKey("-----BEGIN PUBLIC KEY-----\n" + der + "\n-----END PUBLIC KEY-----\n", "key").isSample());
        const PublicKey own = SigningKey().publicKey();
        const QString digest = QCryptographicHash::hash(own.der, QCryptographicHash::Sha256).toHex(':').toUpper();
        QVERIFY(!own.isSample() && own.hasFingerprint(digest) && !own.hasFingerprint(digest.left(20)));
    }

    void anImageIsTakenOutOfIntelHexOrAZip() {
        const SigningKey key;
        const QByteArray file = key.sign(content());
        const auto record = [](int address, char type, const QByteArray& data) {
            QByteArray bytes = QByteArray(1, static_cast<char>(data.size())) + static_cast<char>(address >> 8) +
                               static_cast<char>(address) + type + data;
            bytes += static_cast<char>(-std::accumulate(bytes.begin(), bytes.end(), 0));
            return ':' + bytes.toHex().toUpper() + "\r\n";
        };
        QByteArray hex = record(0, 4, QByteArray::fromHex("0001"));
        for (int at = 0; at < file.size(); at += 16)
            hex += record(0xC000 + at, 0, file.mid(at, 16));
        const auto inside = [&](const QByteArray& outer) {
            return verifyImage(imageInFile(outer), {key.publicKey()}).bytes;
        };
        QCOMPARE(inside(hex + record(0, 1, {})), file);
        QVERIFY(refusalOf([&] { inside(hex); }) != passes);
        QVERIFY(refusalOf([&] { inside(QByteArray(hex).replace(":10C010", ":10C011") + record(0, 1, {})); }) != passes);
        QCOMPARE(inside(zipped({{"manifest.json", "{}"}, {"app.signed.bin", file}})), file);
        VERIFY_CONTAINS(refusalOf([&] { inside(zipped({{"app.bin", file}, {"net.bin", key.sign({})}})); }), "net.bin");
    }

    void anImageMustSuitTheModel() {
        const auto on = [](const QByteArray& entries, const char* model) {
            return refusal(ByHand().verified(entries), [&](UnitStatus& unit) { unit.model = model; });
        };
        QCOMPARE(on({}, "Cuff 1"), passes);
        QCOMPARE(on(tlv(0xA0, "Cuff 1"), "Cuff 1"), passes);
        VERIFY_CONTAINS(on(tlv(0xA0, "Cuff 1"), "Cuff 2"), "another model");
        VERIFY_CONTAINS(on(tlv(0x4DA0, "mesor-model:Cuff 1"), ""), "does not tell its model");
        FirmwareImage foreign = ByHand().verified(tlv(0xA0, "build 17"));
        foreign.ignoreBareModel();
        QCOMPARE(refusal(foreign, [](UnitStatus& unit) { unit.model = "Cuff 1"; }), passes);
        // Other makers use the same numbers for entries of their own.
        QCOMPARE(on(tlv(0xA0, "build 17"), ""), passes);
        QCOMPARE(on(tlv(0xA0, QByteArray::fromHex("01000000")) + tlv(0xA1, "x") + tlv(0x4DA0, "x"), "Cuff 1"), passes);
        // From Python: vendor = uuid5(NAMESPACE_DNS, "example.com"), class = uuid5(vendor, "Cuff 1").
        const QByteArray vendor = tlv(0x74, QUuid("cfbff0d1-9375-5685-968c-48ce8b15ae17").toRfc4122());
        const QByteArray deviceClass = tlv(0x75, QUuid("4feca647-e81c-56d1-addb-1045073ca039").toRfc4122());
        QCOMPARE(on(vendor + deviceClass, "Cuff 1"), passes);
        VERIFY_CONTAINS(on(vendor + deviceClass, "Cuff 2"), "cannot be matched");
        VERIFY_CONTAINS(on(deviceClass, "Cuff 1"), "cannot be matched");
        VERIFY_CONTAINS(on(vendor + deviceClass, ""), "does not tell its model");
    }

    void anUpdateWaitsForCounterBatteryAndStudy() {
        const FirmwareImage seven = ByHand().verified(counter(7));
        const FirmwareImage none = ByHand().verified({});
        QCOMPARE(refusal(seven, [](UnitStatus&) {}), passes);
        QCOMPARE(refusal(seven, [](UnitStatus& unit) { unit.securityCounter = 7; }), passes);
        VERIFY_CONTAINS(refusal(seven, [](UnitStatus& unit) { unit.securityCounter = 8; }), "lower than");
        QCOMPARE(refusal(none, [](UnitStatus& unit) { unit.securityCounter = 0; }), passes);
        VERIFY_CONTAINS(refusal(none, [](UnitStatus& unit) { unit.securityCounter = 1; }), "no security counter");
        QCOMPARE(refusal(none, [](UnitStatus& unit) { unit.batteryPercent = 30; }), passes);
        VERIFY_CONTAINS(refusal(none, [](UnitStatus& unit) { unit.batteryPercent = 29; }), "battery");
        VERIFY_CONTAINS(refusal(none,
                                [](UnitStatus& unit) {
                                    unit.study = UnitStudy{"a", "", 0, true, false};
                                }),
                        "recording");
        VERIFY_CONTAINS(refusal(none,
                                [](UnitStatus& unit) {
                                    unit.study = UnitStudy{"a", "", 5, false, false};
                                }),
                        "never downloaded");
        QCOMPARE(refusal(none, [](UnitStatus& unit) { unit.study = UnitStudy{"a", "", 5, false, true}; }), passes);
    }
};

MESOR_SUITE(FirmwareTest)

} // namespace mesor::test

#include "firmware_test.moc"
