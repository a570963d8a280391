#pragma once

// Which order a study answers. Mesor settles that by itself only where one order alone fits.

#include "app/usecases/desk.h"
#include "core/clinic/order.h"
#include "core/study/review.h"
#include "core/study/study.h"

namespace mesor::app {

struct OrderChoice {
    std::optional<Order> current;
    /// The patient's orders that wait, or that another study has which was never signed.
    std::vector<Order> others;

    /// A report has gone to the hospital for the current one, or may have.
    bool reported = false;

    [[nodiscard]] bool inDoubt() const { return current ? current->cancelled : !others.empty(); }
};
OrderChoice orderChoice(Desk& desk, db::Id study);
/// Empty unless the choice is in doubt.
QString doubtOf(const OrderChoice& choice);
/// Empty unless the current order has been reported.
QString warningBeforeChange(const OrderChoice& choice);
/// Gives the study one of its other orders, or none. A signed study goes back to review.
void setOrder(Desk& desk, db::Id study, std::optional<db::Id> order);
/// Those that wait, and those of a unit that the patient wears, since a new fitting may replace that.
std::vector<Order> ordersToFit(Desk& desk, db::Id patient);
/// The order that a fitting of this patient answers now, without anyone choosing it.
std::optional<Order> orderForFitting(Desk& desk, db::Id patient);

// The rest are steps of other use cases, in their transactions.
std::optional<Order> orderForStudy(db::Database& records, db::Id patient, const std::string& fitting,
                                   const Study& study, const Review& review);
/// With the order's referrer, unless the review names one, and a remark that gives its number and reason.
Review withOrder(Desk& desk, Review review, const Order& order);
/// Gives the study that answers a changed order its new referrer and reason.
void followOrder(Desk& desk, const Order& before, const Order& after);
/// Frees the study's order, if it has one, and returns the review without what that brought.
Review partedFromOrder(db::Database& records, db::Id study, Review review);

} // namespace mesor::app
