#include "ui/screens/clinic_screen.h"

#include "ui/widgets/banner.h"
#include "ui/widgets/card.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"

#include <QAction>

namespace mesor::ui {
namespace {

QWidget* groupCard(const ClinicScreen::Group& group) {
    QBoxLayout* list = spaced(padding, column({}));
    Card* card = titled(group.title, list);
    for (const ClinicScreen::Task& task : group.tasks) {
        QWidget* link = actionLink(task.action);
        link->setFont(fontOf(Type::Strong));
        auto* purpose = new PlainLabel(task.purpose, Ink::Muted);
        purpose->wrapping()->setContentsMargins(3, 0, 0, 0);
        QWidget* entry = widgetHolding(spaced(0, column({link, purpose})));
        list->addWidget(entry);
        QObject::connect(task.action, &QAction::enabledChanged, card, [card, entry, tasks = group.tasks](bool enabled) {
            entry->setVisible(enabled);
            card->setVisible(std::ranges::any_of(tasks, [](const auto& each) { return each.action->isEnabled(); }));
        });
    }
    return card;
}

} // namespace

ClinicScreen::ClinicScreen(const std::vector<Group>& groups) : m_backups(named(new PlainLabel, "backupAge")) {
    const std::array sides{spaced(gap, column({})), spaced(gap, column({}))};
    for (std::size_t i = 0; i < groups.size(); ++i)
        sides[i < groups.size() / 2 ? 0 : 1]->addWidget(groupCard(groups[i]));
    for (QBoxLayout* side : sides)
        side->addStretch(1);
    layOutScreen(this, column({banner(nullptr,
                                      heading(new PlainLabel(tr("Clinic")),
                                              new PlainLabel(tr("Settings, people and the records"), Ink::Muted)),
                                      {}),
                               m_backups->wrapping(),
                               {scrolling(widgetHolding(spaced(gap, row({{sides[0], 1}, {sides[1], 1}})))), 1}}));
}

void ClinicScreen::showBackups(const QString& text, bool tooOld) {
    m_backups->setInk(tooOld ? Ink::Warning : Ink::Muted);
    m_backups->announce(text);
}

} // namespace mesor::ui
