#pragma once

// Signed reports on their way into the hospital's record. A report enters the outbox as it is signed, and leaves it
// only by the receiver's answer or a person's word.

#include "app/usecases/reviewing.h"
#include "core/clinic/delivery.h"
#include "core/progress.h"

namespace mesor::app {

Destination destination(Desk& desk);
/// Reports that were signed before are not sent by this. Those that wait go to the new address.
void setDestination(Desk& desk, Destination wanted);
[[nodiscard]] bool hasDestination(Desk& desk);

/// Nothing goes without a destination, and no simulated study.
[[nodiscard]] bool goesOnSigning(Desk& desk, const Case& subject);
/// For signing, in its transaction.
void queueOnSigning(Desk& desk, const OpenedStudy& study, const Signature& signature, const QString& language);
/// Queues a signed report that was never sent, or again one that was refused, stopped or delivered.
Delivery queueReport(Desk& desk, db::Id study);
/// Takes the study's reports out of the outbox, and notes that a person has dealt with them.
void stopDelivery(Desk& desk, db::Id study);
std::vector<Delivery> listDeliveries(Desk& desk, bool openOnly);
void retryWaitingNow(Desk& desk);

/// Sends what is due, if no other desk is doing so, and returns it as it then stands. It needs nobody to be signed in.
std::vector<Delivery> workOutbox(Desk& desk, const Progress& progress = {}, std::optional<db::Id> onlyStudy = {});
[[nodiscard]] bool hasDueDeliveries(Desk& desk);

/// Sends the study's report at once, also a simulated one, or a draft that was never signed. A signed report to the
/// clinic's destination goes through the outbox, and is tried again if there is no answer. Anything else is tried once.
Delivery sendNow(Desk& desk, db::Id study, const std::function<void(Destination&)>& adjust = {},
                 const Progress& progress = {});

} // namespace mesor::app
