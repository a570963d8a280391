#pragma once

#include <QString>

namespace mesor::cli {

/// From the environment variable if it is set, or else a line of standard input, which a terminal does not echo.
QString readSecret(const char* variable, const QString& prompt);

} // namespace mesor::cli
