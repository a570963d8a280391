#pragma once

// Contec `.awp` files, as UTF-8 text. docs/reference/formats.md describes them.

#include "core/formats/study_file.h"

namespace mesor::monitors {

bool isContec(const QByteArray& text);
/// Gives one study. readMonitorFile() names it after the file.
StudyFile readContec(const QByteArray& text, const ReadOptions& options);

} // namespace mesor::monitors
