#pragma once

// The names of things, and the one-line statements of what a result rests on.

#include "core/clinic/worklist.h"
#include "core/study/case.h"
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
QString name(Indication indication);
QString name(Condition condition);
QString name(ArmSide arm);
QString name(CuffSize cuff);
QString name(CommentKind kind);
/// What was noted, led by its kind unless it is a plain note.
QString commentText(const Comment& comment);
/// For the middle of a sentence: "normal pressure", "elevated pressure" or "hypertension".
QString levelInWords(Level level);
/// A sentence that says why there are no limits, and what Mesor needs where anything would help.
QString explain(WhyNoLimits why, Sex sex);
QString explain(FitObstacle obstacle, int harmonics);

/// "Family, Given", or what there is of it.
QString fullName(const Patient& patient);
/// Name and code.
QString patientTitle(const Patient& patient);
QString patientWithBirthDate(const Patient& patient);
/// Says whose patient code is being typed: the name and birth date, or that the patient is new.
QString whoHasCode(const std::optional<Patient>& found);
/// The age at the start of the study. In a home diary of years, it is the age on the days that are judged.
std::optional<int> ageWhenJudged(const Case& subject);
/// Birth date, age, sex, height and condition, as far as they are known.
QString patientFacts(const Case& subject);
/// For a line of its own: the name, or the code of a patient who has none.
QString nameOrCode(const Patient& patient);
/// What goes beside nameOrCode(): "female, 78 · code 0014 · born 1947-01-15", as far as it is known.
QString briefIdentity(const Patient& patient, std::optional<int> ageYears);
QString studyPeriod(const Analysis& analysis);
/// A reading's date and time, or its date alone where the file gave no more.
QString readingTime(const Analysis& analysis, WallTime time);
/// "Augmentation index (central, the monitor's)" and so on.
QString augmentationTitle(AugmentationSite site, std::optional<Hold> hold);
QString name(Hold hold);
QString profileTitle(const CuffProfile& profile);
/// As briefly as leaves no doubt of the day: the time alone, with its weekday, or with its date.
QString timeInStudy(const Analysis& analysis, WallTime time);
/// When it began, or that its date is not known.
QString studyDate(WallTime start);
QString studyStart(WallTime start);
QString listedStart(const WorklistEntry& entry);
/// A study's headline as the worklist shows it, marked if it is urgent or simulated.
QString listedHeadline(const WorklistEntry& entry);

/// Why a reading does not count, or which point it went into. Empty for an ordinary one.
QString statusNote(const Case& subject, std::size_t position);
/// statusNote(), together with any flags from replay and any pulse or mean pressure that was left out.
QString readingNote(const Case& subject, std::size_t position);

QString adequacy(const Analysis& analysis);
QString briefAdequacy(const Analysis& analysis);
QString shortfalls(const Adequacy& adequacy);
QString shortfalls(const HomeResult& home);
/// The sleep times in use are Mesor's estimate, which a person accepted.
bool sleepIsEstimated(const Case& subject);
QString sleepSource(const Case& subject);
QString assumedSleepTimes(const Analysis& analysis);
QString sleepTimes(const Case& subject);
/// A mean, with the decimals that it takes to show on which side of its limits it lies.
QString meanAgainstLimits(const std::optional<Pressure>& mean, const Analysis& analysis, Pressure Limits::*period);
QString bandTitle(const Analysis& analysis);
/// Whose values the figures rest on.
QString valuesInUse(const Case& subject);
/// Empty for a study without signals, where there is no choice.
QString briefValuesInUse(const Case& subject);
QString chartCaption(const Case& subject);
QString simulatedNotice();
QString deviceNotice();

} // namespace mesor::wording
