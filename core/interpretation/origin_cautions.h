#pragma once

#include "core/interpretation/rule.h"

namespace mesor::rules {

// The cautions about where a study came from: whose it is, what its file left open, and its clock. cautions.cpp lists
// them.

std::optional<Notice> identityDiffers(const Case& subject);
std::optional<Notice> ageDiffers(const Case& subject);
std::optional<Notice> fileUnclear(const Case& subject);
std::optional<Notice> limitsFromAnArchive(const Case& subject);
std::optional<Notice> severalWearings(const Case& subject);
std::optional<Notice> zoneUnknown(const Case& subject);
std::optional<Notice> startUnknown(const Case& subject);
std::optional<Notice> clockWrong(const Case& subject);
std::optional<Notice> dateUnknown(const Case& subject);
std::optional<Notice> timesUnknown(const Case& subject);
std::optional<Notice> importWarning(const Case& subject);

} // namespace mesor::rules
