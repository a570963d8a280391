#pragma once

#include "app/usecases/unit_session.h"
#include "core/wording/text_table.h"
#include "db/units.h"

namespace mesor::app {

/// Reads a public key from a file, and names it after the file.
link::PublicKey readKey(const QString& path);
std::vector<link::PublicKey> trustedKeys(Desk& desk);
/// Refuses a demo key.
void trustKey(Desk& desk, const link::PublicKey& key);
void distrustKey(Desk& desk, const link::PublicKey& key);

/// A table of the image's version, signer and target.
wording::TextTable imageTable(const link::FirmwareImage& image);

/// Updates the unit. With records, the attempt goes into the unit's history, however it ends.
void pushFirmware(Desk* desk, UnitSession& unit, const link::FirmwareImage& image);
std::vector<db::FirmwareEvent> firmwareHistory(Desk& desk, const UnitStatus& unit);

} // namespace mesor::app
