#pragma once

#include "core/study/alert_levels.h"

#include <QString>

#include <optional>

class QWidget;

namespace mesor::ui {

/// Lets a person change the levels at which findings are reported. `hint` says whose levels these are. Returns nothing
/// when cancelled.
std::optional<AlertLevels> askForAlertLevels(QWidget* parent, const QString& hint, AlertLevels levels);

} // namespace mesor::ui
