#pragma once

// The folder devicelink/virtual is a simulated cuff unit that speaks Mesor's device protocol. It appears as a serial
// port, so tests and the demo use the same driver as a real unit does. cuff_program.h runs it as the program
// mesor-cuff.
//
// VirtualUnit takes requests from a Line, which imitates a cable's speed and faults on a PseudoTerminal, and hands them
// to a Device, which stands for the firmware. The Device passes each to its group of commands: Recorder for the study,
// file_group.h for the study's files, ImageGroup with its Bootloader for updates, and Pneumatics for checks. Storage
// keeps their state between runs, and unit_options.h has the settings.

#include "devicelink/virtual/unit_options.h"

#include <memory>

namespace mesor::link {

/// A simulated cuff unit on a pseudo-terminal. It serves on a thread of its own for as long as it lives.
class VirtualUnit {
public:
    /// Returns when the unit is ready. Refuses a state folder or a link that it cannot use.
    explicit VirtualUnit(const UnitOptions& options);
    ~VirtualUnit();

    /// The port to open.
    [[nodiscard]] QString path() const;
    /// Measures the whole schedule at once, and leaves the clock alone. False unless the unit is prepared.
    bool wear();
    /// As if it were switched off and on. It happens within a moment.
    void switchOffAndOn();

    /// What is really so, for comparing with what a host believes.
    struct Truth {
        QByteArray runningHash; ///< Empty in serial recovery.
        bool onTrial = false;
        bool hangs = false;
        Seconds clockError{0};
    };
    [[nodiscard]] Truth truth() const;

private:
    class Server;
    std::unique_ptr<Server> m_server;
};

} // namespace mesor::link
