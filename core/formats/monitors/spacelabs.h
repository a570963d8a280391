#pragma once

// Spacelabs `.abp` files, as UTF-8 text. docs/reference/formats.md describes them.

#include "core/formats/study_file.h"

namespace mesor::monitors {

bool isSpacelabs(const QByteArray& text);
/// Gives one study. readMonitorFile() names it after the file.
StudyFile readSpacelabs(const QByteArray& text, const ReadOptions& options);

} // namespace mesor::monitors
