#pragma once

#include "core/study/case.h"

#include <QByteArray>
#include <QTimeZone>

namespace mesor {

enum class ReportStatus { Draft, Signed, Amended };

struct FhirOptions {
    QByteArray pdf;
    ReportStatus status = ReportStatus::Draft;
    /// FHIR needs an offset on every time. A study whose times have none is taken to be in this zone.
    QTimeZone zone;
    QString signer; ///< Empty for a draft.
    std::optional<Instant> signedAt;
};

/// A FHIR R4 Bundle: the Patient, a DiagnosticReport with the PDF, and Observations. A patient with no code or name
/// gives a Patient without identity.
QByteArray writeFhirBundle(const Case& subject, const FhirOptions& options);

} // namespace mesor
