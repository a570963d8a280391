#include "core/interpretation/checks.h"

#include "core/clinic/alert_table.h"
#include "core/study/corrections.h"
#include "core/wording/values.h"

#include <QCoreApplication>

namespace mesor {
namespace {

struct Checks {
    Q_DECLARE_TR_FUNCTIONS(Checks)
};

constexpr int oldestAgeYears = 122;

// The latest wall time that is not in the future. It allows one day, because in some time zones it is already tomorrow.
WallTime latestToday(Instant now) {
    return WallTime{now.time_since_epoch() + oneDay};
}

void checkSpan(const ChosenSpan& span, const Study& study) {
    if (span.from && span.to && *span.to <= *span.from)
        refuse(Checks::tr("The span from %1 to %2 ends before it begins.")
                   .arg(wording::dateTime(*span.from), wording::dateTime(*span.to)));
    if (const Positions inside = positionsIn(study, span); inside.from == inside.to)
        refuse(Checks::tr("No reading lies in that span. The recording runs from %1 to %2.")
                   .arg(wording::dateTime(study.readings.front().time.wall),
                        wording::dateTime(study.readings.back().time.wall)));
}

void checkDate(const Review& review, const Study& study, const Patient& patient, Instant now) {
    if (review.clock.days == std::chrono::days{0}) return;
    const WallTime start = study.readings[findScope(study, review).used.from].time.wall;
    if (start > latestToday(now))
        refuse(Checks::tr("The study cannot begin on %1, which is in the future.").arg(wording::date(start)));
    if (isPlaceholderDate(start))
        refuse(Checks::tr("Dates in January 2000 stand for a date that is not known, and cannot be set."));
    if (!wellFormed(study)) refuse(Checks::tr("With that date a reading would lie outside the years 1900 to 2200."));
    if (patient.birthDate) checkBirthDate(*patient.birthDate, start, now);
}

} // namespace

void checkReview(const Review& before, const Review& after, const Study& study, const Patient& patient, Instant now) {
    if (const auto height = after.visit.heightCm;
        height && height != before.visit.heightCm && !(*height >= leastHeightCm && *height <= mostHeightCm))
        refuse(Checks::tr("%1 is not a possible height. Give it in centimetres, from %2 to %3.")
                   .arg(*height)
                   .arg(leastHeightCm)
                   .arg(mostHeightCm));
    if (after.verdict && after.verdict != before.verdict && qs(after.verdict->reason).trimmed().isEmpty())
        refuse(Checks::tr("A verdict of your own needs a reason."));
    if (after.settings.alerts != before.settings.alerts) checkAlertLevels(after.settings.alerts);
    if (after.clock == before.clock && after.settings.span == before.settings.span) return;

    if (std::chrono::abs(after.clock.shift.value_or(Seconds{0})) > largestClockShift)
        refuse(Checks::tr("The clock can be shifted by at most 24 hours. For more, set the date."));
    const Study shifted = corrected(study, after.clock);
    checkSpan(after.settings.span, shifted);
    if (after.clock.days != before.clock.days) checkDate(after, shifted, patient, now);
}

void checkBirthDate(std::chrono::year_month_day born, std::optional<WallTime> start, Instant now) {
    const WallTime birth{std::chrono::local_days{born}};
    const QString shown = wording::date(born);
    if (birth > latestToday(now)) refuse(Checks::tr("The birth date %1 lies in the future.").arg(shown));
    if (start && isPlaceholderDate(*start)) start.reset();
    if (start && birth > *start)
        refuse(Checks::tr("The birth date %1 lies after the study of %2.").arg(shown, wording::date(*start)));
    if (const auto age = ageYears({.birthDate = born}, start.value_or(latestToday(now))); age > oldestAgeYears)
        refuse(Checks::tr("The birth date %1 would make the patient %2 years old.").arg(shown).arg(*age));
}

void checkAlertLevels(const AlertLevels& levels) {
    for (const AlertLevel& entry : alertLevels())
        if (const double value = levels.*entry.value; !(value >= entry.least && value <= entry.most))
            refuse(Checks::tr("The alert level %1 must lie between %2 and %3, and %4 does not.")
                       .arg(entry.code)
                       .arg(entry.least)
                       .arg(entry.most)
                       .arg(value));
}

} // namespace mesor
