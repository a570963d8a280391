#include "app/usecases/passwords.h"

#include "core/qt/qt_values.h"

#include <QCoreApplication>
#include <QStringList>

#include <openssl/crypto.h>
#include <openssl/evp.h>
#include <openssl/rand.h>

namespace mesor::app {
namespace {

struct Passwords {
    Q_DECLARE_TR_FUNCTIONS(Passwords)
};

// With this cost and block size scrypt works through 32 MiB of memory, and it does so in each of three passes.
constexpr quint64 cost = 1 << 15, blockSize = 8, passes = 3, mostMemory = 1 << 29, mostPasses = 64;
constexpr int saltBytes = 16, keyBytes = 32;

unsigned char* bytesOf(QByteArray& bytes) {
    return reinterpret_cast<unsigned char*>(bytes.data());
}

QByteArray derive(const QString& password, QByteArray salt, quint64 n, quint64 r, quint64 p) {
    const QByteArray text = password.normalized(QString::NormalizationForm_KC).toUtf8();
    QByteArray key(keyBytes, '\0');
    if (p > mostPasses || EVP_PBE_scrypt(text.data(), text.size(), bytesOf(salt), salt.size(), n, r, p, mostMemory,
                                         bytesOf(key), key.size()) != 1)
        refuse(Passwords::tr("The password could not be hashed."));
    return key;
}

} // namespace

QString hashPassword(const QString& password) {
    if (password.size() < shortestPassword)
        refuse(Passwords::tr("A password needs at least %1 characters.").arg(shortestPassword));
    QByteArray salt(saltBytes, '\0');
    if (RAND_bytes(bytesOf(salt), saltBytes) != 1) refuse(Passwords::tr("The password could not be hashed."));
    return QString("scrypt$%1$%2$%3$%4$%5")
        .arg(cost)
        .arg(blockSize)
        .arg(passes)
        .arg(salt.toHex(), derive(password, salt, cost, blockSize, passes).toHex());
}

bool passwordMatches(const QString& password, const QString& hash) {
    const QStringList parts = hash.split('$');
    if (parts.size() != 6 || parts[0] != "scrypt") {
        derive(password, QByteArray(saltBytes, '\0'), cost, blockSize, passes);
        return false;
    }
    const QByteArray expected = QByteArray::fromHex(parts[5].toLatin1());
    const QByteArray key = derive(password, QByteArray::fromHex(parts[4].toLatin1()), parts[1].toULongLong(),
                                  parts[2].toULongLong(), parts[3].toULongLong());
    return expected.size() == keyBytes && CRYPTO_memcmp(key.data(), expected.data(), keyBytes) == 0;
}

} // namespace mesor::app
