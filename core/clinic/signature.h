#pragma once

#include "core/study/patient.h"

namespace mesor {

struct Signature {
    int amendment = 0; ///< 0 for the first signing.
    std::string signer;
    Instant time;
    std::string reason; ///< Why the report was amended.
    std::string engineVersion;
    /// The codes of the cautions that made the verdict provisional, which the signer acknowledged.
    std::vector<std::string> acknowledged;
};

/// Where a study stands on its way to a signed report.
struct SigningState {
    std::optional<Signature> latest;
    /// Nothing has changed since the latest signature.
    bool isSigned = false;
    /// This version of Mesor gives other figures than the signed report has.
    bool engineDiffers = false;
    /// The patient's name, or a child's sex, has changed since the latest signature. Names do change, so the study
    /// stays signed.
    bool nameDiffers = false;
    /// For a study that was signed under Mesor 0.1: the headline by today's rules, if they have something to add.
    std::string headlineToday;

    [[nodiscard]] int nextAmendment() const { return latest ? latest->amendment + 1 : 0; }
};

} // namespace mesor
