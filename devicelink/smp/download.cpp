#include "devicelink/smp/download.h"

#include "core/formats/sha256.h"
#include "core/qt/qt_values.h"
#include "core/study/doubtful.h"

#include <QCoreApplication>
#include <QDir>

namespace mesor::link::smp {
namespace {

struct SmpDownload {
    Q_DECLARE_TR_FUNCTIONS(SmpDownload)
};

constexpr QFile::Permissions ownerOnly = QFile::ReadOwner | QFile::WriteOwner;

QString pathOfPart(const QString& folder, const RemoteFile& file) {
    return QDir(folder).filePath(file.sha256.toHex() + ".part");
}

/// The part of a file that has arrived so far. It is also kept on disk, named by the whole file's hash, so that a
/// download can be resumed.
class PartialFile {
public:
    PartialFile(const QString& folder, const RemoteFile& file) {
        if (folder.isEmpty()) return;
        m_copy.setFileName(pathOfPart(folder, file));
        check(m_copy.open(QIODevice::ReadWrite | QIODevice::Unbuffered, ownerOnly) && m_copy.setPermissions(ownerOnly));
        if (m_copy.size() > file.bytes) discard();
        m_bytes = m_copy.read(file.bytes);
    }

    [[nodiscard]] const QByteArray& bytes() const { return m_bytes; }
    void append(const QByteArray& more) {
        m_bytes += more;
        check(!m_copy.isOpen() || m_copy.write(more) == more.size());
    }
    void discard() {
        m_bytes.clear();
        check(!m_copy.isOpen() || (m_copy.resize(0) && m_copy.seek(0)));
    }

private:
    void check(bool done) const {
        if (!done)
            refuse(SmpDownload::tr("Cannot keep the download in %1: %2. The study is still on the unit.")
                       .arg(m_copy.fileName(), m_copy.errorString()));
    }

    QFile m_copy;
    QByteArray m_bytes;
};

QByteArray readChunk(Client& client, const RemoteFile& file, qint64 offset) {
    const QCborMap reply = client.read(command::file, {{"name", file.name}, {"off", offset}});
    QByteArray data = reply["data"].toByteArray();
    if (integerOr(reply["off"], -1) != offset || data.isEmpty() || data.size() > file.bytes - offset)
        failMalformed(file.name);
    return data;
}

QByteArray download(Client& client, const RemoteFile& file, const QString& resumeFolder,
                    const std::function<void(qint64 bytes)>& arrived) {
    PartialFile partial(resumeFolder, file);
    for (int attempt = 0; attempt < client.timing().attempts; ++attempt) {
        const qint64 kept = partial.bytes().size();
        while (partial.bytes().size() < file.bytes) {
            partial.append(readChunk(client, file, partial.bytes().size()));
            arrived(partial.bytes().size());
        }
        const bool right = sha256(partial.bytes()) == file.sha256;
        client.note((right ? SmpDownload::tr("Fetched %1, bytes %2 to %3. Its hash is right.")
                           : SmpDownload::tr("Fetched %1, bytes %2 to %3. Its hash is wrong, so it is fetched again."))
                        .arg(file.name, QString::number(kept), QString::number(file.bytes)));
        if (right) return partial.bytes();
        partial.discard();
    }
    throw LinkError(
        LinkFault::Damaged,
        SmpDownload::tr("The file %1 arrived damaged each time. Nothing was erased. Check the cable and try again.")
            .arg(file.name));
}

void makePrivateFolder(const QString& path) {
    if (path.isEmpty() || QDir(path).exists()) return;
    if (!QDir().mkpath(path) || !QFile::setPermissions(path, ownerOnly | QFile::ExeOwner))
        refuse(SmpDownload::tr("Cannot make the folder %1. The study is still on the unit.").arg(path));
}

} // namespace

QByteArray downloadIndex(Client& client, const std::string& studyId) {
    const QString name = indexName(studyId);
    const QCborMap reply = client.read(command::fileHash, {{"name", name}, {"type", "sha256"}});
    const std::optional<qint64> length = integerIn(reply["len"], 1, mostIndexBytes);
    if (!length) failMalformed(name);
    const RemoteFile file{name, *length, reply["output"].toByteArray()};
    return download(client, file, {}, [&](qint64 bytes) {
        client.progress().report(static_cast<double>(bytes) / static_cast<double>(file.bytes));
    });
}

std::vector<QByteArray> downloadSignals(Client& client, const Index& index, const QString& resumeFolder,
                                        const std::vector<int>& fasterBauds) {
    makePrivateFolder(resumeFolder);
    qint64 total = 0, done = 0, reported = 0;
    for (const Attempt& attempt : index.attempts)
        total += attempt.fileToFetch().bytes;
    // The progress that is reported never goes back, even when a damaged file is fetched again.
    const auto arrived = [&](qint64 bytes) {
        reported = std::max(reported, done + bytes);
        client.progress().report(static_cast<double>(reported) / static_cast<double>(total));
    };
    std::vector<QByteArray> files(index.attempts.size());
    for (const std::size_t position : doubtfulFirst(studyOf(index))) {
        const RemoteFile& file = index.attempts[position].fileToFetch();
        if (file.bytes == 0) continue;
        client.progress().stopIfCancelled();
        client.speedUp(fasterBauds);
        files[position] = download(client, file, resumeFolder, arrived);
        done += file.bytes;
    }
    client.slowDown();
    client.progress().report(1);
    return files;
}

QByteArray signalsThatArrived(const QByteArray& unitIndex, std::size_t position, const QString& resumeFolder) {
    const std::optional<Index> index = readIndex(unitIndex);
    if (!index || position >= index->attempts.size()) return {};
    const RemoteFile& file = index->attempts[position].fileToFetch();
    QFile part(pathOfPart(resumeFolder, file));
    const QByteArray bytes = part.open(QIODevice::ReadOnly) ? part.read(file.bytes) : QByteArray();
    return sha256(bytes) == file.sha256 ? bytes : QByteArray();
}

} // namespace mesor::link::smp
