#include "app/usecases/order_matching.h"

#include "app/usecases/clinic.h"
#include "app/usecases/orders.h"
#include "app/usecases/preparing.h"
#include "app/usecases/results.h"
#include "core/study/corrections.h"
#include "core/wording/language.h"
#include "db/edits.h"
#include "db/orders.h"
#include "db/outbox.h"
#include "db/worklist.h"

#include <QCoreApplication>

namespace mesor::app {

namespace {

struct OrderMatching {
    Q_DECLARE_TR_FUNCTIONS(OrderMatching)
};

QString nameInRemark(const Order& order) {
    return OrderMatching::tr("Order %1").arg(order.number.front());
}

bool isRemarkOf(const Comment& comment, const Order& order) {
    return !comment.time && std::ranges::any_of(wording::languages(), [&](const QString& each) {
        const wording::InLanguage language(each);
        return (qs(comment.text) + ": ").startsWith(nameInRemark(order) + ": ");
    });
}

Review withoutOrder(Review review, const Order& order) {
    std::erase_if(review.comments, [&](const Comment& each) { return isRemarkOf(each, order); });
    if (qs(review.visit.referrer) == order.referrerName) review.visit.referrer.clear();
    return review;
}

// The margins are ours. An order may be entered on the day after the fitting, and an appointment may be brought
// forward.
bool suitsStart(const Order& order, WallTime start) {
    if (isPlaceholderDate(start)) return true;
    const WallTime due = order.wantedDay ? WallTime{*order.wantedDay} : order.placed;
    return order.placed <= start + 2 * oneDay && due <= start + 14 * oneDay && due > start - 365 * oneDay;
}

std::optional<Order> onlyOrderThatSuits(db::Database& records, db::Id patient, WallTime start) {
    std::vector<Order> orders = db::findOpenOrders(records, {.patientId = patient});
    std::erase_if(orders, [&](const Order& each) { return orderDiffers(each) || !suitsStart(each, start); });
    return orders.size() == 1 ? std::optional(orders.front()) : std::nullopt;
}

void giveOrder(Desk& desk, db::Id study, const std::optional<Order>& order) {
    db::Database& records = desk.records();
    const db::StoredReview stored = db::loadReview(records, study);
    Review review = partedFromOrder(records, study, stored.review);
    if (order) {
        db::setStudyOfOrder(records, order->id, study);
        review = withOrder(desk, review, *order);
    }
    addRevision(desk, study, stored.revision, review, OrderMatching::tr("Choose the order"));
}

} // namespace

OrderChoice orderChoice(Desk& desk, db::Id study) {
    desk.require(Permission::ViewPatients);
    OrderChoice choice{db::orderOfStudy(desk.records(), study), db::otherOrdersForStudy(desk.records(), study)};
    choice.reported =
        choice.current && !db::deliveriesWhere(desk.records(), "d.study_id = ? AND d.order_id = ? AND d.attempts > 0",
                                               {study, db::Id{choice.current->id}})
                               .empty();
    return choice;
}

QString doubtOf(const OrderChoice& choice) {
    if (!choice.inDoubt()) return {};
    return choice.current
               ? OrderMatching::tr("The study answers order %1, which has been cancelled.")
                     .arg(choice.current->number.front())
               : OrderMatching::tr("The study answers no order, although the patient has one that has no report yet.");
}

QString warningBeforeChange(const OrderChoice& choice) {
    return choice.reported
               ? OrderMatching::tr(
                     "A report has been sent for order %1. If that was the wrong order, tell the hospital: the amendment goes for the new one.")
                     .arg(choice.current->number.front())
               : QString();
}

void setOrder(Desk& desk, db::Id study, std::optional<db::Id> order) {
    db::Transaction transaction(desk.records());
    desk.require(Permission::EnterNotes);
    const OrderChoice choice = orderChoice(desk, study);
    if (order == (choice.current ? std::optional<db::Id>(choice.current->id) : std::nullopt)) return;
    const auto chosen = std::ranges::find(choice.others, order.value_or(0), &Order::id);
    if (order && chosen == choice.others.end())
        refuse(OrderMatching::tr("That order does not wait for this patient. It may have been cancelled meanwhile."));
    if (order && chosen->studyId != 0) giveOrder(desk, chosen->studyId, std::nullopt);
    giveOrder(desk, study, order ? std::optional(*chosen) : std::nullopt);
    transaction.commit();
}

std::vector<Order> ordersToFit(Desk& desk, db::Id patient) {
    desk.require(Permission::ViewPatients);
    return db::ordersWhere(desk.records(), "o.patient_id = ? AND o.study_id IS NULL AND o.cancelled = 0", {patient});
}

std::optional<Order> orderForFitting(Desk& desk, db::Id patient) {
    for (const Fitting& worn : currentFittings(desk, patient))
        if (std::optional<Order> order = db::orderOfFitting(desk.records(), worn.token); order && !order->cancelled)
            return order;
    return onlyOrderThatSuits(desk.records(), patient, desk.wallClock());
}

std::optional<Order> orderForStudy(db::Database& records, db::Id patient, const std::string& fitting,
                                   const Study& study, const Review& review) {
    if (std::optional<Order> fitted = db::orderOfFitting(records, fitting)) return fitted;
    // What lasts longer is a home diary.
    if (study.readings.empty() || study.readings.back().time.wall - study.readings.front().time.wall >= 4 * oneDay)
        return std::nullopt;
    return onlyOrderThatSuits(records, patient, startOf(study, review));
}

Review withOrder(Desk& desk, Review review, const Order& order) {
    const wording::InLanguage language(reportLanguage(desk));
    const QString remark = nameInRemark(order) + (order.reason.isEmpty() ? QString() : ": " + order.reason);
    review.comments.insert(review.comments.begin(), {std::nullopt, remark.toStdString()});
    if (review.visit.referrer.empty()) review.visit.referrer = order.referrerName.toStdString();
    return review;
}

void followOrder(Desk& desk, const Order& before, const Order& after) {
    if (before.referrerName == after.referrerName && before.reason == after.reason) return;
    const db::StoredReview stored = db::loadReview(desk.records(), after.studyId);
    addRevision(desk, after.studyId, stored.revision, withOrder(desk, withoutOrder(stored.review, before), after),
                OrderMatching::tr("Follow the hospital's change to the order"));
}

Review partedFromOrder(db::Database& records, db::Id study, Review review) {
    const std::optional<Order> order = db::orderOfStudy(records, study);
    if (!order) return review;
    db::partFromOrder(records, study);
    return withoutOrder(std::move(review), *order);
}

} // namespace mesor::app
