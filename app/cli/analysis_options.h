#pragma once

#include "app/cli/command.h"
#include "app/usecases/importing.h"

#include <QTimeZone>

namespace mesor::cli {

/// The options that settle what a file leaves open.
QList<QCommandLineOption> readingOptions();
ReadOptions readOptionsFrom(const Arguments& arguments);
/// Reads a file of studies and prints its warnings.
app::IncomingFile readAndWarn(const QString& path, const ReadOptions& options);

/// --zone, or else this computer's.
QTimeZone zoneFrom(const Arguments& arguments);
/// From the values of --sleep.
std::vector<DailySpan> sleepFrom(const QStringList& values);
QList<QCommandLineOption> analysisOptions();
/// What the options change in a review. The rest stays as the file has it.
using Adjustment = std::function<Review(Review)>;
Adjustment adjustmentFrom(const Arguments& arguments);

} // namespace mesor::cli
