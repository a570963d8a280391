#include "core/wording/at_a_glance.h"

#include "core/study/reading_level.h"
#include "core/wording/conclusion.h"
#include "core/wording/labels.h"

#include <QCoreApplication>

#include <utility>

namespace mesor::wording {
namespace {

struct Glance {
    Q_DECLARE_TR_FUNCTIONS(Glance)
};

constexpr int longestBrief = 260;

Badge badgeOf(Tone tone, const QString& text) {
    return {tone, text.toStdString()};
}

// Green is kept for a verdict that nothing casts doubt on.
Tone toneOfVerdict(const Case& subject) {
    const Analysis& analysis = subject.analysis;
    const Tone clear = subject.provisional() || subject.hasPressureFinding() ? Tone::Neutral : Tone::Good;
    const Tone unsure =
        analysis.verdict.pointsTo == Level::Hypertensive && !subject.urgent() ? Tone::High : Tone::Doubt;
    switch (subject.outcome()) {
    case Outcome::Hypertensive: return Tone::High;
    case Outcome::Elevated: return subject.review.treated.value_or(false) ? clear : Tone::Raised;
    case Outcome::Normal: return analysis.unjudgedNightIsHigh() && !subject.review.verdict ? Tone::Raised : clear;
    case Outcome::Inconclusive:
    case Outcome::NoLimits: return subject.review.verdict ? Tone::Doubt : unsure;
    case Outcome::HomeReadings: break;
    }
    if (subject.review.verdict)
        return subject.review.verdict->outcome == Outcome::Hypertensive ? Tone::High : Tone::Neutral;
    const std::optional<HomeResult>& home = analysis.homeResult;
    if (!home || !home->adequate() || !home->high()) return unsure;
    return *home->high() ? Tone::High : home->onlyMorningIsHigh() ? Tone::Raised : clear;
}

QString verdictChip(const Case& subject) {
    if (subject.mesor01Conclusion) return headline(subject);
    const QString words = capitalized(verdictWords(subject));
    return subject.review.verdict ? Glance::tr("%1 (doctor's verdict)").arg(words) : words;
}

struct JudgedMean {
    QString title;
    std::optional<Pressure> mean;
    int n = 0;
    /// The limit for hypertension, then any for elevated pressure.
    std::vector<Pressure> limits;
    /// The period by which findings name this mean, if they can.
    Pressure Limits::*period = nullptr;
    bool adequate = false;
};

Badge badgeOfMean(const Case& subject, const JudgedMean& judged) {
    if (!judged.mean) return badgeOf(Tone::Neutral, Glance::tr("not measured"));
    for (const Notice& finding : subject.findings)
        if (std::ranges::count(finding.means, judged.period) > 0) {
            if (finding.code == "very-high") return badgeOf(Tone::Urgent, Glance::tr("very high"));
            return finding.urgent && judged.period == &Limits::awake ? badgeOf(Tone::Urgent, Glance::tr("very low"))
                                                                     : badgeOf(Tone::Low, Glance::tr("low"));
        }
    if (judged.limits.empty()) return badgeOf(Tone::Neutral, Glance::tr("no limit applies"));
    if (!judged.adequate && judged.n < leastReadingsToPointTo)
        return badgeOf(Tone::Doubt, Glance::tr("too few readings"));
    const QString limit = limitPair(judged.limits.front());
    if (atOrAbove(*judged.mean, judged.limits.front())) return badgeOf(Tone::High, Glance::tr("high ≥ %1").arg(limit));
    if (judged.limits.size() > 1 && atOrAbove(*judged.mean, judged.limits.back()))
        return badgeOf(Tone::Raised, Glance::tr("elevated ≥ %1").arg(limitPair(judged.limits.back())));
    return badgeOf(judged.adequate && !subject.provisional() ? Tone::Good : Tone::Neutral,
                   Glance::tr("under %1").arg(limit));
}

QString readingsCounted(int n) {
    return Glance::tr("%n reading(s)", nullptr, n);
}

KeyFigure figureOfMean(const Case& subject, const JudgedMean& judged) {
    return {judged.title, judged.mean ? wholePair(*judged.mean, judged.limits) : absent(), badgeOfMean(subject, judged),
            judged.mean ? readingsCounted(judged.n) : QString()};
}

KeyFigure fallInSleep(const Case& subject) {
    const Analysis& analysis = subject.analysis;
    const QString title = Glance::tr("Fall in sleep");
    const std::optional<Dipping> dip = analysis.shownDip();
    if (!dip) return {title, absent(), badgeOf(Tone::Neutral, Glance::tr("not measured"))};
    const Tone tone = dip->dipClass == DipClass::Dipper ? Tone::Neutral : Tone::Remark;
    const bool classed = !subject.provisional() && analysis.adequacy.adequate() &&
                         analysis.asleep.n >= (analysis.groups.empty() ? leastReadingsToPointTo : 1);
    return {title, wholeDipPercent(dip->systolicPercent) + " %",
            classed ? badgeOf(tone, name(dip->dipClass)) : badgeOf(Tone::Doubt, Glance::tr("uncertain")),
            dip->systolicPercent < 0 ? Glance::tr("systolic; it rose") : Glance::tr("systolic")};
}

std::array<KeyFigure, 4> homeFigures(const Case& subject) {
    const HomeResult home = subject.analysis.homeResult.value_or(HomeResult());
    const std::vector<Pressure> limits = home.limit ? std::vector{*home.limit} : std::vector<Pressure>();
    const auto part = [&](const QString& title, const GroupMean& group) {
        KeyFigure figure = figureOfMean(subject, {title, group.n > 0 ? std::optional(group.mean) : std::nullopt,
                                                  group.n, limits, nullptr, home.adequate()});
        if (figure.badge.tone == Tone::Good && subject.hasPressureFinding()) figure.badge.tone = Tone::Neutral;
        return figure;
    };
    const bool oneDayOnly = home.statistics.n == 0 && home.firstDay.n > 0;
    const PeriodStatistics& judged = oneDayOnly ? home.firstDay : home.statistics;
    return {figureOfMean(subject, {oneDayOnly ? Glance::tr("Latest day") : Glance::tr("Home mean"),
                                   judged.meanPressure(), judged.n, limits, &Limits::awake, home.adequate()}),
            part(Glance::tr("Morning"), home.morning), part(Glance::tr("Evening"), home.evening),
            KeyFigure{Glance::tr("Days judged"), number(home.days),
                      home.adequate() ? badgeOf(Tone::Neutral, Glance::tr("enough"))
                                      : badgeOf(Tone::Doubt, Glance::tr("too few")),
                      Glance::tr("after the first")}};
}

// Excluding them takes away a finding that may have been urgent, so the reader is told.
QString extremeReadingsExcluded(const Case& subject) {
    const AlertLevels& levels = subject.review.settings.alerts;
    std::vector<double> systolic;
    QStringList reasons;
    for (const auto& [number, reason] : subject.review.exclusions) {
        if (number < 1 || number > std::ssize(subject.analysis.readings)) continue;
        Screened reading = subject.analysis.readings[number - 1];
        if (std::exchange(reading.status, Status::Valid) != Status::ExcludedByPerson) continue;
        if (levelOf(subject, reading, Quantity::Systolic) != ReadingLevel::Low &&
            *reading.values.systolic < levels.veryHighSystolic)
            continue;
        systolic.push_back(*reading.values.systolic);
        if (const QString why = qs(reason).simplified().left(60);
            !why.isEmpty() && !reasons.contains(why) && reasons.size() < 3)
            reasons << why;
    }
    // One such reading alone is the ordinary artefact.
    if (systolic.size() < 2) return {};
    return Glance::tr("%1 very low or very high readings (systolic %2 to %3) were excluded by hand: %4.")
        .arg(QString::number(systolic.size()), measured(std::ranges::min(systolic)),
             measured(std::ranges::max(systolic)),
             reasons.isEmpty() ? Glance::tr("no reason was given") : reasons.join("; "));
}

} // namespace

QString withSign(Tone tone, const QString& text) {
    switch (tone) {
    case Tone::Urgent: return "! " + text;
    case Tone::High: return "▲ " + text;
    case Tone::Low: return "▼ " + text;
    case Tone::Raised: return "△ " + text;
    case Tone::Doubt: return "? " + text;
    case Tone::Good: return "✓ " + text;
    case Tone::Remark:
    case Tone::Neutral: break;
    }
    return text;
}

QString withSign(const Badge& badge) {
    return withSign(badge.tone, qs(badge.text));
}

Tone toneOfFinding(const Notice& finding) {
    if (finding.urgent) return Tone::Urgent;
    if (!finding.aboutPressure) return Tone::Remark;
    return finding.code.starts_with("low-") ? Tone::Low : Tone::High;
}

bool doubtsWhoseStudy(const Notice& caution) {
    return caution.code == "identity-differs" || caution.code == "age-differs" || caution.code == "several-wearings";
}

std::vector<Badge> badges(const Case& subject) {
    std::vector<Badge> all;
    const auto addFindings = [&](bool urgent) {
        for (const Notice& finding : subject.findings)
            if (finding.urgent == urgent)
                all.push_back(badgeOf(toneOfFinding(finding), capitalized(qs(finding.label))));
    };
    addFindings(true);
    if (const QString verdict = verdictChip(subject); !verdict.isEmpty())
        all.push_back(badgeOf(toneOfVerdict(subject), verdict));
    addFindings(false);
    if (!extremeReadingsExcluded(subject).isEmpty())
        all.push_back(badgeOf(Tone::Neutral, Glance::tr("Extreme readings excluded")));
    for (const Notice& caution : subject.cautions)
        all.push_back(caution.provisional ? badgeOf(Tone::Doubt, Glance::tr("Provisional: %1").arg(qs(caution.label)))
                                          : badgeOf(doubtsWhoseStudy(caution) ? Tone::Doubt : Tone::Neutral,
                                                    capitalized(qs(caution.label))));
    return all;
}

Tone toneOf(const Case& subject) {
    const std::vector<Badge> all = badges(subject);
    return all.empty() ? Tone::Neutral : all.front().tone;
}

Listing listing(const Case& subject, const std::string& headlineToday) {
    const PlainFormats plain(languageInUse());
    const Analysis& analysis = subject.analysis;
    Listing result{.badges = badges(subject)};
    if (!headlineToday.empty())
        result.badges.push_back(badgeOf(Tone::Doubt, Glance::tr("By today's rules: %1").arg(qs(headlineToday))));
    const auto show = [&](const std::optional<Pressure>& mean, int figure, const QString& period) {
        if (!mean || result.systolic) return;
        result.systolic = mean->systolic;
        result.mean = keyFigures(subject)[figure].value.toStdString();
        result.period = period.toStdString();
    };
    if (const std::optional<HomeResult>& home = analysis.homeResult)
        show((home->statistics.n > 0 ? home->statistics : home->firstDay).meanPressure(), 0, Glance::tr("at home"));
    if (analysis.home) return result;
    show(analysis.means.fullDay, 0, {});
    show(analysis.means.awake, 1, Glance::tr("awake"));
    show(analysis.means.asleep, 2, Glance::tr("asleep"));
    return result;
}

std::vector<GlanceLine> glanceLines(const Case& subject) {
    std::vector<GlanceLine> lines;
    for (const Notice& finding : subject.findings)
        if (finding.urgent)
            lines.push_back({badgeOf(Tone::Urgent, Glance::tr("Urgent")), qs(finding.text), qs(finding.text)});
    if (const QString verdict = subject.mesor01Conclusion ? ownWords(subject) : verdictLines(subject).value(0);
        !verdict.isEmpty())
        lines.push_back(
            {std::nullopt, verdict, verdict.size() > longestBrief ? verdict.left(longestBrief) + "…" : verdict});
    // The four figures say the rest of the line on the means, but not which days were judged, or that the plain mean
    // disagrees.
    if (const QString means = verdictLines(subject).value(1);
        !means.isEmpty() && (subject.analysis.home || subject.analysis.verdict.plainMeanDisagrees))
        lines.push_back({std::nullopt, means, means});
    if (const QString excluded = extremeReadingsExcluded(subject); !excluded.isEmpty())
        lines.push_back({badgeOf(Tone::Neutral, Glance::tr("Excluded")), excluded, excluded});
    for (const Notice& caution : subject.cautions)
        if (caution.provisional || doubtsWhoseStudy(caution))
            lines.push_back(
                {badgeOf(Tone::Doubt, caution.provisional ? Glance::tr("Provisional") : Glance::tr("Whose study")),
                 qs(caution.text), capitalized(qs(caution.label)) + '.'});
    return lines;
}

std::array<KeyFigure, 4> keyFigures(const Case& subject) {
    const Analysis& analysis = subject.analysis;
    if (analysis.home) return homeFigures(subject);
    const auto mean = [&](const QString& title, const std::optional<Pressure>& value, int n, Pressure Limits::*period) {
        return figureOfMean(subject,
                            {title, value, n, limitsOf(analysis, period), period, analysis.adequacy.adequate()});
    };
    // The 24-hour mean is only as sure as the weaker of its two parts.
    KeyFigure fullDay = mean(Glance::tr("24 hours"), analysis.means.fullDay,
                             std::min(analysis.awake.n, analysis.asleep.n), &Limits::fullDay);
    if (analysis.means.fullDay) fullDay.basis = readingsCounted(analysis.all.n);
    return {fullDay, mean(name(Period::Awake), analysis.means.awake, analysis.awake.n, &Limits::awake),
            mean(name(Period::Asleep), analysis.means.asleep, analysis.asleep.n, &Limits::asleep),
            fallInSleep(subject)};
}

} // namespace mesor::wording
