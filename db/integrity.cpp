#include "db/integrity.h"

#include "core/formats/sha256.h"
#include "db/studies.h"

#include <QCoreApplication>

namespace mesor::db {
namespace {

struct Integrity {
    Q_DECLARE_TR_FUNCTIONS(Integrity)
};

void checkFile(Database& database, QStringList& problems) {
    for (const Row& row : database.query("PRAGMA integrity_check(5)"))
        if (row[0].text() != "ok") problems << Integrity::tr("The file is damaged: %1").arg(row[0].text());
    if (database.first("PRAGMA foreign_key_check")) problems << Integrity::tr("A row refers to one that is missing.");
}

void checkHashes(Database& database, const QString& sql, const QString& problem, QStringList& problems) {
    database.forEach(sql, {}, [&](Row& row) {
        if (sha256Text(row[1].bytes()) != row[2].text()) problems << problem.arg(row[0].id());
    });
}

} // namespace

QStringList checkIntegrity(Database& database) {
    QStringList problems;
    try {
        Transaction transaction(database, Transaction::Mode::Read);
        if (!database.onServer()) checkFile(database, problems);
        for (const Row& row :
             database.query("SELECT id FROM studies s WHERE NOT EXISTS (SELECT 1 FROM edits WHERE study_id = s.id)"
                            " OR NOT EXISTS (SELECT 1 FROM results WHERE study_id = s.id)"))
            problems << Integrity::tr("Study %1 lacks its settings or its result.").arg(row[0].id());
        for (const Id id : studiesWithOtherReadings(database))
            problems << Integrity::tr("The readings of study %1 are not those that were stored.").arg(id);
        checkHashes(database, "SELECT id, content, sha256 FROM sources", Integrity::tr("Received file %1 is damaged."),
                    problems);
        // Records from before signing existed are checked too, when they are backed up for a migration.
        if (database.tables().contains("signatures")) {
            checkHashes(database, "SELECT study_id, pdf, pdf_sha256 FROM signatures",
                        Integrity::tr("A signed report of study %1 is damaged."), problems);
            for (
                const Row& row : database.query(
                    "SELECT id FROM studies s WHERE state = 'signed' AND NOT EXISTS (SELECT 1 FROM signatures WHERE study_id = s.id)"))
                problems << Integrity::tr("Study %1 is marked as signed, but has no signed report.").arg(row[0].id());
        }
        if (database.tables().contains("signed_lengths"))
            checkHashes(database, "SELECT study_id, pdf, pdf_sha256 FROM signed_lengths",
                        Integrity::tr("A signed report of study %1 is damaged."), problems);
    } catch (const Refusal& refusal) {
        problems << refusal.what();
    }
    return problems;
}

} // namespace mesor::db
