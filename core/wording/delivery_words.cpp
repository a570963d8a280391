#include "core/wording/delivery_words.h"

#include "core/wording/clinic_labels.h"
#include "core/wording/labels.h"
#include "core/wording/values.h"

#include <QCoreApplication>

namespace mesor::wording {

namespace {

struct DeliveryWords {
    Q_DECLARE_TR_FUNCTIONS(DeliveryWords)
};

} // namespace

QString name(DeliveryState state) {
    switch (state) {
    case DeliveryState::Waiting: return DeliveryWords::tr("waiting");
    case DeliveryState::Delivered: return DeliveryWords::tr("delivered");
    case DeliveryState::Refused: return DeliveryWords::tr("refused");
    case DeliveryState::Stopped: break;
    }
    return DeliveryWords::tr("not sent");
}

QString stateWithDelivery(const WorklistEntry& entry) {
    const std::optional<Delivery> delivery = deliveryOfSignedReport(entry);
    return name(*entry.state) + (delivery ? " · " + name(delivery->state) : QString());
}

std::vector<Badge> badges(const std::vector<Delivery>& deliveries) {
    std::vector<Badge> all;
    if (std::ranges::any_of(deliveries, &Delivery::underAnotherPatient))
        all.push_back({Tone::Doubt, DeliveryWords::tr("Was sent under another patient").toStdString()});
    const auto waiting = std::ranges::find(deliveries, DeliveryState::Waiting, &Delivery::state);
    if (waiting != deliveries.end() && !waiting->reason.empty())
        all.push_back(
            {Tone::Neutral, DeliveryWords::tr("Not delivered yet: %1").arg(qs(waiting->reason)).toStdString()});
    if (!deliveries.empty() && deliveries.back().state == DeliveryState::Refused)
        all.push_back({Tone::Remark, DeliveryWords::tr("Refused: %1").arg(qs(deliveries.back().reason)).toStdString()});
    return all;
}

QString describe(const Delivery& delivery) {
    if (delivery.underAnotherPatient)
        return DeliveryWords::
            tr("It may have reached the hospital under the code %1, and the study is now filed under another. Have it withdrawn there. Only a report that is signed under the present code can be sent.")
                .arg(isolated(qs(delivery.patient.code)));
    switch (delivery.state) {
    case DeliveryState::Delivered: return DeliveryWords::tr("Delivered.");
    case DeliveryState::Refused: return DeliveryWords::tr("Refused: %1").arg(qs(delivery.reason));
    case DeliveryState::Stopped: return DeliveryWords::tr("It was taken out of the outbox.");
    case DeliveryState::Waiting: break;
    }
    return (qs(delivery.reason) + ' ' +
            DeliveryWords::tr("It waits in the outbox, for a try from %1.").arg(deskTime(delivery.nextTry)))
        .trimmed();
}

QStringList whatTheHospitalKeeps(const std::vector<Delivery>& deliveries) {
    QStringList lines;
    for (const Delivery& each : deliveries) {
        const QString identifier = qs(each.identifier);
        if (each.underAnotherPatient)
            lines
                << DeliveryWords::tr(
                       "Report %1 may have reached the hospital under another patient's code. Have it withdrawn there.")
                       .arg(identifier);
        else if (each.state == DeliveryState::Delivered)
            lines << DeliveryWords::tr("Report %1 stays in the hospital's record.").arg(identifier);
        else if (each.state == DeliveryState::Waiting)
            lines << DeliveryWords::tr("Report %1 has not been acknowledged, and will not be sent again.")
                         .arg(identifier);
    }
    return lines;
}

TextTable deliveriesTable(const std::vector<Delivery>& deliveries) {
    TextTable table{.header = {DeliveryWords::tr("Study"), DeliveryWords::tr("Patient"), DeliveryWords::tr("Since"),
                               DeliveryWords::tr("Tries"), DeliveryWords::tr("State")},
                    .textColumns = {0, 1, 2, 4}};
    for (const Delivery& each : deliveries)
        table.rows.push_back(
            {each.isDraft()        ? DeliveryWords::tr("%1, draft").arg(each.studyId)
             : each.amendment == 0 ? QString::number(each.studyId)
                                   : DeliveryWords::tr("%1, amendment %2").arg(each.studyId).arg(each.amendment),
             patientTitle(each.patient).simplified(), deskTime(each.queued), QString::number(each.attempts),
             each.underAnotherPatient ? DeliveryWords::tr("under another patient") : name(each.state)});
    return table;
}

std::vector<Badge> badges(const Order& order, bool differs) {
    const QString number = isolated(order.number.value(0));
    std::vector<Badge> all{
        order.cancelled ? Badge{Tone::Remark, DeliveryWords::tr("Order %1 is cancelled").arg(number).toStdString()}
                        : Badge{Tone::Neutral, DeliveryWords::tr("Order %1").arg(number).toStdString()}};
    if (differs) all.push_back({Tone::Doubt, DeliveryWords::tr("Its details differ from the record").toStdString()});
    all.push_back(
        {Tone::Neutral, (order.wantedDay ? DeliveryWords::tr("Wanted on %1").arg(date(WallTime{*order.wantedDay}))
                                         : DeliveryWords::tr("Placed on %1").arg(date(order.placed)))
                            .toStdString()});
    for (const QString& text : {order.referrerName, order.reason})
        if (!text.isEmpty()) all.push_back({Tone::Neutral, text.simplified().toStdString()});
    return all;
}

QString describe(const Order& order, bool differs) {
    QStringList parts;
    for (const Badge& badge : badges(order, differs))
        parts << qs(badge.text);
    return parts.join(" · ");
}

QString ordersTaken(int count) {
    return DeliveryWords::tr("%n order(s) or cancellation(s) came in.", nullptr, count);
}

} // namespace mesor::wording
