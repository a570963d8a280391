#pragma once

#include <QString>

namespace mesor::app {

inline constexpr int shortestPassword = 8;

/// Returns "scrypt$N$r$p$salt$key", with a fresh salt. Refuses a password that is too short.
QString hashPassword(const QString& password);
/// Takes as long for an empty hash, which nothing matches, as for a real one.
bool passwordMatches(const QString& password, const QString& hash);

} // namespace mesor::app
