#pragma once

// The units that the clinic has met. Each is named by its key, as in KnownUnit.

#include "core/clinic/known_unit.h"
#include "db/database.h"

namespace mesor::db {

struct Sighting {
    std::string key;
    UnitStatus status;
    std::optional<Seconds> clockDrift;
    QString port; ///< Its identity.
    QString driver;
    Instant time;
    WallTime wall;
};

void storeSighting(Database& database, const Sighting& sighting);
/// With their recent studies, last check and last update. They are not marked, and none is out.
std::vector<KnownUnit> loadUnits(Database& database);
/// The driver of the unit that was last seen on the port with this identity; empty if none was.
QString driverOnPort(Database& database, const QString& identity);
void setFirmware(Database& database, const std::string& key, const std::string& version);
/// It holds until the unit is next seen.
void setInRecovery(Database& database, const std::string& key);
void setRetired(Database& database, const std::string& key, bool retired);
/// Gives what is kept of a unit that told no serial number to the unit that it has turned out to be.
void joinUnits(Database& database, const std::string& from, const std::string& to);
/// What the audit trail holds about the unit, the latest first.
std::vector<UnitEvent> auditedEvents(Database& database, const std::string& key);

} // namespace mesor::db
