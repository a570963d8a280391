#pragma once

#include "app/usecases/unit_session.h"
#include "core/wording/text_table.h"

namespace mesor::app {

/// Reads a public key from a file, and names it after the file.
link::PublicKey readKey(const QString& path);
std::vector<link::PublicKey> trustedKeys(Desk& desk);
/// Refuses a demo key and MCUboot's sample keys.
void requireTrustworthy(const link::PublicKey& key);
void trustKey(Desk& desk, const link::PublicKey& key);
void distrustKey(Desk& desk, const link::PublicKey& key);

/// A table of the image's version, signer and target.
wording::TextTable imageTable(const link::FirmwareImage& image);

/// Reads an image as it is, from Intel HEX or from a zip, and verifies it.
link::FirmwareImage readImage(const QString& path, const std::vector<link::PublicKey>& keys);

/// Asks the unit what an update would mean, and changes nothing on it. With records, a refusal goes into its history.
UpdateTerms planUpdate(Desk* desk, UnitSession& unit, const link::FirmwareImage& image);
/// Updates the unit on terms that the user has agreed to, and returns what it is then seen to run. With records, the
/// update is stored as not known before the first byte is sent, so that a crash leaves no wrong claim.
UnitUpdate installFirmware(Desk* desk, UnitSession& unit, const link::FirmwareImage& image, const UpdateTerms& agreed);
/// What the records can add about a unit in serial recovery, for whoever must consent. It may be empty.
QString warningBeforeRecovery(Desk& desk, const UnitSession& unit, const link::FirmwareImage& image);

} // namespace mesor::app
