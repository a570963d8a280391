#include "app/window/hospital/hospital_flows.h"

#include "app/sending/transport.h"
#include "app/usecases/order_matching.h"
#include "app/usecases/orders.h"
#include "app/usecases/outbox.h"
#include "app/usecases/patients.h"
#include "app/window/common/background.h"
#include "app/window/common/file_dialogs.h"
#include "app/window/common/guarded.h"
#include "core/formats/files.h"
#include "core/wording/delivery_words.h"
#include "core/wording/labels.h"
#include "ui/dialogs/destination_dialog.h"
#include "ui/dialogs/list_dialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"
#include "ui/window/main_window.h"

#include <QComboBox>
#include <QFileInfo>

namespace mesor::app {

namespace {

struct Hospital {
    Q_DECLARE_TR_FUNCTIONS(Hospital)
};

WorklistEntry entryOfStudy(Desk& desk, db::Id study) {
    const std::vector<WorklistEntry> found = listStudies(desk, {.studyId = study});
    if (found.empty()) refuse(Hospital::tr("The study is no longer in the records."));
    return found.front();
}

bool wasDelivered(const WorklistEntry& entry) {
    const std::optional<Delivery> delivery = deliveryOfSignedReport(entry);
    return delivery && delivery->state == DeliveryState::Delivered;
}

bool agreesToSend(QWidget& parent, const WorklistEntry& entry) {
    QStringList doubts;
    if (entry.state != StudyState::Signed) doubts << Hospital::tr("It is not signed, and goes as preliminary.");
    if (entry.simulated) doubts << Hospital::tr("It is simulated, and goes marked as a test.");
    if (wasDelivered(entry)) doubts << Hospital::tr("It has been delivered, and goes again under the same identifier.");
    return ui::ask(&parent, Hospital::tr("Send the report of %1?").arg(wording::patientWithBirthDate(entry.patient)),
                   doubts.join(' '), {Hospital::tr("Send")}) == 0;
}

void sendOneReport(Desk& desk, QWidget& parent, ui::MainWindow& window, db::Id study) {
    guarded(parent, Hospital::tr("The report was not sent."), [&] {
        if (!agreesToSend(parent, entryOfStudy(desk, study))) return;
        const Delivery delivery =
            onOwnConnection(parent, desk, Hospital::tr("Sending…"),
                            [&](Desk& own, const Progress& progress) { return sendNow(own, study, {}, progress); });
        if (delivery.state == DeliveryState::Delivered)
            window.tell(Hospital::tr("The report is delivered."));
        else
            ui::showProblem(&parent, Hospital::tr("The report is not delivered."), wording::describe(delivery));
    });
}

void takeOutOfOutbox(Desk& desk, QWidget& parent, const Delivery& delivery) {
    const QString detail =
        delivery.underAnotherPatient
            ? Hospital::tr("Do so once the hospital has withdrawn it from this patient's record.")
            : Hospital::tr("Mesor stops trying, so the report must reach the hospital in another way.");
    if (ui::ask(&parent,
                Hospital::tr("Take the report of %1 out of the outbox?")
                    .arg(wording::patientWithBirthDate(delivery.patient)),
                detail, {Hospital::tr("Take it out")}) == 0)
        guarded(parent, Hospital::tr("That did not work."), [&] { stopDelivery(desk, delivery.studyId); });
}

} // namespace

void editDestination(Desk& desk, ui::MainWindow& window) {
    ui::DestinationDialog dialog(&window, destination(desk));
    QObject::connect(&dialog, &ui::DestinationDialog::certificateRequested, [&] {
        const QString path = askForFile(dialog, Hospital::tr("Choose the authority's certificate"),
                                        Hospital::tr("Certificates (*.pem *.crt);;All files (*)"));
        if (!path.isEmpty())
            guarded(dialog, Hospital::tr("The certificate was not taken."), [&] {
                const QString certificates = QString::fromLatin1(readFile(path));
                sending::checkCertificates(certificates);
                dialog.setCertificates(certificates);
            });
    });
    QObject::connect(&dialog, &ui::DestinationDialog::folderRequested, [&] {
        if (const QString path = askForFolder(dialog, dialog.windowTitle()); !path.isEmpty()) dialog.setAddress(path);
    });
    QObject::connect(&dialog, &ui::DestinationDialog::trialRequested, [&] {
        guarded(dialog, Hospital::tr("That did not work."), [&] {
            QString problem;
            inBackground(dialog, Hospital::tr("Connecting…"), [&, to = dialog.destination()](const Progress& progress) {
                problem = sending::tryDestination(to, progress);
            });
            dialog.showTrial(problem);
        });
    });
    if (dialog.run([&] { setDestination(desk, dialog.destination()); }))
        window.tell(hasDestination(desk) ? Hospital::tr("From now on, each report is sent when it is signed.")
                                         : Hospital::tr("No destination is set, so nothing is sent."));
}

void sendInteractively(Desk& desk, ui::MainWindow& window, const std::vector<db::Id>& studies) {
    if (studies.size() == 1) return sendOneReport(desk, window, window, studies.front());
    std::vector<db::Id> wanted = studies;
    std::erase_if(wanted, [&](db::Id study) {
        const WorklistEntry entry = entryOfStudy(desk, study);
        return entry.state != StudyState::Signed || entry.simulated || wasDelivered(entry);
    });
    const QString leftOut =
        Hospital::tr("Drafts, simulated studies and reports that have been delivered are left out.");
    if (wanted.empty()) return ui::showNotice(&window, Hospital::tr("None of these is to be sent."), leftOut);
    if (ui::ask(&window,
                Hospital::tr("Put %n signed report(s) into the outbox?", nullptr, static_cast<int>(wanted.size())),
                leftOut, {Hospital::tr("Send")}) != 0)
        return;
    db::Transaction transaction(desk.records());
    for (const db::Id study : wanted)
        queueReport(desk, study);
    transaction.commit();
}

void showOutbox(Desk& desk, ui::MainWindow& window) {
    std::vector<Delivery> open;
    ui::ListDialog dialog(
        &window, Hospital::tr("Outbox"),
        hasDestination(desk)
            ? Hospital::tr(
                  "A report that waits is tried again by itself while Mesor runs at any desk. One that was refused is not.")
            : Hospital::tr("No destination is set, so nothing is sent."),
        [&] {
            guarded(window, Hospital::tr("The outbox could not be read."), [&] { open = listDeliveries(desk, true); });
            return wording::deliveriesTable(open);
        });
    dialog.explainRows([&](int row) { return row < std::ssize(open) ? wording::describe(open[row]) : QString(); });
    if (desk.may(Permission::Export)) {
        dialog.addRowButton("sendAgain", Hospital::tr("&Send now…"), [&](int row) {
            if (open[row].underAnotherPatient)
                ui::showNotice(&dialog, Hospital::tr("The report was not sent."), wording::describe(open[row]));
            else
                sendOneReport(desk, dialog, window, open[row].studyId);
        });
        dialog.addRowButton("takeOut", Hospital::tr("&Take out…"),
                            [&](int row) { takeOutOfOutbox(desk, dialog, open[row]); });
    }
    dialog.exec();
}

bool takeOrdersInteractively(Desk& desk, ui::MainWindow& window, const QString& path) {
    return guarded(
        window, Hospital::tr("%1 was not taken. Nothing in the records has changed.").arg(QFileInfo(path).fileName()),
        [&] {
            const std::vector<Order> orders = takeOrders(desk, readFile(path));
            window.tell(orders.size() == 1 ? wording::describe(orders.front())
                                           : wording::ordersTaken(static_cast<int>(orders.size())));
        });
}

bool chooseOrderInteractively(Desk& desk, QWidget& window, db::Id study) {
    const OrderChoice choice = orderChoice(desk, study);
    const WorklistEntry entry = entryOfStudy(desk, study);
    QStringList hint{wording::patientWithBirthDate(entry.patient), doubtOf(choice), warningBeforeChange(choice)};
    if (entry.state == StudyState::Signed)
        hint << Hospital::tr("Its signed report is kept, and it will need an amendment.");
    hint.removeAll(QString());
    ui::FormDialog dialog(&window, Hospital::tr("Which order does this study answer?"), hint.join('\n'),
                          Hospital::tr("Go on"));
    std::vector<Order> orders = choice.others;
    if (choice.current) orders.insert(orders.begin(), *choice.current);
    QStringList names;
    for (const Order& order : orders)
        names << qs(wording::badges(order, false).front().text).simplified().left(60);
    const QComboBox* chosen = dialog.addChoice("order", Hospital::tr("&Order"), names << Hospital::tr("No order"),
                                               choice.current ? 0 : static_cast<int>(orders.size()));
    const auto order = [&] {
        return chosen->currentIndex() < std::ssize(orders) ? &orders[chosen->currentIndex()] : nullptr;
    };
    ui::PlainLabel* facts = ui::named(new ui::PlainLabel, "orderFacts")->wrapping();
    dialog.addWide(facts);
    const auto follow = [&] {
        QStringList lines;
        if (order()) lines << wording::describe(*order(), orderDiffers(*order())).left(600);
        if (order() && order()->studyId != 0 && order()->studyId != study)
            lines << Hospital::tr("It is taken from another of the patient's studies, which has not been signed.");
        facts->announce(lines.join('\n'));
    };
    QObject::connect(chosen, &QComboBox::currentIndexChanged, facts, follow);
    follow();
    return dialog.run([&] { setOrder(desk, study, order() ? std::optional<db::Id>(order()->id) : std::nullopt); });
}

void cancelOrderInteractively(Desk& desk, ui::MainWindow& window, const Order& order) {
    if (ui::ask(&window, Hospital::tr("Cancel the order for %1?").arg(wording::patientWithBirthDate(order.patient)),
                wording::describe(order) + "\n\n" + Hospital::tr("It leaves the worklist. The hospital is not told."),
                {Hospital::tr("Cancel the order")}, Hospital::tr("Keep it")) == 0)
        cancelOrder(desk, order.id);
}

} // namespace mesor::app
