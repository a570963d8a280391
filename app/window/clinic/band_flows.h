#pragma once

#include "app/usecases/bands.h"

class QWidget;

namespace mesor::app {

void manageBands(Desk& desk, QWidget& window);
/// Asks for a band file and keeps it in the library.
std::optional<Band> importBandInteractively(Desk& desk, QWidget& parent);

} // namespace mesor::app
