#include "ui/dialogs/alerts_dialog.h"

#include "core/clinic/alert_table.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"

#include <QCoreApplication>
#include <QGridLayout>
#include <QScreen>
#include <QSpinBox>

namespace mesor::ui {
namespace {

struct Alerts {
    Q_DECLARE_TR_FUNCTIONS(Alerts)
};

} // namespace

std::optional<AlertLevels> askForAlertLevels(QWidget* parent, const QString& hint, AlertLevels levels) {
    const std::vector<AlertLevel>& entries = alertLevels();
    const int count = static_cast<int>(entries.size()), rows = (count + 1) / 2;
    QDialog dialog(parent);
    auto* grid = new QGridLayout;
    grid->setColumnMinimumWidth(2, 18);
    std::vector<QSpinBox*> fields;
    for (int i = 0; i < count; ++i) {
        QSpinBox* field = fields.emplace_back(named(new QSpinBox, entries[i].code, entries[i].name()));
        field->setRange(entries[i].least, entries[i].most);
        grid->addWidget(new PlainLabel(entries[i].name()), i % rows, i / rows * 3);
        grid->addWidget(field, i % rows, i / rows * 3 + 1);
    }
    const auto show = [&](const AlertLevels& shown) {
        for (int i = 0; i < count; ++i)
            fields[i]->setValue(static_cast<int>(shown.*entries[i].value));
    };
    show(levels);
    setUpDialog(
        &dialog, Alerts::tr("Alert levels"),
        column(
            {(new PlainLabel(
                  hint + ' ' +
                  Alerts::tr("They decide findings, never the verdict. Pressures are in mmHg, and pulses per minute.")))
                 ->wrapping(),
             {scrolling(widgetHolding(grid)), 1},
             row({button("resetAlerts", Alerts::tr("Use &Mesor's levels"), &dialog, [&] { show({}); }), stretch})}));
    dialog.resize((grid->sizeHint() + QSize(4, 14) * dialog.fontMetrics().height())
                      .boundedTo(dialog.screen()->availableSize() * 0.94));
    if (dialog.exec() != QDialog::Accepted) return std::nullopt;
    for (int i = 0; i < count; ++i)
        levels.*entries[i].value = fields[i]->value();
    return levels;
}

} // namespace mesor::ui
