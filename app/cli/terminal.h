#pragma once

#include <QString>

#include <optional>

namespace mesor::cli {

/// Reads a password from the environment variable if it is set, or else from a line of standard input, which a terminal
/// does not echo.
QString readSecret(const char* variable, const QString& prompt);

/// Whether a person can be asked.
bool isAtTerminal();
/// Asks a question whose answer is no unless it is yes.
bool agrees(const QString& question);
/// A line of standard input if one is waiting. Refuses once the input has ended.
std::optional<QString> lineIfTyped();

} // namespace mesor::cli
