#pragma once

#include "db/database.h"

namespace mesor::db {

/// Copies the records, from either engine, to an SQLite file that its owner alone can read. The file appears only once
/// the copy has been opened and checked.
void backUp(Database& database, const QString& path);

/// Copies the records to a file beside them, named NAME.before-version-N.
void backUpBeforeMigration(Database& database, int currentVersion);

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
