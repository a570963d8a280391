#pragma once

#include "devicelink/virtual/image_group.h"
#include "devicelink/virtual/pneumatics.h"
#include "devicelink/virtual/recorder.h"

namespace mesor::link::sim {

/// The virtual unit's firmware: a reply for each request. It knows nothing of the line.
class Device {
public:
    explicit Device(const UnitOptions& options);

    smp::Packet reply(const smp::Packet& request);
    /// Starts the firmware again, after a reset or a loss of power.
    void restart();
    [[nodiscard]] const Bootloader& bootloader() const { return m_images.bootloader(); }
    [[nodiscard]] Seconds clockError() const { return m_clockError; }
    [[nodiscard]] Recorder& recorder() { return m_recorder; }

private:
    Answer answer(const smp::Packet& request);
    Answer answerOs(const smp::Packet& request);
    Answer answerStudy(const smp::Packet& request);
    [[nodiscard]] std::vector<int> fasterBauds() const;
    Answer setClock(const QString& text);
    [[nodiscard]] QCborMap status() const;
    [[nodiscard]] Instant now() const;

    UnitOptions m_options;
    ImageGroup m_images;
    Recorder m_recorder;
    Pneumatics m_pneumatics;
    Storage m_clockStorage;
    Seconds m_clockError;
};

} // namespace mesor::link::sim
