#pragma once

#include "app/usecases/importing.h"

namespace mesor::app {

/// Whom a file's studies may be filed under without asking anyone.
struct Addressees {
    QStringList codes; ///< One for each study, if there is no question.
    QString question;
};

/// These rules are ours. docs/manual/recording.md gives them.
Addressees findAddressees(db::Database& records, const StudyFile& file);

/// What is still to ask once the studies have been tried in the records. Empty if they may stay.
QString doubtAfterStoring(db::Database& records, const Study& study, const Imported& imported);

} // namespace mesor::app
