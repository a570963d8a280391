#include "core/interpretation/rule.h"

#include "core/wording/doses.h"
#include "core/wording/labels.h"
#include "core/wording/stored_words.h"

namespace mesor::rules {
namespace {

// People note the time of a symptom roughly, and a dose acts for some hours.
constexpr Seconds commentReach = oneHour, doseReach = 3 * oneHour;
constexpr int mostQuoted = 2, longestQuote = 50;

QString quoted(const QString& text) {
    const QString line = text.simplified();
    return Rules::tr("“%1”").arg(
        wording::isolated(line.size() > longestQuote ? line.left(longestQuote - 1) + "…" : line));
}

QStringList commentsNear(const Case& subject, WallSpan span) {
    const WallSpan near{span.from - commentReach, span.to + commentReach};
    QStringList found;
    for (const Comment& comment : subject.review.comments)
        if (comment.time && comment.kind != CommentKind::Dose && near.contains(*comment.time))
            found << quoted(wording::commentText(comment));
    for (std::size_t i = 0; i < subject.study.readings.size(); ++i)
        if (const std::string& text = subject.study.readings[i].comment;
            !text.empty() && near.contains(subject.analysis.readings[i].time.wall))
            found << quoted(wording::storedWords(text));
    found.removeDuplicates();
    return found.mid(0, mostQuoted);
}

QStringList dosesBefore(const Case& subject, WallSpan span) {
    QStringList found;
    for (const Comment& comment : subject.review.comments)
        if (comment.time && comment.kind == CommentKind::Dose &&
            WallSpan{span.from - doseReach, span.to}.contains(*comment.time))
            found << quoted((wording::clockTime(*comment.time) + ' ' + qs(comment.text)).trimmed());
    for (const wording::Dose& dose : wording::dosesIn(subject.review.medication)) {
        WallTime taken = midnightBefore(span.from) + dose.timeOfDay;
        if (taken > span.from) taken -= oneDay;
        if (span.from - taken <= doseReach) found << quoted(dose.item);
    }
    found.removeDuplicates();
    return found.mid(0, mostQuoted);
}

} // namespace

bool turnsOutOtherwise(const Case& subject, const Review& other) {
    const auto result = [](const Analysis& analysis) {
        const std::optional<Dipping> dip = analysis.adequacy.adequate() ? analysis.shownDip() : std::nullopt;
        return std::tuple(analysis.verdict.outcome, analysis.home ? analysis.verdict.pointsTo : std::nullopt,
                          dip ? std::optional(dip->dipClass) : std::nullopt);
    };
    return result(analyze(subject.study, other, subject.patient)) != result(subject.analysis);
}

Pressure veryHighLevel(const Case& subject) {
    const AlertLevels& alerts = subject.review.settings.alerts;
    return subject.review.visit.condition == Condition::Pregnancy
               ? Pressure{alerts.pregnancyVeryHighSystolic, alerts.pregnancyVeryHighDiastolic}
               : Pressure{alerts.veryHighSystolic, alerts.veryHighDiastolic};
}

Points judgedPoints(const Analysis& analysis) {
    Points points;
    for (std::size_t i = 0; i < analysis.points.size(); ++i)
        if (const Screened& point = analysis.points[i];
            point.valid() && (!analysis.homeResult || analysis.homeResult->week.contains(point.time.wall)))
            points.push_back(i);
    return points;
}

Points judgedPoints(const Analysis& analysis, Period period) {
    Points points = judgedPoints(analysis);
    std::erase_if(points,
                  [&](std::size_t i) { return (analysis.home ? Period::Awake : analysis.points[i].period) != period; });
    return points;
}

std::vector<int> readingsBehind(const Analysis& analysis, const Points& points) {
    std::vector<int> numbers;
    for (const std::size_t point : points) {
        const RepeatGroup group = analysis.groups.empty() ? RepeatGroup{point, 1} : analysis.groups[point];
        for (std::size_t i = group.first; i < group.first + group.count; ++i)
            if (analysis.readings[i].valid()) numbers.push_back(static_cast<int>(i) + 1);
    }
    std::ranges::sort(numbers);
    numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
    return numbers;
}

std::vector<int> readingsWith(const Analysis& analysis, Status status) {
    std::vector<int> numbers;
    for (std::size_t i = 0; i < analysis.readings.size(); ++i)
        if (analysis.readings[i].status == status) numbers.push_back(static_cast<int>(i) + 1);
    return numbers;
}

std::vector<Points> runsOf(const Analysis& analysis, std::size_t least,
                           const std::function<bool(const Screened&)>& test) {
    std::vector<Points> runs(1);
    for (const std::size_t point : judgedPoints(analysis)) {
        if (test(analysis.points[point]))
            runs.back().push_back(point);
        else if (!runs.back().empty())
            runs.emplace_back();
    }
    std::erase_if(runs, [&](const Points& run) { return run.size() < least; });
    return runs;
}

QString whenOf(const Analysis& analysis, const Points& points) {
    const WallTime first = analysis.points[points.front()].time.wall, last = analysis.points[points.back()].time.wall;
    if (!analysis.timesKnown)
        return midnightBefore(first) == midnightBefore(last)
                   ? Rules::tr("on %1").arg(wording::date(first))
                   : Rules::tr("from %1 to %2").arg(wording::date(first), wording::date(last));
    const bool severalDays = analysis.end.wall - analysis.start.wall > oneDay;
    const QString from = severalDays ? wording::dateTime(first) : wording::clockTime(first);
    if (points.size() == 1) return Rules::tr("at %1").arg(from);
    return Rules::tr("from %1 to %2")
        .arg(from, severalDays && midnightBefore(first) != midnightBefore(last) ? wording::dateTime(last)
                                                                                : wording::clockTime(last));
}

QString diaryNear(const Case& subject, const Points& points) {
    const std::vector<Screened>& all = subject.analysis.points;
    const WallSpan span{all[points.front()].time.wall, all[points.back()].time.wall + Seconds{1}};
    QString text;
    if (const QStringList comments = commentsNear(subject, span); !comments.isEmpty())
        text += ' ' + Rules::tr("Noted then: %1.").arg(comments.join(", "));
    if (const QStringList doses = dosesBefore(subject, span); !doses.isEmpty())
        text += ' ' + Rules::tr("Dose before: %1.").arg(doses.join(", "));
    return text;
}

} // namespace mesor::rules
