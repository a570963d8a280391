#pragma once

#include "app/usecases/desk.h"
#include "db/backup.h"

namespace mesor::app {

/// What restoring a backup would do.
struct RestorePreview {
    Instant backupTime; ///< Of the latest entry in its audit trail, or else of the file.
    /// False where there are no present records, or they are too damaged to be compared.
    bool compared = false;
    db::Surplus lost, broughtBack;
    bool turnsSignInOff = false;
    bool changesAccounts = false;
};
/// A sentence for each of its parts.
QStringList describe(const RestorePreview& preview);

/// A backup that has been checked and is ready to take the place of the records at `location`. `signIn` is handed the
/// desk that decides on permission: that of the present records or, where they cannot be opened, that of the backup.
class Restore {
public:
    Restore(const QString& location, const QString& backup, const std::function<void(Desk&)>& signIn);

    [[nodiscard]] const RestorePreview& preview() const { return m_preview; }
    /// Returns where the present records are kept.
    QString putInPlace();

private:
    QString m_location;
    db::Restoration m_restoration;
    RestorePreview m_preview;
};

} // namespace mesor::app
