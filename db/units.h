#pragma once

// What the records know of cuff units: who wears one, what came from it, and its firmware history.

#include "core/clinic/unit_status.h"
#include "db/database.h"

namespace mesor::db {

/// Records that a unit is being fitted to a patient. Call it before the token goes to the unit, so that no unit ever
/// holds a token that the records lack.
void addFitting(Database& database, const std::string& token, Id patientId, const UnitStatus& unit, WallTime start);
/// Records that the unit has taken the token: this patient is wearing it, and no earlier one still is.
void confirmFitting(Database& database, const std::string& token, const UnitStatus& unit);
std::optional<Id> patientWithToken(Database& database, const std::string& token);

/// `clockDrift` is how far the unit's clock was ahead of the computer's.
void addDownload(Database& database, const UnitStatus& unit, Id studyId, Instant now,
                 std::optional<Seconds> clockDrift);
/// The stored study that was downloaded from the one that this unit holds.
std::optional<Id> downloadedStudy(Database& database, const UnitStatus& unit);

struct FirmwareEvent {
    Instant time;
    QString fromVersion;
    QString toVersion;
    QString signer;
    QString problem; ///< Empty where it succeeded.
};
void addFirmwareEvent(Database& database, const std::string& serial, const FirmwareEvent& event);
/// The latest first.
std::vector<FirmwareEvent> firmwareHistory(Database& database, const std::string& serial);

struct StoredKey {
    QString name;
    QByteArray pem;
};
std::vector<StoredKey> loadKeys(Database& database);
void storeKey(Database& database, const StoredKey& key);
void removeKey(Database& database, const QByteArray& pem);

} // namespace mesor::db
