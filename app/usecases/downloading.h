#pragma once

// Taking a study from a unit has two steps. The readings take seconds, and are a study as soon as they are stored. The
// signals take minutes, and can follow at any time for as long as the unit holds them.

#include "app/usecases/importing.h"
#include "app/usecases/unit_session.h"
#include "db/units.h"

namespace mesor::app {

/// Whose study the unit holds, where these records know it: by its token, or from an earlier download.
std::optional<Patient> ownerOfStudy(Desk& desk, const UnitStatus& unit);
/// Whether the unit's study carries a token that names nobody here: other records gave it, or its fitting was
/// cancelled.
bool preparedElsewhere(Desk& desk, const UnitStatus& unit);

struct DownloadRequest {
    QString patientCode;
    /// The user vouches for a study that was prepared elsewhere.
    bool acceptUnknownToken = false;
    /// For a unit that does not say whose study it holds: is told why the study may not be this patient's, before it is
    /// stored. It may throw.
    std::function<void(const QString& doubt)> onDoubt;
};

/// The first step. Refuses if the study is another patient's, and stores nothing if it is repeated.
Imported downloadReadings(Desk& desk, UnitSession& unit, const DownloadRequest& request);
/// The second step: fetches, replays and stores the signals, if they are awaited, and only then marks the study as
/// downloaded on the unit. If it is interrupted, it goes on where it stopped. A study that has been signed meanwhile
/// gets its signals, and keeps its values.
void downloadSignals(Desk& desk, UnitSession& unit);
/// Both steps.
Imported downloadStudy(Desk& desk, UnitSession& unit, const DownloadRequest& request);

/// The study that has been stored from what this unit holds.
std::optional<db::Id> storedStudyOf(Desk& desk, const UnitStatus& unit);
/// Refuses unless the unit holds the study that is stored under this id.
void requireStudyOnUnit(Desk& desk, const UnitStatus& unit, db::Id study);
/// The stored study whose signals are still only on this unit.
std::optional<db::Id> awaitsSignals(Desk& desk, const UnitStatus& unit);
std::vector<db::AwaitedSignals> awaitedSignals(Desk& desk);
/// One reading's packed signals, if they have reached this computer while the rest are still awaited.
QByteArray signalsSoFar(Desk& desk, db::Id study, std::size_t position);
/// Stops waiting for them, as for a unit that is lost. The study keeps the unit's own values.
void doWithoutSignals(Desk& desk, db::Id study);
/// Removes this computer's partial downloads, but for those that the records still await.
void removeOrphanedDownloads(Desk& desk);

/// Refuses unless all of the unit's study is in the records and reads back whole.
void clearUnit(Desk& desk, UnitSession& unit);

} // namespace mesor::app
