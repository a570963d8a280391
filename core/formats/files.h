#pragma once

#include "core/formats/input_limits.h"

#include <QByteArray>
#include <QString>

namespace mesor {

/// Refuses a file that is missing, unreadable, empty, a folder or too large.
QByteArray readFile(const QString& path);

/// The file is replaced whole or not at all.
void writeFile(const QString& path, const QByteArray& bytes);

} // namespace mesor
