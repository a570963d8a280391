#include "ui/widgets/style.h"

#include "ui/widgets/control_painting.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/stray_clicks.h"
#include "ui/widgets/tab_order.h"

#include <QAbstractScrollArea>
#include <QAbstractSpinBox>
#include <QApplication>
#include <QComboBox>
#include <QDateTimeEdit>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QKeyEvent>
#include <QMenu>
#include <QPainter>
#include <QProxyStyle>
#include <QPushButton>
#include <QStyleOption>
#include <QTabBar>

namespace mesor::ui {
namespace {

constexpr const char* accentProperty = "accented";

bool isAccented(const QWidget* widget) {
    return widget && widget->property(accentProperty).toBool();
}

bool hasCount(const QStyleOption* option) {
    const auto* tab = qstyleoption_cast<const QStyleOptionTab*>(option);
    return tab && !tab->rightButtonSize.isEmpty();
}

bool turnsWithTheWheel(const QObject* widget) {
    return qobject_cast<const QComboBox*>(widget) || qobject_cast<const QAbstractSpinBox*>(widget) ||
           qobject_cast<const QTabBar*>(widget);
}

// Tab follows the layout in Mesor's own windows. A date or time field uses it to go through its sections first.
bool movesTheFocus(QWidget& widget, const QKeyEvent& key) {
    if ((key.key() != Qt::Key_Tab && key.key() != Qt::Key_Backtab) || (key.modifiers() & ~Qt::ShiftModifier) != 0)
        return false;
    const bool forward = key.key() == Qt::Key_Tab && key.modifiers() == Qt::NoModifier;
    QWidget* window = widget.window();
    if (window->inherits("QFileDialog") || window->inherits("QPrintDialog") || window->windowType() == Qt::Popup)
        return false;
    if (const auto* time = qobject_cast<QDateTimeEdit*>(&widget);
        time && time->currentSectionIndex() != (forward ? time->sectionCount() - 1 : 0))
        return false;
    return focusNextStop(*window, forward);
}

class Style : public QProxyStyle {
public:
    Style() : QProxyStyle("Fusion") {}

    using QProxyStyle::polish;
    void polish(QWidget* widget) override {
        QProxyStyle::polish(widget);
        if (turnsWithTheWheel(widget) || (widget->focusPolicy() & Qt::TabFocus) != 0) widget->installEventFilter(this);
        if (turnsWithTheWheel(widget) && widget->focusPolicy() == Qt::WheelFocus)
            widget->setFocusPolicy(Qt::StrongFocus);
    }

    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() == QEvent::KeyPress)
            return movesTheFocus(*static_cast<QWidget*>(watched), *static_cast<QKeyEvent*>(event));
        if (event->type() != QEvent::Wheel || !turnsWithTheWheel(watched) || static_cast<QWidget*>(watched)->hasFocus())
            return false;
        // An ignored event goes on to the page behind the field, which then scrolls.
        event->ignore();
        return true;
    }

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override {
        switch (hint) {
        case SH_DialogButtonBox_ButtonsHaveIcons:
        case SH_ComboBox_Popup:
        case SH_EtchDisabledText:
        case SH_ItemView_ActivateItemOnSingleClick: return 0;
        case SH_DialogButtonLayout: return QDialogButtonBox::GnomeLayout;
        case SH_FormLayoutLabelAlignment: return (Qt::AlignLeft | Qt::AlignVCenter).toInt();
        case SH_FormLayoutFieldGrowthPolicy: return QFormLayout::AllNonFixedFieldsGrow;
        // The letter that Alt reaches is underlined only in menus, and while Alt is held.
        case SH_UnderlineShortcut:
            return qobject_cast<const QMenu*>(widget) ||
                   QApplication::queryKeyboardModifiers().testFlag(Qt::AltModifier);
        default: return QProxyStyle::styleHint(hint, option, widget, data);
        }
    }

    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override {
        switch (metric) {
        case PM_LayoutLeftMargin:
        case PM_LayoutRightMargin:
        case PM_LayoutTopMargin:
        case PM_LayoutBottomMargin: return widget && widget->isWindow() ? padding + 6 : 0;
        case PM_LayoutHorizontalSpacing:
        case PM_LayoutVerticalSpacing: return 8;
        case PM_DefaultFrameWidth: return qobject_cast<const QAbstractScrollArea*>(widget) ? 3 : 1;
        case PM_IndicatorWidth:
        case PM_IndicatorHeight:
        case PM_ExclusiveIndicatorWidth:
        case PM_ExclusiveIndicatorHeight: return 16;
        case PM_ScrollBarExtent:
        case PM_SplitterWidth: return gap;
        case PM_TabBarTabHSpace: return 20;
        case PM_TabBarTabVSpace: return 18;
        case PM_TabBarTabOverlap:
        case PM_TabBarBaseOverlap:
        case PM_TabBarTabShiftVertical: return 0;
        case PM_HeaderMargin: return 6;
        case PM_MenuVMargin: return 4;
        case PM_MenuPanelWidth: return 1;
        default: return QProxyStyle::pixelMetric(metric, option, widget);
        }
    }

