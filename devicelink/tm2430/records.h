#pragma once

#include "core/study/study.h"

#include <QByteArray>

namespace mesor::link::tm2430 {

/// The readings in a data frame's payload, in order of time: none, or a well-formed study. Throws LinkError.
Study decodeRecords(const QByteArray& payload);

} // namespace mesor::link::tm2430
