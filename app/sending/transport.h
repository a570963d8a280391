#pragma once

// The folder app/sending carries one finished message to its receiver: over MLLP, by HTTP to a FHIR server, or into a
// folder. It knows nothing of the records. Its calls block, and need no event loop of the caller's.

#include "core/clinic/delivery.h"
#include "core/progress.h"

#include <QCoreApplication>

class QSslConfiguration;

namespace mesor::sending {

struct Sending {
    Q_DECLARE_TR_FUNCTIONS(Sending)
};

enum class Route { Folder, Mllp, Fhir };

/// Refuses an address that is none of them.
Route routeOf(const QString& address);
void checkCertificates(const QString& pem);
/// Refuses settings that cannot work, or that would expose the token.
void checkDestination(const Destination& destination);
/// Where a PDF goes that is not inside its message.
QString pathOfPdf(const Destination& destination, const QString& identifier);

struct Message {
    QString identifier;
    QByteArray bytes;
    /// Empty unless it goes as a file of its own.
    QByteArray pdf;
};

/// Waiting stands for anything short of a clear answer: the message may or may not have arrived.
struct Answer {
    DeliveryState state = DeliveryState::Waiting;
    QString reason;
};

/// It ends within the destination's time-out, or soon after it is cancelled.
Answer send(const Destination& destination, const Message& message, const Progress& progress = {});
/// Returns why the receiver cannot be reached; empty if it can. No report is sent.
QString tryDestination(const Destination& destination, const Progress& progress = {});

// These are for transport.cpp. An empty message only tries the connection.
Answer sendOverMllp(const Destination& destination, const Message& message, const Progress& progress);
Answer postToFhirServer(const Destination& destination, const Message& message, const Progress& progress);
QSslConfiguration tlsFor(const Destination& destination);
/// Handles this thread's events until `done`. Returns false if the time runs out first.
bool waitUntil(const std::function<bool()>& done, const Destination& destination, const Progress& progress);

} // namespace mesor::sending
