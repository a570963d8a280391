#pragma once

// The parts that screens are made of: a card, a chip, a section's title and a button that looks like a link.

#include "ui/widgets/theme.h"

#include <QAbstractButton>
#include <QWidget>

#include <optional>

namespace mesor::ui {

class PlainLabel;

/// A rounded sheet of paper, with a coloured left edge where it needs attention.
class Card : public QWidget {
public:
    explicit Card(QLayout* content, const QMargins& margins = {padding, gap, padding, gap});
    void setTone(Tone tone);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Tone m_tone = Tone::Neutral;
};
/// A card with a section's title over its content.
Card* titled(const QString& title, QLayout* content);
void paintCard(QPainter& painter, const QRectF& rect, Tone tone, bool dark);

/// A few words on a tinted pill, led by their tone's sign. An urgent one is solid. Without words it is hidden.
class Chip : public QWidget {
    Q_OBJECT
    Q_PROPERTY(QString text READ accessibleName)
public:
    explicit Chip(const Badge& badge = {});
    void setBadge(const Badge& badge);
    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Badge m_badge;
};
QSizeF chipSize(const Badge& badge, const QFont& font);
/// In the painter's font. Words that the rectangle is too narrow for are cut short.
void paintChip(QPainter& painter, const QRectF& rect, const Badge& badge, bool dark);

class LinkButton : public QAbstractButton {
public:
    explicit LinkButton(const QString& text);
    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
};

template <class Action>
LinkButton* linkButton(const char* objectName, const QString& text, QObject* context, Action action) {
    auto* result = new LinkButton(text);
    result->setObjectName(objectName);
    QObject::connect(result, &QAbstractButton::clicked, context, std::move(action));
    return result;
}

PlainLabel* sectionTitle(const QString& text);
QWidget* hairline();

} // namespace mesor::ui
