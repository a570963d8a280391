#include "core/wording/labels.h"

#include "core/wording/replay_labels.h"
#include "core/wording/stored_words.h"

#include <QCoreApplication>

namespace mesor::wording {
namespace {

struct Labels {
    Q_DECLARE_TR_FUNCTIONS(Labels)
};

QString repeatNote(const Analysis& analysis, std::size_t position) {
    const auto group = std::partition_point(analysis.groups.begin(), analysis.groups.end(),
                                            [&](const RepeatGroup& g) { return g.first + g.count <= position; });
    if (group == analysis.groups.end()) return {};
    const Screened& point = analysis.points[group - analysis.groups.begin()];
    const auto uses = [&](const std::vector<std::size_t>& from) { return std::ranges::count(from, position) > 0; };
    const QString sentence = !uses(group->diastolicFrom)  ? Labels::tr("Systolic is in the %1 point, %2")
                             : !uses(group->systolicFrom) ? Labels::tr("Diastolic is in the %1 point, %2")
                                                          : Labels::tr("In the %1 point, %2");
    const QString note =
        sentence.arg(clockTime(point.time.wall), pair(point.values.systolic, point.values.diastolic, 1));
    return group->agreed ? note : Labels::tr("%1; its repeats did not agree").arg(note);
}

// Why a marked reading needs a look, and the value that is not in use where the two differ.
QString replayNote(const Reading& reading, const Screened& screened, bool chosen) {
    const Replayed& replayed = *reading.replayed;
    QStringList parts;
    if (chosen)
        parts << (screened.fromReplay ? Labels::tr("the replayed value, by a doctor's choice")
                                      : Labels::tr("the unit's value, by a doctor's choice"));
    for (const Flag flag : replayed.flags)
        if (flag == Flag::IrregularPulse || (screened.marked && flag != Flag::DiffersFromUnit)) parts << explain(flag);
    const bool differs = chosen || std::ranges::count(replayed.flags, Flag::DiffersFromUnit) > 0 ||
                         (replayed.declined && hasPressures(reading));
    if (differs && screened.fromReplay)
        parts << (hasPressures(reading)
                      ? Labels::tr("the unit gave %1").arg(pair(reading.values.systolic, reading.values.diastolic))
                      : Labels::tr("the unit failed (%1)").arg(storedWords(reading.error.get())));
    if (differs && !screened.fromReplay)
        parts << (replayed.declined
                      ? Labels::tr("replay declined (%1)").arg(explain(*replayed.declined))
                      : Labels::tr("replay gave %1").arg(pair(replayed.values.systolic, replayed.values.diastolic)));
    return screened.marked ? QStringLiteral("⚑ ") + parts.join(", ") : capitalized(parts.join(", "));
}

QString describe(const Shortfall& lack) {
    switch (lack.requirement) {
    case Requirement::SuccessPercent:
        return Labels::tr("success %1 % (%2 % needed)").arg(numberNear(lack.found, 0, {lack.needed})).arg(lack.needed);
    case Requirement::AwakeReadings: return Labels::tr("%1 awake (%2 needed)").arg(lack.found).arg(lack.needed);
    case Requirement::AsleepReadings: return Labels::tr("%1 asleep (%2 needed)").arg(lack.found).arg(lack.needed);
    case Requirement::AgreedPoints: return Labels::tr("%1 agreed (%2 needed)").arg(lack.found).arg(lack.needed);
    case Requirement::ClockHours:
        return Labels::tr("%1 of the clock's hours covered (%2 needed)").arg(lack.found).arg(lack.needed);
    case Requirement::OneRecording: return Labels::tr("separate readings over days");
    case Requirement::LongestGapHours:
        return Labels::tr("%1 h without an agreed point (%2 h allowed)")
            .arg(numberNear(lack.found, 1, {lack.needed}))
            .arg(lack.needed);
    }
    return {};
}

QString sexInASentence(Sex sex) {
    if (sex == Sex::Other) return Labels::tr("other", "sex");
    return sex == Sex::Female ? Labels::tr("female") : Labels::tr("male");
}

QString timesOfDay(const std::vector<WallSpan>& spans) {
    constexpr int mostShown = 4;
    QStringList parts;
    for (const WallSpan& span : spans)
        parts << clockTime(span.from) + QStringLiteral("–") + clockTime(span.to);
    parts.removeDuplicates();
    if (parts.size() > mostShown) parts = parts.mid(0, mostShown) << QStringLiteral("…");
    return parts.join(", ");
}

QString timesOfDay(const std::vector<Interval>& intervals, const Analysis& analysis) {
    const Sleep& sleep = analysis.sleep;
    return timesOfDay(
        asDiary({.asleep = intervals, .recorded = sleep.recorded, .wholeDays = sleep.wholeDays}, analysis.clock));
}

} // namespace

QString name(Quantity quantity) {
    switch (quantity) {
    case Quantity::Systolic: return Labels::tr("Systolic");
    case Quantity::Diastolic: return Labels::tr("Diastolic");
    case Quantity::Map: return Labels::tr("Mean pressure");
    case Quantity::PulsePressure: return Labels::tr("Pulse pressure");
    case Quantity::Pulse: return Labels::tr("Pulse");
    case Quantity::Augmentation: return Labels::tr("Augmentation index");
    }
    return {};
}

QString name(Period period) {
    switch (period) {
    case Period::Awake: return Labels::tr("Awake");
    case Period::Asleep: return Labels::tr("Asleep");
    case Period::Neither: return Labels::tr("Neither");
    case Period::Nap: return Labels::tr("Nap");
    }
    return {};
}

QString name(Sex sex) {
    switch (sex) {
    case Sex::Unknown: return Labels::tr("Not recorded");
    case Sex::Female: return Labels::tr("Female");
    case Sex::Male: return Labels::tr("Male");
    case Sex::Other: return Labels::tr("Other");
    }
    return {};
}

QString name(Level level) {
    switch (level) {
    case Level::Normal: return Labels::tr("Under limit");
    case Level::Elevated: return Labels::tr("Elevated");
    case Level::Hypertensive: return Labels::tr("▲ High");
    }
    return {};
}

QString name(Outcome outcome) {
    switch (outcome) {
    case Outcome::Inconclusive: return Labels::tr("Inconclusive");
    case Outcome::HomeReadings: return Labels::tr("Home readings");
    case Outcome::NoLimits: return Labels::tr("No verdict");
    case Outcome::Normal: return Labels::tr("No hypertension");
    case Outcome::Elevated: return Labels::tr("Elevated");
    case Outcome::Hypertensive: return Labels::tr("Hypertension");
    }
    return {};
}

QString name(StudyState state) {
    switch (state) {
    case StudyState::OnPatient: return Labels::tr("On patient");
    case StudyState::ToReview: return Labels::tr("To review");
    case StudyState::Signed: return Labels::tr("Signed");
    }
    return {};
}

QString name(DipClass dipClass) {
    switch (dipClass) {
    case DipClass::Riser: return Labels::tr("riser");
    case DipClass::NonDipper: return Labels::tr("non-dipper");
    case DipClass::Dipper: return Labels::tr("dipper");
    case DipClass::ExtremeDipper: return Labels::tr("extreme dipper");
    }
    return {};
}

QString name(Pattern pattern, std::optional<bool> treated) {
    const bool onTreatment = treated.value_or(false);
    switch (pattern) {
    case Pattern::Normal:
        return onTreatment ? Labels::tr("controlled hypertension")
                           : Labels::tr("no hypertension in or out of the office");
    case Pattern::WhiteCoat:
        return onTreatment ? Labels::tr("high in the office only, a white-coat effect")
                           : Labels::tr("white-coat hypertension");
    case Pattern::Masked:
        return onTreatment ? Labels::tr("masked uncontrolled hypertension") : Labels::tr("masked hypertension");
    case Pattern::Sustained:
        return onTreatment ? Labels::tr("sustained uncontrolled hypertension") : Labels::tr("sustained hypertension");
    }
    return {};
}

QString name(Indication indication) {
    switch (indication) {
    case Indication::SuspectedHypertension: return Labels::tr("Suspected hypertension");
    case Indication::SuspectedWhiteCoat: return Labels::tr("Suspected white-coat hypertension");
    case Indication::SuspectedMasked: return Labels::tr("Suspected masked hypertension");
    case Indication::TreatmentCheck: return Labels::tr("Treatment check");
    case Indication::ResistantHypertension: return Labels::tr("Resistant hypertension");
    case Indication::NightPressure: return Labels::tr("Pressure at night");
    case Indication::DizzinessOrFainting: return Labels::tr("Dizziness or fainting");
    case Indication::Other: return Labels::tr("Another reason");
    }
    return {};
}

QString name(Condition condition) {
    return condition == Condition::Pregnancy ? Labels::tr("Pregnant") : Labels::tr("On dialysis");
}

QString name(ArmSide arm) {
    return arm == ArmSide::Left ? Labels::tr("Left arm") : Labels::tr("Right arm");
}

QString name(CommentKind kind) {
    switch (kind) {
    case CommentKind::Note: break;
    case CommentKind::Symptom: return Labels::tr("Symptom");
    case CommentKind::Dose: return Labels::tr("Dose");
    case CommentKind::Meal: return Labels::tr("Meal");
    }
    return Labels::tr("Note");
}

QString commentText(const Comment& comment) {
    if (comment.kind == CommentKind::Note) return qs(comment.text);
    return comment.text.empty() ? name(comment.kind) : Labels::tr("%1: %2").arg(name(comment.kind), qs(comment.text));
}

QString name(CuffSize cuff) {
    switch (cuff) {
    case CuffSize::Child: return Labels::tr("Child's cuff");
    case CuffSize::Small: return Labels::tr("Small cuff");
    case CuffSize::Standard: return Labels::tr("Standard cuff");
    case CuffSize::Large: return Labels::tr("Large cuff");
    case CuffSize::ExtraLarge: return Labels::tr("Extra-large cuff");
    }
    return {};
}

QString levelInWords(Level level) {
    switch (level) {
    case Level::Normal: return Labels::tr("normal pressure");
    case Level::Elevated: return Labels::tr("elevated pressure");
    case Level::Hypertensive: return Labels::tr("hypertension");
    }
    return {};
}

QString explain(WhyNoLimits why, Sex sex) {
    switch (why) {
    case WhyNoLimits::BornAfterStudy:
        return Labels::tr("The birth date lies after the study; one of them must be corrected.");
    case WhyNoLimits::DateNeeded:
        return Labels::tr("A child's limits depend on age, so Mesor needs the date of the study.");
    case WhyNoLimits::TooYoung: return Labels::tr("Mesor has no limits for children under five.");
    case WhyNoLimits::SexAndHeightNeeded:
        return Labels::tr("For this child's limits Mesor needs the sex and the height.");
    case WhyNoLimits::SexNeeded: return Labels::tr("For this child's limits Mesor needs the sex.");
    case WhyNoLimits::HeightNeeded: return Labels::tr("For this child's limits Mesor needs the height.");
    case WhyNoLimits::SexNotInTable:
        return Labels::tr("Mesor has no limits for this child: its table is for girls and boys.");
    case WhyNoLimits::HeightNotInTable: {
        const auto [least, most] = tabulatedHeights(sex).value();
        return Labels::tr("Mesor has no limits for a child of this height: its table runs from %1 to %2 cm.")
            .arg(least)
            .arg(most);
    }
    case WhyNoLimits::Pregnancy: return Labels::tr("Mesor has no limits for pregnancy.");
    case WhyNoLimits::ChildAtHome: return Labels::tr("Mesor has no limits for a child's home readings.");
    }
    return {};
}

QString explain(FitObstacle obstacle, int harmonics) {
    if (obstacle == FitObstacle::HomeReadings) return Labels::tr("these are home readings, not a 24-hour study");
    if (obstacle == FitObstacle::LongGap)
        return Labels::tr("more than %1 hours of the clock have no value").arg(longestGapHours);
    return Labels::tr("it needs values at %1 different times of day").arg(2 * harmonics + 2);
}

QString fullName(const Patient& patient) {
    QStringList parts{qs(patient.familyName), qs(patient.givenName)};
    parts.removeAll(QString());
    return parts.join(", ");
}

QString patientTitle(const Patient& patient) {
    QStringList parts{isolated(fullName(patient)), isolated(qs(patient.code))};
    parts.removeAll(QString());
    return parts.isEmpty() ? Labels::tr("No patient assigned") : parts.join(" · ");
}

QString whoHasCode(const std::optional<Patient>& found) {
    if (!found) return Labels::tr("New patient");
    const QString name =
        fullName(*found).isEmpty() ? Labels::tr("Known patient, without a name") : isolated(fullName(*found));
    return found->birthDate ? name + " · " + date(*found->birthDate) : name;
}

QString patientWithBirthDate(const Patient& patient) {
    return patientTitle(patient) + (patient.birthDate ? " · " + date(*patient.birthDate) : QString());
}

std::optional<int> ageWhenJudged(const Case& subject) {
    const Analysis& analysis = subject.analysis;
    if (!analysis.homeResult || !analysis.ageYears || !subject.patient.birthDate) return analysis.ageYears;
    return ageYears(subject.patient, std::max(analysis.homeResult->week.from, analysis.start.wall));
}

QString patientFacts(const Case& subject) {
    QStringList parts;
    if (subject.patient.birthDate) parts << Labels::tr("Born %1").arg(date(*subject.patient.birthDate));
    if (const auto age = ageWhenJudged(subject)) parts << Labels::tr("age %1").arg(*age);
    if (subject.patient.sex != Sex::Unknown) parts << name(subject.patient.sex);
    if (const auto height = subject.review.visit.heightCm) parts << Labels::tr("%1 cm").arg(measured(height));
    if (const auto condition = subject.review.visit.condition) parts << name(*condition);
    return parts.join(" · ");
}

QString briefIdentity(const Patient& patient, std::optional<int> ageYears) {
    QStringList person, parts;
    if (patient.sex != Sex::Unknown) person << sexInASentence(patient.sex);
    if (ageYears) person << (person.isEmpty() ? Labels::tr("age %1").arg(*ageYears) : QString::number(*ageYears));
    if (!person.isEmpty()) parts << person.join(", ");
    if (!fullName(patient).isEmpty() && !patient.code.empty())
        parts << Labels::tr("code %1").arg(isolated(qs(patient.code)));
    if (patient.birthDate) parts << Labels::tr("born %1").arg(date(*patient.birthDate));
    return parts.join(" · ");
}

QString nameOrCode(const Patient& patient) {
    return fullName(patient).isEmpty() ? patientTitle(patient) : isolated(fullName(patient));
}

QString studyPeriod(const Analysis& analysis) {
    if (analysis.readings.empty()) return absent();
    const Stamp &first = analysis.start, &last = analysis.end;
    const double hours = inHours(last.instant() - first.instant());
    const QString length =
        hours > 4 * 24 ? Labels::tr("%1 days").arg(number(hours / 24)) : Labels::tr("%1 h").arg(number(hours, 1));
    if (isPlaceholderDate(first.wall) && isPlaceholderDate(last.wall))
        return Labels::tr("from %1 for %2 (date not known)").arg(clockTime(first.wall), length);
    return Labels::tr("%1 to %2 (%3)").arg(readingTime(analysis, first.wall), readingTime(analysis, last.wall), length);
}

QString readingTime(const Analysis& analysis, WallTime time) {
    return analysis.timesKnown ? dateTime(time) : date(time);
}

QString name(Hold hold) {
    switch (hold) {
    case Hold::UnderDiastolic: return Labels::tr("held under diastolic");
    case Hold::AboveSystolic: return Labels::tr("held above systolic");
    case Hold::Low: break;
    }
    return Labels::tr("held at a low pressure");
}

QString augmentationTitle(AugmentationSite site, std::optional<Hold> hold) {
    switch (site) {
    case AugmentationSite::Brachial:
        return hold ? Labels::tr("Augmentation index (brachial, %1)").arg(name(*hold))
                    : Labels::tr("Augmentation index (brachial)");
    case AugmentationSite::Central: return Labels::tr("Augmentation index (central, the monitor's)");
    case AugmentationSite::Unknown: break;
    }
    return Labels::tr("Augmentation index (the monitor's, site not given)");
}

QString timeInStudy(const Analysis& analysis, WallTime time) {
    const Seconds length = analysis.end.wall - analysis.start.wall;
    const bool within = WallSpan{analysis.start.wall - oneHour, analysis.end.wall + oneHour}.contains(time);
    if (analysis.home || !within || length >= 6 * oneDay) return readingTime(analysis, time);
    if (length < oneDay && time >= analysis.start.wall && time < analysis.start.wall + oneDay) return clockTime(time);
    if (!analysis.dateKnown()) return dateTime(time);
    return localeInUse().dayName(toQt(time).date().dayOfWeek(), QLocale::ShortFormat) + ' ' + clockTime(time);
}

QString studyDate(WallTime start) {
    return isPlaceholderDate(start) ? Labels::tr("date not known") : date(start);
}

QString studyStart(WallTime start) {
    return isPlaceholderDate(start) ? studyDate(start) : dateTime(start);
}

QString listedStart(const WorklistEntry& entry) {
    if (!entry.start) return absent();
    return (std::ranges::count(entry.cautions, "times-unknown") > 0 ? studyDate : studyStart)(entry.start->wall);
}

QString listedHeadline(const WorklistEntry& entry) {
    if (!entry.outcome) return entry.simulated ? simulatedNotice() : absent();
    QString outcome = entry.headline.empty() ? name(*entry.outcome) : qs(entry.headline);
    if (entry.urgent) outcome = Labels::tr("Urgent: %1").arg(outcome);
    return entry.simulated ? Labels::tr("%1 (simulated)").arg(outcome) : outcome;
}

QString statusNote(const Case& subject, std::size_t position) {
    const Reading& reading = subject.study.readings[position];
    const WallTime time = subject.analysis.readings[position].time.wall;
    switch (subject.analysis.readings[position].status) {
    case Status::Valid:
        if (!subject.analysis.scope.used.contains(position))
            return Labels::tr("Far from the others in time, but taken in");
        if (const auto& home = subject.analysis.homeResult; home && !home->isAveraged(time))
            return home->week.contains(time) ? Labels::tr("First day: not averaged")
                                             : Labels::tr("Outside the judged days");
        return repeatNote(subject.analysis, position);
    case Status::Stray: return Labels::tr("Left out: far from the others in time");
    case Status::OutsideSpan: return Labels::tr("Left out: outside the chosen span");
    case Status::Duplicate: return Labels::tr("Left out: a copy of another row");
    case Status::Failed:
        if (subject.analysis.readings[position].fromReplay && reading.replayed->declined)
            return Labels::tr("Declined on replay: %1").arg(explain(*reading.replayed->declined));
        return reading.error.empty() ? Labels::tr("Failed: no value")
                                     : Labels::tr("Failed: %1").arg(storedWords(reading.error.get()));
    case Status::SystolicOutOfRange:
        return Labels::tr("Excluded: systolic outside %1–%2").arg(plausible.leastSystolic).arg(plausible.mostSystolic);
    case Status::DiastolicOutOfRange:
        return Labels::tr("Excluded: diastolic outside %1–%2")
            .arg(plausible.leastDiastolic)
            .arg(plausible.mostDiastolic);
    case Status::NarrowPulsePressure:
        return Labels::tr("Excluded: systolic less than %1 above diastolic").arg(plausible.leastPulsePressure);
    case Status::ExcludedByPerson:
        return Labels::tr("Excluded: %1").arg(qs(subject.review.exclusions.at(static_cast<int>(position) + 1)));
    case Status::Unused: return Labels::tr("Repeat not used: others agreed first or lay closer");
    }
    return {};
}

QString readingNote(const Case& subject, std::size_t position) {
    const Reading& reading = subject.study.readings[position];
    const Screened& screened = subject.analysis.readings[position];
    const Vitals& given = screened.fromReplay ? reading.replayed->values : reading.values;
    QStringList notes{statusNote(subject, position)};
    // Flags go first, where a narrow column still shows them, unless the reading does not count anyway.
    if (reading.replayed)
        notes.insert(
            screened.valid() ? 0 : 1,
            replayNote(reading, screened, subject.review.chosenValues.contains(static_cast<int>(position) + 1)));
    if (screened.valid() && given.pulse.value_or(0) != 0 && !screened.values.pulse)
        notes << Labels::tr("Pulse of %1 left out").arg(measured(given.pulse));
    if (screened.valid() && given.map.value_or(0) != 0 && !screened.values.map)
        notes << Labels::tr("Mean pressure of %1 left out").arg(measured(given.map));
    notes << isolated(storedWords(reading.comment.get()).simplified().left(200));
    notes.removeAll(QString());
    return notes.join(". ");
}

QString shortfalls(const Adequacy& adequacy) {
    QStringList parts;
    for (const Shortfall& lack : adequacy.shortfalls)
        parts << describe(lack);
    return parts.join(", ");
}

QString shortfalls(const HomeResult& home) {
    return Labels::tr("after the first day, it has %1 of the %2 readings and %3 of the %4 days needed")
        .arg(std::min(home.statistics.n, leastHomeReadings))
        .arg(leastHomeReadings)
        .arg(std::min(home.days, leastHomeDays))
        .arg(leastHomeDays);
}

QString adequacy(const Analysis& analysis) {
    const Counts& counts = analysis.counts;
    const int attempts = counts.attempted - counts.setAside;
    if (analysis.home) {
        const QString facts = Labels::tr("Home readings: %1 of %2 valid.").arg(counts.valid).arg(attempts);
        const std::optional<HomeResult>& home = analysis.homeResult;
        if (!home) return facts;
        if (home->adequate())
            return facts + ' ' +
                   Labels::tr("Adequate: %1 readings on %2 days are judged.").arg(home->statistics.n).arg(home->days);
        return facts + ' ' + Labels::tr("Not adequate: %1.").arg(shortfalls(*home));
    }
    const QString pattern =
        analysis.adequacy.byRepeatRule
            ? Labels::tr("By the rule for repeats: %1 of %2 points valid, %3 awake and %4 asleep; success %5 %.")
            : Labels::tr("%1 of %2 readings valid, %3 awake and %4 asleep; success %5 %.");
    QString facts = pattern.arg(counts.valid)
                        .arg(attempts)
                        .arg(analysis.awake.n)
                        .arg(analysis.asleep.n)
                        .arg(counts.successPercent ? numberNear(*counts.successPercent, 0, {70}) : absent());
    if (counts.retried > 0)
        facts += ' ' + Labels::tr("Not counted against it: %1 failed but promptly retried.").arg(counts.retried);
    if (counts.setAside > 0) facts += ' ' + Labels::tr("Set aside: %1.").arg(counts.setAside);
    if (analysis.adequacy.adequate()) return Labels::tr("Adequate. %1").arg(facts);
    return Labels::tr("Not adequate: %1. %2").arg(shortfalls(analysis.adequacy), facts);
}

QString briefAdequacy(const Analysis& analysis) {
    const Counts& counts = analysis.counts;
    const bool adequate = analysis.homeResult ? analysis.homeResult->adequate() : analysis.adequacy.adequate();
    return (analysis.adequacy.byRepeatRule ? Labels::tr("%1 of %2 points valid")
                                           : Labels::tr("%1 of %2 readings valid"))
               .arg(counts.valid)
               .arg(counts.attempted - counts.setAside) +
           " · " + (adequate ? Labels::tr("adequate") : Labels::tr("not adequate"));
}

bool sleepIsEstimated(const Case& subject) {
    return subject.analysis.sleep.source == SleepSource::Entered && subject.review.diary.empty() &&
           subject.review.sleepRemark == SleepRemark::EstimatedFromReadings;
}

QString sleepSource(const Case& subject) {
    const Sleep& sleep = subject.analysis.sleep;
    if (sleepIsEstimated(subject)) return Labels::tr("estimated from pulse and pressure");
    const bool partly = !timesOfDay(sleep.assumed, subject.analysis).isEmpty();
    switch (sleep.source) {
    case SleepSource::Entered:
        return partly ? Labels::tr("partly entered by hand and partly assumed") : Labels::tr("entered by hand");
    case SleepSource::FileFlags:
        return partly ? Labels::tr("partly from the file's flags and partly assumed")
                      : Labels::tr("from the file's flags");
    case SleepSource::FileTimes: return Labels::tr("assumed, as set on the monitor");
    case SleepSource::Default: return Labels::tr("assumed, as no sleep times were entered");
    case SleepSource::NarrowWindows: return Labels::tr("fixed windows, with awake as 09:00–21:00");
    }
    return {};
}

QString assumedSleepTimes(const Analysis& analysis) {
    return timesOfDay(analysis.sleep.assumed, analysis);
}

QString sleepTimes(const Case& subject) {
    const Analysis& analysis = subject.analysis;
    QString times = timesOfDay(analysis.sleep.asleep, analysis);
    if (times.isEmpty()) times = Labels::tr("none");
    if (const QString naps = timesOfDay(analysis.sleep.naps, analysis); !naps.isEmpty())
        times = Labels::tr("%1; naps %2").arg(times, naps);
    return QString("%1 (%2)").arg(times, sleepSource(subject));
}

QString meanAgainstLimits(const std::optional<Pressure>& mean, const Analysis& analysis, Pressure Limits::*period) {
    return mean ? pairNear(*mean, limitsOf(analysis, period)) : absent();
}

QString bandTitle(const Analysis& analysis) {
    const QString people =
        analysis.bandPeople ? Labels::tr("n = %1").arg(*analysis.bandPeople) : Labels::tr("n not given");
    switch (analysis.bandUse) {
    case BandUse::BuiltIn:
        return (analysis.childNorms ? Labels::tr("healthy children of this sex and height, ± 1 SD (%1), %2")
                                    : Labels::tr("healthy adults, mean ± 1 SD (%1), %2"))
            .arg(qs(analysis.bandName), people);
    case BandUse::Chosen: return QString("%1, %2").arg(qs(analysis.bandName), people);
    case BandUse::NoneForChild:
        return Labels::tr("none, as a child's band needs a sex, and a height within the table's range");
    case BandUse::NoneForHome: return Labels::tr("none, as a band describes 24-hour studies");
    case BandUse::TooCoarse:
        return Labels::tr("none, as %1 has too few times of day for %2 harmonics")
            .arg(qs(analysis.bandName), QString::number(analysis.harmonics));
    }
    return {};
}

QString briefValuesInUse(const Case& subject) {
    if (!hasSignals(subject.study)) return {};
    if (subject.analysis.values.source != ValueSource::Replay) return Labels::tr("the unit's own values");
    const Boxed<CuffProfile>& profile = subject.study.origin.profile;
    return profile ? Labels::tr("values replayed with the profile “%1”")
                         .arg(isolated(qs(profile->model).simplified().left(30)))
                   : Labels::tr("values replayed from the signals");
}

QString valuesInUse(const Case& subject) {
    if (!hasSignals(subject.study)) return Labels::tr("the monitor's own; there are no signals to replay");
    const std::vector<Screened>& readings = subject.analysis.readings;
    const auto replayed =
        std::ranges::count_if(readings, [](const Screened& each) { return each.valid() && each.fromReplay; });
    QString text = subject.analysis.values.source == ValueSource::Replay
                       ? Labels::tr("Mesor's, replayed from the signals")
                       : Labels::tr("the unit's own, with replay as a second opinion");
    text += ' ' + Labels::tr("(of those that count, %1 replayed, %2 the unit's, %3 marked ⚑)")
                      .arg(replayed)
                      .arg(std::ranges::count_if(readings, &Screened::valid) - replayed)
                      .arg(std::ranges::count(readings, true, &Screened::marked));
    if (const Boxed<CuffProfile>& profile = subject.study.origin.profile)
        text += "; " + Labels::tr("cuff profile %1").arg(profileTitle(*profile));
    return text;
}

QString profileTitle(const CuffProfile& profile) {
    const auto offset = [](double mmHg) { return (mmHg >= 0.05 ? "+" : "") + number(mmHg, 1); };
    const QString title = Labels::tr("“%1”, %2 mmHg, from %3 readings of %4 people")
                              .arg(isolated(qs(profile.model).simplified().left(60)),
                                   offset(profile.systolicOffsetMmHg) + '/' + offset(profile.diastolicOffsetMmHg),
                                   QString::number(profile.readings), QString::number(profile.people));
    return profile.simulated ? title + ", " + Labels::tr("simulated") : title;
}

QString chartCaption(const Case& subject) {
    if (subject.analysis.home) return Labels::tr("Home readings, not a 24-hour study.");
    return Labels::tr("Normal band: %1. Sleep: %2.").arg(bandTitle(subject.analysis), sleepTimes(subject));
}

QString simulatedNotice() {
    return Labels::tr("Simulated data");
}

QString deviceNotice() {
    return Labels::tr("Mesor is not a certified medical device.");
}

} // namespace mesor::wording
