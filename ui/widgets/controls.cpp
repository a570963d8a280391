#include "ui/widgets/controls.h"

#include "core/qt/qt_values.h"
#include "core/wording/local_formats.h"
#include "ui/widgets/plain.h"
#include "ui/widgets/style.h"

#include <QCoreApplication>
#include <QDialogButtonBox>
#include <QFocusEvent>
#include <QStyle>

namespace mesor::ui {
namespace {

QBoxLayout* box(QBoxLayout::Direction direction, std::initializer_list<Item> items) {
    auto* layout = new QBoxLayout(direction);
    // Otherwise it would take the spacing of whichever layout it is put in.
    layout->setSpacing(8);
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

// Sizes its content itself. Qt's own way loses track of wrapped text when a scroll bar comes or goes.
class ScrollingPage : public QScrollArea {
public:
    [[nodiscard]] QSize sizeHint() const override {
        return widget()->sizeHint().boundedTo(QSize(48, 24) * fontMetrics().height());
    }

protected:
    void resizeEvent(QResizeEvent* event) override {
        fitContent();
        QScrollArea::resizeEvent(event);
    }
    bool viewportEvent(QEvent* event) override {
        if (event->type() == QEvent::LayoutRequest) fitContent();
        return QScrollArea::viewportEvent(event);
    }

private:
    void fitContent() {
        const QSize least = widget()->minimumSizeHint().expandedTo(widget()->minimumSize());
        const auto needed = [&](int width) {
            if (!widget()->hasHeightForWidth()) return least.height();
            width = std::max(width, least.width());
            // The preferred height leaves out a child whose size hint is ignored, and the least height does not.
            return std::max(widget()->heightForWidth(width),
                            widget()->layout() ? widget()->layout()->totalMinimumHeightForWidth(width) : 0);
        };
        const int bar = style()->pixelMetric(QStyle::PM_ScrollBarExtent);
        const int across = needed(width()) > height() ? width() - bar : width();
        widget()->resize(std::max(across, least.width()),
                         std::max(needed(across), least.width() > across ? height() - bar : height()));
    }
};

// Qt opens a dialog no taller than two thirds of the screen, even if its wrapped text then does not fit.
class RoomForText : public QObject {
public:
    explicit RoomForText(QDialog* dialog) : QObject(dialog) { dialog->installEventFilter(this); }

    bool eventFilter(QObject* watched, QEvent* event) override {
        // Events also come while the dialog is being destroyed, when it is no longer one.
        auto* dialog = qobject_cast<QDialog*>(watched);
        if (dialog && (event->type() == QEvent::Show || event->type() == QEvent::LayoutRequest) &&
            dialog->hasHeightForWidth())
            dialog->resize(dialog->width(),
                           std::max(dialog->height(), dialog->layout()->totalMinimumHeightForWidth(dialog->width())));
        return false;
    }
};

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

QBoxLayout* spaced(int spacing, QBoxLayout* layout) {
    layout->setSpacing(spacing);
    return layout;
}

QScrollArea* scrolling(QWidget* content) {
    auto* area = new ScrollingPage;
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidget(content);
    for (QWidget* each : {content, area->viewport()})
        each->setAutoFillBackground(false);
    return area;
}

QScrollArea* scrollingText(QWidget* content, const QString& accessibleName) {
    QScrollArea* area = scrolling(content);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setFocusPolicy(Qt::TabFocus);
    area->setAccessibleName(accessibleName);
    return area;
}

void layOutDialog(QDialog* dialog, const QString& title, QLayout* content, QLayout* buttons) {
    dialog->setWindowTitle(title);
    new RoomForText(dialog);
    if (!qobject_cast<QBoxLayout*>(content)) content = column({content});
    dialog->setLayout(
        spaced(padding, column({(new PlainLabel(title))->in(Type::Headline)->eliding(), {content, 1}, buttons})));
}

QPushButton* setUpDialog(QDialog* dialog, const QString& title, QLayout* content, const QString& okText) {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    layOutDialog(dialog, title, content, row({buttons}));
    QPushButton* ok = accented(named(buttons->button(QDialogButtonBox::Ok), "ok"));
    ok->setDefault(true);
    ok->setText(okText.isEmpty() ? QCoreApplication::translate("Controls", "Save") : okText);
    return ok;
}

WallTimeEdit::WallTimeEdit() {
    setTimeSpec(Qt::UTC);
    setLocale(QLocale::c());
    setDisplayFormat(wording::datePattern() + " HH:mm");
    setKeyboardTracking(false);
    setCurrentSection(QDateTimeEdit::HourSection);
}

WallTime WallTimeEdit::wall() const {
    return toWall(date(), time());
}

void WallTimeEdit::setWall(WallTime time) {
    const QString format = isPlaceholderDate(time) && time >= placeholderDay
                               ? QCoreApplication::translate("Controls", "'day' d, HH:mm")
                               : wording::datePattern() + " HH:mm";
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
