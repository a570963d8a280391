#include "app/sending/transport.h"

#include "core/exchange/exchange_content.h"
#include "core/formats/files.h"
#include "core/qt/qt_values.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QEventLoop>
#include <QHostAddress>
#include <QRegularExpression>
#include <QSslCertificate>
#include <QSslConfiguration>
#include <QTimer>
#include <QUrl>

namespace mesor::sending {

namespace {

constexpr qsizetype longestReason = 500;

bool isThisComputer(const QUrl& url) {
    return url.host() == "localhost" || QHostAddress(url.host()).isLoopback();
}

void checkFhirServer(const Destination& destination) {
    static const QRegularExpression tokenForm("^[!-~]*$");
    const QUrl url(destination.address);
    if (!tokenForm.match(destination.token).hasMatch())
        refuse(Sending::tr("The token has a space or a character that a token cannot have."));
    if (!destination.token.isEmpty() && url.scheme() == "http" && !isThisComputer(url))
        refuse(Sending::tr("A token is sent to another computer only over https://."));
}

Answer putIntoFolder(const Destination& destination, const Message& message) {
    if (const QFileInfo folder(destination.address); !folder.isDir() || !folder.isWritable())
        refuse(Sending::tr("The folder %1 is not there, or cannot be written.").arg(destination.address));
    if (!message.bytes.isEmpty())
        writeFile(QDir(destination.address).filePath(message.identifier + ".hl7"), message.bytes);
    return {DeliveryState::Delivered};
}

Answer sendByItsRoute(const Destination& destination, const Message& message, const Progress& progress) {
    // The PDF goes first, because the receiver looks for it as soon as it has the message.
    if (!message.pdf.isEmpty()) writeFile(pathOfPdf(destination, message.identifier), message.pdf);
    switch (routeOf(destination.address)) {
    case Route::Mllp: return sendOverMllp(destination, message, progress);
    case Route::Fhir: return postToFhirServer(destination, message, progress);
    case Route::Folder: break;
    }
    return putIntoFolder(destination, message);
}

} // namespace

Route routeOf(const QString& address) {
    static const QRegularExpression hostAndPort(R"(^[\w.-]+:\d+$)");
    if (!address.contains("://") && !hostAndPort.match(address).hasMatch()) return Route::Folder;
    const QUrl url(address, QUrl::StrictMode);
    const bool mllp = url.scheme() == "mllp" || url.scheme() == "mllps",
               fhir = url.scheme() == "http" || url.scheme() == "https";
    if (!url.isValid() || url.host().isEmpty() || !(fhir || (mllp && url.port() > 0 && url.path().size() <= 1)))
        refuse(Sending::tr(
            "An address is mllp://HOST:PORT, mllps://HOST:PORT for TLS, a FHIR server's https:// address, or a folder."));
    if (!url.userInfo().isEmpty() || url.hasQuery() || url.hasFragment())
        refuse(Sending::tr("An address holds no name, password or token. Give a token in its own setting."));
    return mllp ? Route::Mllp : Route::Fhir;
}

void checkCertificates(const QString& pem) {
    if (pem.contains("PRIVATE KEY"))
        refuse(Sending::tr("The certificate file holds a private key. Give the authority's certificate alone."));
    if (QSslCertificate::fromData(pem.toLatin1()).isEmpty())
        refuse(Sending::tr("The certificate file holds no certificate as PEM."));
}

void checkDestination(const Destination& destination) {
    const Route route = routeOf(destination.address);
    if (!hl7Versions.contains(destination.hl7.version))
        refuse(Sending::tr("The HL7 version is one of %1.").arg(hl7Versions.join(", ")));
    if (destination.timeoutS < 1 || destination.timeoutS > longestTimeoutS)
        refuse(Sending::tr("The wait for an answer is from 1 to %1 s.").arg(longestTimeoutS));
    if (!destination.certificates.isEmpty()) checkCertificates(destination.certificates);
    if (const QString& system = destination.patientSystem;
        !system.isEmpty() && (QUrl(system, QUrl::StrictMode).scheme().isEmpty() || system.contains(' ')))
        refuse(Sending::tr("The system of the patients' codes is a URI, such as urn:oid:1.2.3."));
    if (route == Route::Mllp && destination.hl7.pdf == PdfInHl7::File &&
        !QDir::isAbsolutePath(destination.hl7.pdfFolder))
        refuse(Sending::tr("A PDF that goes as a file needs the whole path of a folder that the receiver can read."));
    if (route == Route::Fhir) checkFhirServer(destination);
}

QString pathOfPdf(const Destination& destination, const QString& identifier) {
    const QString& folder = destination.hl7.pdfFolder;
    return QDir(folder.isEmpty() ? destination.address : folder).absoluteFilePath(identifier + ".pdf");
}

Answer send(const Destination& destination, const Message& message, const Progress& progress) {
    Answer answer;
    try {
        checkDestination(destination);
        answer = sendByItsRoute(destination, message, progress);
    } catch (const Cancelled&) {
        throw;
    } catch (const Refusal& refusal) {
        answer.reason = refusal.what();
    }
    // A server may quote the token in its complaint.
    if (!destination.token.isEmpty()) answer.reason.replace(destination.token, "…");
    answer.reason = exchange::plainText(answer.reason.left(longestReason)).simplified();
    return answer;
}

QString tryDestination(const Destination& destination, const Progress& progress) {
    const Answer answer = send(destination, {}, progress);
    return answer.state == DeliveryState::Delivered ? QString() : answer.reason;
}

QSslConfiguration tlsFor(const Destination& destination) {
    QSslConfiguration tls = QSslConfiguration::defaultConfiguration();
    tls.setProtocol(QSsl::TlsV1_2OrLater);
    tls.setPeerVerifyMode(QSslSocket::VerifyPeer);
    if (!destination.certificates.isEmpty())
        tls.setCaCertificates(QSslCertificate::fromData(destination.certificates.toLatin1()));
    return tls;
}

bool waitUntil(const std::function<bool()>& done, const Destination& destination, const Progress& progress) {
    const QDeadlineTimer end(Seconds{destination.timeoutS});
    QEventLoop loop;
    QTimer wake;
    wake.start(std::chrono::milliseconds(50));
    while (!done()) {
        if (end.hasExpired()) return false;
        progress.stopIfCancelled();
        loop.processEvents(QEventLoop::WaitForMoreEvents | QEventLoop::ExcludeUserInputEvents);
    }
    return true;
}

} // namespace mesor::sending
