#include "app/usecases/outbox.h"

#include "app/usecases/clinic.h"
#include "app/usecases/documents.h"
#include "app/usecases/outgoing.h"
#include "app/usecases/sending_turn.h"
#include "core/storage/delivery_documents.h"
#include "core/wording/local_formats.h"
#include "db/orders.h"
#include "db/outbox.h"

#include <QCoreApplication>
#include <QDir>
#include <QThread>

namespace mesor::app {

namespace {

struct Outbox {
    Q_DECLARE_TR_FUNCTIONS(Outbox)
};

// It starts at 15 seconds and doubles, up to half an hour. There is no last try.
Seconds waitAfterAttempt(int attempts) {
    return std::min(Seconds{15 << std::min(attempts - 1, 7)}, 30 * oneMinute);
}

void requireDestination(const Destination& to) {
    if (to.address.isEmpty())
        refuse(Outbox::tr("No destination is set. An administrator sets one under Clinic > Delivery of reports."));
}

// The receiver's reason may name the patient, so it stays out of the trail.
void auditDelivery(Desk& desk, const Delivery& delivery, const Destination& to) {
    desk.audit("sent", {delivery.patientId, delivery.studyId},
               QString("%1 to %2: %3")
                   .arg(qs(delivery.identifier), to.address,
                        delivery.state == DeliveryState::Waiting ? "no answer" : codeOf(delivery.state)));
}

Delivery newDelivery(Desk& desk, const OpenedStudy& study, const std::optional<Signature>& signature,
                     const QString& language) {
    return {.studyId = study.id,
            .amendment = signature ? signature->amendment : 0,
            .patientId = study.patientId,
            .patient = study.subject.patient,
            .identifier = identifierOf(study.subject, signature).toStdString(),
            .language = language,
            .queued = desk.now(),
            .nextTry = desk.now(),
            .orderId = db::orderOfStudy(desk.records(), study.id).value_or(Order()).id};
}

// Returns nothing, and marks the delivery as refused, if the message cannot be made. Records that cannot be reached are
// no fault of the report.
std::optional<sending::Message> messageFor(Desk& desk, Delivery& delivery, const Destination& to) {
    try {
        OutgoingReport report = signedReport(desk.records(), delivery.studyId, delivery.amendment, delivery.language);
        report.identifier = qs(delivery.identifier);
        report.order = db::orderWithId(desk.records(), delivery.orderId);
        return messageOf(report, to);
    } catch (const db::ConnectionLost&) {
        throw;
    } catch (const Refusal& refusal) {
        delivery.state = DeliveryState::Refused;
        delivery.reason = refusal.what();
        return std::nullopt;
    }
}

// Returns nothing if another desk has the turn. `adjusted` replaces the clinic's settings while it has their address.
std::optional<Delivery> attemptDelivery(Desk& desk, SendingTurn& turn, const Delivery& due, const Destination& adjusted,
                                        const Progress& progress) {
    db::Database& records = desk.records();
    std::optional<db::Transaction> transaction(std::in_place, records);
    Destination to = db::loadDestination(records);
    if (to.address == adjusted.address) to = adjusted;
    if (to.address.isEmpty() || !turn.holdFor(Seconds{to.timeoutS} + oneMinute)) return std::nullopt;
    // Another desk may have dealt with it since it was listed.
    std::optional<Delivery> delivery = db::deliveryOf(records, due.studyId, due.amendment);
    if (!delivery || delivery->state != DeliveryState::Waiting || delivery->attempts != due.attempts)
        return std::nullopt;
    const std::optional<sending::Message> message = messageFor(desk, *delivery, to);
    // The try is stored before it is made, so that one which is cut short counts too.
    if (message) delivery->nextTry = desk.now() + waitAfterAttempt(++delivery->attempts);
    db::updateDelivery(records, *delivery);
    if (!message) auditDelivery(desk, *delivery, to);
    transaction->commit();
    transaction.reset();
    if (!message) return delivery;

    const sending::Answer answer = sending::send(to, *message, progress);
    transaction.emplace(records);
    const std::optional<Delivery> meanwhile = db::deliveryOf(records, due.studyId, due.amendment);
    delivery->state = answer.state == DeliveryState::Waiting && meanwhile ? meanwhile->state : answer.state;
    delivery->reason = answer.reason.toStdString();
    delivery->nextTry = desk.now() + waitAfterAttempt(delivery->attempts);
    db::updateDelivery(records, *delivery);
    if (answer.state != DeliveryState::Waiting || delivery->attempts == 1) auditDelivery(desk, *delivery, to);
    transaction->commit();
    return delivery;
}

std::vector<Delivery> attemptWhatIsDue(Desk& desk, std::optional<db::Id> onlyStudy, const Destination& adjusted,
                                       const Progress& progress) {
    SendingTurn turn(desk);
    std::vector<Delivery> tried;
    // An amendment becomes due once the report before it has gone, so the list is read again.
    for (bool more = true; more;) {
        more = false;
        for (const Delivery& due : db::dueDeliveries(desk.records(), desk.now())) {
            if (onlyStudy.value_or(due.studyId) != due.studyId || std::ranges::count(tried, due.id, &Delivery::id) > 0)
                continue;
            progress.stopIfCancelled();
            const std::optional<Delivery> after = attemptDelivery(desk, turn, due, adjusted, progress);
            if (after) tried.push_back(*after);
            more |= after.has_value();
        }
    }
    return tried;
}

Delivery sendThroughOutbox(Desk& desk, db::Id study, const Destination& to, const Progress& progress) {
    const Delivery queued = queueReport(desk, study);
    for (const Instant end = Desk::systemTime() + Seconds{to.timeoutS};; QThread::msleep(100)) {
        const std::vector<Delivery> tried = attemptWhatIsDue(desk, study, to, progress);
        Delivery now = db::deliveryOf(desk.records(), study, queued.amendment).value_or(queued);
        if (now.state != DeliveryState::Waiting) return now;
        if (!tried.empty() || Desk::systemTime() > end) {
            now.reason = tried.empty() ? Outbox::tr("Another desk is sending.").toStdString() : tried.back().reason;
            return now;
        }
        progress.stopIfCancelled();
    }
}

OutgoingReport presentReport(Desk& desk, const OpenedStudy& study, const QString& language) {
    if (study.signing.isSigned)
        return signedReport(desk.records(), study.id, study.signing.latest->amendment, language);
    if (study.signing.latest)
        refuse(Outbox::tr(
            "The study has changed since it was signed, and a draft would replace that report. Sign the amendment first."));
    const QByteArray pdf = reportDocument(desk, study.id, letterhead(desk).length).pdf;
    const wording::PlainFormats plain(language);
    return {.subject = reloadStudy(desk, study.id).subject,
            .language = language,
            .identifier = identifierOf(study.subject, std::nullopt),
            .written = desk.now(),
            .order = db::orderOfStudy(desk.records(), study.id),
            .pdf = pdf};
}

// A draft is kept once for each code that it may have arrived under, so that a later move can be pointed out.
void keepDraft(db::Database& records, Delivery draft) {
    const std::vector<Delivery> drafts = db::deliveriesWhere(records, "d.study_id = ?", {db::Id{draft.studyId}});
    if (std::ranges::any_of(drafts, [&](const Delivery& each) { return each.patient.code == draft.patient.code; }))
        return;
    draft.amendment = -1 - static_cast<int>(drafts.size());
    if (draft.state != DeliveryState::Delivered) draft.state = DeliveryState::Stopped;
    db::addDelivery(records, draft);
}

Delivery sendOnce(Desk& desk, const OpenedStudy& study, const Destination& to, const Progress& progress) {
    const OutgoingReport report = presentReport(desk, study, reportLanguage(desk));
    const sending::Message message = messageOf(report, to);
    Delivery delivery = newDelivery(desk, study, report.signature, report.language);
    if (!report.signature) delivery.amendment = -1;
    desk.audit("exported", {study.patientId, study.id}, report.identifier + " to " + to.address);
    const sending::Answer answer = sending::send(to, message, progress);
    delivery.state = answer.state;
    delivery.reason = answer.reason.toStdString();
    delivery.attempts = 1;
    db::Transaction transaction(desk.records());
    auditDelivery(desk, delivery, to);
    // Nothing tries it again, so without an answer it stands as refused.
    if (delivery.state == DeliveryState::Waiting) delivery.state = DeliveryState::Refused;
    if (report.signature && !hasDestination(desk)) {
        const std::optional<Delivery> known = db::deliveryOf(desk.records(), study.id, delivery.amendment);
        delivery.id = known ? known->id : 0;
        if (!known)
            db::addDelivery(desk.records(), delivery);
        else if (known->state == DeliveryState::Refused)
            db::updateDelivery(desk.records(), delivery);
    }
    if (!report.signature && answer.state != DeliveryState::Refused) keepDraft(desk.records(), delivery);
    transaction.commit();
    return delivery;
}

} // namespace

Destination destination(Desk& desk) {
    desk.require(Permission::Administer);
    return db::loadDestination(desk.records());
}

void setDestination(Desk& desk, Destination wanted) {
    db::Transaction transaction(desk.records());
    desk.require(Permission::Administer);
    sending::checkDestination(wanted);
    const sending::Route route = sending::routeOf(wanted.address);
    if (route == sending::Route::Folder && !wanted.address.isEmpty()) {
        if (const QString problem = sending::tryDestination(wanted); !problem.isEmpty()) refuse(problem);
        wanted.address = QDir(wanted.address).absolutePath();
    }
    if (route == sending::Route::Fhir && wanted.patientSystem.isEmpty())
        refuse(Outbox::tr(
            "A FHIR server finds a patient by the system of the code. Name that system, or every patient is made there anew."));
    if (route != sending::Route::Fhir) wanted.token.clear();
    db::storeDestination(desk.records(), wanted);
    db::makeWaitingDeliveriesDue(desk.records(), desk.now());
    desk.audit("configured", {}, "destination: " + (wanted.address.isEmpty() ? "none" : wanted.address));
    transaction.commit();
}

bool hasDestination(Desk& desk) {
    return !db::loadDestination(desk.records()).address.isEmpty();
}

bool goesOnSigning(Desk& desk, const Case& subject) {
    return hasDestination(desk) && !subject.study.simulated;
}

void queueOnSigning(Desk& desk, const OpenedStudy& study, const Signature& signature, const QString& language) {
    if (goesOnSigning(desk, study.subject))
        db::addDelivery(desk.records(), newDelivery(desk, study, signature, language));
}

Delivery queueReport(Desk& desk, db::Id study) {
    db::Database& records = desk.records();
    db::Transaction transaction(records);
    desk.require(Permission::Export);
    requireDestination(db::loadDestination(records));
    const OpenedStudy opened = reloadStudy(desk, study);
    if (!opened.signing.isSigned) refuse(Outbox::tr("This report is not signed."));
    const int latest = opened.signing.latest->amendment;
    if (!db::deliveryOf(records, study, latest))
        db::addDelivery(records, newDelivery(desk, opened, opened.signing.latest, reportLanguage(desk)));
    Delivery queued;
    for (Delivery& each :
         db::deliveriesWhere(records, "d.study_id = ? AND (d.amendment = ? OR d.state = 'waiting')", {study, latest})) {
        each.state = DeliveryState::Waiting;
        each.nextTry = desk.now();
        each.reason.clear();
        db::updateDelivery(records, each);
        queued = each;
    }
    desk.audit("changed", {opened.patientId, study}, "put into the outbox");
    transaction.commit();
    return queued;
}

void stopDelivery(Desk& desk, db::Id study) {
    db::Transaction transaction(desk.records());
    desk.require(Permission::Export);
    std::vector<Delivery> open =
        db::deliveriesWhere(desk.records(), QString("d.study_id = ? AND ") + db::deliveryIsOpen, {study});
    if (open.empty()) refuse(Outbox::tr("No report of this study is in the outbox."));
    for (Delivery& each : open) {
        if (each.state != DeliveryState::Delivered) each.state = DeliveryState::Stopped;
        db::updateDelivery(desk.records(), each);
        db::unmarkDeliveryToOther(desk.records(), each.id);
        desk.audit("cancelled", {each.patientId, study}, "delivery " + qs(each.identifier));
    }
    transaction.commit();
}

std::vector<Delivery> listDeliveries(Desk& desk, bool openOnly) {
    desk.require(Permission::ViewPatients);
    return db::deliveriesWhere(desk.records(), openOnly ? db::deliveryIsOpen : "1 = 1", {});
}

void retryWaitingNow(Desk& desk) {
    db::makeWaitingDeliveriesDue(desk.records(), desk.now());
}

bool hasDueDeliveries(Desk& desk) {
    return !db::dueDeliveries(desk.records(), desk.now()).empty() && hasDestination(desk);
}

std::vector<Delivery> workOutbox(Desk& desk, const Progress& progress, std::optional<db::Id> onlyStudy) {
    return attemptWhatIsDue(desk, onlyStudy, {}, progress);
}

Delivery sendNow(Desk& desk, db::Id study, const std::function<void(Destination&)>& adjust, const Progress& progress) {
    desk.require(Permission::Export);
    const Destination clinics = db::loadDestination(desk.records());
    Destination to = clinics;
    if (adjust) adjust(to);
    requireDestination(to);
    if (to.address != clinics.address && sending::routeOf(to.address) != sending::Route::Folder &&
        !desk.may(Permission::Administer))
        throw NotAllowed(Outbox::tr("Reports go only to the destination that an administrator has set.").toStdString());
    sending::checkDestination(to);
    const OpenedStudy opened = reloadStudy(desk, study);
    return opened.signing.isSigned && to.address == clinics.address ? sendThroughOutbox(desk, study, to, progress)
                                                                    : sendOnce(desk, opened, to, progress);
}

} // namespace mesor::app
