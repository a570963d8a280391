#pragma once

#include "app/usecases/reviewing.h"
#include "db/edits.h"

namespace mesor::app {

struct SignRequest {
    /// Used only without accounts; otherwise the signer is whoever is signed in.
    QString signer;
    QString reason;                       ///< An amendment needs one.
    bool acknowledgesProvisional = false; ///< A provisional verdict is not signed without this.
};

class NeedsAcknowledgement : public Refusal {
public:
    using Refusal::Refusal;
};

/// The case that signStudy() would sign. For a study that is already signed, that is its result by today's rules.
Case caseToSign(const OpenedStudy& opened);

/// Keeps the result, settings, engine version and PDF as they are now. `seen` is the study as the doctor has it before
/// them: if the records have moved on since, nothing is signed.
Signature signStudy(Desk& desk, const OpenedStudy& seen, const SignRequest& request);

std::vector<Signature> signaturesOf(Desk& desk, db::Id id);
std::vector<db::EditNote> historyOf(Desk& desk, db::Id id);

} // namespace mesor::app
