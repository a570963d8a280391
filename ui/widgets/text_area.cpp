#include "ui/widgets/text_area.h"

namespace mesor::ui {

TextArea::TextArea() {
    setTabChangesFocus(true);
}

void TextArea::showText(const QString& text) {
    if (!document()->isModified() && text != toPlainText()) setPlainText(text);
}

void TextArea::finishEditing() {
    if (!document()->isModified()) return;
    document()->setModified(false);
    emit edited(toPlainText());
}

QSize TextArea::sizeHint() const {
    return {240, fontMetrics().lineSpacing() * 3 + 14};
}

QSize TextArea::minimumSizeHint() const {
    return {120, fontMetrics().lineSpacing() * 2 + 14};
}

void TextArea::focusOutEvent(QFocusEvent* event) {
    QPlainTextEdit::focusOutEvent(event);
    if (event->reason() != Qt::PopupFocusReason) finishEditing();
}

} // namespace mesor::ui
