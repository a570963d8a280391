#include "core/wording/conclusion.h"

#include "core/wording/labels.h"
#include "core/wording/stored_words.h"

#include <QCoreApplication>

namespace mesor::wording {
namespace {

struct Sentences {
    Q_DECLARE_TR_FUNCTIONS(Sentences)
};

// Once a line of findings or cautions has this many characters, further ones are only named.
constexpr int fullLine = 170;

QString sentences(QStringList parts) {
    parts.removeAll(QString());
    return parts.join(' ');
}

QString pressuresAtOrAbove(Pressure mean, Pressure limit) {
    if (!atOrAbove({0, mean.diastolic}, limit)) return Sentences::tr("systolic");
    return atOrAbove({mean.systolic, 0}, limit) ? Sentences::tr("systolic and diastolic") : Sentences::tr("diastolic");
}

// Says which pressures reached the level in which periods, as in "systolic and diastolic over 24 hours and while awake;
// diastolic while asleep".
QString whatDecided(const Analysis& analysis, Level level) {
    const Limits& limits = level == Level::Elevated ? *analysis.guideline->elevated : analysis.guideline->hypertension;
    QStringList pressures;
    QList<QStringList> periods;
    const auto add = [&](std::optional<Level> found, const std::optional<Pressure>& mean, Pressure limit, int n,
                         const QString& period) {
        if (found != level || (!analysis.adequacy.adequate() && n < leastReadingsToPointTo)) return;
        const QString which = pressuresAtOrAbove(*mean, limit);
        if (!pressures.contains(which)) {
            pressures << which;
            periods.emplace_back();
        }
        periods[pressures.indexOf(which)] << period;
    };
    const Verdict& verdict = analysis.verdict;
    add(verdict.fullDay, analysis.means.fullDay, limits.fullDay, std::min(analysis.awake.n, analysis.asleep.n),
        Sentences::tr("over 24 hours"));
    add(verdict.awake, analysis.means.awake, limits.awake, analysis.awake.n, Sentences::tr("while awake"));
    add(verdict.asleep, analysis.means.asleep, limits.asleep, analysis.asleep.n, Sentences::tr("while asleep"));
    for (int i = 0; i < pressures.size(); ++i)
        pressures[i] = Sentences::tr("%1 %2", "pressures, then periods").arg(pressures[i], listed(periods[i]));
    return pressures.join("; ");
}

QString againstLimits(const Case& subject, Level level) {
    const Analysis& analysis = subject.analysis;
    const QString guideline = storedWords(analysis.guideline->name);
    const bool treated = subject.review.treated.value_or(false);
    if (level == Level::Hypertensive)
        return (treated ? Sentences::tr("Uncontrolled hypertension by %1: high %2.")
                        : Sentences::tr("Hypertension by %1: high %2."))
            .arg(guideline, whatDecided(analysis, level));
    QString text = analysis.guideline->awakeOnly
                       ? Sentences::tr("The awake mean, which alone decides, is under the limit of %2 (%1).")
                             .arg(guideline, limitPair(analysis.guideline->hypertension.awake))
                       : Sentences::tr("No mean reaches the limits for hypertension (%1).").arg(guideline);
    if (level == Level::Elevated)
        text = Sentences::tr("No hypertension by %1, but elevated %2.").arg(guideline, whatDecided(analysis, level));
    if (level == Level::Elevated && treated)
        text = Sentences::tr("Under the limits for hypertension (%1), but elevated: %2.")
                   .arg(guideline, whatDecided(analysis, level));
    if (analysis.unjudgedNightIsHigh())
        text +=
            ' ' +
            Sentences::tr("The asleep mean would be hypertension by %1.").arg(qs(publishedGuidelines().front().name));
    return treated && !subject.hasPressureFinding() ? sentences({Sentences::tr("Controlled."), text}) : text;
}

QString withoutLimits(const Case& subject) {
    const Analysis& analysis = subject.analysis;
    QString high;
    if (analysis.verdict.pointsTo == Level::Hypertensive)
        high = analysis.child && !analysis.home && analysis.whyNoLimits != WhyNoLimits::BornAfterStudy
                   ? Sentences::tr("The pressure is high even by the limits for teenagers.")
                   : Sentences::tr("The pressure is high by the general limits for adults.");
    return sentences({explain(*analysis.whyNoLimits, subject.patient.sex), high});
}

// The terms white-coat and masked hypertension apply to untreated people, so the sentence says "if untreated" when
// treatment is not recorded.
QString patternSentence(const Case& subject) {
    const Review& review = subject.review;
    const std::optional<Pattern> pattern = subject.analysis.verdict.pattern;
    if (!pattern || (pattern == Pattern::Normal && subject.hasPressureFinding())) return {};
    return (review.treated ? Sentences::tr("With %1 in the office: %2.")
                           : Sentences::tr("With %1 in the office: %2, if untreated."))
        .arg(pair(review.officePressure), name(*pattern, review.treated));
}

QString homeVerdict(const Case& subject) {
    const std::optional<HomeResult>& home = subject.analysis.homeResult;
    if (!home) return Sentences::tr("These are home readings, and none is valid.");
    const QString lack = home->adequate() ? QString() : Sentences::tr("Not adequate: %1.").arg(shortfalls(*home));
    if (subject.analysis.whyNoLimits) return sentences({lack, withoutLimits(subject)});
    if (!subject.analysis.verdict.pointsTo) return lack;
    const Pressure limit = *home->limit;
    if (home->onlyMorningIsHigh())
        return sentences({lack, Sentences::tr("The home mean is under the limit of %1, but the morning mean is not.")
                                    .arg(limitPair(limit))});
    return sentences(
        {lack, *home->high() ? Sentences::tr("High at home, where the limit is %1: %2.")
                                   .arg(limitPair(limit), pressuresAtOrAbove(*home->statistics.meanPressure(), limit))
                             : Sentences::tr("The home mean is under the limit of %1.").arg(limitPair(limit))});
}

QString verdictLine(const Case& subject) {
    const Analysis& analysis = subject.analysis;
    if (analysis.home) return homeVerdict(subject);
    const QString lack = analysis.adequacy.adequate()
                             ? QString()
                             : (subject.review.sleepRemark == SleepRemark::DidNotSleep && analysis.asleep.n == 0
                                    ? Sentences::tr("The patient did not sleep, so the study is not adequate: %1.")
                                    : Sentences::tr("Not adequate: %1."))
                                   .arg(shortfalls(analysis.adequacy));
    if (analysis.whyNoLimits) return sentences({lack, withoutLimits(subject)});
    const std::optional<Level> level = analysis.verdict.pointsTo;
    if (lack.isEmpty()) return sentences({againstLimits(subject, *level), patternSentence(subject)});
    if (!level) return sentences({lack, Sentences::tr("The readings are too few to point either way.")});
    if (level == Level::Normal)
        return sentences({lack, Sentences::tr("The valid readings do not point to hypertension (%1).")
                                    .arg(storedWords(analysis.guideline->name))});
    const QString pointing = level == Level::Elevated
                                 ? Sentences::tr("The readings point to elevated pressure (%1): %2.")
                                 : Sentences::tr("The readings point to hypertension (%1): %2.");
    return sentences({lack, pointing.arg(storedWords(analysis.guideline->name), whatDecided(analysis, *level))});
}

QString homeMeans(const HomeResult& home) {
    const std::vector<Pressure> limits = home.limit ? std::vector{*home.limit} : std::vector<Pressure>();
    const std::optional<Pressure> mean = home.statistics.meanPressure();
    if (!mean)
        return Sentences::tr("The mean of the latest day is %1.").arg(wholePair(*home.firstDay.meanPressure(), limits));
    QStringList parts;
    if (home.morning.n > 0) parts << Sentences::tr("%1 in the morning").arg(wholePair(home.morning.mean, limits));
    if (home.evening.n > 0) parts << Sentences::tr("%1 in the evening").arg(wholePair(home.evening.mean, limits));
    if (parts.isEmpty())
        return Sentences::tr("From %1 to %2, without the first day, the mean is %3.")
            .arg(date(home.week.from), date(home.week.to - oneDay), wholePair(*mean, limits));
    if (parts.size() == 1)
        parts = QStringList{home.morning.n > 0 ? Sentences::tr("mornings only") : Sentences::tr("evenings only")};
    return Sentences::tr("From %1 to %2, without the first day, the mean is %3: %4.")
        .arg(date(home.week.from), date(home.week.to - oneDay), wholePair(*mean, limits), listed(parts));
}

QString meansLine(const Analysis& analysis) {
    if (analysis.home) return analysis.homeResult ? homeMeans(*analysis.homeResult) : QString();
    const auto whole = [&](Pressure mean, Pressure Limits::*period) {
        return wholePair(mean, limitsOf(analysis, period));
    };
    const PeriodMeans& means = analysis.means;
    QStringList parts;
    const auto few = [&](const PeriodStatistics& period) {
        return period.n < leastReadingsToPointTo && !analysis.adequacy.adequate();
    };
    const auto remark = [&](const PeriodStatistics& period) {
        return few(period) ? ' ' + Sentences::tr("(from very few readings)") : QString();
    };
    if (means.fullDay && !few(analysis.awake) && !few(analysis.asleep))
        parts << Sentences::tr("%1 over 24 hours").arg(whole(*means.fullDay, &Limits::fullDay));
    if (means.awake)
        parts << Sentences::tr("%1 awake").arg(whole(*means.awake, &Limits::awake)) + remark(analysis.awake);
    if (means.asleep)
        parts << Sentences::tr("%1 asleep").arg(whole(*means.asleep, &Limits::asleep)) + remark(analysis.asleep);
    if (parts.isEmpty()) return {};
    QStringList line{Sentences::tr("The mean is %1.").arg(listed(parts))};
    if (!analysis.adequacy.adequate()) return line.front();
    if (const std::optional<Dipping> dip = analysis.shownDip();
        dip && analysis.asleep.n >= (analysis.groups.empty() ? leastReadingsToPointTo : 1))
        line << (dip->dipClass == DipClass::Riser ? Sentences::tr("Systolic rises by %1 % in sleep (%2).")
                                                  : Sentences::tr("Systolic falls by %1 % in sleep (%2)."))
                    .arg(wholeDipPercent(dip->systolicPercent).remove(u'−'), name(dip->dipClass));
    if (analysis.verdict.plainMeanDisagrees)
        line << Sentences::tr("The unweighted mean, %1, lies on the other side of its limit.")
                    .arg(whole(*means.plain, &Limits::fullDay));
    return sentences(line);
}

bool mesorsTextIsHidden(const Case& subject) {
    const std::optional<Conclusion>& own = subject.review.conclusion;
    // A blank comment, which only a damaged file can hold, must not leave the report without a conclusion.
    return own && own->hidesMesorsText && !qs(own->text).trimmed().isEmpty();
}

// How many of the notices a line has room for in full. One that is urgent or makes the verdict provisional is always
// given in full.
std::size_t givenInFull(const std::vector<Notice>& notices) {
    std::size_t count = 0;
    for (std::size_t length = 0; count < notices.size(); ++count) {
        const Notice& notice = notices[count];
        length += notice.text.size();
        if (length > fullLine && !notice.urgent && !notice.provisional && (count > 0 || length > 2 * fullLine)) break;
    }
    return count;
}

QString lineOf(const std::vector<Notice>& notices) {
    const std::size_t inFull = givenInFull(notices);
    QStringList texts, labels;
    for (std::size_t i = 0; i < notices.size(); ++i) {
        if (i < inFull)
            texts << qs(notices[i].text);
        else
            labels << qs(notices[i].label);
    }
    if (!labels.isEmpty())
        texts << (inFull > 0 ? Sentences::tr("Also: %1.").arg(labels.join("; "))
                             : capitalized(labels.join("; ")) + '.');
    return texts.join(' ');
}

} // namespace

QStringList verdictLines(const Case& subject) {
    if (subject.mesor01Conclusion) return {};
    QStringList lines{verdictLine(subject), meansLine(subject.analysis)};
    if (mesorsTextIsHidden(subject)) lines = QStringList{QString()};
    if (const std::optional<OwnVerdict>& own = subject.review.verdict) {
        const QString mesors =
            mesorsTextIsHidden(subject) ? QString() : Sentences::tr("Mesor's own reading: %1").arg(lines.front());
        QString reason = qs(own->reason).simplified();
        if (!reason.isEmpty() && !reason.back().isPunct()) reason += '.';
        lines.front() = sentences(
            {Sentences::tr("The doctor's verdict: %1. Reason: %2").arg(ownVerdictWords(subject), isolated(reason)),
             mesors});
    }
    lines.removeAll(QString());
    return lines;
}

QString findingsLine(const Case& subject) {
    return subject.urgent() ? Sentences::tr("Urgent. %1").arg(lineOf(subject.findings)) : lineOf(subject.findings);
}

QString cautionsLine(const Case& subject) {
    return subject.provisional() ? Sentences::tr("Provisional. %1").arg(lineOf(subject.cautions))
                                 : lineOf(subject.cautions);
}

QStringList noticeLines(const Case& subject) {
    QStringList lines{findingsLine(subject), cautionsLine(subject)};
    lines.removeAll(QString());
    return lines;
}

bool noticeLinesAreWhole(const Case& subject) {
    return givenInFull(subject.findings) == subject.findings.size() &&
           givenInFull(subject.cautions) == subject.cautions.size();
}

QString ownWords(const Case& subject) {
    if (subject.mesor01Conclusion) return qs(*subject.mesor01Conclusion);
    return subject.review.conclusion ? qs(subject.review.conclusion->text) : QString();
}

QString conclusion(const Case& subject) {
    QStringList lines = verdictLines(subject);
    if (!mesorsTextIsHidden(subject)) lines += noticeLines(subject);
    if (const QString own = ownWords(subject); !own.isEmpty()) lines << own;
    return lines.join('\n');
}

} // namespace mesor::wording
