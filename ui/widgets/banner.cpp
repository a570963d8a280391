#include "ui/widgets/banner.h"

#include "ui/widgets/card.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain.h"
#include "ui/widgets/style.h"

#include <QAction>
#include <QCoreApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>

namespace mesor::ui {
namespace {

void standFor(QAction* action, QAbstractButton* control) {
    control->setObjectName(action->objectName() + "Button");
    const auto follow = [control, action] {
        control->setText(action->iconText());
        control->setEnabled(action->isEnabled());
        if (!action->isVisible() || control->parentWidget()) control->setVisible(action->isVisible());
        const QString keys = action->shortcut().toString(QKeySequence::NativeText), name = action->text().remove('&');
        control->setToolTip(keys.isEmpty() ? name : QString("%1 (%2)").arg(name, keys));
    };
    QObject::connect(control, &QAbstractButton::clicked, action, &QAction::trigger);
    QObject::connect(action, &QAction::changed, control, follow);
    follow();
}

QWidget* moreButton(const QList<QAction*>& actions) {
    auto* result = named(new QPushButton(iconOf(Icon::More, Ink::Text), {}), "more",
                         QCoreApplication::translate("Banner", "More"));
    result->setToolTip(result->accessibleName());
    QMenu* menu = menuOf(actions, result);
    QObject::connect(result, &QPushButton::clicked, menu, [result, menu] {
        menu->popup(result->mapToGlobal(QPoint(result->width() - menu->sizeHint().width(), result->height() + 2)));
    });
    return result;
}

// Buttons whose actions are in the menu beside them too. In a narrow window they leave their room to the patient's
// name.
class ButtonsIfRoom : public QWidget {
public:
    explicit ButtonsIfRoom(QLayout* buttons) {
        buttons->setContentsMargins({});
        setLayout(buttons);
    }

protected:
    bool event(QEvent* event) override {
        if (event->type() == QEvent::ParentChange && parentWidget()) parentWidget()->installEventFilter(this);
        return QWidget::event(event);
    }
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() == QEvent::Resize) setHidden(isNarrow(*static_cast<QWidget*>(watched)));
        return false;
    }
};

class SearchField : public QLineEdit {
public:
    explicit SearchField(QWidget* list) : m_list(list) {}

protected:
    void keyPressEvent(QKeyEvent* event) override {
        const int key = event->key();
        if (key == Qt::Key_Down || key == Qt::Key_Up || key == Qt::Key_Return || key == Qt::Key_Enter)
            QCoreApplication::sendEvent(m_list, event);
        else
            QLineEdit::keyPressEvent(event);
    }

private:
    QWidget* m_list;
};

} // namespace

QPushButton* actionButton(QAction* action) {
    auto* result = new QPushButton;
    result->setAutoDefault(false);
    standFor(action, result);
    return result;
}

QWidget* actionLink(QAction* action) {
    auto* result = new LinkButton({});
    standFor(action, result);
    return result;
}

QMenu* menuOf(const QList<QAction*>& actions, QWidget* parent) {
    auto* menu = new QMenu(parent);
    for (QAction* action : actions) {
        if (action)
            menu->addAction(action);
        else
            menu->addSeparator();
    }
    return menu;
}

QLayout* banner(QAction* back, QLayout* heading, const BannerActions& actions) {
    QBoxLayout* layout = row({{heading, 1}});
    if (back) layout->insertWidget(0, actionLink(back));
    QBoxLayout* buttons = row({});
    for (QAction* action : actions.buttons)
        buttons->addWidget(actionButton(action));
    layout->addWidget(actions.more.isEmpty() ? widgetHolding(buttons) : new ButtonsIfRoom(buttons));
    if (!actions.more.isEmpty())
        layout->addWidget(moreButton(actions.buttons + QList<QAction*>{nullptr} + actions.more));
    if (actions.main) layout->addWidget(accented(actionButton(actions.main)));
    layout->addStrut(QFontMetrics(fontOf(Type::Title)).height() + QFontMetrics(fontOf(Type::Body)).height());
    return layout;
}

bool isNarrow(const QWidget& widget) {
    return widget.width() < 66 * widget.fontMetrics().height();
}

QLayout* heading(PlainLabel* title, PlainLabel* subtitle) {
    return spaced(0, column({title->in(Type::Title)->eliding(), subtitle->eliding()}));
}

void layOutScreen(QWidget* screen, QBoxLayout* parts) {
    parts->setContentsMargins(padding + 2, gap, padding + 2, gap + 2);
    screen->setLayout(spaced(gap, parts));
}

QLineEdit* searchField(const char* objectName, const QString& hint, QWidget* list) {
    auto* field = named(new SearchField(list), objectName, hint);
    field->setPlaceholderText(hint);
    field->setClearButtonEnabled(true);
    field->addAction(iconOf(Icon::Search), QLineEdit::LeadingPosition);
    field->setMaximumWidth(27 * field->fontMetrics().height());
    return field;
}

} // namespace mesor::ui
