#include "app/sending/transport.h"
#include "core/exchange/hl7.h"
#include "core/exchange/hl7_message.h"
#include "core/qt/qt_values.h"

#include <QEventLoop>
#include <QNetworkProxy>
#include <QSslConfiguration>
#include <QSslSocket>
#include <QUrl>

namespace mesor::sending {

namespace {

const QByteArray startOfBlock = "\x0B", endOfBlock = "\x1C\r";

Answer answerInBlock(const QByteArray& block, const Message& message) {
    Hl7Acknowledgement answer;
    try {
        answer = readHl7Acknowledgement(block);
    } catch (const Refusal& refusal) {
        refuse(Sending::tr("The receiver's answer is no acknowledgement. %1").arg(refusal.what()));
    }
    // A receiver that could not read the message cannot name it in refusing it.
    if (answer.identifier != message.identifier && (answer.accepted || !answer.identifier.isEmpty()))
        refuse(Sending::tr("The receiver's answer is about another message."));
    return answer.accepted ? Answer{DeliveryState::Delivered} : Answer{DeliveryState::Refused, answer.reason};
}

} // namespace

Answer sendOverMllp(const Destination& destination, const Message& message, const Progress& progress) {
    const QUrl url(destination.address);
    const bool secure = url.scheme() == "mllps";
    // Making a loop gives a plain thread the event dispatcher that the socket needs.
    const QEventLoop dispatcher;
    QSslSocket socket;
    socket.setProxy(QNetworkProxy::NoProxy);
    if (secure) {
        socket.setSslConfiguration(tlsFor(destination));
        socket.connectToHostEncrypted(url.host(), url.port());
    } else {
        socket.connectToHost(url.host(), url.port());
    }
    bool reached = false;
    QByteArray received;
    const bool ended = waitUntil(
        [&] {
            if (!reached && (secure ? socket.isEncrypted() : socket.state() == QAbstractSocket::ConnectedState)) {
                reached = true;
                if (message.bytes.isEmpty()) return true;
                socket.write(startOfBlock + message.bytes + endOfBlock);
            }
            if (socket.bytesAvailable() > 0) received += socket.readAll();
            return received.contains(endOfBlock[0]) || received.size() > hl7::largestMessageBytes ||
                   socket.state() == QAbstractSocket::UnconnectedState;
        },
        destination, progress);
    if (!reached)
        refuse(ended ? Sending::tr("The receiver cannot be reached: %1.").arg(socket.errorString())
                     : Sending::tr("The receiver cannot be reached within %1 s.").arg(destination.timeoutS));
    if (message.bytes.isEmpty()) return {DeliveryState::Delivered};
    if (!ended) refuse(Sending::tr("The receiver did not answer within %1 s.").arg(destination.timeoutS));
    if (!received.contains(endOfBlock[0]))
        refuse(Sending::tr("The connection ended before the receiver had answered."));
    return answerInBlock(received.left(received.indexOf(endOfBlock[0])), message);
}

} // namespace mesor::sending
