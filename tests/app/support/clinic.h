#pragma once

// Filling records for a test.

#include "app/usecases/importing.h"
#include "app/usecases/signing.h"
#include "tests/app/support/programs.h"

namespace mesor::test {

/// The same readings, so many days later.
Study later(Study study, int days);
db::Id store(app::Desk& desk, const Study& study, const QString& patientCode);
void change(app::Desk& desk, db::Id id, const std::function<void(Review&)>& edit);
Signature sign(app::Desk& desk, db::Id id, const QString& reason = {});
QByteArray reportOf(app::Desk& desk, db::Id id, std::optional<int> amendment = std::nullopt);

/// Imports the study from a table that also gives these details of its patient.
app::Imported storeNaming(app::Desk& desk, const Study& study, const Patient& named, const QString& patientCode);
/// A table of readings with a column for each detail of the patient.
QByteArrayList rowsNaming(const Study& study, const Patient& named);
QByteArray workbookOf(const std::vector<QByteArrayList>& sheets);
QByteArray gdt(const QList<std::pair<int, QByteArray>>& fields);
/// Every file that handing the patient over writes, by name.
std::map<QString, QByteArray> handedOver(app::Desk& desk, const QString& patientCode);
/// Turns accounts on, with one named after each role, and leaves the administrator signed in.
void addAccounts(app::Desk& desk);
inline const QString testPassword = "for tests only";

} // namespace mesor::test
