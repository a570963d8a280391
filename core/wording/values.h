#pragma once

// How numbers and times are written, everywhere that a person reads them.

#include "core/qt/qt_values.h"
#include "core/study/guideline.h"
#include "core/wording/local_formats.h"

#include <QStringList>

namespace mesor::wording {

/// What stands for a value that is absent.
QString absent();
QString number(std::optional<double> value, int decimals = 0);
/// With more decimals where rounding would carry the value onto a boundary that it is not on: 9.96, not 10.0.
QString numberNear(double value, int decimals, const std::vector<double>& boundaries);
QString pair(std::optional<double> systolic, std::optional<double> diastolic, int decimals = 0);
QString pair(const std::optional<Pressure>& pressure, int decimals = 0);
/// With one decimal, or more where that would hide on which side of one of these limits a pressure lies.
QString pairNear(Pressure mean, const std::vector<Pressure>& limits);
/// Whole mmHg, unless that would hide on which side of one of these limits a pressure lies: 129.6/80, not 130/80.
QString wholePair(Pressure pressure, const std::vector<Pressure>& limits);
/// A limit, with a decimal only where it has one.
QString limitPair(const std::optional<Pressure>& limit);
QString dipPercent(double percent);
QString wholeDipPercent(double percent);
/// A measured value: whole where it is whole, otherwise with one decimal.
QString measured(std::optional<double> value);

QString clockTime(double hour);
QString clockTime(WallTime time);
/// "23:00–07:00"
QString dailySpan(DailySpan span);
/// "day 1" and so on for a study whose date is not known.
QString date(WallTime time);
QString date(std::chrono::year_month_day day);
QString dateTime(WallTime time);
/// When something was done at a desk, on this computer's clock. Never for a time in a study.
QString deskTime(Instant time);

/// "a, b and c"
QString listed(QStringList items);
QString capitalized(QString text);

} // namespace mesor::wording
