#pragma once

#include "app/usecases/inbox.h"

#include <QDateTime>

#include <map>

namespace mesor::app {

/// Looks through a folder and its subfolders for files that have become whole, and hands them to the inbox. It is asked
/// again and again, since a network share announces no changes.
class WatchedFolder {
public:
    /// A file is whole once its size and time have stayed the same for this long, and no program has it open to write.
    static constexpr std::chrono::seconds settling{2};

    explicit WatchedFolder(QString path) : m_path(std::move(path)) {}

    /// Takes the files that are whole at `now`. Returns whether others may still become so. Refuses a folder that
    /// cannot be read; what fails in the records is thrown too, and tried again at the next look.
    bool look(Desk& desk, std::chrono::steady_clock::time_point now, const std::function<void(const Arrival&)>& tell,
              const Progress& progress = {});

    [[nodiscard]] const QString& path() const { return m_path; }

private:
    struct Sighting {
        qint64 size = -1;
        QDateTime modified;
        std::chrono::steady_clock::time_point since;
        bool taken = false;
    };
    QString m_path;
    std::map<QString, Sighting> m_files;
};

/// Whether a program on this computer has the file open for writing. False where that cannot be told.
bool isOpenForWriting(const QString& path);

} // namespace mesor::app
