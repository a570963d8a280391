#pragma once

// The parts that set a conclusion apart: a card, a chip, a section's title and a button that looks like a link.

#include "ui/widgets/theme.h"

#include <QAbstractButton>
#include <QWidget>

#include <optional>

namespace mesor::ui {

class PlainLabel;

/// A rounded sheet of paper, with a coloured left edge where it needs attention.
class Card : public QWidget {
public:
    explicit Card(QLayout* content);
    void setAccent(std::optional<Ink> ink);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::optional<Ink> m_accent;
};

/// A few words on a tinted pill. A solid one is for what is urgent.
class Chip : public QWidget {
public:
    Chip(QString text, Ink ink, bool solid = false);
    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString m_text;
    Ink m_ink;
    bool m_solid;
};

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
    QObject::connect(result, &QAbstractButton::clicked, context, action);
    return result;
}

PlainLabel* sectionTitle(const QString& text);
/// Lets content scroll up and down on paper, and never sideways.
QWidget* scrollingOnPaper(QWidget* content);

} // namespace mesor::ui
