#include "devicelink/virtual/storage.h"

#include "core/formats/files.h"
#include "core/formats/sha256.h"
#include "core/qt/qt_values.h"

#include <QCoreApplication>
#include <QDir>

namespace mesor::link::sim {
namespace {

struct UnitStorage {
    Q_DECLARE_TR_FUNCTIONS(UnitStorage)
};

constexpr qsizetype checksumBytes = 32;

} // namespace

Storage::Storage(const QString& folder, const QString& name) {
    if (folder.isEmpty()) return;
    if (!QDir().mkpath(folder)) refuse(UnitStorage::tr("Cannot make the folder %1.").arg(folder));
    m_path = QDir(folder).filePath(name);
}

std::optional<QCborMap> Storage::load() const {
    if (m_path.isEmpty() || !QFile::exists(m_path)) return std::nullopt;
    const QByteArray file = readFile(m_path), record = file.mid(checksumBytes);
    if (sha256(record) != file.left(checksumBytes)) refuseDamaged();
    QCborParserError error{};
    const QCborValue value = QCborValue::fromCbor(record, &error);
    if (error.error != QCborError::NoError) refuseDamaged();
    return value.toMap();
}

void Storage::save(const QCborMap& record) const {
    if (m_path.isEmpty()) return;
    const QByteArray bytes = record.toCborValue().toCbor();
    writeFile(m_path, sha256(bytes) + bytes);
}

void Storage::refuseDamaged() const {
    refuse(UnitStorage::tr("The unit's state in %1 is damaged.").arg(m_path));
}

} // namespace mesor::link::sim
