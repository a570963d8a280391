#include "app/window/clinic/account_flows.h"

#include "app/usecases/accounts.h"
#include "app/usecases/clinic.h"
#include "app/window/common/background.h"
#include "app/window/common/guarded.h"
#include "core/wording/clinic_labels.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/dialogs/list_dialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"

#include <QCheckBox>
#include <QComboBox>
#include <QCoreApplication>
#include <QLineEdit>
#include <QSpinBox>

namespace mesor::app {
namespace {

struct AccountFlows {
    Q_DECLARE_TR_FUNCTIONS(AccountFlows)
};

// Adds two fields, and returns how to read the password once they agree.
std::function<QString()> addNewPassword(ui::FormDialog& dialog) {
    const QLineEdit* first = dialog.addPassword("newPassword", AccountFlows::tr("New &password"));
    const QLineEdit* second = dialog.addPassword("repeatedPassword", AccountFlows::tr("The same a&gain"));
    return [=] {
        if (first->text() != second->text()) refuse(AccountFlows::tr("The two passwords differ."));
        return first->text();
    };
}

void editAccount(Desk& desk, QWidget& parent, const std::vector<Account>& all, const Account* existing) {
    const Account start = existing ? *existing : Account{.role = all.empty() ? Role::Administrator : Role::Nurse};
    ui::FormDialog dialog(
        &parent, AccountFlows::tr("Account"),
        all.empty()
            ? AccountFlows::tr(
                  "The first account is the administrator's, and turns signing in on. Keep its password safe: Mesor cannot recover it.")
        : existing ? AccountFlows::tr("Leave the password empty to keep it.")
                   : QString(),
        AccountFlows::tr("Save"));
    QLineEdit* name = dialog.addText("accountName", AccountFlows::tr("&Name to sign in with"), qs(start.name));
    name->setEnabled(!existing);
    const QLineEdit* fullName =
        dialog.addText("fullName", AccountFlows::tr("&Full name, for reports"), qs(start.fullName));
    QStringList roles;
    for (const Role role : {Role::Doctor, Role::Nurse, Role::Technician, Role::Administrator})
        roles << wording::name(role);
    const QComboBox* role = dialog.addChoice("role", AccountFlows::tr("&Role"), roles, static_cast<int>(start.role));
    const QComboBox* second =
        dialog.addChoice("secondRole", AccountFlows::tr("&Second role"), QStringList{AccountFlows::tr("None")} + roles,
                         start.secondRole ? static_cast<int>(*start.secondRole) + 1 : 0);
    const auto password = addNewPassword(dialog);
    const QCheckBox* enabled = dialog.addSwitch("enabled", AccountFlows::tr("&May sign in"), start.enabled);
    dialog.run([&] {
        const std::string typed = name->text().trimmed().toCaseFolded().toStdString();
        if (!existing && std::ranges::count(all, typed, &Account::name) > 0)
            refuse(AccountFlows::tr("There is already an account of that name."));
        const Account account{typed, fullName->text().trimmed().toStdString(), static_cast<Role>(role->currentIndex()),
                              enabled->isChecked(),
                              second->currentIndex() > 0 ? std::optional(static_cast<Role>(second->currentIndex() - 1))
                                                         : std::nullopt};
        onOwnConnection(dialog, desk, AccountFlows::tr("Saving…"),
                        [&, secret = password()](Desk& own) { saveAccount(own, account, secret); });
        if (all.empty()) signInAt(desk, dialog, name->text(), password());
    });
}

} // namespace

void signInAt(Desk& desk, QWidget& window, const QString& name, const QString& password) {
    desk.signOut();
    desk.continueAs(onOwnConnection(window, desk, AccountFlows::tr("Signing in…"), [&](Desk& own) {
        own.signIn(name, password);
        return own.signedInName();
    }));
}

void manageAccounts(Desk& desk, QWidget& window) {
    std::vector<Account> all;
    const QString failed = AccountFlows::tr("The accounts could not be read or changed.");
    ui::ListDialog dialog(
        &window, AccountFlows::tr("Accounts"),
        AccountFlows::tr(
            "Doctors review and sign. Nurses, and the front desk, fit and take back units, comment and print. Technicians update firmware and see no patients. Administrators manage accounts, keys and backups. With no accounts, nobody signs in."),
        [&] {
            guarded(window, failed, [&] { all = accounts(desk); });
            return accountsTable(all);
        });
    dialog.addButton("addAccount", AccountFlows::tr("&Add…"), [&] { editAccount(desk, dialog, all, nullptr); });
    dialog.addRowButton("editAccount", AccountFlows::tr("&Change…"),
                        [&](int row) { editAccount(desk, dialog, all, &all[row]); });
    dialog.activateWith("editAccount");
    dialog.addRowButton("idleTime", AccountFlows::tr("&Idle lock…"), [&](int) {
        guarded(dialog, failed, [&] {
            ui::FormDialog form(&dialog, AccountFlows::tr("Idle lock"), {}, AccountFlows::tr("Save"));
            const QSpinBox* minutes =
                form.addNumber("minutes", AccountFlows::tr("&Minutes without input"), 1, 240, idleMinutes(desk));
            form.run([&] { setIdleMinutes(desk, minutes->value()); });
        });
    });
    dialog.addRowButton("accountsOff", AccountFlows::tr("Turn &off…"), [&](int) {
        if (ui::ask(&dialog, AccountFlows::tr("Remove every account?"),
                    AccountFlows::tr("Anyone at a desk can then do anything."), {AccountFlows::tr("Remove them")}) == 0)
            guarded(dialog, failed, [&] { turnAccountsOff(desk); });
    });
    dialog.exec();
}

void changePasswordInteractively(Desk& desk, QWidget& window) {
    ui::FormDialog dialog(&window, AccountFlows::tr("Change your password"), {}, AccountFlows::tr("Change"));
    const QLineEdit* old = dialog.addPassword("oldPassword", AccountFlows::tr("P&resent password"));
    const auto password = addNewPassword(dialog);
    dialog.run([&] {
        onOwnConnection(
            dialog, desk, AccountFlows::tr("Saving…"),
            [before = old->text(), after = password()](Desk& own) { changeOwnPassword(own, before, after); });
    });
}

} // namespace mesor::app
