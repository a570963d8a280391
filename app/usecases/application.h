#pragma once

#include <QString>

namespace mesor::app {

/// Names the program to Qt, which derives the data folder from it, and loads a translation if there is one.
void setUpApplication();

/// The path of the default records, in the user's data folder.
QString defaultRecordsPath();
/// The records that this user's window opens: the default ones, unless others were chosen.
QString chosenRecords();
void chooseRecords(const QString& location);

/// Empty unless the records are an SQLite file on a network share.
QString networkShareWarning(const QString& location);

} // namespace mesor::app
