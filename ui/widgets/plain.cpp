#include "ui/widgets/plain.h"

#include <QApplication>
#include <QMessageBox>
#include <QPushButton>

namespace mesor::ui {
namespace {

void fill(QMessageBox& box, QMessageBox::Icon icon, const QString& what, const QString& detail) {
    box.setWindowTitle("Mesor");
    box.setIcon(icon);
    // The informative text has no format of its own in this Qt, so both parts go into the main one.
    box.setTextFormat(Qt::PlainText);
    box.setText(detail.isEmpty() ? what : what + "\n\n" + detail);
}

} // namespace

PlainLabel::PlainLabel(const QString& text, Ink ink) : m_ink(ink) {
    setTextFormat(Qt::PlainText);
    setText(text);
    setInk(ink);
}

PlainLabel* PlainLabel::bold(double scale) {
    QFont bolder = font();
    bolder.setBold(true);
    bolder.setPointSizeF(bolder.pointSizeF() * scale);
    setFont(bolder);
    return this;
}

PlainLabel* PlainLabel::wrapping() {
    setWordWrap(true);
    return this;
}

void PlainLabel::setInk(Ink ink) {
    m_ink = ink;
    QPalette colors;
    // Both roles are set, because a label on the paper background takes its colour from Text and not from WindowText.
    if (ink != Ink::Text)
        for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text})
            colors.setColor(role, colorOf(ink, isDark(QApplication::palette())));
    if (colors != palette()) setPalette(colors);
}

void PlainLabel::announce(const QString& text) {
    setText(text);
    setHidden(text.isEmpty());
}

bool PlainLabel::event(QEvent* event) {
    if (event->type() == QEvent::PaletteChange && m_ink != Ink::Text &&
        palette().color(QPalette::WindowText) != colorOf(m_ink, isDark(QApplication::palette())))
        setInk(m_ink);
    return QLabel::event(event);
}

QString plainTip(const QString& text) {
    if (text.isEmpty()) return {};
    return QString("<p style='white-space:%1'>").arg(text.size() > 200 ? "pre-wrap" : "pre") + text.toHtmlEscaped() +
           "</p>";
}

void showProblem(QWidget* parent, const QString& what, const QString& why) {
    QMessageBox box(parent);
    fill(box, QMessageBox::Warning, what, why);
    box.exec();
}

void showNotice(QWidget* parent, const QString& what, const QString& detail) {
    QMessageBox box(parent);
    fill(box, QMessageBox::Information, what, detail);
    box.exec();
}

int ask(QWidget* parent, const QString& question, const QString& detail, const QStringList& answers,
        const QString& cancelText) {
    QMessageBox box(parent);
    fill(box, QMessageBox::Question, question, detail);
    QList<QAbstractButton*> buttons;
    for (const QString& answer : answers)
        buttons << box.addButton(answer, QMessageBox::AcceptRole);
    box.setDefaultButton(box.addButton(QMessageBox::Cancel));
    if (!cancelText.isEmpty()) box.defaultButton()->setText(cancelText);
    box.exec();
    return static_cast<int>(buttons.indexOf(box.clickedButton()));
}

} // namespace mesor::ui
