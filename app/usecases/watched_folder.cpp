#include "app/usecases/watched_folder.h"

#include <QCoreApplication>
#include <QDirIterator>
#include <QRegularExpression>

namespace mesor::app {
namespace {

// Files in the making, and what programs put beside their exports. Any other file is tried, whatever it is called.
bool isNoExport(const QFileInfo& file) {
    static const QRegularExpression name(
        R"(^~|~$|\.(tmp|temp|part|partial|crdownload|filepart|lock|pdf|png|jpe?g|bmp|log|ini|db|lnk|bak|sqlite(-\w+)?)$)",
        QRegularExpression::CaseInsensitiveOption);
    return file.fileName().contains(name);
}

} // namespace

bool WatchedFolder::look(Desk& desk, std::chrono::steady_clock::time_point now,
                         const std::function<void(const Arrival&)>& tell, const Progress& progress) {
    if (const QFileInfo folder(m_path); !folder.isDir() || !folder.isReadable())
        refuse(QCoreApplication::translate("Inbox", "The inbox folder %1 cannot be read.").arg(m_path));
    std::map<QString, Sighting> present;
    for (QDirIterator each(m_path, QDir::Files, QDirIterator::Subdirectories); each.hasNext();) {
        progress.stopIfCancelled();
        const QFileInfo file = each.nextFileInfo();
        if (isNoExport(file) || file.size() == 0) continue;
        const Sighting& before = m_files[file.filePath()];
        present[file.filePath()] = before.size == file.size() && before.modified == file.lastModified()
                                       ? before
                                       : Sighting{file.size(), file.lastModified(), now};
    }
    m_files = std::move(present);

    bool unsettled = false;
    std::exception_ptr failure;
    for (auto& [path, sighting] : m_files) {
        if (sighting.taken) continue;
        // Taking the files before it may have lasted long, so it is looked at once more.
        const QFileInfo file(path);
        if (now - sighting.since < settling || file.size() != sighting.size ||
            file.lastModified() != sighting.modified || isOpenForWriting(path)) {
            unsettled = true;
            continue;
        }
        try {
            if (const std::optional<Arrival> arrival = takeIntoInbox(desk, path, progress)) tell(*arrival);
            sighting.taken = file.isReadable();
        } catch (const Cancelled&) {
            throw;
        } catch (const Refusal&) {
            failure = std::current_exception();
        }
    }
    if (failure) std::rethrow_exception(failure);
    return unsettled;
}

} // namespace mesor::app
