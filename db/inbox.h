#pragma once

#include "core/clinic/waiting_file.h"
#include "db/sources.h"

namespace mesor::db {

// The files that came through the inbox folder, known by their hashes.

bool inboxHasSeen(Database& database, const QString& hash);
void addFiledToInbox(Database& database, const QString& hash, Instant now);
/// The content is kept, since the monitor's program may write the next patient's file over this one.
Id addWaitingFile(Database& database, const QString& hash, const WaitingFile& file, const QByteArray& content);

/// The urgent ones first, and then the earliest.
std::vector<WaitingFile> waitingFiles(Database& database, std::optional<int> most = {});
std::vector<Id> waitingFilesCalled(Database& database, const QString& name);
int countWaitingFiles(Database& database);
/// Refuses a file that is not waiting.
Source loadWaitingFile(Database& database, Id id);
void setQuestion(Database& database, Id id, const QString& question);
/// Forgets all but its hash. Refuses a file that is not waiting.
void endWaiting(Database& database, Id id);

} // namespace mesor::db
