#include "core/wording/conclusion.h"
#include "core/wording/labels.h"

#include <QCoreApplication>

namespace mesor::wording {
namespace {

struct Headline {
    Q_DECLARE_TR_FUNCTIONS(Headline)
};

constexpr int mostParts = 3;

QString outcomeWords(Outcome outcome, bool treated) {
    switch (outcome) {
    case Outcome::Hypertensive:
        return treated ? Headline::tr("uncontrolled hypertension") : levelInWords(Level::Hypertensive);
    case Outcome::Elevated: return treated ? Headline::tr("controlled hypertension") : levelInWords(Level::Elevated);
    case Outcome::Normal: return treated ? Headline::tr("controlled hypertension") : levelInWords(Level::Normal);
    case Outcome::Inconclusive: return Headline::tr("inconclusive");
    case Outcome::NoLimits: return Headline::tr("no verdict");
    case Outcome::HomeReadings: return Headline::tr("home readings");
    }
    return {};
}

// For a study without a verdict, adds to `words` the level that its readings point to. That is left out where a finding
// on the pressure already says more.
QString withLevelPointedTo(const QString& words, const Case& subject) {
    const std::optional<Level> level = subject.analysis.verdict.pointsTo;
    const bool veryHigh = subject.urgent() && subject.findings.front().code == "very-high";
    if (!level || veryHigh || (level != Level::Hypertensive && subject.hasPressureFinding())) return words;
    if (level == Level::Normal && !subject.analysis.home &&
        (!subject.analysis.roundTheClock || subject.analysis.asleep.n < leastReadingsToPointTo))
        return Headline::tr("%1, not high where measured").arg(words);
    if (level == Level::Hypertensive && subject.review.treated.value_or(false))
        return Headline::tr("%1, points to uncontrolled hypertension").arg(words);
    switch (*level) {
    case Level::Normal: return Headline::tr("%1, points to normal pressure").arg(words);
    case Level::Elevated: return Headline::tr("%1, points to elevated pressure").arg(words);
    case Level::Hypertensive: break;
    }
    return Headline::tr("%1, points to hypertension").arg(words);
}

QString homeWords(const Case& subject) {
    const std::optional<HomeResult>& home = subject.analysis.homeResult;
    const bool treated = subject.review.treated.value_or(false);
    if (!home) return outcomeWords(Outcome::HomeReadings, treated);
    if (!home->adequate()) return withLevelPointedTo(Headline::tr("too few home readings"), subject);
    if (!home->high()) return withLevelPointedTo(Headline::tr("home readings, no verdict"), subject);
    if (*home->high()) return treated ? Headline::tr("uncontrolled at home") : Headline::tr("high at home");
    if (subject.hasPressureFinding()) return Headline::tr("home mean not high");
    if (home->onlyMorningIsHigh()) return Headline::tr("high at home in the morning only");
    return treated ? Headline::tr("controlled at home") : Headline::tr("normal at home");
}

// This verdict hangs on the sleep times, so the headline says when nobody gave them.
QString nightWords(const Case& subject) {
    const QString words = subject.review.treated.value_or(false) ? Headline::tr("uncontrolled night-time hypertension")
                                                                 : Headline::tr("night-time hypertension");
    const bool assumed = std::ranges::count(subject.cautions, "sleep-assumed", &Notice::code) > 0;
    return assumed ? Headline::tr("%1, sleep assumed").arg(words) : words;
}

} // namespace

QString verdictWords(const Case& subject) {
    const Verdict& verdict = subject.analysis.verdict;
    const bool treated = subject.review.treated.value_or(false), untreated = subject.review.treated == false;
    if (subject.review.verdict) return ownVerdictWords(subject);
    switch (verdict.outcome) {
    case Outcome::HomeReadings: return homeWords(subject);
    case Outcome::Inconclusive:
    case Outcome::NoLimits: return withLevelPointedTo(outcomeWords(verdict.outcome, treated), subject);
    case Outcome::Hypertensive:
        if (verdict.isolatedNight) return nightWords(subject);
        if (subject.review.treated && verdict.pattern == Pattern::Masked) return name(Pattern::Masked, treated);
        break;
    case Outcome::Elevated:
    case Outcome::Normal:
        if (subject.hasPressureFinding() && (treated || verdict.outcome == Outcome::Normal)) return {};
        if (subject.analysis.unjudgedNightIsHigh()) return Headline::tr("under the limit awake, high asleep");
        if (untreated && verdict.pattern == Pattern::WhiteCoat) return name(Pattern::WhiteCoat, false);
        break;
    }
    return outcomeWords(verdict.outcome, treated);
}

QString ownVerdictWords(const Case& subject) {
    const Outcome outcome = subject.review.verdict->outcome;
    const bool treated = subject.review.treated.value_or(false);
    if (outcome == Outcome::Normal && !treated) return Headline::tr("no hypertension");
    return outcomeWords(outcome, treated);
}

QString headline(const Case& subject) {
    if (subject.mesor01Conclusion) return name(subject.outcome());
    QStringList urgent, others;
    for (const Notice& finding : subject.findings) {
        // Low readings add nothing to a very low mean.
        if (finding.code == "low-readings" && subject.findings.front().code == "low-mean" && subject.urgent()) continue;
        (finding.urgent ? urgent : others) << qs(finding.label);
    }
    QStringList parts = urgent;
    // The mark stands with the verdict, since the findings around it are Mesor's.
    if (const QString verdict = verdictWords(subject); subject.review.verdict)
        parts = parts.mid(0, mostParts - 1) << Headline::tr("%1 (doctor's verdict)").arg(verdict);
    else if (!verdict.isEmpty())
        parts << verdict;
    if (urgent.isEmpty()) parts += others.mid(0, mostParts - 1 - parts.size());
    const QString text = capitalized(parts.mid(0, mostParts).join("; "));
    return subject.provisional() && !subject.review.verdict ? Headline::tr("%1 (provisional)").arg(text) : text;
}

} // namespace mesor::wording
