#pragma once

// Makes the message for a report. Like the steps in results.h, these leave transaction and permission to their caller.

#include "app/sending/transport.h"
#include "app/usecases/reviewing.h"
#include "core/clinic/order.h"
#include "core/exchange/fhir.h"

namespace mesor::app {

struct OutgoingReport {
    /// Its sentences have plain dates and decimals, in `language`.
    Case subject;
    QString language;
    std::optional<Signature> signature; ///< Empty for a draft.
    QString identifier;
    Instant written;
    std::optional<Order> order;
    QByteArray pdf;
    /// The reports that it amends.
    std::vector<Case> earlier;
    bool firstForThisPatient = false;
};

/// It depends on nothing that changes between tries, so a report is sent under one identifier however often, and from
/// whichever desk.
QString identifierOf(const Case& subject, const std::optional<Signature>& signature);
/// A signed report as it was signed, even if the study has been edited since. Refuses if it has gone to another
/// patient, or if its figures can no longer be worked out.
OutgoingReport signedReport(db::Database& records, db::Id study, int amendment, const QString& language);

FhirOptions fhirOptionsOf(const OutgoingReport& report, const Destination& destination);
QByteArray hl7Of(const OutgoingReport& report, const Hl7Settings& settings, const QString& pdfPath);
sending::Message messageOf(const OutgoingReport& report, const Destination& destination);

} // namespace mesor::app
