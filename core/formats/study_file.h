#pragma once

#include "core/formats/read_options.h"
#include "core/study/study.h"

#include <QStringList>

namespace mesor {

/// What a file of readings holds.
struct StudyFile {
    std::vector<Study> studies; ///< In the file's order.
    QStringList warnings;
};

/// Refuses, with the cause and the line, whatever cannot be read whole. `fileName` names a study that has no name.
StudyFile readStudyFile(const QByteArray& bytes, const QString& fileName, const ReadOptions& options = {});

} // namespace mesor
