#pragma once

// The names of things, and the one-line statements of what a result rests on.

#include "core/study/analysis.h"
#include "core/study/worklist.h"
#include "core/wording/values.h"

namespace mesor::wording {

QString name(Quantity quantity);
QString name(Period period);
QString name(Sex sex);
QString name(Level level);
QString name(Outcome outcome);
QString name(StudyState state);
QString name(DipClass dipClass);
QString name(Pattern pattern, std::optional<bool> treated);
QString explain(FitObstacle obstacle, int harmonics);

/// "Family, Given", or what there is of it.
QString fullName(const Patient& patient);
/// Name and code.
QString patientTitle(const Patient& patient);
QString patientWithBirthDate(const Patient& patient);
/// For beside a code that is being typed.
QString whoHasCode(const std::optional<Patient>& found);
/// Birth date, age and sex, as far as they are known.
QString patientFacts(const Case& subject);
QString studyPeriod(const Study& study);
/// A study's outcome in a word or two.
QString finding(const WorklistEntry& entry);

/// Why a reading does not count, or which point it went into. Empty for an ordinary one.
QString statusNote(const Case& subject, std::size_t position);
/// That, and whatever else there is to know about it.
QString readingNote(const Case& subject, std::size_t position);

QString adequacy(const Analysis& analysis);
QString shortfalls(const Adequacy& adequacy);
QString sleepSource(SleepSource source);
QString sleepTimes(const Case& subject);
QString bandTitle(const Analysis& analysis);
/// Whose values the figures rest on.
QString valuesInUse(const Case& subject);
QString chartCaption(const Case& subject);
QString simulatedNotice();
QString deviceNotice();

} // namespace mesor::wording
