#pragma once

#include "db/database.h"

namespace mesor::app {

/// Names the program to Qt, which derives the data folder from it. Its language is then English.
void setUpApplication();

/// This user's choice for the window; empty to follow the locale.
QString chosenLanguage();
void chooseLanguage(const QString& language);
/// By MESOR_LANGUAGE, that choice, or the locale.
QString deskLanguage();

/// The path of the default records, in the user's data folder.
QString defaultRecordsPath();
/// The records that this user's window opens: the default ones, unless others were chosen.
QString chosenRecords();
void chooseRecords(const QString& location);

/// What is unsafe about where the records are kept; empty if nothing is.
QString recordsWarning(db::Database& records);

} // namespace mesor::app
