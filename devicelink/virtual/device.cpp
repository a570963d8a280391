#include "devicelink/virtual/device.h"

#include "core/refusal.h"

namespace mesor::link::sim {

using namespace smp;

Device::Device(const UnitOptions& options)
    : m_options(options), m_images(options), m_recorder(options), m_clockStorage(options.stateFolder, "clock"),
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
    switch (request.command.group) {
    case osGroup: return answerOs(request);
    case imageGroup: return m_images.answer(request);
    case fileGroup: return answerFileRequest(request, study ? study->files : Files(), m_options.bufferBytes);
    case studyGroup:
        if (m_options.standardOnly) return error::unsupported;
        if (request.command == command::status && request.operation == Operation::Read) return status();
        return m_recorder.answer(request, now());
    default: return error::unsupported;
    }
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
    if (request.command == command::parameters && !write)
        return QCborMap{{"buf_size", m_options.bufferBytes}, {"buf_count", 4}};
    return error::unsupported;
}

Answer Device::setClock(const QString& text) {
    const std::optional<Instant> time = readClockText(text);
    if (!time) return error::badInput;
    m_clockError += *time - now();
    m_clockStorage.save({{"error", qint64{m_clockError.count()}}});
    return QCborMap();
}

QCborMap Device::status() const {
    UnitStatus status{.model = m_options.model.toStdString(),
                      .serial = QString("SIM-%1").arg(m_options.seed, 6, 10, QChar('0')).toStdString(),
                      .securityCounter = m_images.flash().securityCounter,
                      .batteryPercent = m_options.batteryPercent,
                      .simulated = true};
    if (const std::optional<HeldStudy>& study = m_recorder.study()) status.study = study->state;
    return toCbor(status);
}

Instant Device::now() const {
    return std::chrono::floor<Seconds>(std::chrono::system_clock::now()) + m_clockError;
}

} // namespace mesor::link::sim
