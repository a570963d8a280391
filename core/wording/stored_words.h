#pragma once

// Some of Mesor's own words are kept with a study or sent to programs, and so are English whatever the language: the
// names of derived limits, a unit's reasons for a failure, and marks on a reading. They are translated when shown.

#include <QString>

#include <string_view>

namespace mesor::wording {

/// Those words in the language in use. Any other text, such as a person's or another maker's, is returned as it is.
QString storedWords(std::string_view stored);

} // namespace mesor::wording
