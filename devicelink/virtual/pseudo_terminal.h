#pragma once

#include <QString>

#include <chrono>

namespace mesor::link {

/// The device's end of a line whose other end is a serial port to any program.
class PseudoTerminal {
public:
    /// `link`, if given, is a symbolic link to the port for as long as this lives.
    explicit PseudoTerminal(const QString& link = {});
    ~PseudoTerminal();
    PseudoTerminal(const PseudoTerminal&) = delete;
    PseudoTerminal& operator=(const PseudoTerminal&) = delete;

    [[nodiscard]] QString path() const { return m_link.isEmpty() ? m_path : m_link; }
    /// Returns the bytes that have arrived, or nothing after `wait` at the latest.
    QByteArray read(std::chrono::milliseconds wait);
    /// Bytes that no program reads are lost, as they would be on a wire.
    void write(QByteArrayView bytes);
    /// Whether the program at the other end has set the port to this speed, which is one of those above 115200.
    [[nodiscard]] bool isSetTo(int baud) const;

private:
    struct Descriptor {
        int number = -1;
        ~Descriptor();
    };

    Descriptor m_master;
    Descriptor m_slave;
    QString m_path;
    QString m_link;
};

} // namespace mesor::link
