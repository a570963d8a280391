#pragma once

// HL7 version 2: results, orders and acknowledgements. hl7_message.h has the syntax that they share.

#include "core/clinic/delivery.h"
#include "core/clinic/order.h"
#include "core/clinic/signature.h"
#include "core/exchange/exchange_content.h"

namespace mesor {

struct Hl7Result {
    Hl7Settings settings;
    QString identifier; ///< MSH-10.
    Instant written;
    std::optional<Signature> signature; ///< Empty for a draft.
    std::optional<Order> order;
    QByteArray pdf;
    QString pdfPath; ///< For PdfInHl7::File.
    /// The reports before this amendment were another patient's, so the receiver has none here to correct.
    bool firstForThisPatient = false;
};

/// An ORU^R01. The same input gives the same bytes.
QByteArray writeHl7Result(const Case& subject, const Hl7Result& result);

bool isHl7(const QByteArray& bytes);
/// Every order and cancellation in a file of ORM^O01 messages. `authority` is as in Hl7Settings. A refusal names the
/// field, and quotes nothing of the patient.
std::vector<Order> readHl7Orders(const QByteArray& bytes, const QString& authority = {});

struct Hl7Acknowledgement {
    QString identifier; ///< Of the message that it answers.
    bool accepted = false;
    QString reason;
};

Hl7Acknowledgement readHl7Acknowledgement(const QByteArray& bytes);

} // namespace mesor
