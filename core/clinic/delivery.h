#pragma once

// Where signed reports are sent, and how far each has come.

#include "core/study/patient.h"

#include <QStringList>

namespace mesor {

/// How an HL7 message carries the PDF: inside it, labelled in either of two ways, or as the path of a file.
enum class PdfInHl7 { Ap, Mime, File };

/// What HL7 receivers differ in.
struct Hl7Settings {
    QString version = "2.5";
    PdfInHl7 pdf = PdfInHl7::Mime;
    bool latin1 = false;
    QString sendingApplication = "MESOR", sendingFacility, receivingApplication, receivingFacility;
    /// Who gives out the patients' codes. An order may name several, and this one's code is then taken.
    QString authority;
    /// Where a PDF goes that is not inside a message over MLLP.
    QString pdfFolder;
};

inline const QStringList hl7Versions{"2.3", "2.3.1", "2.4", "2.5", "2.5.1"};

inline constexpr int longestTimeoutS = 300;

struct Destination {
    /// mllp://, mllps://, http:// or https://, or a folder. Empty for none.
    QString address;
    Hl7Settings hl7;
    /// FHIR's name for the system of the patients' codes.
    QString patientSystem;
    QString token;
    /// PEM. If it is given, only this authority is trusted for TLS.
    QString certificates;
    int timeoutS = 30;
};

/// Stopped is for one that a person took out of the outbox.
enum class DeliveryState { Waiting, Delivered, Refused, Stopped };

struct Delivery {
    long long id = 0;
    long long studyId = 0;
    int amendment = 0; ///< Drafts count down from -1.
    /// Whom it was signed for, with the code that they then had.
    long long patientId = 0;
    Patient patient;
    std::string identifier;
    QString language;
    DeliveryState state = DeliveryState::Waiting;
    int attempts = 0;
    Instant queued, nextTry;
    /// Why it was refused, or why the last try failed.
    std::string reason;
    /// It may have reached the receiver, and the study is now filed under another code.
    bool underAnotherPatient = false;
    long long orderId = 0; ///< Of the order that it was signed for, if any.

    [[nodiscard]] bool isDraft() const { return amendment < 0; }
};

} // namespace mesor
