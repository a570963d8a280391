#pragma once

#include "devicelink/virtual/image_group.h"
#include "devicelink/virtual/recorder.h"

namespace mesor::link::sim {

/// The virtual unit's firmware: a reply for each request. It knows nothing of the line.
class Device {
public:
    explicit Device(const UnitOptions& options);

    smp::Packet reply(const smp::Packet& request);
    /// Starts the firmware again, after a reset or a loss of power.
    void restart() { m_images.restart(); }
    [[nodiscard]] Recorder& recorder() { return m_recorder; }

private:
    Answer answer(const smp::Packet& request);
    Answer answerOs(const smp::Packet& request);
    Answer setClock(const QString& text);
    [[nodiscard]] QCborMap status() const;
    [[nodiscard]] Instant now() const;

    UnitOptions m_options;
    ImageGroup m_images;
    Recorder m_recorder;
    Storage m_clockStorage;
    Seconds m_clockError;
};

} // namespace mesor::link::sim
