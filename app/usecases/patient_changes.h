#pragma once

// The one path by which a patient's record is made or changed. Like those in results.h, these steps leave the
// transaction and the permission to their caller.

#include "app/usecases/desk.h"
#include "db/patients.h"

namespace mesor::app {

/// Stores the details, says in the audit trail which of them changed, and brings the patient's results up to date. A
/// signature that this takes back gets an entry of its own.
db::StoredPatient changePatient(Desk& desk, const db::StoredPatient& before, const Patient& after,
                                const QString& cause);
db::StoredPatient makePatient(Desk& desk, const Patient& patient);

struct Recipient {
    db::StoredPatient stored;
    bool isNew = false;
    /// The details that came, with the patient's present code in place of one that merely finds them.
    Patient sent;
};

/// The patient with this code, who is made if it is new. What a file or a request says of them fills the gaps in a
/// record that has no study yet and agrees with it. It never changes any other.
Recipient recipientOf(Desk& desk, const QString& code, Patient sent = {});

} // namespace mesor::app
