#pragma once

#include "app/usecases/desk.h"
#include "core/bench/bench.h"
#include "core/progress.h"

namespace mesor::app {

struct FolderToBench {
    QString path;
    std::string rig; ///< Only the recordings with this in the column `rig`. Empty for all.
    std::optional<CuffProfile> profile;
};

/// Replays the measurements that the folder's reference.csv lists. Without that file it takes the folder's archives,
/// each reading against the unit's own. A recording that cannot be read counts as unanswered, with a warning.
Bench benchFolder(const FolderToBench& folder, const Progress& progress = {});

QStringList modelsToBench(Desk& desk);
/// The latest studies of one model against the unit's own values, with the model's profile if it has one. People are
/// numbered, so no patient is named.
Bench benchStudies(Desk& desk, const QString& model, const Progress& progress = {});

} // namespace mesor::app
