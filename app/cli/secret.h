#pragma once

#include <QString>

namespace mesor::cli {

/// Reads a password from the environment variable if it is set, or else from a line of standard input, which a terminal
/// does not echo.
QString readSecret(const char* variable, const QString& prompt);

} // namespace mesor::cli
