#pragma once

// The kinds of cuff unit that Mesor can talk to. connectTo(), the command line's --driver and the window's port picker
// all read this one table.

#include "devicelink/cuff_unit.h"

namespace mesor::link {

struct DriverEntry {
    Driver driver;
    const char* id; ///< Typed after --driver and kept in the settings. It never changes.
    const char* untranslatedName;
    LineSettings line;
    std::unique_ptr<CuffUnit> (*make)(std::unique_ptr<BytePort> port, LinkLog& log, const Progress& progress);
    /// It was written from descriptions of the protocol, without the unit or any recording of it.
    bool untried = false;

    /// For people. It says so if the driver is untried.
    [[nodiscard]] QString name() const;
};

/// The first is the default.
const std::vector<DriverEntry>& drivers();
QStringList driverIds();
/// The default driver for an id that is not known.
const DriverEntry& driverWithId(const QString& id);

} // namespace mesor::link
