#pragma once

#include "app/usecases/importing.h"
#include "core/clinic/order.h"
#include "core/clinic/waiting_file.h"

namespace mesor::app {

// The inbox takes the files that a monitor's own program exports into a folder, which watched_folder.h looks at. A file
// is filed if it leaves no doubt, and otherwise waits in the records with its question. Nothing in the folder is
// changed.

/// What became of a file that the inbox had not seen before.
struct Arrival {
    QString name;
    std::vector<Imported> filed;
    QStringList studyNames; ///< One for each that was filed.
    std::optional<WaitingFile> waiting;
    std::vector<Order> orders;
};

/// Empty for a file that was seen before, under any name, and for a practice system's request.
std::optional<Arrival> takeIntoInbox(Desk& desk, const QString& path, const Progress& progress = {});

struct Inbox {
    std::vector<WaitingFile> files; ///< The urgent ones first, and then the earliest.
    int count = 0;                  ///< Also of those beyond `most`.
};
Inbox listInbox(Desk& desk, std::optional<int> most = {});

db::Source openWaitingFile(Desk& desk, db::Id id);
/// Stores the waiting file's studies as importStudies() does, and takes it off the list unless other sheets have
/// readings.
std::vector<Imported> fileFromInbox(Desk& desk, db::Id id, const IncomingFile& file, const QStringList& patientCodes);
/// Takes it off the list without storing anything.
void dismissFromInbox(Desk& desk, db::Id id);

/// For erasing: drops the waiting files that name one of these patients, or have their code or family name in their own
/// name. Returns the names of those files.
QStringList dropWaitingFilesOf(db::Database& records, const std::vector<db::StoredPatient>& patients);

/// The folder that the window on this computer watches for these records. Empty for none.
QString inboxFolder(const Desk& desk);
void setInboxFolder(Desk& desk, const QString& path);

} // namespace mesor::app
