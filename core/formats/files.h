#pragma once

#include <QByteArray>
#include <QString>

namespace mesor {

inline constexpr qint64 mostFileBytes = qint64{256} << 20;

/// Refuses a file that is missing, unreadable, empty, a folder or too large.
QByteArray readFile(const QString& path);

/// The file is replaced whole or not at all.
void writeFile(const QString& path, const QByteArray& bytes);

} // namespace mesor
