#pragma once

// Who wears which unit.

#include "core/clinic/fitting.h"
#include "db/database.h"

namespace mesor::db {

/// Call it before the token goes to the unit, so that no unit ever holds a token that the records lack.
void addFitting(Database& database, const Fitting& fitting);
/// Records that the unit has taken the token: this patient is wearing it, and no earlier one still is.
void confirmFitting(Database& database, const Fitting& fitting);
void setFittingNotes(Database& database, const std::string& token, const Review& notes);
void endFitting(Database& database, const std::string& token, bool cancelled);

std::optional<Fitting> fittingWithToken(Database& database, const std::string& token);
/// The latest first. The condition may name `f`, the fitting, and `p`, its patient.
std::vector<Fitting> fittingsWhere(Database& database, const QString& condition, const Row& values);

} // namespace mesor::db
