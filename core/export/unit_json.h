#pragma once

// The JSON of `mesor-cli units` and `mesor-cli unit`, one line each.

#include "core/clinic/known_unit.h"
#include "core/clinic/live_cuff.h"

#include <QByteArray>

namespace mesor {

QByteArray unitJson(const KnownUnit& unit);
QByteArray unitEventJson(const UnitEvent& event);
QByteArray unitCheckJson(const UnitCheck& check);
QByteArray testReadingJson(const LiveCuff& cuff, bool simulated);

} // namespace mesor
