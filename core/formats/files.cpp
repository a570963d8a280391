#include "core/formats/files.h"

#include "core/qt/qt_values.h"

#include <QCoreApplication>
#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

namespace mesor {
namespace {

struct Files {
    Q_DECLARE_TR_FUNCTIONS(Files)
};

[[noreturn]] void refuseTooLarge() {
    refuse(Files::tr("The file is larger than the limit of %1 MiB.").arg(mostFileBytes >> 20));
}

} // namespace

QByteArray readFile(const QString& path) {
    const QFileInfo info(path);
    if (!info.exists()) refuse(Files::tr("There is no such file."));
    if (info.isDir()) refuse(Files::tr("This is a folder, not a file."));
    if (info.size() > mostFileBytes) refuseTooLarge();
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) refuse(Files::tr("The file cannot be read: %1.").arg(file.errorString()));
    // A pipe or a device reports no size, so the limit is checked again as the bytes come.
    QByteArray bytes = file.read(info.size());
    for (;;) {
        const QByteArray more = file.read(1 << 16);
        if (more.isEmpty()) break;
        bytes += more;
        if (bytes.size() > mostFileBytes) refuseTooLarge();
    }
    if (file.error() != QFile::NoError) refuse(Files::tr("The file cannot be read: %1.").arg(file.errorString()));
    if (bytes.isEmpty()) refuse(Files::tr("The file is empty."));
    return bytes;
}

void writeFile(const QString& path, const QByteArray& bytes) {
    if (!QFileInfo(path).dir().exists()) refuse(Files::tr("Cannot write %1: its folder does not exist.").arg(path));
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.commit())
        refuse(Files::tr("Cannot write %1: %2.").arg(path, file.errorString()));
}

} // namespace mesor
