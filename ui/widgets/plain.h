#pragma once

// Qt's labels, tooltips and message boxes guess whether a string is rich text. Those declared here never do, so a
// user's text is shown as it was typed.

#include "core/wording/text_table.h"
#include "ui/widgets/theme.h"

#include <QLabel>

namespace mesor::ui {

class PlainLabel : public QLabel {
public:
    explicit PlainLabel(const QString& text = {}, Ink ink = Ink::Text);

    PlainLabel* in(Type type);
    /// Keeps to one line, and is cut short where there is no room. The whole text is then its tooltip.
    PlainLabel* eliding();
    PlainLabel* wrapping();
    void setInk(Ink ink);
    /// Shows the text, or hides the label when there is none.
    void announce(const QString& text);
    [[nodiscard]] bool elides() const { return m_elides; }
    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    Ink m_ink;
    bool m_elides = false;
};

QString plainTip(const QString& text);

void showProblem(QWidget* parent, const QString& what, const QString& why);
void showNotice(QWidget* parent, const QString& what, const QString& detail = {});
/// Returns the position of the chosen answer, or -1 when the question is cancelled.
int ask(QWidget* parent, const QString& question, const QString& detail, const QStringList& answers,
        const QString& cancelText = {});
/// Like ask(), with a table under the question.
int askAbout(QWidget* parent, const QString& question, const wording::TextTable& facts, const QString& detail,
             const QStringList& answers, const QString& cancelText = {});

} // namespace mesor::ui
