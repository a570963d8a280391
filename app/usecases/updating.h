#pragma once

#include "app/usecases/unit_session.h"
#include "core/wording/text_table.h"
#include "db/units.h"

namespace mesor::app {

/// The key takes the file's name.
link::PublicKey readKey(const QString& path);
std::vector<link::PublicKey> trustedKeys(Desk& desk);
/// Refuses a demo key.
void trustKey(Desk& desk, const link::PublicKey& key);
void distrustKey(Desk& desk, const link::PublicKey& key);

/// Version, signer and target.
wording::TextTable imageTable(const link::FirmwareImage& image);

/// Updates the unit. With records, the attempt goes into the unit's history, however it ends.
void pushFirmware(Desk* desk, UnitSession& unit, const link::FirmwareImage& image);
std::vector<db::FirmwareEvent> firmwareHistory(Desk& desk, const UnitStatus& unit);

} // namespace mesor::app
