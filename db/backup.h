#pragma once

#include "db/patients.h"

namespace mesor::db {

/// Copies the records, from either engine, to an SQLite file that its owner alone can read. The file appears only once
/// the copy has been opened and checked.
void backUp(Database& database, const QString& path);

/// Copies the records to a file beside them, named NAME.before-version-N.
void backUpBeforeMigration(Database& database, int currentVersion);

/// Whether nothing has been added to the records' audit trail since the backup was made.
bool hasSameTrail(Database& records, const QString& backup);
/// False only if the copy, of any version, can be read and has none of these patients.
bool mayHoldAnyOf(const QString& copy, const std::vector<StoredPatient>& patients);

/// What one set of records has and another lacks.
struct Surplus {
    int patients = 0, studies = 0, signedReports = 0, edits = 0, fittings = 0, changedPatients = 0, waitingFiles = 0;
    QStringList patientCodes;
    QStringList ownersOfStudies; ///< Their codes.
    QStringList ownersOfSentReports;
};
Surplus surplusOf(Database& one, Database& other);

/// A checked copy of a backup, brought up to this version and ready to take the place of the records at `path`.
class Restoration {
public:
    Restoration(const QString& backup, const QString& path);
    ~Restoration();
    Restoration(const Restoration&) = delete;
    Restoration& operator=(const Restoration&) = delete;

    [[nodiscard]] const QString& copy() const { return m_copy; }
    /// Replaces the records with the copy. The old ones are kept, even if damaged. Returns where, or nothing if there
    /// were none.
    QString putInPlace(Instant now);

private:
    QString m_path;
    QString m_copy;
};

} // namespace mesor::db
