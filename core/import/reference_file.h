#pragma once

#include "core/study/guideline.h"

#include <QByteArray>
#include <QString>

namespace mesor {

struct ReferenceReading {
    QString file;
    std::string person, rig; ///< Either may be empty.
    Pressure pressure;
};

/// Reads the table `file,systolic,diastolic`, with `subject` and `rig` where it has them.
std::vector<ReferenceReading> readReferenceFile(const QByteArray& bytes);

} // namespace mesor
