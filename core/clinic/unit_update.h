#pragma once

// One attempt to update a unit's firmware, and how its outcome is read off what the unit says afterwards.

#include "core/clinic/unit_status.h"

namespace mesor {

/// How a unit's bootloader takes new firmware. Only Swap has a trial, and so a way back.
enum class BootMode {
    Swap,
    Recovery,  ///< The upload overwrites the only firmware.
    RamLoad,   ///< Of its two images, it starts the higher version.
    Overwrite, ///< It copies the new firmware over the old as it restarts.
};

/// What an update would mean for one unit. It is known before anything is written.
struct UpdateTerms {
    BootMode mode = BootMode::Swap;
    bool downgrade = false;
    /// The unit runs this very image, so nothing is sent.
    bool alreadyRuns = false;

    [[nodiscard]] bool withoutTrial() const { return mode != BootMode::Swap && !alreadyRuns; }
    bool operator==(const UpdateTerms&) const = default;
};

/// NotBegun is for an update that was refused before anything was written.
enum class UpdateOutcome { NotBegun, Updated, WentBack, OnTrial, NotKnown };

struct UnitUpdate {
    long long id = 0;
    Instant time;
    std::string by;
    std::string fromVersion, toVersion;
    std::string imageHash; ///< In hex. Mesor 0.3 and earlier kept none.
    std::string signer;
    BootMode mode = BootMode::Swap;
    UpdateOutcome outcome = UpdateOutcome::NotKnown;
    /// The version that the unit was seen to run. Empty while the outcome is not known.
    std::string running;
    /// What went wrong, if anything did.
    std::string cause;
    /// When the unit was seen again, for an outcome that was open until then.
    std::optional<Instant> settled;

    [[nodiscard]] bool isOpen() const {
        return outcome == UpdateOutcome::OnTrial || outcome == UpdateOutcome::NotKnown;
    }
};

/// The update with the outcome that the unit now shows.
UnitUpdate asSeen(UnitUpdate update, const UnitStatus& unit);

/// Compares versions such as 1.2.3, 1.2.3+4 and 1.2.3.4. Any other text is unordered.
std::partial_ordering compareVersions(const std::string& one, const std::string& other);

} // namespace mesor
