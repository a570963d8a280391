#include "ui/widgets/controls.h"

#include "core/qt/qt_values.h"

#include <QDialogButtonBox>
#include <QFocusEvent>
#include <QGroupBox>
#include <QScrollArea>

namespace mesor::ui {
namespace {

QBoxLayout* box(QBoxLayout::Direction direction, std::initializer_list<Item> items) {
    auto* layout = new QBoxLayout(direction);
    for (const Item& item : items) {
        if (item.widget)
            layout->addWidget(item.widget, item.stretch);
        else if (item.layout)
            layout->addLayout(item.layout, item.stretch);
        else
            layout->addStretch(item.stretch);
    }
    return layout;
}

} // namespace

QBoxLayout* row(std::initializer_list<Item> items) {
    return box(QBoxLayout::LeftToRight, items);
}

QBoxLayout* column(std::initializer_list<Item> items) {
    return box(QBoxLayout::TopToBottom, items);
}

QWidget* widgetHolding(QLayout* layout) {
    auto* widget = new QWidget;
    layout->setContentsMargins({});
    widget->setLayout(layout);
    return widget;
}

QWidget* titled(const QString& title, QLayout* layout) {
    auto* group = new QGroupBox(title);
    group->setLayout(layout);
    return group;
}

QWidget* scrolling(QWidget* content) {
    auto* area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidgetResizable(true);
    area->setWidget(content);
    return area;
}

QPushButton* setUpDialog(QDialog* dialog, const QString& title, QLayout* content, const QString& okText) {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    dialog->setWindowTitle(title);
    dialog->setLayout(column({{content, 1}, buttons}));
    QPushButton* ok = named(buttons->button(QDialogButtonBox::Ok), "ok");
    ok->setDefault(true);
    if (!okText.isEmpty()) ok->setText(okText);
    return ok;
}

WallTimeEdit::WallTimeEdit() {
    setTimeSpec(Qt::UTC);
    setDisplayFormat("yyyy-MM-dd HH:mm");
    setKeyboardTracking(false);
    setCurrentSection(QDateTimeEdit::HourSection);
}

WallTime WallTimeEdit::wall() const {
    return toWall(date(), time());
}

void WallTimeEdit::setWall(WallTime time) {
    const QString format =
        isPlaceholderDate(time) && time >= placeholderDay ? tr("'day' d, HH:mm") : QString("yyyy-MM-dd HH:mm");
    if (format != displayFormat()) setDisplayFormat(format);
    if (time != wall()) setDateTime(toQt(time));
}

void WallTimeEdit::stepBy(int steps) {
    const Section section = currentSection();
    if (section != HourSection && section != MinuteSection) {
        QDateTimeEdit::stepBy(steps);
        return;
    }
    interpretText();
    setWall(wall() + steps * (section == HourSection ? oneHour : oneMinute));
    setSelectedSection(section);
}

void WallTimeEdit::focusInEvent(QFocusEvent* event) {
    QDateTimeEdit::focusInEvent(event);
    if (event->reason() == Qt::TabFocusReason) setSelectedSection(HourSection);
}

} // namespace mesor::ui
