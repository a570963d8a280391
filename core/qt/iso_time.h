#pragma once

// Times as other programs read them, in ISO 8601. No translation or setting changes these forms.

#include "core/study/time.h"

#include <QString>

namespace mesor {

/// "2025-03-10T09:00:00", followed by "+01:00" where the stamp has an offset.
QString isoTime(const Stamp& stamp);
/// In UTC, with "+00:00".
QString isoInstant(Instant time);
/// "23:00", from a time after midnight. Whole days are dropped.
QString isoTimeOfDay(Seconds sinceMidnight);

} // namespace mesor
