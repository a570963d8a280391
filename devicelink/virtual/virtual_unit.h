#pragma once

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

private:
    class Server;
    std::unique_ptr<Server> m_server;
};

} // namespace mesor::link
