#pragma once

#include "core/progress.h"

#include <QByteArray>
#include <QString>

namespace mesor::monitors {

// Apple Health exports all that it knows of a person, as export.xml or as a zip file that holds it. That may be many
// GiB, so it is streamed, and only a table of the blood pressures is made of it, with the birth date and sex.

/// The first 4 kB of the file are enough.
bool isAppleHealth(const QByteArray& start);

/// As CSV. Refuses an export that is cut off, damaged, or has no blood pressure.
QByteArray appleHealthTable(const QByteArray& bytes, const Progress& progress);
QByteArray appleHealthTableOfFile(const QString& path, const Progress& progress);

} // namespace mesor::monitors
