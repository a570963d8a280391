#pragma once

#include <stdexcept>

namespace mesor {

/// An input, a device or the records turned a request down. The message is UTF-8, written for the user, and names
/// the cause. Whatever throws it has left stored data as it was.
///
/// A method that has no answer for good input does not throw: it returns an empty optional or a named cause.
class Refusal : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

} // namespace mesor
