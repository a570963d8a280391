#include "db/inbox.h"

#include "core/storage/documents.h"

#include <QCoreApplication>
#include <QJsonArray>

namespace mesor::db {
namespace {

[[noreturn]] void refuseNotWaiting(Id id) {
    refuse(QCoreApplication::translate(
               "Inbox", "No file with the number %1 is waiting in the inbox. Someone else may have dealt with it.")
               .arg(id));
}

} // namespace

bool inboxHasSeen(Database& database, const QString& hash) {
    return database.first("SELECT 1 FROM inbox WHERE sha256 = ?", {hash}).has_value();
}

void addFiledToInbox(Database& database, const QString& hash, Instant now) {
    database.run("INSERT INTO inbox (sha256, arrived_utc, waiting) VALUES (?, ?, 0)", {hash, now});
}

Id addWaitingFile(Database& database, const QString& hash, const WaitingFile& file, const QByteArray& content) {
    QJsonArray named;
    for (const Patient& patient : file.named)
        named.append(toJson(patient));
    return database.insert(
        "INSERT INTO inbox (sha256, arrived_utc, waiting, urgent, name, question, named, content) VALUES (?, ?, 1, ?, ?, ?, ?, ?)",
        {hash, file.arrived, file.urgent, file.name, file.question, documentText({{"patients", named}}), content});
}

std::vector<WaitingFile> waitingFiles(Database& database, std::optional<int> most) {
    std::vector<WaitingFile> files;
    for (
        const Row& row : database.query(
            "SELECT id, name, arrived_utc, question, urgent, named FROM inbox WHERE waiting = 1 ORDER BY urgent DESC, id LIMIT ?",
            {most.value_or(std::numeric_limits<int>::max())})) {
        files.push_back({.id = row[0].id(),
                         .name = row[1].utf8(),
                         .arrived = row[2].instant(),
                         .question = row[3].utf8(),
                         .urgent = row[4].flag()});
        for (const QJsonValue patient : parseDocument(row[5].text()).value("patients").toArray())
            files.back().named.push_back(patientFrom(patient.toObject()));
    }
    return files;
}

std::vector<Id> waitingFilesCalled(Database& database, const QString& name) {
    return database.ids("SELECT id FROM inbox WHERE waiting = 1 AND name = ?", {name});
}

int countWaitingFiles(Database& database) {
    return database.query("SELECT COUNT(*) FROM inbox WHERE waiting = 1").at(0)[0].integer();
}

Source loadWaitingFile(Database& database, Id id) {
    const std::optional<Row> row = database.first("SELECT name, content FROM inbox WHERE id = ? AND waiting = 1", {id});
    if (!row) refuseNotWaiting(id);
    return {(*row)[0].text(), (*row)[1].bytes()};
}

void setQuestion(Database& database, Id id, const QString& question) {
    if (database.run("UPDATE inbox SET question = ? WHERE id = ? AND waiting = 1", {question, id}) != 1)
        refuseNotWaiting(id);
}

void endWaiting(Database& database, Id id) {
    if (database.run(
            "UPDATE inbox SET waiting = 0, urgent = 0, name = '', question = '', named = '', content = NULL WHERE id = ? AND waiting = 1",
            {id}) != 1)
        refuseNotWaiting(id);
}

} // namespace mesor::db
