#include "ui/screens/banner.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"

#include <QAction>

namespace mesor::ui {

QWidget* actionButton(QAction* action) {
    QPushButton* result = button("", {}, action, [action] { action->trigger(); });
    result->setObjectName(action->objectName() + "Button");
    const auto follow = [result, action] {
        result->setText(action->iconText());
        result->setEnabled(action->isEnabled());
        if (!action->isVisible() || result->parentWidget()) result->setVisible(action->isVisible());
        const QString keys = action->shortcut().toString(QKeySequence::NativeText);
        result->setToolTip(keys.isEmpty() ? action->statusTip()
                                          : QString("%1 (%2)").arg(action->text().remove('&'), keys));
    };
    QObject::connect(action, &QAction::changed, result, follow);
    follow();
    return result;
}

QLayout* banner(QAction* back, PlainLabel* title, PlainLabel* subtitle, const QList<QAction*>& actions) {
    for (PlainLabel* label : {title, subtitle})
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QBoxLayout* names = column({title->bold(1.2), subtitle});
    names->setSpacing(0);
    QBoxLayout* layout = row({actionButton(back), {names, 1}});
    for (QAction* action : actions)
        layout->addWidget(actionButton(action));
    return layout;
}

} // namespace mesor::ui
