#pragma once

#include "app/usecases/unit_session.h"

class QWidget;

namespace mesor::app {

struct UpdateStart {
    std::vector<UnitSession> units;
    std::optional<link::FirmwareImage> image;
    /// Asks the user for one more unit, over the given dialog.
    std::function<std::optional<UnitSession>(QWidget&)> connectAnother;
};

/// Returns the units as they are afterwards.
std::vector<UnitSession> updateInteractively(Desk& desk, QWidget& window, UpdateStart start);
void manageKeys(Desk& desk, QWidget& window);

} // namespace mesor::app
