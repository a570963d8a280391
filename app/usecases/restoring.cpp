#include "app/usecases/restoring.h"

#include "core/wording/values.h"
#include "db/accounts.h"
#include "db/audit.h"
#include "db/library.h"

#include <QCoreApplication>
#include <QFileInfo>

namespace mesor::app {
namespace {

struct Restoring {
    Q_DECLARE_TR_FUNCTIONS(Restoring)
};

std::optional<Desk> presentRecords(const QString& location) {
    if (QFileInfo(location).size() == 0) return std::nullopt;
    try {
        Desk desk(location);
        // Damaged records may open, and fail only when they are read.
        [[maybe_unused]] const bool readable = desk.hasAccounts();
        return desk;
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

void compare(RestorePreview& preview, Desk& present, Desk& restored) {
    preview.turnsSignInOff = present.hasAccounts() && !restored.hasAccounts();
    try {
        preview.changesAccounts = !db::haveSameAccounts(present.records(), restored.records());
        preview.lost = db::surplusOf(present.records(), restored.records());
        preview.broughtBack = db::surplusOf(restored.records(), present.records());
        preview.broughtBack.changedPatients = 0;
        preview.compared = true;
        // Where the copies are is known only to the present records, and erasing must go on finding them.
        for (const char* name : {"backup.paths", "backup.second_folder"})
            db::setSetting(restored.records(), name, db::setting(present.records(), name));
    } catch (const Refusal&) {
        // Damage is the usual reason to restore.
    }
}

QString counted(const db::Surplus& surplus) {
    QStringList parts;
    for (const auto& [count, words] :
         {std::pair{surplus.patients, Restoring::tr("patients: %1")},
          {surplus.studies, Restoring::tr("studies: %1")},
          {surplus.signedReports, Restoring::tr("signed reports: %1")},
          {surplus.edits, Restoring::tr("edits of studies: %1")},
          {surplus.fittings, Restoring::tr("fittings of units: %1")},
          {surplus.changedPatients, Restoring::tr("corrections or merges of patients: %1")},
          {surplus.waitingFiles, Restoring::tr("files in the inbox: %1")}})
        if (count > 0) parts << words.arg(count);
    return parts.join(", ");
}

} // namespace

QStringList describe(const RestorePreview& preview) {
    QStringList lines{
        Restoring::tr("The backup has the records as they were on %1.").arg(wording::deskTime(preview.backupTime))};
    const QString lost = counted(preview.lost), back = counted(preview.broughtBack);
    if (!preview.compared)
        lines << Restoring::tr("There are no present records that can be compared with it.");
    else
        lines << (lost.isEmpty() ? Restoring::tr("No patient, fitting, study, signed report or edit is lost.")
                                 : Restoring::tr("Lost, since the backup lacks them: %1.").arg(lost));
    if (!preview.lost.ownersOfStudies.isEmpty())
        lines << Restoring::tr("To download or import those studies again, note their patients' codes: %1.")
                     .arg(preview.lost.ownersOfStudies.mid(0, 100).join(", "));
    if (!preview.lost.ownersOfSentReports.isEmpty())
        lines
            << Restoring::tr(
                   "The hospital may have reports that the backup lacks, and would get a second if one is signed again. Note their patients' codes: %1.")
                   .arg(preview.lost.ownersOfSentReports.mid(0, 100).join(", "));
    if (!back.isEmpty())
        lines << Restoring::tr("Brought back, although they may have been erased on purpose: %1.").arg(back);
    if (!preview.broughtBack.patientCodes.isEmpty())
        lines << Restoring::tr("To erase those patients again, note their codes: %1.")
                     .arg(preview.broughtBack.patientCodes.mid(0, 100).join(", "));
    if (preview.turnsSignInOff)
        lines << Restoring::tr(
            "Sign-in is turned off: the backup has no accounts, so anyone at a desk can do anything.");
    else if (preview.changesAccounts)
        lines << Restoring::tr("Accounts, roles and passwords go back to what they were then.");
    return lines;
}

Restore::Restore(const QString& location, const QString& backup, const std::function<void(Desk&)>& signIn)
    : m_location(location), m_restoration(backup, location) {
    std::optional<Desk> present = presentRecords(location);
    Desk restored(m_restoration.copy());
    const std::vector<db::AuditEntry> latest = db::auditTrail(restored.records(), {.most = 1});
    m_preview.backupTime =
        latest.empty() ? Instant{Seconds{QFileInfo(backup).lastModified().toSecsSinceEpoch()}} : latest.front().time;
    Desk& deciding = present ? *present : restored;
    signIn(deciding);
    deciding.require(Permission::Administer);
    if (present) compare(m_preview, *present, restored);
    db::addAuditEntry(restored.records(), {restored.now(),
                                           deciding.actor(),
                                           "restored",
                                           {},
                                           {},
                                           QString("studies lost: %1; patients brought back: %2")
                                               .arg(m_preview.lost.studies)
                                               .arg(m_preview.broughtBack.patients)});
}

QString Restore::putInPlace() {
    // Holding the write lock keeps other desks from committing to the old file in the meantime.
    std::optional<Desk> present = presentRecords(m_location);
    std::optional<db::Transaction> lock;
    if (present) lock.emplace(present->records());
    return m_restoration.putInPlace(Desk::systemTime());
}

} // namespace mesor::app
