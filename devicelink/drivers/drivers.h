#pragma once

// The folder devicelink/drivers lists the kinds of cuff unit that Mesor can talk to. drivers.cpp has a table with one
// row for each: its id, its line settings, and the function that makes its CuffUnit. connectTo(), the command line's
// --driver and the window's port picker all read this one table.

#include "devicelink/cuff_unit.h"

namespace mesor::link {

struct DriverEntry {
    Driver driver;
    const char* id; ///< Typed after --driver and kept in the settings. It never changes.
    const char* untranslatedName;
    LineSettings line;
    std::unique_ptr<CuffUnit> (*make)(std::unique_ptr<BytePort> port, LinkLog& log, const Progress& progress);
    /// The driver was written from descriptions of the protocol, without the unit or any recording of it.
    bool untried = false;

    /// The name to show to users. It says so if the driver is untried.
    [[nodiscard]] QString name() const;
};

/// All drivers. The first is the default.
const std::vector<DriverEntry>& drivers();
const DriverEntry& entryOf(Driver driver);
QStringList driverIds();
/// Returns the default driver if the id is not known.
const DriverEntry& driverWithId(const QString& id);

} // namespace mesor::link
