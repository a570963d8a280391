#pragma once

// The list of the clinic's units, and each one's history.

#include "app/usecases/unit_session.h"
#include "core/clinic/known_unit.h"

namespace mesor::app {

/// Keeps what the unit has just said of itself, and settles an update whose outcome was open. Records that cannot be
/// written are left as they are, so that the unit can still be looked at.
void noteUnit(Desk& desk, const UnitSession& unit);
/// How to reach the unit on this port, if the records have met one there and the port has an identity of its own.
std::optional<link::Connection> knownConnection(Desk& desk, const link::PortInfo& port);

/// Marked, and those first that need attention.
std::vector<KnownUnit> listUnits(Desk& desk);
std::optional<KnownUnit> findUnit(Desk& desk, const std::string& key);
/// Refuses a key that the records do not know.
KnownUnit openUnit(Desk& desk, const std::string& key);
/// The latest first.
std::vector<UnitEvent> unitHistory(Desk& desk, const std::string& key);
/// A retired unit stays in the list, last and without marks.
void retireUnit(Desk& desk, const std::string& key, bool retired);
/// Why this unit should not be fitted; empty if nothing speaks against it.
QString warningBeforeFitting(Desk& desk, const UnitSession& unit);
/// Whether another unit with a serial number was last seen on this one's port, which is then a cable's.
bool sharesItsPort(db::Database& records, const UnitSession& unit);
/// For a unit in serial recovery, which tells no serial number: the only known unit that was last seen on its port.
std::optional<KnownUnit> probablyInRecovery(Desk& desk, const UnitSession& unit);

} // namespace mesor::app
