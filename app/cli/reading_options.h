#pragma once

#include "app/cli/command.h"
#include "app/usecases/importing.h"

#include <QTimeZone>

namespace mesor::cli {

/// The options that say how to read a file where its content does not tell, such as the order of its dates.
QList<QCommandLineOption> readingOptions();
ReadOptions readOptionsFrom(const Arguments& arguments);
/// Like readOptionsFrom(), but a long recording is not cut into separate wearings if other options give its span or
/// kind.
ReadOptions readOptionsForAnalysis(const Arguments& arguments);
/// Prints what the reader doubted, asked and left unused.
void warnAbout(const QString& input, const StudyFile& file);
/// Reads a file of studies and prints its warnings.
app::IncomingFile readAndWarn(const QString& path, const ReadOptions& options);

/// The time zone that --zone names, or else this computer's.
QTimeZone zoneFrom(const Arguments& arguments);

} // namespace mesor::cli