    QSize sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& size,
                           const QWidget* widget) const override {
        const QSize usual = QProxyStyle::sizeFromContents(type, option, size, widget);
        const int height = option ? option->fontMetrics.height() + 15 : usual.height();
        switch (type) {
        case CT_PushButton: {
            const auto* button = qobject_cast<const QPushButton*>(widget);
            return {size.width() + (button && button->text().isEmpty() ? 16 : 26), height};
        }
        case CT_LineEdit:
        case CT_SpinBox:
        case CT_ComboBox: return {usual.width() + 12, height};
        case CT_CheckBox:
        case CT_RadioButton: return usual + QSize(2, 2);
        case CT_MenuItem: return usual + QSize(12, usual.height() > 14 ? 4 : 0);
        case CT_TabBarTab: return usual + QSize(hasCount(option) ? 6 : 0, 0);
        case CT_HeaderSection: return {usual.width(), height - 2};
        case CT_ItemViewItem: return {usual.width(), std::max(usual.height(), height - 6)};
        default: return usual;
        }
    }

    QRect subElementRect(SubElement element, const QStyleOption* option, const QWidget* widget) const override {
        const QRect usual = QProxyStyle::subElementRect(element, option, widget);
        return element == SE_LineEditContents ? usual.adjusted(5, 0, -3, 0) : usual;
    }

    QRect subControlRect(ComplexControl control, const QStyleOptionComplex* option, SubControl part,
                         const QWidget* widget) const override {
        if (const auto* bar = qstyleoption_cast<const QStyleOptionSlider*>(option); bar && control == CC_ScrollBar)
            return scrollBarPart(*bar, part);
        const QRect usual = QProxyStyle::subControlRect(control, option, part, widget);
        const auto* combo = qstyleoption_cast<const QStyleOptionComboBox*>(option);
        return combo && !combo->editable && part == SC_ComboBoxEditField ? usual.adjusted(5, 0, 0, 0) : usual;
    }

    QIcon standardIcon(StandardPixmap which, const QStyleOption* option, const QWidget* widget) const override {
        switch (which) {
        case SP_MessageBoxWarning:
        case SP_MessageBoxCritical: return iconOf(Icon::Warning, Ink::Warning);
        case SP_MessageBoxQuestion: return iconOf(Icon::Help, Ink::Accent);
        case SP_MessageBoxInformation: return iconOf(Icon::Information, Ink::Accent);
        case SP_LineEditClearButton: return iconOf(Icon::Close);
        default: return QProxyStyle::standardIcon(which, option, widget);
        }
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        switch (element) {
        case PE_PanelButtonCommand: paintButton(*painter, *option, isAccented(widget)); break;
        case PE_PanelLineEdit:
            if (const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(option); frame && frame->lineWidth > 0)
                paintField(*painter, *option);
            break;
        case PE_Frame: paintField(*painter, *option); break;
        case PE_IndicatorCheckBox:
        case PE_IndicatorItemViewItemCheck: paintTick(*painter, *option, false); break;
        case PE_IndicatorRadioButton: paintTick(*painter, *option, true); break;
        case PE_FrameFocusRect:
            if (!qobject_cast<const QPushButton*>(widget)) paintFocus(*painter, *option);
            break;
        case PE_FrameTabWidget:
            painter->fillRect(option->rect.left(), option->rect.top(), option->rect.width(), 1, colorOf(Ink::Grid));
            break;
        case PE_FrameTabBarBase:
        case PE_IndicatorHeaderArrow: break;
        default: QProxyStyle::drawPrimitive(element, option, painter, widget);
        }
    }

    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override {
        const auto inInk = [&](auto copy, QPalette::ColorRole role, Ink ink) {
            if (copy.state.testFlag(State_Enabled)) copy.palette.setColor(role, colorOf(ink));
            QProxyStyle::drawControl(element, &copy, painter, widget);
        };
        const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
        const auto* tab = qstyleoption_cast<const QStyleOptionTab*>(option);
        const auto* header = qstyleoption_cast<const QStyleOptionHeader*>(option);
        const auto* bar = qstyleoption_cast<const QStyleOptionProgressBar*>(option);
        if (element == CE_PushButtonLabel && button)
            inInk(*button, QPalette::ButtonText, isAccented(widget) ? Ink::Paper : Ink::Text);
        else if (element == CE_TabBarTabLabel && tab)
            inInk(*tab, QPalette::WindowText, tab->state.testFlag(State_Selected) ? Ink::Accent : Ink::Muted);
        else if (element == CE_HeaderLabel && header)
            inInk(*header, QPalette::ButtonText, Ink::Muted);
        else if (element == CE_TabBarTabShape)
            paintTab(*painter, *option);
        else if (element == CE_HeaderSection || element == CE_HeaderEmptyArea)
            paintHeading(*painter, *option);
        else if (element == CE_ProgressBar && bar)
            paintProgress(*painter, *bar);
        else if (element != CE_Splitter)
            QProxyStyle::drawControl(element, option, painter, widget);
    }

    void drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                            const QWidget* widget) const override {
        const auto part = [&](SubControl which) { return subControlRect(control, option, which, widget); };
        const QColor arrows = colorOf(option->state.testFlag(State_Enabled) ? Ink::Muted : Ink::Outline);
        switch (control) {
        case CC_ComboBox:
            paintField(*painter, *option);
            drawIcon(*painter, Icon::Down, part(SC_ComboBoxArrow).adjusted(0, 0, -5, 0), arrows);
            break;
        case CC_SpinBox:
            paintField(*painter, *option);
            drawIcon(*painter, Icon::Up, part(SC_SpinBoxUp).adjusted(0, 2, -2, 1), arrows);
            drawIcon(*painter, Icon::Down, part(SC_SpinBoxDown).adjusted(0, -1, -2, -2), arrows);
            break;
        case CC_ScrollBar: paintSlider(*painter, *option, part(SC_ScrollBarSlider)); break;
        default: QProxyStyle::drawComplexControl(control, option, painter, widget);
        }
    }
};

} // namespace

void applyStyle() {
    // The desktop's font size and palette are read before they are replaced.
    const QFont body = fontOf(Type::Body);
    applyTheme(Theme::System);
    QApplication::setStyle(new Style);
    QApplication::setFont(body);
    ignoreStrayClicks();
    applyTheme(Theme::System);
}

QPushButton* accented(QPushButton* button) {
    button->setProperty(accentProperty, true);
    return button;
}

} // namespace mesor::ui
