#pragma once

#include "core/study/patient.h"

namespace mesor {

struct Signature {
    int amendment = 0; ///< 0 for the first signing.
    std::string signer;
    Instant time;
    std::string reason; ///< For an amendment.
    std::string engineVersion;
};

/// Where a study stands on its way to a signed report.
struct Standing {
    std::optional<Signature> latest;
    /// Nothing has changed since the latest signature.
    bool isSigned = false;
    /// This version of Mesor gives other figures than the signed report has.
    bool engineDiffers = false;
    /// The patient's name has changed since. That alone reopens no study, since names do change.
    bool nameDiffers = false;
    /// The clinic has marked it as a healthy person's, to build normal bands from.
    bool healthy = false;

    [[nodiscard]] int nextAmendment() const { return latest ? latest->amendment + 1 : 0; }
};

} // namespace mesor
