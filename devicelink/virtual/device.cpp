#include "devicelink/virtual/device.h"

#include "core/refusal.h"
#include "devicelink/port.h"

namespace mesor::link::sim {

using namespace smp;

Device::Device(const UnitOptions& options)
    : m_options(options), m_images(options), m_recorder(options), m_pneumatics(m_options),
      m_clockStorage(options.stateFolder, "clock"),
      m_clockError(m_clockStorage.load().value_or(QCborMap()).value("error").toInteger(options.clockError.count())) {}

Packet Device::reply(const Packet& request) {
    Answer result;
    try {
        result = request.version > 2 ? error::versionTooNew : answer(request);
    } catch (const Refusal& refusal) {
        qWarning("%s", refusal.what());
        result = error::unknown;
    }
    const int version = std::min(request.version, 2);
    const Error* failure = std::get_if<Error>(&result);
    return {request.replyOperation(), version, request.command, request.sequence,
            failure ? errorReply(*failure, version) : std::get<QCborMap>(result)};
}

Answer Device::answer(const Packet& request) {
    const std::optional<HeldStudy>& study = m_recorder.study();
    if (bootloader().inRecovery() && request.command.group != imageGroup && request.command != command::echo &&
        request.command != command::reset)
        return error::unsupported;
    switch (request.command.group) {
    case osGroup: return answerOs(request);
    case imageGroup: return m_images.answer(request);
    case fileGroup: return answerFileRequest(request, study ? study->files : Files(), m_options.bufferBytes);
    case studyGroup: return m_options.standardOnly ? error::unsupported : answerStudy(request);
    default: return error::unsupported;
    }
}

void Device::restart() {
    m_pneumatics.restart();
    m_images.restart();
}

Answer Device::answerStudy(const Packet& request) {
    const bool write = request.operation == Operation::Write;
    const std::optional<HeldStudy>& study = m_recorder.study();
    if (request.command == command::status && !write) return status();
    if (m_options.firstProtocol) return m_recorder.answer(request, now());
    if (request.command == command::cuff) return m_pneumatics.answer(request, study && study->state.recording);
    if (request.command == command::speed && write) {
        const qint64 baud = integerOr(request.body["baud"], -1);
        if (baud == 0 || std::ranges::count(fasterBauds(), baud) > 0) return QCborMap();
        return error::beyondLimits;
    }
    if (request.command == command::plan && write && m_pneumatics.inUse()) return error::cuffInUse;
    return m_recorder.answer(request, now());
}

std::vector<int> Device::fasterBauds() const {
    std::vector<int> bauds;
    for (const int baud : {2 * usualBaud, 4 * usualBaud, 8 * usualBaud})
        if (baud <= m_options.fastestBaud && baud > m_options.baud.value_or(0) && !m_options.firstProtocol)
            bauds.push_back(baud);
    return bauds;
}

Answer Device::answerOs(const Packet& request) {
    const bool write = request.operation == Operation::Write;
    if (request.command == command::echo) {
        if (!request.body["d"].isString()) return error::badInput;
        return QCborMap{{"r", request.body["d"]}};
    }
    if (request.command == command::clock)
        return write ? setClock(request.body["datetime"].toString()) : QCborMap{{"datetime", clockText(now())}};
    if (request.command == command::reset && write) return QCborMap();
    // Zephyr's test servers do not have this command, and nothing else shows a bootloader that overwrites.
    if (request.command == command::bootloader && !write && m_options.boot == BootMode::Overwrite)
        return QCborMap{{"mode", 2}};
    if (request.command == command::parameters && !write)
        return QCborMap{{"buf_size", m_options.bufferBytes}, {"buf_count", 4}};
    return error::unsupported;
}

Answer Device::setClock(const QString& text) {
    const std::optional<Instant> time = readClockText(text);
    if (!time) return error::badInput;
    if (m_options.faults.stuckClock) return QCborMap();
    m_clockError += *time - now();
    m_clockStorage.save({{"error", qint64{m_clockError.count()}}});
    return QCborMap();
}

QCborMap Device::status() const {
    UnitStatus status{.model = m_options.model.toStdString(),
                      .serial = m_options.serial().toStdString(),
                      .securityCounter = m_images.flash().securityCounter,
                      .batteryPercent = m_options.batteryPercent,
                      .simulated = true,
                      .canHoldPressure = !m_options.firstProtocol,
                      .canTakeTestReading = !m_options.firstProtocol,
                      .fasterBauds = fasterBauds()};
    if (const std::optional<HeldStudy>& study = m_recorder.study()) status.study = study->state;
    return toCbor(status);
}

Instant Device::now() const {
    return std::chrono::floor<Seconds>(std::chrono::system_clock::now()) + m_clockError;
}

} // namespace mesor::link::sim
