#include "app/sending/transport.h"
#include "core/qt/qt_values.h"

#include <QEventLoop>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QNetworkAccessManager>
#include <QNetworkReply>
#include <QSslConfiguration>

namespace mesor::sending {

namespace {

constexpr qint64 largestResponseBytes = 64 << 20;

QString reasonInOutcome(const QString& status, const QJsonObject& outcome) {
    QStringList reasons;
    for (const auto& each : outcome["issue"].toArray()) {
        const QJsonObject issue = each.toObject();
        reasons << issue["details"].toObject().value("text").toString(
            issue["diagnostics"].toString(issue["code"].toString()));
    }
    reasons.removeAll(QString());
    return reasons.isEmpty() ? "HTTP " + status : QString("HTTP %1: %2").arg(status, reasons.join("; "));
}

// A proxy's sign-in page also comes with 200, so only the server's account of every entry counts.
Answer answerToTransaction(const QJsonObject& response, const Message& message) {
    const QJsonArray entries = response["entry"].toArray();
    if (response["type"] != "transaction-response" ||
        entries.size() != QJsonDocument::fromJson(message.bytes).object().value("entry").toArray().size())
        refuse(Sending::tr(
            "The server's answer does not account for the transaction. Check that the address is a FHIR server's base."));
    for (const auto& entry : entries)
        if (const QJsonObject result = entry.toObject().value("response").toObject();
            !result["status"].toString().startsWith('2'))
            return {DeliveryState::Refused, reasonInOutcome(result["status"].toString(), result["outcome"].toObject())};
    return {DeliveryState::Delivered};
}

QNetworkRequest requestTo(const Destination& destination, const QString& path) {
    const QString& base = destination.address;
    QNetworkRequest request(QUrl(path.isEmpty() || base.endsWith('/') ? base + path : base + '/' + path));
    // A redirection would take the patient's data and the token to an address that nobody has set.
    request.setAttribute(QNetworkRequest::RedirectPolicyAttribute, QNetworkRequest::ManualRedirectPolicy);
    request.setRawHeader("Content-Type", "application/fhir+json; charset=utf-8");
    request.setRawHeader("Accept", "application/fhir+json");
    request.setRawHeader("Prefer", "return=minimal");
    if (!destination.token.isEmpty()) request.setRawHeader("Authorization", "Bearer " + destination.token.toLatin1());
    if (request.url().scheme() == "https") request.setSslConfiguration(tlsFor(destination));
    return request;
}

} // namespace

Answer postToFhirServer(const Destination& destination, const Message& message, const Progress& progress) {
    // Making a loop gives a plain thread the event dispatcher that the manager needs.
    const QEventLoop dispatcher;
    QNetworkAccessManager manager;
    const bool onlyTrying = message.bytes.isEmpty();
    const std::unique_ptr<QNetworkReply> reply(onlyTrying ? manager.get(requestTo(destination, "metadata"))
                                                          : manager.post(requestTo(destination, {}), message.bytes));
    if (!waitUntil([&] { return reply->isFinished() || reply->bytesAvailable() > largestResponseBytes; }, destination,
                   progress))
        refuse(Sending::tr("The receiver did not answer within %1 s.").arg(destination.timeoutS));
    const int status = reply->attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
    if (status == 0) refuse(Sending::tr("The receiver cannot be reached: %1.").arg(reply->errorString()));
    const QJsonObject response = QJsonDocument::fromJson(reply->isOpen() ? reply->readAll() : QByteArray()).object();
    if (status / 100 == 2 && !onlyTrying) return answerToTransaction(response, message);
    if (status / 100 == 2)
        return response["resourceType"] == "CapabilityStatement"
                   ? Answer{DeliveryState::Delivered}
                   : Answer{DeliveryState::Refused, Sending::tr("What answers there is not a FHIR server's base.")};
    // A token that has run out is no verdict on the report, which goes once there is a new one.
    if (status == 401)
        refuse(Sending::tr("The server does not accept the token (%1).").arg(reasonInOutcome("401", response)));
    const bool passing = status >= 500 || status == 408 || status == 429;
    return {passing ? DeliveryState::Waiting : DeliveryState::Refused,
            reasonInOutcome(QString::number(status), response)};
}

} // namespace mesor::sending
