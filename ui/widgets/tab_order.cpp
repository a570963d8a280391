#include "ui/widgets/tab_order.h"

#include <QLayout>
#include <QScrollArea>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>

namespace mesor::ui {
namespace {

using Wanted = bool (*)(const QWidget&);

bool takesTab(const QWidget& widget) {
    return (widget.focusPolicy() & Qt::TabFocus) != 0 && !widget.focusProxy();
}

void collect(QWidget& widget, Wanted wanted, QWidgetList& stops);

void collect(const QLayout& layout, Wanted wanted, QWidgetList& stops) {
    for (int i = 0; i < layout.count(); ++i) {
        QLayoutItem* item = layout.itemAt(i);
        if (item->widget()) collect(*item->widget(), wanted, stops);
        if (item->layout()) collect(*item->layout(), wanted, stops);
    }
}

void collect(QWidget& widget, Wanted wanted, QWidgetList& stops) {
    if (!wanted(widget)) return;
    if (takesTab(widget)) stops << &widget;
    if (auto* tabs = qobject_cast<QTabWidget*>(&widget)) {
        collect(*tabs->tabBar(), wanted, stops);
        collect(*tabs->currentWidget(), wanted, stops);
    } else if (auto* splitter = qobject_cast<QSplitter*>(&widget)) {
        for (int i = 0; i < splitter->count(); ++i)
            collect(*splitter->widget(i), wanted, stops);
    } else if (auto* area = qobject_cast<QScrollArea*>(&widget); area && area->widget()) {
        collect(*area->widget(), wanted, stops);
    } else if (widget.layout()) {
        collect(*widget.layout(), wanted, stops);
    }
}

} // namespace

QWidgetList tabStops(QWidget& root) {
    QWidgetList stops;
    collect(
        root, [](const QWidget& widget) { return widget.isVisible() && widget.isEnabled(); }, stops);
    return stops;
}

bool focusNextStop(QWidget& root, bool forward) {
    // A control that has just been hidden or disabled is no stop, but the focus moves on from its place.
    QWidgetList all;
    collect(
        root, [](const QWidget&) { return true; }, all);
    const QWidgetList stops = tabStops(root);
    QWidget* focused = root.window()->focusWidget();
    while (focused && !all.contains(focused))
        focused = focused->parentWidget();
    const qsizetype current = all.indexOf(focused), count = all.size();
    for (qsizetype step = 1; step <= count; ++step) {
        QWidget* next =
            all[forward ? (current + step) % count : (std::max<qsizetype>(current, 0) - step + count) % count];
        if (!stops.contains(next)) continue;
        root.window()->setAttribute(Qt::WA_KeyboardFocusChange);
        next->setFocus(forward ? Qt::TabFocusReason : Qt::BacktabFocusReason);
        for (QWidget* parent = next->parentWidget(); parent; parent = parent->parentWidget())
            if (auto* area = qobject_cast<QScrollArea*>(parent)) area->ensureWidgetVisible(next);
        return true;
    }
    return false;
}

} // namespace mesor::ui
