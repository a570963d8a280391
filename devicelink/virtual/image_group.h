#pragma once

#include "devicelink/virtual/answer.h"
#include "devicelink/virtual/bootloader.h"

namespace mesor::link::sim {

/// SMP's image group.
class ImageGroup {
public:
    explicit ImageGroup(const UnitOptions& options)
        : m_mode(options.boot), m_sha256Only(options.sha256Only), m_bootloader(options) {}

    Answer answer(const smp::Packet& request);
    /// An upload that was under way is forgotten.
    void restart();
    [[nodiscard]] const Bootloader& bootloader() const { return m_bootloader; }
    [[nodiscard]] const Flash& flash() const { return m_bootloader.flash(); }

private:
    struct Upload {
        qint64 length = 0;
        QByteArray sha;
        QByteArray received;
    };

    [[nodiscard]] QCborMap list() const;
    Answer setState(const QCborMap& request);
    std::optional<smp::Error> beginUpload(const QCborMap& request);
    Answer upload(const QCborMap& request);
    Answer erase(const QCborMap& request);
    Answer answerInRecovery(const smp::Packet& request);
    Answer uploadInRecovery(const QCborMap& request);

    BootMode m_mode;
    bool m_sha256Only;
    Bootloader m_bootloader;
    Upload m_upload;
};

} // namespace mesor::link::sim
