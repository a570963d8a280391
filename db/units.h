#pragma once

// What the records know of cuff units: what came from each, and the keys that may sign their firmware.

#include "core/clinic/unit_status.h"
#include "db/database.h"

namespace mesor::db {

/// `clockDrift` is how far the unit's clock was ahead of the computer's.
void addDownload(Database& database, const UnitStatus& unit, Id studyId, Instant now, std::optional<Seconds> clockDrift,
                 bool awaitsSignals);

/// A study whose readings are stored, while its signals are still only on the unit.
struct AwaitedSignals {
    Id studyId = 0;
    std::string unitSerial;
    std::string unitStudy;
};
std::vector<AwaitedSignals> awaitedSignals(Database& database);
/// Returns false if they were no longer awaited.
bool stopAwaitingSignals(Database& database, Id studyId);
/// The stored study that was downloaded from the one that this unit holds.
std::optional<Id> downloadedStudy(Database& database, const UnitStatus& unit);

struct StoredKey {
    QString name;
    QByteArray pem;
};
std::vector<StoredKey> loadKeys(Database& database);
void storeKey(Database& database, const StoredKey& key);
void removeKey(Database& database, const QByteArray& pem);

/// The model of the unit that a study was downloaded from. Empty for one that came in a file.
std::string modelOfStudy(Database& database, Id studyId);
/// The models that have studies with signals.
QStringList modelsWithSignals(Database& database);
/// The latest first.
std::vector<Id> studiesWithSignalsOf(Database& database, const QString& model, int most);

} // namespace mesor::db
