#pragma once

// The folder ui/widgets holds the small controls that the screens and dialogs are built from. This header has the
// functions that name controls and arrange them in rows and columns, which keep constructors short and controls alike.
//
// plain.h has labels and message boxes that never read a user's text as markup. theme.h has the colours and sizes,
// style.h gives them to Qt's own controls, and card.h and icons.h have the parts that Mesor draws itself. The other
// files hold controls, such as a table, a field for a pressure, and the picker of a cuff unit.

#include "core/study/time.h"

#include <QBoxLayout>
#include <QDateTimeEdit>
#include <QDialog>
#include <QPushButton>
#include <QScrollArea>

namespace mesor::ui {

/// Names a control for assistive tools and for tests.
template <class Widget>
Widget* named(Widget* widget, const char* objectName, const QString& accessibleName = {}) {
    widget->setObjectName(objectName);
    if (!accessibleName.isEmpty()) widget->setAccessibleName(accessibleName);
    return widget;
}

template <class Action>
QPushButton* button(const char* objectName, const QString& text, QObject* context, Action action) {
    auto* result = named(new QPushButton(text), objectName);
    result->setAutoDefault(false);
    QObject::connect(result, &QPushButton::clicked, context, std::move(action));
    return result;
}

/// A widget or a layout in a row or column, with its share of the spare room. `stretch` alone is empty room.
struct Item {
    Item(QWidget* content, int share = 0) : widget(content), stretch(share) {}
    Item(QLayout* content, int share = 0) : layout(content), stretch(share) {}
    explicit constexpr Item(int share) : stretch(share) {}

    QWidget* widget = nullptr;
    QLayout* layout = nullptr;
    int stretch = 0;
};
inline constexpr Item stretch{1};

QBoxLayout* row(std::initializer_list<Item> items);
QBoxLayout* column(std::initializer_list<Item> items);
/// A widget around a layout, without margins.
QWidget* widgetHolding(QLayout* layout);
QBoxLayout* spaced(int spacing, QBoxLayout* layout);
/// Lets content scroll where the screen is too small for it.
QScrollArea* scrolling(QWidget* content);
/// For content that is read more than worked with: it scrolls up and down only, also by the keyboard.
QScrollArea* scrollingText(QWidget* content, const QString& accessibleName);

void layOutDialog(QDialog* dialog, const QString& title, QLayout* content, QLayout* buttons);
/// Gives a dialog its title, its content, Cancel, and the button that accepts it, which it returns.
QPushButton* setUpDialog(QDialog* dialog, const QString& title, QLayout* content, const QString& okText = {});

/// Edits a time on the patient's clock, whatever the computer's zone.
class WallTimeEdit : public QDateTimeEdit {
public:
    WallTimeEdit();
    [[nodiscard]] WallTime wall() const;
    void setWall(WallTime time);
    /// Steps carry: an hour after 23:30 is 00:30 on the next day.
    void stepBy(int steps) override;

protected:
    /// Tabbing in selects the hour, which is what people come to change.
    void focusInEvent(QFocusEvent* event) override;
    [[nodiscard]] StepEnabled stepEnabled() const override { return StepUpEnabled | StepDownEnabled; }
};

} // namespace mesor::ui
