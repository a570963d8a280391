#include "tests/ui/gallery/layout_faults.h"

#include "ui/widgets/card.h"
#include "ui/widgets/plain.h"

#include <QAccessible>
#include <QApplication>
#include <QMenu>
#include <QPointer>
#include <QScreen>
#include <QScrollArea>
#include <QTabBar>
#include <QTest>

namespace mesor::test {
namespace {

QString described(const QWidget& widget) {
    return QString("%1 %2 \"%3\"")
        .arg(widget.metaObject()->className(), widget.objectName(), widget.property("text").toString().left(40));
}

bool isShownIn(const QWidget& widget, const QWidget& window) {
    return widget.isVisible() && widget.window() == &window && widget.objectName() != "toast";
}

bool isClipped(const QWidget& widget) {
    if (const auto* label = qobject_cast<const QLabel*>(&widget)) {
        if (const auto* plain = dynamic_cast<const ui::PlainLabel*>(label); plain && plain->elides()) return false;
        if (label->text().isEmpty()) return false;
        return label->wordWrap()
                   ? label->heightForWidth(label->width()) > label->height() + 1
                   : label->sizeHint().width() > label->width() + 1 || label->sizeHint().height() > label->height() + 1;
    }
    if (const auto* area = qobject_cast<const QScrollArea*>(&widget); area && widget.objectName() != "columnsPreview")
        return area->widget()->width() > area->viewport()->width();
    const auto* button = qobject_cast<const QAbstractButton*>(&widget);
    const bool worded = (button && !button->text().isEmpty() && !button->inherits("QToolButton")) ||
                        qobject_cast<const ui::Chip*>(&widget);
    return worded &&
           (widget.sizeHint().width() > widget.width() + 1 || widget.minimumSizeHint().height() > widget.height() + 1);
}

QStringList sharedMnemonics(const QWidget& window) {
    QList<QStringList> groups(1);
    for (const QWidget* widget : window.findChildren<QWidget*>()) {
        if (const auto* menu = qobject_cast<const QMenu*>(widget)) {
            groups.emplace_back();
            // A menu that borrows commands from several others cannot keep them apart. The key then steps through them.
            for (const QAction* action : menu->actions())
                if (action->parent() == menu || action->menu()) groups.back() << action->text();
        }
        if (!isShownIn(*widget, window)) continue;
        const auto* label = qobject_cast<const QLabel*>(widget);
        if ((label && label->buddy()) || qobject_cast<const QAbstractButton*>(widget))
            groups.front() << widget->property("text").toString();
        if (const auto* tabs = qobject_cast<const QTabBar*>(widget))
            for (int tab = 0; tab < tabs->count(); ++tab)
                groups.front() << tabs->tabText(tab);
    }
    QStringList faults;
    for (const QStringList& texts : groups) {
        QHash<QKeySequence, QString> taken;
        for (const QString& text : texts) {
            const QKeySequence key = QKeySequence::mnemonic(text);
            if (!key.isEmpty() && taken.contains(key)) faults << "one mnemonic for: " + taken[key] + " and " + text;
            taken[key] = text;
        }
    }
    return faults;
}

} // namespace

QStringList layoutFaults(const QWidget& window) {
    QStringList faults;
    if (const QSize room = window.screen()->size(); window.width() > room.width() || window.height() > room.height())
        faults << QString("%1 by %2 is larger than the screen").arg(window.width()).arg(window.height());
    for (const QWidget* widget : window.findChildren<QWidget*>()) {
        if (!isShownIn(*widget, window)) continue;
        if (isClipped(*widget)) faults << "clipped: " + described(*widget);
        const QWidget* parent = widget->parentWidget();
        if (!parent->layout()) continue;
        if (!parent->rect().adjusted(-1, -1, 1, 1).contains(widget->geometry()) && !widget->size().isEmpty())
            faults << "outside its parent: " + described(*widget);
        for (const QWidget* other : parent->findChildren<QWidget*>(Qt::FindDirectChildrenOnly))
            if (other < widget && isShownIn(*other, window) &&
                other->geometry().adjusted(1, 1, -1, -1).intersects(widget->geometry()))
                faults << "overlapping: " + described(*widget) + " and " + described(*other);
    }
    return faults;
}

QStringList keyboardFaults(QWidget& window) {
    const QPointer<QWidget> before = window.focusWidget();
    const QList<QWidget*> all = window.findChildren<QWidget*>();
    QSet<const QWidget*> reached;
    for (qsizetype press = 0; press < all.size(); ++press) {
        QTest::keyClick(window.focusWidget() ? window.focusWidget() : &window, Qt::Key_Tab);
        reached << window.focusWidget();
        if (press > 2 * reached.size() + 12) break;
    }
    if (before) before->setFocus();
    for (QScrollArea* area : window.findChildren<QScrollArea*>())
        area->ensureVisible(0, 0);
    QStringList faults = sharedMnemonics(window);
    for (QWidget* widget : all) {
        if (!isShownIn(*widget, window) || !widget->isEnabled() || !(widget->focusPolicy() & Qt::TabFocus) ||
            widget->focusProxy())
            continue;
        // The arrow keys move within a group of radio buttons.
        if (!reached.contains(widget) && !widget->inherits("QRadioButton"))
            faults << "Tab never reaches: " + described(*widget);
        const bool named = !widget->accessibleName().isEmpty() ||
                           !QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty() ||
                           std::ranges::any_of(window.findChildren<QLabel*>(),
                                               [&](const QLabel* label) { return label->buddy() == widget; });
        if (!named && !widget->inherits("QTabBar")) faults << "no name: " + described(*widget);
    }
    return faults;
}

} // namespace mesor::test
