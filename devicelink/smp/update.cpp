#include "devicelink/smp/update.h"

#include "core/formats/sha256.h"

#include <QCoreApplication>

namespace mesor::link::smp {
namespace {

struct SmpUpdate {
    Q_DECLARE_TR_FUNCTIONS(SmpUpdate)
};

/// The upload's share of the progress bar. The rest is for the restart.
constexpr double uploadShare = 0.9;
constexpr qsizetype longestVersion = 32;
/// The first chunk of an upload must hold the image's whole header.
constexpr qsizetype imageHeaderBytes = 32;

Slots slotsNow(Client& client) {
    return readSlots(client.read(command::imageState));
}

QCborMap chunkAt(qint64 offset, const QByteArray& file, qsizetype mostBodyBytes) {
    constexpr int lengthBytes = 2, flashWordBytes = 4;
    QCborMap body{{"off", offset}, {"data", QByteArray()}};
    const auto room = [&] {
        return (mostBodyBytes - body.toCborValue().toCbor().size() - lengthBytes) / flashWordBytes * flashWordBytes;
    };
    if (offset == 0) {
        body[QLatin1String("len")] = file.size();
        body[QLatin1String("sha")] = sha256(file);
        if (room() < imageHeaderBytes) body.remove(QLatin1String("sha"));
    }
    body[QLatin1String("data")] = file.mid(offset, room());
    return body;
}

/// False if the device says that what it received has another hash.
bool sendFile(Client& client, const QByteArray& file) {
    const Timing& timing = client.timing();
    qint64 offset = 0, furthest = 0;
    // A device that loses power starts the upload again from nothing. Such setbacks are counted, so that one that never
    // gets further does not hold the host for ever.
    for (int setbacks = 0; setbacks < timing.attempts;) {
        const QCborMap reply = client.writeChunk(command::upload, chunkAt(offset, file, client.mostBodyBytes()),
                                                 offset == 0 ? timing.erase : timing.reply);
        const std::optional<qint64> wanted = integerIn(reply["off"], 0, file.size());
        if (!wanted) failMalformed("off");
        if (offset == 0) client.note(QString("upload: the unit has %1 of %2 bytes").arg(*wanted).arg(file.size()));
        if (*wanted <= offset) ++setbacks;
        offset = *wanted;
        furthest = std::max(furthest, offset);
        client.progress().report(uploadShare * static_cast<double>(furthest) / static_cast<double>(file.size()));
        if (offset == file.size()) return reply["match"].toBool(true);
    }
    throw LinkError(
        LinkFault::Damaged,
        SmpUpdate::tr("The unit keeps losing the upload. Its firmware is unchanged. Check its battery and try again."));
}

void eraseSpare(Client& client) {
    client.write(
        command::erase, {}, [&] { return slotsNow(client).spare.hash.isEmpty(); }, client.timing().erase);
}

void upload(Client& client, const FirmwareImage& image) {
    for (int attempt = 0; attempt < client.timing().attempts; ++attempt) {
        if (sendFile(client, image.bytes) && slotsNow(client).spare.hash == image.hash) return;
        eraseSpare(client);
    }
    throw LinkError(
        LinkFault::Damaged,
        SmpUpdate::tr(
            "The image arrived damaged each time. The unit's firmware is unchanged. Check the cable and try again."));
}

// The reset is sent only once, even if its reply is lost. A second one would end the trial of the image that the first
// had started.
Slots restart(Client& client, const Slots& before) {
    const Timing& timing = client.timing();
    client.writeOnce(command::reset, {}, timing.reply, timing.restart);
    for (const auto end = SteadyClock::now() + timing.resetDelay;;) {
        const bool last = SteadyClock::now() >= end;
        Slots now = readSlots(client.readWithin(command::imageState, timing.restart));
        if (now.running.hash != before.running.hash || now.running.confirmed != before.running.confirmed ||
            now.spare.pending != before.spare.pending)
            return now;
        if (last)
            throw LinkError(
                LinkFault::NoReply,
                SmpUpdate::tr(
                    "The unit did not restart, and still runs firmware %1. Run the update again to finish it.")
                    .arg(now.running.version));
        client.pause(timing.resetDelay / 16);
    }
}

void requireRunning(const Slots& now, const FirmwareImage& image) {
    if (now.running.hash != image.hash)
        throw LinkError(
            LinkFault::Reverted,
            SmpUpdate::tr(
                "The unit went back to firmware %1: its bootloader rejected %2, or that did not start. The unit can be used as before.")
                .arg(now.running.version, image.version));
}

// The request names no hash, so it confirms whichever image is running. With a hash, an image that had just been
// reverted would be booted for good.
void confirm(Client& client, const FirmwareImage& image) {
    const auto confirmed = [&] {
        const Slots now = slotsNow(client);
        requireRunning(now, image);
        return now.running.confirmed;
    };
    if (confirmed()) return;
    client.write(command::imageState, {{"confirm", true}}, confirmed);
    if (!confirmed())
        throw LinkError(LinkFault::Refused,
                        SmpUpdate::tr("The unit runs the new firmware but did not confirm it. Run the update again."));
}

void bootOnTrial(Client& client, const FirmwareImage& image) {
    Slots now;
    const auto marked = [&] {
        now = slotsNow(client);
        return now.running.hash == image.hash || now.spare.pending;
    };
    if (!marked()) {
        client.write(command::imageState, {{"hash", image.hash}, {"confirm", false}}, marked);
        marked();
    }
    // The unit is restarted only if the image is still pending. A loss of power may have restarted it already.
    requireRunning(now.spare.pending ? restart(client, now) : now, image);
}

} // namespace

Slots readSlots(const QCborMap& imageState) {
    if (!imageState["images"].isArray()) failMalformed("images");
    const QCborArray images = imageState["images"].toArray();
    Slots found;
    for (const auto& item : images) {
        const QCborMap entry = item.toMap();
        if (integerOr(entry["image"], 0) != 0) continue;
        QString version = entry["version"].toString().left(longestVersion);
        version.removeIf([](QChar character) { return !character.isPrint(); });
        Slot& slot = entry["active"].toBool() ? found.running : found.spare;
        slot = {version, entry["hash"].toByteArray(), entry["pending"].toBool(), entry["confirmed"].toBool()};
    }
    return found;
}

void installImage(Client& client, const FirmwareImage& image, const std::function<void()>& check) {
    Slots now = slotsNow(client);
    // While another image runs on trial, the spare slot holds the firmware to go back to and cannot be written. A
    // restart ends that trial.
    if (now.running.hash != image.hash && !now.running.confirmed && now.spare.confirmed) now = restart(client, now);
    if (now.spare.pending && now.spare.hash != image.hash) eraseSpare(client);
    if (now.running.hash != image.hash) {
        if (now.spare.hash != image.hash) upload(client, image);
        check();
        bootOnTrial(client, image);
    }
    confirm(client, image);
    if (client.progress().onProgress) client.progress().onProgress(1);
}

} // namespace mesor::link::smp
