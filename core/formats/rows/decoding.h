#pragma once

#include <QByteArray>
#include <QStringList>

namespace mesor::table {

/// The file's text as UTF-8. A file that already is UTF-8 is shared, not copied, and keeps its byte-order mark.
/// `codePage` serves for text that is not Unicode; without it Windows-1252 is taken, with a warning.
/// Refuses what is not text.
QByteArray decodeText(const QByteArray& bytes, const QString& codePage, QStringList& warnings);

/// Bytes that the encoding does not have become replacement marks.
QByteArray toUtf8(const QByteArray& bytes, const char* encoding);

/// Refuses text of more than `mostLines` lines. It only counts line ends, so it is quick even on a huge file.
void refuseMoreLines(const QByteArray& text, qint64 mostLines);

} // namespace mesor::table
