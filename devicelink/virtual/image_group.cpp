#include "devicelink/virtual/image_group.h"

#include "core/formats/sha256.h"

#include <utility>

namespace mesor::link::sim {

using namespace smp;

Answer ImageGroup::answer(const Packet& request) {
    const bool write = request.operation == Operation::Write;
    if (m_bootloader.inRecovery()) return answerInRecovery(request);
    if (request.command == command::imageState && write && m_mode == BootMode::RamLoad) return error::unsupported;
    if (request.command == command::imageState) return write ? setState(request.body) : list();
    if (request.command == command::upload && write) return upload(request.body);
    if (request.command == command::erase && write) return erase(request.body);
    return error::unsupported;
}

// The key `simulated` is the only way in which this differs from MCUboot. It lets a demo image through.
Answer ImageGroup::answerInRecovery(const Packet& request) {
    const bool write = request.operation == Operation::Write;
    if (request.command == command::upload && write) return uploadInRecovery(request.body);
    if (request.command != command::imageState || write) return error::unsupported;
    QCborArray images;
    if (const ImageLabel label = labelOrBlank(flash().primary); !flash().unverified)
        images << QCborMap{{"slot", 0}, {"version", label.versionText()}, {"hash", label.hash}};
    return QCborMap{{"images", images}, {"simulated", true}};
}

// Nothing is checked, and nothing is resumed: a first chunk always erases the firmware.
Answer ImageGroup::uploadInRecovery(const QCborMap& request) {
    const qint64 offset = integerOr(request["off"], -1), length = integerOr(request["len"], 0);
    const QByteArray data = request["data"].toByteArray();
    if (offset < 0 || (offset == 0 && (length <= 0 || length > slotBytes))) return error::badInput;
    if (offset == 0) {
        m_bootloader.storePrimary({});
        m_upload = {length};
    }
    if (offset == m_upload.received.size()) {
        if (offset + data.size() > m_upload.length) return error::badInput;
        m_upload.received += data;
        if (m_upload.received.size() == m_upload.length) m_bootloader.storePrimary(m_upload.received);
    }
    return QCborMap{{"rc", 0}, {"off", m_upload.received.size()}};
}

void ImageGroup::restart() {
    m_upload = {};
    m_bootloader.boot();
}

QCborMap ImageGroup::list() const {
    QCborArray images;
    for (const bool active : {true, false}) {
        const ImageLabel label = labelOrBlank(active ? flash().primary : flash().secondary);
        if (label.hash.isEmpty() || (m_sha256Only && label.hash.size() != sha256Bytes)) continue;
        const bool first = active != flash().runsFromSlot1;
        images.insert(first ? 0 : images.size(), QCborMap{{"slot", first ? 0 : 1},
                                                          {"version", label.versionText()},
                                                          {"hash", label.hash},
                                                          {"bootable", true},
                                                          {"pending", !active && flash().pending()},
                                                          {"confirmed", active != flash().onTrial()},
                                                          {"active", active},
                                                          {"permanent", !active && flash().next == Swap::Permanent}});
    }
    return {{"images", images}, {"splitStatus", 0}};
}

Answer ImageGroup::setState(const QCborMap& request) {
    const QByteArray hash = request["hash"].toByteArray();
    const bool confirm = request["confirm"].toBool();
    if (hash.isEmpty() || hash == labelOrBlank(flash().primary).hash) {
        if (!confirm) return hash.isEmpty() ? error::badHash : error::testOfActive;
        m_bootloader.confirm();
    } else if (hash != labelOrBlank(flash().secondary).hash) {
        return error::hashNotFound;
    } else if (!flash().onTrial()) {
        m_bootloader.request(confirm ? Swap::Permanent : Swap::Test);
    }
    return list();
}

std::optional<Error> ImageGroup::beginUpload(const QCborMap& request) {
    const QByteArray data = request["data"].toByteArray(), sha = request["sha"].toByteArray();
    const qint64 length = integerOr(request["len"], 0);
    if (data.size() < imageHeaderBytes) return error::shortHeader;
    if (length <= 0) return error::badLength;
    const std::optional<ImageLabel> label = labelOf(data);
    if (!label) return error::badMagic;
    if (!sha.isEmpty() && sha == m_upload.sha && length == m_upload.length) return std::nullopt;
    if (flash().next != Swap::None || integerOr(request["image"], 0) != 0) return error::noFreeSlot;
    if (length > slotBytes) return error::tooLarge;
    if (request["upgrade"].toBool() && !label->isNewerThan(labelOrBlank(flash().primary))) return error::notNewer;
    m_bootloader.storeSecondary({});
    m_upload = {length, sha};
    return std::nullopt;
}

Answer ImageGroup::upload(const QCborMap& request) {
    const qint64 offset = integerOr(request["off"], -1);
    const QByteArray data = request["data"].toByteArray();
    if (offset < 0) return error::badInput;
    if (offset == 0)
        if (const std::optional<Error> refused = beginUpload(request)) return *refused;
    if (offset != m_upload.received.size()) return QCborMap{{"off", m_upload.received.size()}};
    if (offset + data.size() > m_upload.length) return error::overrun;
    m_upload.received += data;
    QCborMap reply{{"off", m_upload.received.size()}};
    if (m_upload.received.size() < m_upload.length) return reply;
    const Upload whole = std::exchange(m_upload, {});
    const bool checked = whole.sha.size() == sha256Bytes, match = sha256(whole.received) == whole.sha;
    if (checked) reply[QLatin1String("match")] = match;
    if (!checked || match) m_bootloader.storeSecondary(whole.received);
    return reply;
}

Answer ImageGroup::erase(const QCborMap& request) {
    if (integerOr(request["slot"], 1) != (flash().runsFromSlot1 ? 0 : 1)) return error::badSlot;
    if (flash().onTrial()) return error::noFreeSlot;
    m_upload = {};
    m_bootloader.storeSecondary({});
    return QCborMap();
}

} // namespace mesor::link::sim
