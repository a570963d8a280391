#pragma once

#include <QByteArray>

#include <functional>
#include <optional>

namespace mesor {

struct Allowance {
    qint64 bytes = 0; ///< Of memory, beyond what the program holds already.
    unsigned seconds = 0;
};

/// Runs a library that cannot be trusted with a damaged file in a process of its own. Empty if the work crashed, threw,
/// or went beyond its allowance. The work must take no lock that another thread may hold.
std::optional<QByteArray> runIsolated(const std::function<QByteArray()>& work, Allowance allowance);

} // namespace mesor
