#pragma once

// The files and downloads that studies came from.

#include "db/database.h"

namespace mesor::db {

/// A file or download, byte for byte as it was received.
struct Source {
    QString name;
    QByteArray content;
};

/// Stores a received file and returns its id. It is kept only once, however many studies come from it.
Id storeSource(Database& database, const QByteArray& content);
Source loadSource(Database& database, Id studyId);
Id sourceOf(Database& database, Id studyId);
/// The former file stays until dropUnusedSources().
void replaceSource(Database& database, Id studyId, const Source& source);
void dropSourceIfUnused(Database& database, Id sourceId);
void dropUnusedSources(Database& database);

struct StudyAndOwner {
    Id studyId = 0;
    Id patientId = 0;
};
std::vector<StudyAndOwner> studiesFrom(Database& database, Id sourceId);

/// Keeps the study's present file beside the one that is about to take its place.
void keepAsEarlierFile(Database& database, Id studyId);
std::vector<QByteArray> earlierFiles(Database& database, Id studyId);
void dropEarlierFiles(Database& database, Id studyId);

/// The workbooks that Mesor 0.2 and earlier kept whole, whatever their other sheets held.
std::vector<Id> oldWorkbooks(Database& database);
void strikeOldWorkbook(Database& database, Id sourceId);

} // namespace mesor::db
