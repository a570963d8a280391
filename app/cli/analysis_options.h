#pragma once

#include "app/cli/command.h"
#include "app/usecases/importing.h"

namespace mesor::cli {

/// The options that settle what a file leaves open.
QList<QCommandLineOption> readingOptions();
ReadOptions readOptionsFrom(const Arguments& arguments);
/// Reads a file of studies and prints its warnings.
app::IncomingFile readAndWarn(const QString& path, const ReadOptions& options);

QList<QCommandLineOption> analysisOptions();
Review reviewFrom(const Arguments& arguments);

} // namespace mesor::cli
