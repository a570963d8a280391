#pragma once

namespace mesor::ui {

/// From now on, the second half of a double click does not press a button that the first half brought under the
/// pointer, such as the answer to a question that nobody has read yet.
void ignoreStrayClicks();

} // namespace mesor::ui
