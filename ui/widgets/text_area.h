#pragma once

#include <QPlainTextEdit>

namespace mesor::ui {

/// Several lines of plain text that, like a line edit, report when the user has finished with them.
class TextArea : public QPlainTextEdit {
    Q_OBJECT
public:
    TextArea();

    /// Leaves alone what the user is in the middle of typing.
    void showText(const QString& text);
    void finishEditing();
    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

signals:
    void edited(const QString& text);

protected:
    void focusOutEvent(QFocusEvent* event) override;
};

} // namespace mesor::ui
