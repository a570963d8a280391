#pragma once

// The options that change how a study is analysed, and what is known of its patient.

#include "app/cli/command.h"
#include "core/study/case.h"

namespace mesor::cli {

/// From the values of --sleep.
std::vector<DailySpan> sleepFrom(const QStringList& values);
/// Each of the values is CODE=NUMBER.
AlertLevels withAlertLevels(AlertLevels levels, const QStringList& values);

QList<QCommandLineOption> reviewOptions();
/// What the options change in a study's review; the rest stays. Whatever is malformed is a UsageError at once, and
/// whatever is impossible for a study is refused when this is applied to it.
using Adjustment = std::function<Review(const Review&, const Study&, const Patient&)>;
Adjustment adjustmentFrom(const Arguments& arguments);

/// For a file, which has no patient in the records: the review's options, and the birth date and sex.
QList<QCommandLineOption> analysisOptions();
using CaseMaker = std::function<Case(Study, const Review&, Patient)>;
CaseMaker caseMakerFrom(const Arguments& arguments);

} // namespace mesor::cli
