#include "devicelink/firmware/image.h"

#include "core/qt/qt_values.h"
#include "devicelink/firmware/crypto.h"
#include "devicelink/firmware/layout.h"

#include <QCoreApplication>
#include <QUuid>
#include <QtEndian>

#include <algorithm>

namespace mesor::link {
namespace {

using namespace mcuboot;

struct Images {
    Q_DECLARE_TR_FUNCTIONS(Images)
};

constexpr quint32 encryptedFlags = 0x4 | 0x8;
constexpr quint32 notBootableFlag = 0x10;
constexpr int uuidBytes = 16;

bool has(const Layout& layout, Tlv first, Tlv last) {
    return std::any_of(layout.entries.begin(), layout.entries.end(),
                       [&](const Entry& entry) { return first <= entry.type && entry.type <= last; });
}

bool has(const Layout& layout, Tlv type) {
    return has(layout, type, type);
}

/// The only entry with a type in this range, or null. An image with two is refused, since Mesor and the bootloader
/// might each believe a different one.
const Entry* onlyEntry(const Layout& layout, Tlv first, Tlv last, const QString& what) {
    const Entry* found = nullptr;
    for (const Entry& entry : layout.entries) {
        if (entry.type < first || entry.type > last) continue;
        if (found) refuse(Images::tr("The firmware image has more than one %1.").arg(what));
        found = &entry;
    }
    return found;
}

/// An entry's value, if it is in the protected area, which the signature covers. One in the open area is ignored, since
/// anyone can add it there.
QByteArray protectedValue(const Layout& layout, Tlv type, const QString& what, std::optional<int> size = {}) {
    const Entry* entry = onlyEntry(layout, type, type, what);
    if (!entry || !entry->isProtected) return {};
    if (entry->value.isEmpty() || (size && entry->value.size() != *size))
        refuse(Images::tr("The firmware image's %1 has the wrong length.").arg(what));
    return entry->value;
}

QByteArrayList vendorValues(const Layout& layout, Tlv type) {
    QByteArrayList values;
    for (const Entry& entry : layout.entries)
        if (entry.isProtected && entry.type == type) values << entry.value;
    return values;
}

// As a unit tells one: printable, and at most 64 characters.
bool couldNameAModel(const QByteArray& value) {
    const QString text = QString::fromUtf8(value.constData(), value.size());
    return !text.isEmpty() && text.size() <= 64 && text.toUtf8() == value &&
           std::all_of(text.begin(), text.end(), [](QChar character) { return character.isPrint(); });
}

void readModel(const Layout& layout, FirmwareImage& image) {
    for (const QByteArray& value : vendorValues(layout, Tlv::Model)) {
        if (!value.startsWith(modelPrefix)) continue;
        const QByteArray name = value.mid(qstrlen(modelPrefix));
        if (!image.model.isEmpty() || !couldNameAModel(name))
            refuse(Images::tr("The firmware image does not name its model clearly."));
        image.model = QString::fromUtf8(name);
    }
    const QByteArrayList bare = vendorValues(layout, Tlv::BareModel);
    image.modelInDoubt = image.model.isEmpty() && bare.size() == 1 && couldNameAModel(bare.front());
    if (image.modelInDoubt) image.model = QString::fromUtf8(bare.front());
}

void refuseSampleKey() {
    refuse(Images::tr(
        "The firmware image is signed with one of MCUboot's sample keys. Their private halves are published, so anyone could have made it. Ask the maker for an image signed with their own key."));
}

void refuseOtherKinds(const Layout& layout) {
    if ((layout.flags & encryptedFlags) || has(layout, Tlv::FirstWrappedKey, Tlv::LastWrappedKey))
        refuse(Images::tr("The firmware image is encrypted, so Mesor cannot verify it."));
    if (layout.flags & notBootableFlag) refuse(Images::tr("The firmware image is marked as not bootable."));
    if (has(layout, Tlv::Rsa2048) || has(layout, Tlv::Rsa3072))
        refuse(Images::tr("The firmware image is signed with RSA. Mesor takes Ed25519 and ECDSA P-256 only."));
}

struct Digest {
    crypto::Hash function;
    QByteArray value;
};

Digest verifiedDigest(const Layout& layout) {
    const Entry* entry = onlyEntry(layout, Tlv::Sha256, Tlv::Sha512, Images::tr("hash"));
    if (!entry) refuse(Images::tr("The firmware image has no hash."));
    const crypto::Hash function = entry->type == Tlv::Sha256   ? crypto::Hash::Sha256
                                  : entry->type == Tlv::Sha384 ? crypto::Hash::Sha384
                                                               : crypto::Hash::Sha512;
    if (crypto::digest(function, layout.signedBytes) != entry->value)
        refuse(Images::tr("The firmware image was altered or damaged: it does not match its hash."));
    return {function, entry->value};
}

/// A key that is trusted twice, once as a demo key, is a demo key.
const PublicKey* keyNamedBy(const Entry& entry, crypto::Hash function, const std::vector<PublicKey>& trusted) {
    const PublicKey* found = nullptr;
    for (const PublicKey& key : trusted) {
        const QByteArray name = entry.type == Tlv::FullKey ? key.der : crypto::digest(function, key.der);
        if (name == entry.value && (!found || key.demo)) found = &key;
    }
    return found;
}

/// imgtool's --pad-sig puts zeros after the DER sequence, whose second byte is its length.
QByteArray withoutPadding(const QByteArray& signature) {
    if (signature.size() < 2) return signature;
    const qsizetype size = 2 + static_cast<quint8>(signature[1]);
    const QByteArray padding = signature.mid(size);
    return padding.count('\0') == padding.size() ? signature.left(size) : signature;
}

bool signs(const Entry& signature, const PublicKey& key, const Layout& layout, const Digest& digest) {
    const Entry* pure = onlyEntry(layout, Tlv::Pure, Tlv::Pure, Images::tr("mark of a pure signature"));
    if (pure && pure->value != "\x01") return false;
    const crypto::Key verifier = crypto::keyFromDer(key.der);
    if (key.kind == KeyKind::Ed25519)
        return signature.type == Tlv::Ed25519 &&
               crypto::verify(verifier, pure ? layout.signedBytes : digest.value, signature.value);
    return signature.type == Tlv::Ecdsa && !pure && digest.function == crypto::Hash::Sha256 &&
           crypto::verify(verifier, layout.signedBytes, withoutPadding(signature.value));
}

/// Each signature follows the entry that names its key. The first signature by a trusted key decides whether the image
/// is accepted.
PublicKey verifiedSigner(const Layout& layout, const Digest& digest, const std::vector<PublicKey>& trusted) {
    if (!has(layout, Tlv::Ed25519) && !has(layout, Tlv::Ecdsa)) refuse(Images::tr("The firmware image is not signed."));
    const PublicKey* key = nullptr;
    for (const Entry& entry : layout.entries) {
        if (entry.type == Tlv::KeyHash && isHashOfSampleKey(entry.value)) refuseSampleKey();
        if (entry.type == Tlv::KeyHash || entry.type == Tlv::FullKey) key = keyNamedBy(entry, digest.function, trusted);
        if (!key || (entry.type != Tlv::Ed25519 && entry.type != Tlv::Ecdsa)) continue;
        if (key->isSample()) refuseSampleKey();
        if (!signs(entry, *key, layout, digest))
            refuse(Images::tr("The firmware image was altered or damaged: its signature does not match the key %1.")
                       .arg(key->name));
        return *key;
    }
    refuse(Images::tr("The firmware image is signed by none of the trusted keys."));
}

} // namespace

QString FirmwareImage::target() const {
    if (!model.isEmpty() && !modelInDoubt) return model;
    if (restsOnBareModel()) return Images::tr("%1, if its entry 0xA0 names a model").arg(model);
    if (deviceClass.isEmpty()) return Images::tr("no model named");
    return Images::tr("device class %1").arg(QUuid::fromRfc4122(deviceClass).toString(QUuid::WithoutBraces));
}

FirmwareImage verifyImage(const QByteArray& file, const std::vector<PublicKey>& trusted) {
    const Layout layout = readLayout(file);
    refuseOtherKinds(layout);
    const Digest digest = verifiedDigest(layout);

    FirmwareImage image;
    image.signer = verifiedSigner(layout, digest, trusted);
    image.bytes = file.left(layout.size);
    image.hash = digest.value;
    image.version = layout.version;
    image.payload = layout.payload;
    const QByteArray counter =
        protectedValue(layout, Tlv::SecurityCounter, Images::tr("security counter"), sizeof(quint32));
    if (!counter.isEmpty()) image.securityCounter = qFromLittleEndian<quint32>(counter.constData());
    readModel(layout, image);
    image.vendor = protectedValue(layout, Tlv::Vendor, Images::tr("vendor UUID"), uuidBytes);
    image.deviceClass = protectedValue(layout, Tlv::DeviceClass, Images::tr("device class"), uuidBytes);
    image.demo = vendorValues(layout, Tlv::Demo).contains(demoValue) || image.signer.demo;
    image.loadsIntoRam = (layout.flags & ramLoadFlag) != 0;
    return image;
}

} // namespace mesor::link
