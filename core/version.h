#pragma once

namespace mesor {

/// The release, as "major.minor.patch". It is stored with every result.
const char* version();

} // namespace mesor
