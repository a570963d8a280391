#pragma once

// The options that change how a study is analysed, and what is known of its patient.

#include "app/cli/command.h"
#include "core/study/case.h"

namespace mesor::cli {

/// Reads the daily sleep times from the values of --sleep.
std::vector<DailySpan> sleepFrom(const QStringList& values);
/// Returns `levels` with the given ones changed. Each of the values is CODE=NUMBER.
AlertLevels withAlertLevels(AlertLevels levels, const QStringList& values);

/// What is noted at a fitting, but for the medication. reviewOptions() has them too.
QList<QCommandLineOption> visitOptions();
Review visitNotesFrom(const Arguments& arguments);

QList<QCommandLineOption> reviewOptions();
/// What the options change in a study's review; the rest stays. Whatever is malformed is a UsageError at once, and
/// whatever is impossible for a study is refused when this is applied to it.
using Adjustment = std::function<Review(const Review&, const Study&, const Patient&)>;
Adjustment adjustmentFrom(const Arguments& arguments);

/// The options for analysing a file: those of the review, and also the birth date and sex, since a file has no patient
/// in the records.
QList<QCommandLineOption> analysisOptions();
using CaseMaker = std::function<Case(Study, const Review&, Patient)>;
CaseMaker caseMakerFrom(const Arguments& arguments);

} // namespace mesor::cli
