#include "core/wording/conclusion.h"

#include "core/wording/labels.h"

#include <QCoreApplication>

namespace mesor::wording {
namespace {

struct Sentences {
    Q_DECLARE_TR_FUNCTIONS(Sentences)
};

QString periodsAt(Level level, const Verdict& verdict) {
    QStringList periods;
    if (verdict.fullDay == level) periods << Sentences::tr("over 24 hours");
    if (verdict.awake == level) periods << Sentences::tr("while awake");
    if (verdict.asleep == level) periods << Sentences::tr("while asleep");
    const QString last = periods.takeLast();
    return periods.isEmpty() ? last : Sentences::tr("%1 and %2").arg(periods.join(", "), last);
}

QString verdictSentence(const Analysis& analysis) {
    const QString limits = analysis.guideline ? qs(analysis.guideline->name) : QString();
    switch (analysis.verdict.outcome) {
    case Outcome::Inconclusive:
        return Sentences::tr("Inconclusive: the study is not adequate, with %1.").arg(shortfalls(analysis.adequacy));
    case Outcome::HomeReadings:
        return Sentences::tr(
            "These are separate readings over several days, as from a home monitor, and not a 24-hour study. No verdict is given.");
    case Outcome::NoLimits:
        if (!analysis.ageYears)
            return Sentences::tr("No verdict is given: the birth date lies after the study, and must be corrected.");
        return Sentences::tr(
                   "No verdict is given: adult limits do not apply under %1 years, and none are set for this patient.")
            .arg(adultAgeYears);
    case Outcome::Normal: return Sentences::tr("Ambulatory pressure is within the limits (%1).").arg(limits);
    case Outcome::Elevated:
        return Sentences::tr("Ambulatory pressure is elevated %1, but under the limits for hypertension (%2).")
            .arg(periodsAt(Level::Elevated, analysis.verdict), limits);
    case Outcome::Hypertensive:
        return (analysis.verdict.isolatedNight
                    ? Sentences::tr("Isolated night-time hypertension: pressure is at or above the limit %1 (%2).")
                    : Sentences::tr("Hypertension: pressure is at or above the limit %1 (%2)."))
            .arg(periodsAt(Level::Hypertensive, analysis.verdict), limits);
    }
    return {};
}

QString meansSentence(const Analysis& analysis) {
    const PeriodMeans& means = analysis.means;
    if (!means.plain) return {};
    if (analysis.home) return Sentences::tr("The valid readings average %1 mmHg.").arg(pair(means.plain, 1));
    if (!means.fullDay)
        return Sentences::tr("The valid readings average %1 mmHg; they do not cover both waking and sleep.")
            .arg(pair(means.plain, 1));
    return Sentences::tr("The mean is %1 mmHg over 24 hours, %2 awake and %3 asleep.")
        .arg(meanAgainstLimits(means.fullDay, analysis, &Limits::fullDay),
             meanAgainstLimits(means.awake, analysis, &Limits::awake),
             meanAgainstLimits(means.asleep, analysis, &Limits::asleep));
}

QString dipSentence(const Dipping& dipping) {
    return (dipping.dipClass == DipClass::Riser ? Sentences::tr("Systolic pressure rises by %1 % in sleep (%2).")
                                                : Sentences::tr("Systolic pressure falls by %1 % in sleep (%2)."))
        .arg(dipPercent(std::abs(dipping.systolicPercent)), name(dipping.dipClass));
}

QString bandSentence(const Circadian& circadian, const QString& curve) {
    if (!circadian.fit || !circadian.band) return {};
    const auto amount = [&](const QString& sentence, const Excess& excess) {
        return excess.spans.empty() ? QString()
                                    : sentence.arg(curve, number(excess.hours, 1), number(excess.areaMmHgH, 1));
    };
    QStringList sentences{
        amount(Sentences::tr("%1 is above the normal band for %2 h a day (%3 mmHg·h)."), circadian.band->above),
        amount(Sentences::tr("%1 is below the normal band for %2 h a day (%3 mmHg·h)."), circadian.band->below)};
    sentences.removeAll(QString());
    return sentences.isEmpty() ? Sentences::tr("%1 stays within the normal band.").arg(curve) : sentences.join(' ');
}

// White-coat and masked hypertension are named for untreated people.
QString patternSentence(const Case& subject) {
    const Review& review = subject.review;
    return (review.treated
                ? Sentences::tr("With an office pressure of %1, the pattern is %2.")
                : Sentences::tr(
                      "With an office pressure of %1, the pattern is %2 if the patient is untreated; treatment is not recorded."))
        .arg(pair(review.officePressure), name(*subject.analysis.verdict.pattern, review.treated));
}

} // namespace

std::string findings(const Case& subject) {
    const Analysis& analysis = subject.analysis;
    const std::optional<BandComparison>& band = analysis.circadian[Quantity::Systolic].band;
    const QStringList parts{QString::number(static_cast<int>(analysis.verdict.outcome)),
                            analysis.verdict.pattern ? QString::number(static_cast<int>(*analysis.verdict.pattern))
                                                     : absent(),
                            subject.review.treated.value_or(false) ? "treated" : absent(),
                            analysis.guideline ? qs(analysis.guideline->id) : absent(),
                            pair(subject.review.officePressure),
                            pair(analysis.means.fullDay, 1),
                            pair(analysis.means.awake, 1),
                            pair(analysis.means.asleep, 1),
                            band ? pair(band->above.areaMmHgH, band->below.areaMmHgH, 1) : absent()};
    return parts.join(' ').toStdString();
}

QString draftConclusion(const Case& subject) {
    const Analysis& analysis = subject.analysis;
    QStringList sentences{verdictSentence(analysis), meansSentence(analysis)};
    if (analysis.adequacy.adequate()) {
        if (analysis.verdict.plainMeanDisagrees)
            sentences
                << Sentences::tr(
                       "The plain mean of all readings, %1, lies on the other side of the 24-hour limit; the mean weighted by hours decides.")
                       .arg(meanAgainstLimits(analysis.means.plain, analysis, &Limits::fullDay));
        if (analysis.verdict.pattern) sentences << patternSentence(subject);
        if (analysis.dipping) sentences << dipSentence(*analysis.dipping);
        sentences << bandSentence(analysis.circadian[Quantity::Systolic], Sentences::tr("The systolic curve"))
                  << bandSentence(analysis.circadian[Quantity::Diastolic], Sentences::tr("The diastolic curve"));
    }
    sentences.removeAll(QString());
    return sentences.join(' ');
}

QString conclusion(const Case& subject) {
    return subject.review.conclusion ? qs(subject.review.conclusion->text) : draftConclusion(subject);
}

std::optional<Conclusion> ownConclusion(const Case& subject, const QString& text) {
    if (text.trimmed().isEmpty() || text == draftConclusion(subject)) return std::nullopt;
    return Conclusion{text.toStdString(), findings(subject)};
}

QString outdatedConclusionNotice(const Case& subject) {
    if (!subject.review.conclusion || subject.review.conclusion->basis == findings(subject)) return {};
    return Sentences::tr("The figures have changed since this conclusion was written.");
}

QString meanAgainstLimits(const std::optional<Pressure>& mean, const Analysis& analysis, Pressure Limits::*period) {
    if (!mean || !analysis.guideline) return pair(mean, 1);
    const Pressure high = analysis.guideline->hypertension.*period;
    const Pressure elevated = analysis.guideline->elevated.value_or(analysis.guideline->hypertension).*period;
    return numberNear(mean->systolic, 1, {high.systolic, elevated.systolic}) + '/' +
           numberNear(mean->diastolic, 1, {high.diastolic, elevated.diastolic});
}

QString dipPercent(double percent) {
    return numberNear(percent, 1, {0, 10, 20});
}

} // namespace mesor::wording
