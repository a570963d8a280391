#pragma once

// The options that put a study's clock right and choose its span.

#include "app/cli/command.h"

namespace mesor::cli {

std::optional<std::chrono::year_month_day> dateFrom(const Arguments& arguments, const QString& option);

QList<QCommandLineOption> timeOptions();
/// Applies these options to a review. The clock is corrected first, so the span's times are read on the corrected
/// clock.
using TimeAdjustment = std::function<void(Review&, const Study&)>;
TimeAdjustment timeAdjustmentFrom(const Arguments& arguments);

} // namespace mesor::cli
