#pragma once

#include "core/exchange/exchange_content.h"

#include <QByteArray>
#include <QTimeZone>

namespace mesor {

struct FhirOptions {
    QByteArray pdf;
    ReportStatus status = ReportStatus::Draft;
    /// FHIR needs an offset on every time. A study whose times have none is taken to be in this zone.
    QTimeZone zone;
    QString signer; ///< Empty for a draft.
    std::optional<Instant> signedAt;
    QString patientSystem; ///< The system of the patient's code, if the clinic has named one.
    QString orderNumber;
};

/// A FHIR R4 Bundle: the Patient, a DiagnosticReport with the PDF, and Observations. A patient with no code or name
/// gives a Patient without identity.
QByteArray writeFhirBundle(const Case& subject, const FhirOptions& options);

/// The same as a transaction, which can be posted again without doubling anything. The Patient is made only if the
/// server has none with that code. Observations that only the `earlier` reports had are marked as entered in error.
QByteArray writeFhirTransaction(const Case& subject, const FhirOptions& options, const std::vector<Case>& earlier);

} // namespace mesor
