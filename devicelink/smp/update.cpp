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
/// The first chunk of an upload must hold the image's whole header.
constexpr qsizetype imageHeaderBytes = 32;

// The usual words for a silent unit say that nothing was erased and point to the cable. Neither need be true here.
template <class Step>
auto ifSilent(const QString& cause, const Step& step) {
    try {
        return step();
    } catch (const LinkError& error) {
        if (error.fault() != LinkFault::NoReply && error.fault() != LinkFault::Unplugged) throw;
        throw LinkError(error.fault(), cause);
    }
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

/// Returns whether the device found the file's hash right, if it says.
std::optional<bool> sendFile(Client& client, const QByteArray& file) {
    const Timing& timing = client.timing();
    qint64 offset = 0, furthest = 0;
    // A device that loses power starts the upload again from nothing. Such setbacks are counted, so that one that never
    // gets further does not hold the host for ever.
    for (int setbacks = 0; setbacks < timing.attempts;) {
        const QCborMap reply = client.writeChunk(command::upload, chunkAt(offset, file, client.mostBodyBytes()),
                                                 offset == 0 ? timing.erase : timing.reply);
        const std::optional<qint64> wanted = integerIn(reply["off"], 0, file.size());
        if (!wanted) failMalformed("off");
        if (offset == 0)
            client.note(
                SmpUpdate::tr("Sending the image: the unit has %1 of its %2 bytes.").arg(*wanted).arg(file.size()));
        if (*wanted <= offset) ++setbacks;
        offset = *wanted;
        furthest = std::max(furthest, offset);
        client.progress().report(uploadShare * static_cast<double>(furthest) / static_cast<double>(file.size()));
        if (offset < file.size()) continue;
        client.note(SmpUpdate::tr("The whole image is sent."));
        return reply["match"].isBool() ? std::optional(reply["match"].toBool()) : std::nullopt;
    }
    throw LinkError(LinkFault::Damaged, SmpUpdate::tr("The unit keeps losing the upload. Check its battery."));
}

void eraseSpare(Client& client, const Slots& now) {
    const QCborMap slot = now.running.number == 0 ? QCborMap() : QCborMap{{"slot", 0}};
    client.write(
        command::erase, slot, [&] { return slotsNow(client).spare.hash.isEmpty(); }, client.timing().erase);
}

[[noreturn]] void failUnlisted(const FirmwareImage& image, const Slots& now) {
    const qsizetype own = now.running.hash.size();
    throw LinkError(
        LinkFault::Refused,
        own != image.hash.size()
            ? SmpUpdate::tr(
                  "The unit took the whole image but does not list it. The image has a SHA-%1 hash, and the unit's firmware has SHA-%2. Ask the maker for an image with SHA-%2.")
                  .arg(8 * image.hash.size())
                  .arg(8 * own)
            : SmpUpdate::tr(
                  "The unit took the whole image but does not list it. Ask the maker whether it is meant for this unit."));
}

// The image is sent again only where something points to the line.
void upload(Client& client, const FirmwareImage& image) {
    for (int attempt = 0; attempt < client.timing().attempts; ++attempt) {
        const std::optional<bool> whole = sendFile(client, image.bytes);
        const Slots now = slotsNow(client);
        // A bootloader in recovery lists nothing until it has restarted.
        if (now.running.hash == image.hash || (whole != false && (now.inRecovery || now.spare.hash == image.hash)))
            return;
        if (!now.inRecovery) eraseSpare(client, now);
        if (whole == true || (!whole && (attempt > 0 || now.running.hash.size() != image.hash.size())))
            failUnlisted(image, now);
    }
    throw LinkError(LinkFault::Damaged, SmpUpdate::tr("The image arrived damaged each time. Check the cable."));
}

QString silenceAfterRestart(const FirmwareImage& image) {
    return SmpUpdate::tr(
               "The unit has not answered since it restarted. Firmware %1 may hang, or may not speak on this port.")
        .arg(image.version);
}

// Returns the slots as they were if nothing has changed. The reset is sent only once, even if its reply is lost. A
// second one would end the trial of the image that the first had started.
Slots restart(Client& client, const Slots& before) {
    const Timing& timing = client.timing();
    client.writeOnce(command::reset, {}, timing.reply, timing.restart);
    for (const auto end = SteadyClock::now() + timing.resetDelay;; client.pause(timing.resetDelay / 16)) {
        const bool last = SteadyClock::now() >= end;
        Slots now = readSlots(client.readWithin(command::imageState, timing.restart));
        if (now != before || last) return now;
    }
}

void requireRunning(const Slots& now, const FirmwareImage& image, BootMode mode) {
    if (now.running.hash == image.hash) return;
    if (now.inRecovery)
        throw LinkError(
            LinkFault::Refused,
            SmpUpdate::tr(
                "The unit is still in serial recovery. Its bootloader may have rejected %1, or something holds it there, such as a button.")
                .arg(image.version));
    if (now.spare.hash == image.hash && (now.spare.pending || mode == BootMode::RamLoad))
        throw LinkError(LinkFault::Refused,
                        SmpUpdate::tr("The unit still runs %1, and may start %2 when it next restarts.")
                            .arg(now.running.version, image.version));
    throw LinkError(LinkFault::Reverted,
                    SmpUpdate::tr("Its bootloader rejected %1, or that firmware did not start.").arg(image.version));
}

// The request names no hash, so it confirms whichever image is running. With a hash, an image that had just been
// reverted would be booted for good.
void confirm(Client& client, const FirmwareImage& image, BootMode mode) {
    const auto confirmed = [&] {
        const Slots now = slotsNow(client);
        requireRunning(now, image, mode);
        return now.running.confirmed;
    };
    if (confirmed()) return;
    client.write(command::imageState, {{"confirm", true}}, confirmed);
    if (!confirmed()) throw LinkError(LinkFault::Refused, SmpUpdate::tr("The unit did not confirm the new firmware."));
}

// Returns the slots once the image waits for a restart, or is running because a loss of power has been one.
Slots markForBooting(Client& client, const FirmwareImage& image, BootMode mode) {
    Slots now;
    const auto marked = [&] {
        now = slotsNow(client);
        return now.running.hash == image.hash || now.spare.pending;
    };
    if (marked() || mode == BootMode::Recovery || mode == BootMode::RamLoad) return now;
    client.write(command::imageState, {{"hash", image.hash}, {"confirm", false}}, marked);
    marked();
    return now;
}

// Returns the slots with the image in place, or running.
Slots putInPlace(Client& client, const FirmwareImage& image, BootMode mode, const UpdateGuards& guards) {
    Slots now = slotsNow(client);
    // While another image runs on trial, the spare slot holds the firmware to go back to and cannot be written. A
    // restart ends that trial.
    if (now.running.hash != image.hash && !now.running.confirmed && now.spare.confirmed && !now.inRecovery)
        now = restart(client, now);
    if (now.inRecovery && mode != BootMode::Recovery)
        throw LinkError(LinkFault::Refused, SmpUpdate::tr("The unit has gone into serial recovery."));
    if (now.spare.pending && now.spare.hash != image.hash && !now.inRecovery) eraseSpare(client, now);
    if (now.running.hash == image.hash) return now;
    if (now.spare.hash != image.hash) upload(client, image);
    guards.beforeRestart();
    return markForBooting(client, image, mode);
}

} // namespace

void installImage(Client& client, const FirmwareImage& image, BootMode mode, const UpdateGuards& guards) {
    const Slots now =
        ifSilent(SmpUpdate::tr("The unit stopped answering, or was unplugged, before it could be restarted."),
                 [&] { return putInPlace(client, image, mode, guards); });
    ifSilent(silenceAfterRestart(image), [&] {
        if (now.running.hash != image.hash &&
            (now.spare.pending || mode == BootMode::Recovery || mode == BootMode::RamLoad))
            restart(client, now);
        guards.afterRestart();
    });
    ifSilent(SmpUpdate::tr("The unit restarted, and then stopped answering or was unplugged."),
             [&] { confirm(client, image, mode); });
    if (client.progress().onProgress) client.progress().onProgress(1);
}

} // namespace mesor::link::smp
