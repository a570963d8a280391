#pragma once

#include "app/usecases/importing.h"
#include "app/usecases/unit_session.h"

namespace mesor::app {

/// Whose study the unit holds, where these records know it: by its token, or from an earlier download.
std::optional<Patient> ownerOfStudy(Desk& desk, const UnitStatus& unit);
/// Whether the unit's study carries a patient's token that these records do not know.
bool preparedElsewhere(Desk& desk, const UnitStatus& unit);

struct DownloadRequest {
    QString patientCode;
    /// The user vouches for a study that was prepared elsewhere.
    bool acceptUnknownToken = false;
};

/// Fetches the readings, then the signals, replays them and commits the study. Only then is the study marked as
/// downloaded on the unit. Refuses if the study is another patient's. An interrupted download goes on where it stopped,
/// and a repeated one stores nothing.
Imported downloadStudy(Desk& desk, UnitSession& unit, const DownloadRequest& request);

/// Refuses unless the unit's study is in the records and reads back whole.
void clearUnit(Desk& desk, UnitSession& unit);

} // namespace mesor::app
