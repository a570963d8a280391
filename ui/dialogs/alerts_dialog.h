#pragma once

#include "core/study/alert_levels.h"

#include <QString>

#include <optional>

class QWidget;

namespace mesor::ui {

/// Lets a person change where findings begin. `hint` says whose levels these are. Nothing when cancelled.
std::optional<AlertLevels> askForAlertLevels(QWidget* parent, const QString& hint, AlertLevels levels);

} // namespace mesor::ui
