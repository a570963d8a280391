#include "ui/window/rail.h"

#include "ui/widgets/control_painting.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain.h"

#include <QKeyEvent>
#include <QMenu>
#include <QPainter>
#include <QShortcut>

namespace mesor::ui {

class Rail::Button : public QAbstractButton {
public:
    Button(Icon icon, const QString& text) : m_icon(icon) {
        setText(text);
        QFont small = fontOf(Type::Caption);
        small.setWeight(QFont::Medium);
        small.setLetterSpacing(QFont::PercentageSpacing, 100);
        setFont(small);
        setFocusPolicy(Qt::TabFocus);
        setAttribute(Qt::WA_Hover);
    }

    void setCurrent(bool current) {
        m_current = current;
        update();
    }
    [[nodiscard]] QSize sizeHint() const override {
        return {std::max(62, fontMetrics().horizontalAdvance(text()) + 12), fontMetrics().height() + 42};
    }
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint() - QSize(0, 12); }

protected:
    void paintEvent(QPaintEvent*) override {
        QPainter painter(this);
        const QColor ink = m_current ? QColor(Qt::white) : colorOf(Ink::RailText);
        paintBox(painter, rect(), cardRadius, m_current || underMouse() ? colorOf(Ink::RailSelected) : Qt::transparent,
                 hasFocus() ? ink : Qt::transparent, 1.5);
        const int side = 20, top = (height() - side - 4 - fontMetrics().height()) / 2;
        drawIcon(painter, m_icon, QRectF(0, top, width(), side), ink);
        painter.setPen(ink);
        painter.drawText(QRect(0, top + side + 4, width(), fontMetrics().height()), Qt::AlignCenter, text());
    }
    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
            click();
        else
            QAbstractButton::keyPressEvent(event);
    }

private:
    Icon m_icon;
    bool m_current = false;
};

Rail::Rail(const Actions& actions)
    : m_menu(named(new Button(Icon::Menu, tr("Menu")), "menuRail")),
      m_user(named(new PlainLabel({}, Ink::RailText), "user")) {
    QBoxLayout* list = spaced(4, column({}));
    const auto add = [&](QAction* action, Icon icon, const QString& text) {
        auto* button = new Button(icon, text);
        button->setObjectName(action->objectName() + "Rail");
        button->setToolTip(action->shortcut().toString(QKeySequence::NativeText));
        list->addWidget(button);
        connect(button, &QAbstractButton::clicked, action, &QAction::trigger);
        connect(action, &QAction::enabledChanged, button, &QWidget::setVisible);
        m_parts.emplace_back(action, button);
    };
    add(actions.back, Icon::Worklist, tr("Worklist"));
    add(actions.patients, Icon::Patients, tr("Patients"));
    add(actions.device, Icon::Units, tr("Units"));
    add(actions.clinicPage, Icon::Clinic, tr("Clinic"));
    list->addStretch(1);
    list->addWidget(m_menu);
    add(actions.manual, Icon::Help, tr("Help"));
    add(actions.lock, Icon::Lock, tr("Lock"));
    m_user->eliding()->setFont(m_menu->font());
    m_user->setAlignment(Qt::AlignCenter);
    m_user->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    list->addWidget(m_user);
    list->setContentsMargins(5, gap + 2, 5, gap - 2);
    setLayout(list);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    setUser({});

    // F10 opens all the menus, and Alt with a menu's letter opens that one, as in a menu bar.
    m_menu->setToolTip(tr("Every command (F10)"));
    const auto opens = [this](QMenu* menu, const QKeySequence& keys) {
        connect(new QShortcut(keys, this), &QShortcut::activated, this, [this, menu] { popUp(menu); });
    };
    connect(m_menu, &QAbstractButton::clicked, this, [this, menu = actions.allMenus] { popUp(menu); });
    opens(actions.allMenus, Qt::Key_F10);
    for (const QAction* each : actions.allMenus->actions())
        opens(each->menu(), QKeySequence::mnemonic(each->text()));
}

void Rail::popUp(QMenu* menu) {
    menu->popup(m_menu->mapToGlobal(QPoint(m_menu->width() + 6, m_menu->height() - menu->sizeHint().height())));
}

void Rail::setCurrent(const QAction* action) {
    for (const auto& [opens, button] : m_parts)
        button->setCurrent(opens == action);
}

void Rail::setUser(const QString& user) {
    m_user->announce(user);
}

void Rail::paintEvent(QPaintEvent*) {
    QPainter(this).fillRect(rect(), colorOf(Ink::Rail));
}

} // namespace mesor::ui
