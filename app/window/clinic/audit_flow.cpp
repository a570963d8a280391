#include "app/window/clinic/audit_flow.h"

#include "app/usecases/accounts.h"
#include "app/window/common/background.h"
#include "app/window/common/file_dialogs.h"
#include "app/window/common/guarded.h"
#include "core/wording/clinic_labels.h"
#include "core/wording/local_formats.h"
#include "ui/dialogs/list_dialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"

#include <QComboBox>
#include <QCoreApplication>
#include <QLineEdit>
#include <QTimer>

namespace mesor::app {
namespace {

struct Trail {
    Q_DECLARE_TR_FUNCTIONS(Trail)
};

constexpr int mostEntriesShown = 2000;

QLineEdit* filterField(const char* name, const QString& purpose, const QString& hint) {
    auto* field = ui::named(new QLineEdit, name, purpose);
    field->setPlaceholderText(hint);
    return field;
}

std::optional<QDate> dayIn(const QLineEdit& field) {
    const std::optional<QDate> day = wording::typedDate(field.text());
    if (!day && !field.text().trimmed().isEmpty())
        refuse(Trail::tr("“%1” is not a date.").arg(field.text()) + ' ' + wording::howToTypeADate());
    return day;
}

} // namespace

void showAuditTrail(Desk& desk, QWidget& window) {
    QLineEdit* search =
        filterField("auditSearch", Trail::tr("Search the audit trail"), Trail::tr("Person or patient code"));
    QLineEdit* first = filterField("auditFrom", Trail::tr("First day"), wording::dateHint());
    QLineEdit* last = filterField("auditTo", Trail::tr("Last day"), wording::dateHint());
    auto* action = ui::named(new QComboBox, "auditAction", Trail::tr("Action"));
    action->addItem(Trail::tr("Any action"));
    for (const auto& [code, word] : wording::auditActions())
        action->addItem(word, code);
    auto* problem = ui::named(new ui::PlainLabel({}, ui::Ink::Warning), "auditProblem");
    QWidget* filters = ui::widgetHolding(ui::column({ui::row({{search, 2},
                                                              action,
                                                              new ui::PlainLabel(Trail::tr("From")),
                                                              {first, 1},
                                                              new ui::PlainLabel(Trail::tr("to")),
                                                              {last, 1}}),
                                                     problem->wrapping()}));
    filters->setFocusProxy(search);
    const auto filter = [&] {
        return withDays({.search = search->text(), .action = action->currentData().toString()}, dayIn(*first),
                        dayIn(*last));
    };

    ui::ListDialog dialog(
        &window, Trail::tr("Audit trail"),
        Trail::tr("The latest %1 entries that match; an export has them all. Entries cannot be changed or removed.")
            .arg(mostEntriesShown),
        [&] {
            try {
                db::AuditFilter wanted = filter();
                wanted.most = mostEntriesShown;
                problem->announce({});
                return onOwnConnection(filters->isVisible() ? *filters->window() : window, desk,
                                       Trail::tr("Searching…"),
                                       [&](Desk& own) { return auditTable(auditTrail(own, wanted)); });
            } catch (const Refusal& refusal) {
                problem->announce(refusal.what());
                return wording::TextTable();
            }
        });
    dialog.addFilter(filters);
    dialog.addButton("exportAudit", Trail::tr("&Export…"), [&] {
        guarded(dialog, Trail::tr("The file was not saved."), [&] {
            const db::AuditFilter wanted = filter();
            const QString path =
                askWhereToSave(dialog, Trail::tr("Save as"), "audit-trail.csv", Trail::tr("CSV files (*.csv)"));
            if (path.isEmpty()) return;
            const int entries = onOwnConnection(dialog, desk, Trail::tr("Saving…"),
                                                [&](Desk& own) { return exportAuditTrail(own, wanted, path); });
            ui::showNotice(&dialog, Trail::tr("Entries saved: %1.").arg(entries), path);
        });
    });
    // Typing goes on undisturbed, and the list follows when it pauses.
    QTimer pause;
    pause.setSingleShot(true);
    pause.setInterval(std::chrono::milliseconds(250));
    pause.callOnTimeout(&dialog, &ui::ListDialog::reload);
    for (const QLineEdit* field : {search, first, last})
        QObject::connect(field, &QLineEdit::textChanged, &pause, qOverload<>(&QTimer::start));
    QObject::connect(action, &QComboBox::currentIndexChanged, &dialog, &ui::ListDialog::reload);
    dialog.exec();
}

} // namespace mesor::app
