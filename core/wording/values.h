#pragma once

// How numbers and times are written, everywhere that a person reads them.

#include "core/formats/qt_values.h"
#include "core/study/guideline.h"

namespace mesor::wording {

/// What stands for a value that is absent.
QString absent();
QString number(std::optional<double> value, int decimals = 0);
/// With more decimals where rounding would carry the value onto a boundary that it is not on: 9.96, not 10.0.
QString numberNear(double value, int decimals, const std::vector<double>& boundaries);
QString pair(std::optional<double> systolic, std::optional<double> diastolic, int decimals = 0);
QString pair(const std::optional<Pressure>& pressure, int decimals = 0);
/// A measured value: whole where it is whole, otherwise with one decimal.
QString measured(std::optional<double> value);

QString clockTime(double hour);
QString clockTime(WallTime time);
QString date(WallTime time);
QString dateTime(WallTime time);
/// When something was done at a desk, on this computer's clock. Never for a time in a study.
QString deskTime(Instant time);
QString isoTime(const Stamp& stamp);

} // namespace mesor::wording
