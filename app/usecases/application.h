#pragma once

#include "db/database.h"

namespace mesor::app {

/// Names the program to Qt, which derives the data folder from it, and loads a translation if there is one.
void setUpApplication();

/// The path of the default records, in the user's data folder.
QString defaultRecordsPath();
/// The records that this user's window opens: the default ones, unless others were chosen.
QString chosenRecords();
void chooseRecords(const QString& location);

/// What is unsafe about where the records are kept; empty if nothing is.
QString recordsWarning(db::Database& records);

} // namespace mesor::app
