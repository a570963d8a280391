#include "app/window/files/inbox_controller.h"

#include "app/window/common/background.h"
#include "app/window/common/file_dialogs.h"
#include "app/window/common/guarded.h"
#include "app/window/files/import_flow.h"
#include "core/wording/delivery_words.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/screens/inbox_card.h"
#include "ui/screens/sign_in_screen.h"
#include "ui/screens/worklist_screen.h"
#include "ui/widgets/card.h"
#include "ui/widgets/plain.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QLineEdit>

namespace mesor::app {

InboxController::InboxController(Desk& desk, ui::MainWindow& window) : m_desk(desk), m_window(window) {
    const ui::InboxCard* card = &window.worklist().inbox();
    connect(card, &ui::InboxCard::fileRequested, this, [this](const WaitingFile& file) {
        const std::vector<Imported> imported = fileInteractively(m_desk, m_window, file);
        emit changed();
        if (!imported.empty()) emit filed(imported);
    });
    connect(card, &ui::InboxCard::dismissRequested, this, &InboxController::dismiss);
    connect(window.commands().inboxFolder, &QAction::triggered, this, &InboxController::chooseFolder);
    connect(&m_timer, &QTimer::timeout, this, &InboxController::tick);
    m_timer.start(WatchedFolder::settling);
}

InboxController::~InboxController() {
    stop();
}

void InboxController::stop() {
    m_cancelled = true;
    if (m_look.valid()) m_look.wait();
    m_look = {};
    m_cancelled = false;
    m_folder.reset();
    m_arrivals.clear();
}

// A dialog may be about to replace the records, or rest on the worklist as it is. So nothing starts or is shown under
// one.
void InboxController::tick() {
    if (isWaitingForWork() || QApplication::activeModalWidget() || m_window.currentScreen() == &m_window.signIn())
        return;
    if (m_look.valid() && m_look.wait_for(Seconds{0}) != std::future_status::ready) return;
    if (m_look.valid()) collect();
    const QString path = inboxFolder(m_desk);
    if (path.isEmpty()) return;
    if (!m_folder || m_folder->path() != path) m_folder.emplace(path);
    m_look = std::async(std::launch::async, [this, open = m_desk.forAnotherThread()] {
        Desk own = open();
        if (own.may(Permission::EnterNotes))
            m_folder->look(own, std::chrono::steady_clock::now(),
                           [this](const Arrival& arrival) { m_arrivals.push_back(arrival); },
                           {.isCancelled = [this] { return m_cancelled.load(); }});
    });
}

void InboxController::collect() {
    QString problem;
    try {
        m_look.get();
    } catch (const std::exception& failure) {
        problem = failure.what();
    }
    m_window.worklist().inbox().showProblem(problem);
    int stored = 0, waiting = 0, orders = 0;
    for (const Arrival& arrival : std::exchange(m_arrivals, {})) {
        stored += static_cast<int>(std::ranges::count(arrival.filed, false, &Imported::alreadyStored));
        waiting += arrival.waiting ? 1 : 0;
        orders += static_cast<int>(arrival.orders.size());
    }
    if (std::exchange(m_problem, problem) != problem || stored + waiting + orders > 0) emit changed();
    if (stored + waiting > 0)
        m_window.tell(tr("From the inbox folder. Studies filed: %1. Files that wait for an answer: %2.")
                          .arg(stored)
                          .arg(waiting));
    else if (orders > 0)
        m_window.tell(wording::ordersTaken(orders));
}

void InboxController::chooseFolder() {
    ui::FormDialog dialog(
        &m_window, tr("Watch a folder"),
        tr("Choose the folder that your monitor's program exports to. A file that names a known patient is filed, and any other waits in the worklist. Files are never changed or deleted. Leave it empty for none."),
        tr("Save"));
    QLineEdit* folder = dialog.addText("inboxFolderPath", tr("&Folder"), inboxFolder(m_desk));
    dialog.addWide(ui::linkButton("browse", tr("Choose the folder…"), &dialog, [&] {
        if (const QString path = askForFolder(dialog, dialog.windowTitle()); !path.isEmpty()) folder->setText(path);
    }));
    if (!dialog.run([&] { setInboxFolder(m_desk, folder->text().trimmed()); })) return;
    stop();
    m_window.worklist().inbox().showProblem({});
    emit changed();
}

void InboxController::dismiss(const std::vector<WaitingFile>& files) {
    const QString question = files.size() == 1 ? tr("Take %1 off the list?").arg(qs(files.front().name))
                                               : tr("Take these %1 files off the list?").arg(files.size());
    QString detail = tr("Nothing is stored. A file stays in its folder, and can be imported from there.");
    if (std::ranges::any_of(files, &WaitingFile::urgent))
        detail.prepend(tr("There are urgent readings that no doctor has seen.") + ' ');
    if (ui::ask(&m_window, question, detail, {tr("Dismiss")}) != 0) return;
    guarded(m_window, tr("That did not work."), [&] {
        db::Transaction transaction(m_desk.records());
        for (const WaitingFile& file : files)
            dismissFromInbox(m_desk, file.id);
        transaction.commit();
    });
    emit changed();
}

} // namespace mesor::app
