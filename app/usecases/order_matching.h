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

    [[nodiscard]] bool inDoubt() const { return current ? current->cancelled : !others.empty(); }
};
OrderChoice orderChoice(Desk& desk, db::Id study);
/// Empty unless the choice is in doubt.
QString doubtOf(const OrderChoice& choice);
/// Gives the study one of its other orders, or none. A signed study goes back to review.
void setOrder(Desk& desk, db::Id study, std::optional<db::Id> order);
/// The order that a fitting of this patient answers now, without anyone choosing it.
std::optional<Order> orderForFitting(Desk& desk, db::Id patient);

// The rest are steps of other use cases, in their transactions.
std::optional<Order> orderForStudy(db::Database& records, db::Id patient, const std::string& fitting,
                                   const Study& study, const Review& review);
/// With the order's referrer, unless the review names one.
Review withReferrerOf(Review review, const Order& order);
/// Also with a remark that gives the order's number and reason, in the reports' language.
Review withOrder(Desk& desk, Review review, const Order& order);
/// Frees the study's order, if it has one, and returns the review without what that brought.
Review partedFromOrder(db::Database& records, db::Id study, Review review);

} // namespace mesor::app
