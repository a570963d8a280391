#pragma once

class QPushButton;

namespace mesor::ui {

/// Gives every control Mesor's typeface, shapes and colours, the same on every desktop. It also keeps the wheel from
/// changing a field that lacks the focus, and makes Tab follow the layout.
void applyStyle();

/// Marks the one button of a screen or dialog that most people will want next.
QPushButton* accented(QPushButton* button);

} // namespace mesor::ui
