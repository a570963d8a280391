#include "devicelink/smp/log_words.h"

#include "devicelink/smp/errors.h"

#include <QCoreApplication>

namespace mesor::link::smp {
namespace {

struct LogWords {
    Q_DECLARE_TR_FUNCTIONS(LogWords)
};

QString imageRequestInWords(const Packet& request) {
    if (request.command == command::upload)
        return LogWords::tr("Send the image from byte %1").arg(integerOr(request.body["off"], 0));
    if (request.command == command::erase) return LogWords::tr("Erase the spare image");
    if (request.operation == Operation::Read) return LogWords::tr("List the firmware");
    if (request.body["confirm"].toBool()) return LogWords::tr("Confirm the running firmware");
    const QByteArray hash = request.body["hash"].toByteArray();
    return hash.count('\0') == hash.size() ? LogWords::tr("Ask whether it can try firmware out")
                                           : LogWords::tr("Mark the image for a trial");
}

QString studyRequestInWords(const Packet& request) {
    const Command asked = request.command;
    const QCborMap& body = request.body;
    const bool read = request.operation == Operation::Read;
    if (asked == command::status) return LogWords::tr("Ask which cuff unit it is");
    if (asked == command::plan) return read ? LogWords::tr("Read the schedule back") : LogWords::tr("Start a study");
    if (asked == command::stop) return LogWords::tr("End the recording");
    if (asked == command::markDownloaded) return LogWords::tr("Mark the study as downloaded");
    if (asked == command::clear) return LogWords::tr("Erase the study");
    if (asked == command::speed)
        return body["baud"] == 0 ? LogWords::tr("Go back to the usual speed")
                                 : LogWords::tr("Change to %1 baud").arg(integerOr(body["baud"], 0));
    if (read) return LogWords::tr("Read the cuff's pressure");
    if (body["do"] == "hold") return LogWords::tr("Hold %1 mmHg").arg(integerOr(body["mmhg"], 0));
    return body["do"] == "measure" ? LogWords::tr("Take a test reading") : LogWords::tr("Empty the cuff");
}

QString requestInWords(const Packet& request) {
    const Command asked = request.command;
    const QString name = request.body["name"].toString();
    if (asked.group == imageGroup) return imageRequestInWords(request);
    if (asked.group == studyGroup) return studyRequestInWords(request);
    if (asked == command::parameters) return LogWords::tr("Ask how long a request may be");
    if (asked == command::bootloader) return LogWords::tr("Ask how its bootloader works");
    if (asked == command::reset) return LogWords::tr("Restart");
    if (asked == command::clock)
        return request.operation == Operation::Read ? LogWords::tr("Read the clock") : LogWords::tr("Set the clock");
    if (asked == command::fileHash) return LogWords::tr("Ask for the hash of %1").arg(name);
    return LogWords::tr("Fetch %1 from byte %2").arg(name, QString::number(integerOr(request.body["off"], 0)));
}

QString imagesInWords(const QCborArray& images) {
    QStringList parts;
    for (const auto& item : images) {
        const QCborMap image = item.toMap();
        const QString state =
            !image["active"].toBool()
                ? (image["pending"].toBool() ? LogWords::tr("%1 waits for a restart") : LogWords::tr("%1 is stored"))
            : image["confirmed"].toBool() ? LogWords::tr("%1 runs, confirmed")
                                          : LogWords::tr("%1 runs on trial");
        parts << state.arg(image["version"].toString());
    }
    return parts.isEmpty() ? LogWords::tr("it lists none") : parts.join("; ");
}

QString replyInWords(const Packet& request, const QCborMap& reply) {
    const Command asked = request.command;
    if (const std::optional<Error> refusal = errorIn(reply)) {
        if (refusal == error::unsupported) return LogWords::tr("it has no such command");
        const QByteArray hash = request.body["hash"].toByteArray();
        if (refusal == error::hashNotFound && hash.count('\0') == hash.size()) return LogWords::tr("it can");
        return LogWords::tr("refused, %1").arg(describe(*refusal));
    }
    if (asked == command::imageState) return imagesInWords(reply["images"].toArray());
    if (asked == command::status) return reply["model"].toString() + ' ' + reply["serial"].toString();
    if (asked == command::parameters) return LogWords::tr("%1 bytes").arg(integerOr(reply["buf_size"], 0));
    if (asked == command::bootloader) return LogWords::tr("MCUboot's mode %1").arg(integerOr(reply["mode"], -1));
    if (reply["datetime"].isString()) return reply["datetime"].toString() + " UTC";
    return LogWords::tr("done");
}

} // namespace

QString exchangeInWords(const Packet& request, const std::optional<QCborMap>& reply) {
    const Command asked = request.command;
    const bool oneOfMany = asked == command::file || asked == command::upload ||
                           (asked == command::cuff && request.operation == Operation::Read);
    if (oneOfMany && reply && !errorIn(*reply)) return {};
    return LogWords::tr("%1: %2.").arg(requestInWords(request),
                                       reply ? replyInWords(request, *reply) : LogWords::tr("no reply"));
}

QString packetInBytes(const Packet& packet, const QByteArray& bytes) {
    const QCborMap& body = packet.body;
    QByteArrayList hidden{body["data"].toByteArray(), body["plan"]["token"].toString().toUtf8(),
                          body["study"]["token"].toString().toUtf8()};
    if (packet.command == command::cuff && !packet.isRequest()) hidden << bytes.mid(headerBytes);
    QByteArray shown = bytes.toHex(' ');
    for (const QByteArray& part : std::as_const(hidden)) {
        if (part.isEmpty()) continue;
        // A text that came in pieces is not found whole, and then all of the body is left out.
        const qsizetype found = bytes.indexOf(part, headerBytes), at = found < 0 ? headerBytes : found;
        const qsizetype size = found < 0 ? bytes.size() - headerBytes : part.size();
        shown.replace(3 * at, 3 * size - 1, LogWords::tr("[%1 bytes left out]").arg(size).toUtf8());
        break;
    }
    return QString("%1 %2/%3 %4")
        .arg(packet.isRequest() ? "->" : "<-", QString::number(packet.command.group),
             QString::number(packet.command.id), QString::fromUtf8(shown));
}

} // namespace mesor::link::smp
