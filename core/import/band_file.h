#pragma once

#include "core/study/band.h"

#include <QByteArray>
#include <QString>

namespace mesor {

/// Reads the table `time,systolic_upper,systolic_lower,diastolic_upper,diastolic_lower`. The band takes `name`.
Band readBandFile(const QByteArray& bytes, const QString& name);
QByteArray writeBandFile(const Band& band);

} // namespace mesor
