#pragma once

#include "app/cli/command.h"
#include "app/usecases/importing.h"

#include <QTimeZone>

namespace mesor::cli {

/// The options that settle what a file leaves open.
QList<QCommandLineOption> readingOptions();
ReadOptions readOptionsFrom(const Arguments& arguments);
/// A recording whose span or kind the other options give is not first cut into wearings.
ReadOptions readOptionsForAnalysis(const Arguments& arguments);
/// Reads a file of studies and prints its warnings.
app::IncomingFile readAndWarn(const QString& path, const ReadOptions& options);

/// --zone, or else this computer's.
QTimeZone zoneFrom(const Arguments& arguments);

} // namespace mesor::cli
