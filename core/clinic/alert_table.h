#pragma once

#include "core/study/alert_levels.h"

#include <QString>

#include <vector>

namespace mesor {

/// One of the levels that a clinic can change. The dialog, the command line and the stored settings all read this list.
struct AlertLevel {
    const char* code; ///< Stored, and typed on the command line. It never changes.
    double AlertLevels::*value;
    int least, most;
    const char* untranslatedName;

    [[nodiscard]] QString name() const;
};

const std::vector<AlertLevel>& alertLevels();

} // namespace mesor
