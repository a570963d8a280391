#include "db/sources.h"

#include "core/formats/sha256.h"
#include "db/studies.h"

#include <QCoreApplication>

namespace mesor::db {
namespace {

const QString deleteUnused = "DELETE FROM sources WHERE NOT EXISTS (SELECT 1 FROM studies WHERE source_id = sources.id)"
                             " AND NOT EXISTS (SELECT 1 FROM earlier_files WHERE source_id = sources.id)";

} // namespace

Id storeSource(Database& database, const QByteArray& content) {
    return database.insert(
        "INSERT INTO sources (sha256, content) VALUES (?, ?) ON CONFLICT (sha256) DO UPDATE SET sha256 = excluded.sha256",
        {sha256Text(content), content});
}

Source loadSource(Database& database, Id studyId) {
    const auto row = database.first("SELECT s.source_name, f.content, f.sha256 FROM studies s"
                                    " JOIN sources f ON f.id = s.source_id WHERE s.id = ?",
                                    {studyId});
    if (!row) refuseMissingStudy(studyId);
    Source source{row->at(0).text(), row->at(1).bytes()};
    if (sha256Text(source.content) != row->at(2).text())
        refuse(QCoreApplication::translate("Studies", "The stored recording of study %1 is damaged.").arg(studyId));
    return source;
}

Id sourceOf(Database& database, Id studyId) {
    const auto row = database.first("SELECT source_id FROM studies WHERE id = ?", {studyId});
    if (!row) refuseMissingStudy(studyId);
    return row->at(0).id();
}

void replaceSource(Database& database, Id studyId, const Source& source) {
    database.run("UPDATE studies SET source_id = ?, source_name = ? WHERE id = ?",
                 {storeSource(database, source.content), source.name, studyId});
}

void dropSourceIfUnused(Database& database, Id sourceId) {
    database.run(deleteUnused + " AND id = ?", {sourceId});
}

void dropUnusedSources(Database& database) {
    database.run(deleteUnused);
}

std::vector<StudyAndOwner> studiesFrom(Database& database, Id sourceId) {
    std::vector<StudyAndOwner> found;
    for (const Row& row :
         database.query("SELECT id, patient_id FROM studies WHERE source_id = ? ORDER BY id", {sourceId}))
        found.push_back({row[0].id(), row[1].id()});
    return found;
}

void keepAsEarlierFile(Database& database, Id studyId) {
    database.run("INSERT INTO earlier_files SELECT id, source_id FROM studies WHERE id = ? ON CONFLICT DO NOTHING",
                 {studyId});
}

std::vector<QByteArray> earlierFiles(Database& database, Id studyId) {
    std::vector<QByteArray> files;
    for (
        const Row& row : database.query(
            "SELECT content FROM sources WHERE id IN (SELECT source_id FROM earlier_files WHERE study_id = ?) ORDER BY id",
            {studyId}))
        files.push_back(row[0].bytes());
    return files;
}

void dropEarlierFiles(Database& database, Id studyId) {
    database.run("DELETE FROM earlier_files WHERE study_id = ?", {studyId});
}

std::vector<Id> oldWorkbooks(Database& database) {
    return database.ids("SELECT source_id FROM old_workbooks");
}

void strikeOldWorkbook(Database& database, Id sourceId) {
    database.run("DELETE FROM old_workbooks WHERE source_id = ?", {sourceId});
}

} // namespace mesor::db
