#pragma once

// core is the part of Mesor that runs without a window, a port or a database. Its folders read files, work out results
// and put them into words; docs/architecture.md has the map.
//
// The few files directly in core are shared by the whole program. Refusal, here, is the exception for bad input.
// progress.h lets long work report how far it has come and be cancelled, parallel.h spreads a loop over the processor's
// cores, and version.h names the release.

#include <stdexcept>

namespace mesor {

/// Thrown when a request cannot be met because of its input, a device or the records. The message is UTF-8, written for
/// the user, and names the cause. Whatever throws it has left stored data as it was.
///
/// A method that has no answer for good input does not throw: it returns an empty optional or a named cause.
class Refusal : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

} // namespace mesor
