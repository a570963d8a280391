#include "devicelink/virtual/bootloader.h"

#include "core/refusal.h"
#include "devicelink/firmware/image.h"
#include "devicelink/firmware/signing.h"

#include <QtEndian>

namespace mesor::link::sim {
namespace {

constexpr qsizetype sectorBytes = 4096;
constexpr int stepsInSector = 3;
constexpr quint32 imageMagic = 0x96F3B83D;
constexpr quint16 sha256Entry = 0x10, sha512Entry = 0x12;

QByteArray factoryImage() {
    return SigningKey(KeyKind::Ed25519, false).sign({.version = "1.0.0", .payload = "factory firmware"});
}

} // namespace

QString ImageLabel::versionText() const {
    const QString text = QString("%1.%2.%3").arg(version[0]).arg(version[1]).arg(version[2]);
    return version[3] == 0 ? text : text + '.' + QString::number(version[3]);
}

std::optional<ImageLabel> labelOf(const QByteArray& image) {
    const auto u16 = [&](qint64 at) { return qFromLittleEndian<quint16>(image.data() + at); };
    const auto u32 = [&](qint64 at) { return qFromLittleEndian<quint32>(image.data() + at); };
    if (image.size() < imageHeaderBytes || u32(0) != imageMagic) return std::nullopt;
    ImageLabel label{{static_cast<quint8>(image[20]), static_cast<quint8>(image[21]), u16(22), u32(24)}};
    const qint64 entries = qint64{u16(8)} + u16(10) + u32(12);
    if (entries + 4 > image.size() || entries + u16(entries + 2) > image.size()) return label;
    for (qint64 at = entries + 4; at + 4 <= entries + u16(entries + 2); at += 4 + u16(at + 2))
        if (u16(at) >= sha256Entry && u16(at) <= sha512Entry && u16(at + 2) <= 64)
            label.hash = image.mid(at + 4, u16(at + 2));
    return label;
}

bool ImageLabel::isNewerThan(const ImageLabel& other) const {
    return std::tie(version[0], version[1], version[2]) >
           std::tie(other.version[0], other.version[1], other.version[2]);
}

ImageLabel labelOrBlank(const QByteArray& image) {
    return labelOf(image).value_or(ImageLabel());
}

Bootloader::Bootloader(const UnitOptions& options)
    : m_model(options.model), m_faults(options.faults), m_mode(options.boot),
      m_inRecovery(options.boot == BootMode::Recovery), m_sha256Only(options.sha256Only),
      m_random(~options.faults.seed), m_storage(options.stateFolder, "flash") {
    if (options.key) m_keys.push_back(*options.key);
    if (const std::optional<QCborMap> kept = m_storage.load()) {
        const QCborMap& record = *kept;
        m_flash = {record["primary"].toByteArray(), record["secondary"].toByteArray(), record["scratch"].toByteArray(),
                   static_cast<Swap>(record["next"].toInteger())};
        if (record["steps"].isInteger()) m_flash.stepsDone = record["steps"].toInteger();
        if (record["counter"].isInteger()) m_flash.securityCounter = record["counter"].toInteger();
        m_flash.unverified = record["unverified"].toBool();
        m_flash.runsFromSlot1 = record["slot1"].toBool();
        m_flash.hanging = record["hanging"].toByteArray();
    } else {
        m_flash.unverified = options.withoutFirmware;
        if (!options.withoutFirmware) m_flash.primary = factoryImage();
    }
    if (m_inRecovery)
        save();
    else
        boot();
}

bool Bootloader::hangs() const {
    return !m_inRecovery && !m_flash.hanging.isEmpty() && m_flash.hanging == labelOrBlank(m_flash.primary).hash;
}

void Bootloader::boot() {
    if (m_flash.unverified && accepts(m_flash.primary)) adoptPrimary();
    m_inRecovery = m_flash.unverified;
    if (m_mode == BootMode::RamLoad) bootHigherVersion();
    for (bool running = false; !running;) {
        running = tryBoot();
        save();
    }
}

// Without a trial, a watchdog only starts the same firmware again, so one that fails to start is as silent as one that
// hangs.
void Bootloader::adoptPrimary() {
    m_flash.unverified = false;
    m_flash.securityCounter = std::max(m_flash.securityCounter, counterOf(m_flash.primary));
    if (m_random.chance(std::max(m_faults.hang, m_faults.failToStart)))
        m_flash.hanging = labelOrBlank(m_flash.primary).hash;
}

void Bootloader::bootHigherVersion() {
    if (!labelOrBlank(m_flash.secondary).isNewerThan(labelOrBlank(m_flash.primary))) return;
    if (!accepts(m_flash.secondary)) {
        storeSecondary({});
        return;
    }
    std::swap(m_flash.primary, m_flash.secondary);
    m_flash.runsFromSlot1 = !m_flash.runsFromSlot1;
    adoptPrimary();
}

void Bootloader::storePrimary(const QByteArray& image) {
    m_flash.primary = image;
    m_flash.unverified = true;
    storeSecondary({});
}

void Bootloader::storeSecondary(const QByteArray& image) {
    m_flash.secondary = image;
    request(Swap::None);
}

void Bootloader::request(Swap swap) {
    m_flash.next = swap;
    save();
}

// The security counter rises only when the new firmware is confirmed. If it rose earlier, the old firmware could not
// come back after a failed trial.
void Bootloader::confirm() {
    if (!m_flash.onTrial()) return;
    m_flash.securityCounter = std::max(m_flash.securityCounter, counterOf(m_flash.primary));
    storeSecondary({});
}

bool Bootloader::tryBoot() {
    if (m_flash.pending() && !m_flash.stepsDone && !accepts(m_flash.secondary)) storeSecondary({});
    if (m_flash.next == Swap::None) return true;
    if (m_mode == BootMode::Overwrite) {
        storePrimary(QByteArray(m_flash.secondary));
        adoptPrimary();
        return true;
    }
    if (!swapSlots()) return false;
    const Swap done = m_flash.next;
    m_flash.next = done == Swap::Revert ? Swap::None : Swap::Revert;
    if (done == Swap::Permanent) confirm();
    if (done == Swap::Test && m_faults.hang > 0 && m_random.chance(m_faults.hang))
        m_flash.hanging = labelOrBlank(m_flash.primary).hash;
    // The watchdog restarts a firmware that fails to start.
    return done != Swap::Test || !m_random.chance(m_faults.failToStart);
}

// A step leaves its source whole, so one that the power cut short is simply done again.
bool Bootloader::swapSlots() {
    const qsizetype sectors =
        (std::max(m_flash.primary.size(), m_flash.secondary.size()) + sectorBytes - 1) / sectorBytes;
    m_flash.primary = m_flash.primary.leftJustified(sectors * sectorBytes, '\xff');
    m_flash.secondary = m_flash.secondary.leftJustified(sectors * sectorBytes, '\xff');
    m_flash.scratch.resize(sectorBytes, '\xff');
    constexpr double mostPowerLoss = 0.5; // So that every swap ends.
    for (qint64 step = m_flash.stepsDone.value_or(0); step < sectors * stepsInSector; ++step) {
        m_flash.stepsDone = step;
        const qsizetype at = step / stepsInSector * sectorBytes;
        const std::array places{m_flash.scratch.data(), m_flash.secondary.data() + at, m_flash.primary.data() + at};
        char* target = places[step % stepsInSector];
        std::fill_n(target, sectorBytes, '\xff');
        if (m_random.chance(std::min(m_faults.powerLoss, mostPowerLoss))) return false;
        std::copy_n(places[(step + 1) % stepsInSector], sectorBytes, target);
    }
    m_flash.stepsDone.reset();
    return true;
}

std::optional<unsigned> Bootloader::counterOf(const QByteArray& image) const {
    return verifyImage(image, m_keys).securityCounter;
}

bool Bootloader::accepts(const QByteArray& image) const {
    try {
        const FirmwareImage verified = verifyImage(image, m_keys);
        return verified.securityCounter.value_or(0) >= m_flash.securityCounter.value_or(0) &&
               (verified.model.isEmpty() || verified.modelInDoubt || verified.model == m_model) &&
               (!m_sha256Only || verified.hash.size() == sha256Bytes);
    } catch (const Refusal&) {
        return false;
    }
}

void Bootloader::save() const {
    m_storage.save(
        {{"primary", m_flash.primary},
         {"secondary", m_flash.secondary},
         {"scratch", m_flash.scratch},
         {"unverified", m_flash.unverified},
         {"slot1", m_flash.runsFromSlot1},
         {"hanging", m_flash.hanging},
         {"next", static_cast<int>(m_flash.next)},
         {"steps", m_flash.stepsDone ? QCborValue(*m_flash.stepsDone) : QCborValue()},
         {"counter", m_flash.securityCounter ? QCborValue(qint64{*m_flash.securityCounter}) : QCborValue()}});
}

} // namespace mesor::link::sim
