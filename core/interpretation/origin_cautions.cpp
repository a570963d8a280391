#include "core/interpretation/origin_cautions.h"

#include "core/clinic/identity.h"
#include "core/study/corrections.h"
#include "core/wording/identity_words.h"
#include "core/wording/labels.h"
#include "core/wording/unit_labels.h"
#include "core/wording/values.h"

#include <algorithm>
#include <set>

namespace mesor::rules {

using namespace wording;

std::optional<Notice> identityDiffers(const Case& subject) {
    if (!namesSomeoneElse(subject.study.origin, subject.review, subject.patient)) return std::nullopt;
    const Origin& origin = subject.study.origin;
    const bool unconfirmed = origin.named && !origin.namedSomeoneElse && !contradicts(*origin.named, subject.patient);
    Notice notice{
        .text =
            (unconfirmed
                 ? Rules::tr(
                       "The file gave a name or birth date that this patient's record lacks. Check whose study it is.")
                 : Rules::tr(
                       "The file gave another code, name, birth date or sex than this patient's. Check whose study it is."))
                .toStdString(),
        .remedy = Remedy::CheckIdentity};
    if (origin.named && !unconfirmed && contradicts(*origin.named, subject.patient))
        notice.text += ' ' + Rules::tr("What differs: %1.")
                                 .arg(namesOfDetails(contradictions(*origin.named, subject.patient)).join(", "))
                                 .toStdString();
    if (origin.named && origin.named->birthDate &&
        analyze(subject.study, subject.review, corrected(subject.patient, *origin.named)).child !=
            subject.analysis.child) {
        notice.provisional = true;
        notice.text +=
            ' ' + (subject.analysis.child ? Rules::tr("By the file it is an adult's, and it was judged as a child's.")
                                          : Rules::tr("By the file it is a child's, and it was judged as an adult's."))
                      .toStdString();
    }
    return notice;
}

std::optional<Notice> limitsFromAnArchive(const Case& subject) {
    const std::optional<Guideline>& brought = subject.review.settings.archiveLimits;
    if (!brought || brought == subject.patient.ownLimits) return std::nullopt;
    Review without = subject.review;
    without.settings.archiveLimits.reset();
    return Notice{
        .text =
            Rules::tr("The limits came with the archive, and are not those that this patient has here.").toStdString(),
        .provisional = turnsOutOtherwise(subject, without),
        .remedy = Remedy::SettleLimits};
}

std::optional<Notice> severalWearings(const Case& subject) {
    if (!subject.study.origin.amongOtherWearings && !subject.analysis.scope.leavesOutAWholeWearing) return std::nullopt;
    return Notice{
        .text = Rules::tr("The file held more than one wearing. Check by the date that this one is this patient's.")
                    .toStdString()};
}

std::optional<Notice> zoneUnknown(const Case& subject) {
    if (!subject.study.origin.zoneUnknown || subject.review.clock.shift) return std::nullopt;
    const Sleep& sleep = subject.analysis.sleep;
    // An unknown zone does no harm if the file's awake flags say which readings were asleep, or if these are home
    // readings, whose mean is not split into day and night.
    const bool harmless = subject.analysis.home || (sleep.source == SleepSource::FileFlags && sleep.assumed.empty());
    return Notice{
        .text = (harmless
                     ? Rules::tr("The times are in UTC, and may not be those of the patient's clock.")
                     : Rules::tr("The times are in UTC. If the patient's clock differed, day and night are misplaced."))
                    .toStdString(),
        .provisional = !harmless,
        .remedy = Remedy::ShiftClock};
}

std::optional<Notice> clockWrong(const Case& subject) {
    constexpr Seconds leastWrongClock = 15 * oneMinute;
    const std::optional<Seconds> drift = subject.study.origin.clockDrift;
    if (!drift || std::chrono::abs(*drift) < leastWrongClock || subject.review.clock.shift) return std::nullopt;
    Review putRight = subject.review;
    setClockShift(putRight, -(*drift % oneDay));
    return Notice{.text = Rules::tr("At the download the unit's clock was %1; the times are the unit's.")
                              .arg(clockDrift(*drift))
                              .toStdString(),
                  .provisional = turnsOutOtherwise(subject, putRight),
                  .remedy = Remedy::ShiftClock};
}

std::optional<Notice> dateUnknown(const Case& subject) {
    if (subject.analysis.dateKnown()) return std::nullopt;
    return Notice{.text = Rules::tr("The date of the study is not known.").toStdString(), .remedy = Remedy::SetDate};
}

std::optional<Notice> importWarning(const Case& subject) {
    QStringList doubts;
    for (const std::string& doubt : subject.study.origin.doubts)
        doubts << qs(doubt);
    if (doubts.isEmpty()) return std::nullopt;
    return Notice{.text = Rules::tr("On reading the file: %1").arg(doubts.join(' ')).toStdString()};
}

std::optional<Notice> ageDiffers(const Case& subject) {
    // A monitor's program keeps the age from when the patient was entered.
    constexpr int mostYearsApart = 3;
    const std::optional<int> inFile = subject.study.origin.ageYears, age = subject.analysis.ageYears;
    if (!inFile || !age || std::abs(*inFile - *age) <= mostYearsApart) return std::nullopt;
    return Notice{
        .text =
            Rules::tr("The file gave an age of %1, and by the birth date the patient is %2. Check whose study it is.")
                .arg(*inFile)
                .arg(*age)
                .toStdString(),
        .provisional = (*inFile < adultAgeYears) != (*age < adultAgeYears)};
}

std::optional<Notice> fileUnclear(const Case& subject) {
    const std::vector<OpenQuestion>& questions = subject.study.origin.questions;
    if (questions.empty()) return std::nullopt;
    QStringList texts;
    std::set<WallTime> marked;
    for (const OpenQuestion& question : questions) {
        texts << qs(question.text);
        marked.insert(question.marked.begin(), question.marked.end());
    }
    Notice notice{.text = texts.join(' ').toStdString()};
    Review without = subject.review;
    for (int number = 1; number <= std::ssize(subject.study.readings); ++number)
        if (marked.contains(subject.study.readings[number - 1].time.wall) &&
            subject.analysis.readings[number - 1].valid()) {
            notice.readings.push_back(number);
            without.exclusions.try_emplace(number);
        }
    notice.provisional = std::ranges::any_of(questions, &OpenQuestion::decisive) ||
                         (!notice.readings.empty() && turnsOutOtherwise(subject, without));
    return notice;
}

std::optional<Notice> startUnknown(const Case& subject) {
    if (!subject.study.origin.startUnknown || subject.review.clock.shift) return std::nullopt;
    const Sleep& sleep = subject.analysis.sleep;
    return Notice{
        .text =
            Rules::tr(
                "The file gave only the time since the start, which was put at midnight. The times of day are not the true ones.")
                .toStdString(),
        .provisional = sleep.source != SleepSource::FileFlags || !sleep.assumed.empty(),
        .remedy = Remedy::ShiftClock};
}

std::optional<Notice> timesUnknown(const Case& subject) {
    if (subject.analysis.timesKnown) return std::nullopt;
    return Notice{
        .text =
            Rules::tr("The file gave dates without times, so morning and evening cannot be told apart.").toStdString()};
}

} // namespace mesor::rules
