#include "core/wording/own_words.h"

#include "core/storage/fingerprints.h"
#include "core/wording/values.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace mesor::wording {
namespace {

struct OwnWords {
    Q_DECLARE_TR_FUNCTIONS(OwnWords)
};

struct Quoted {
    QString text;
    Pressure pressure;
    /// How far a mean may lie from the quoted value and still match it: just over half of the last digit.
    double precision;
    bool asAMean; ///< With decimals and the name of a period, as Mesor 0.1 wrote means into the doctor's text.

    [[nodiscard]] bool isAmong(const std::vector<Pressure>& pressures) const {
        return std::ranges::any_of(pressures, [&](const Pressure& each) {
            return std::abs(each.systolic - pressure.systolic) <= precision &&
                   std::abs(each.diastolic - pressure.diastolic) <= precision;
        });
    }
};

std::vector<Quoted> pressuresIn(const QString& text) {
    static const QRegularExpression form(
        R"((?<![\d.,])((\d{2,3}(?:[.,]\d+)?) ?/ ?(\d{2,3}(?:[.,]\d+)?))(?!\d)( mmHg over 24 hours| awake| asleep)?)");
    std::vector<Quoted> found;
    for (const QRegularExpressionMatch& match : form.globalMatch(text)) {
        const auto value = [&](int group) { return match.captured(group).replace(',', '.').toDouble(); };
        const bool decimals = match.capturedLength(2) > 3 && match.capturedLength(3) > 3;
        found.push_back({match.captured(1),
                         {value(2), value(3)},
                         decimals ? 0.051 : 0.55,
                         decimals && match.capturedLength(4) > 0});
    }
    return found;
}

// What a comment may rightly quote: the means, the limits and the office pressure.
std::vector<Pressure> presentFigures(const Case& subject) {
    const Analysis& analysis = subject.analysis;
    std::vector<Pressure> figures;
    const std::optional<HomeResult>& home = analysis.homeResult;
    for (const std::optional<Pressure>& each :
         {analysis.means.fullDay, analysis.means.plain, analysis.means.awake, analysis.means.asleep,
          subject.review.officePressure, home ? home->statistics.meanPressure() : std::nullopt,
          home ? home->limit : std::nullopt})
        if (each) figures.push_back(*each);
    if (const std::optional<Guideline>& guideline = analysis.guideline)
        figures.insert(figures.end(), {guideline->hypertension.fullDay, guideline->hypertension.awake,
                                       guideline->hypertension.asleep});
    return figures;
}

} // namespace

std::optional<Conclusion> ownConclusion(const Case& subject, const QString& text) {
    if (text.trimmed().isEmpty()) return std::nullopt;
    Conclusion conclusion = subject.review.conclusion.value_or(Conclusion{.basis = figuresFingerprint(subject)});
    conclusion.text = text.toStdString();
    return conclusion;
}

OwnVerdict ownVerdict(const Case& subject, Outcome outcome, const QString& reason) {
    return {outcome, reason.trimmed().toStdString(), figuresFingerprint(subject)};
}

QString outdatedMeanInComment(const Case& subject) {
    const std::optional<Conclusion>& comment = subject.review.conclusion;
    if (!comment || subject.mesor01Conclusion) return {};
    const std::vector<Pressure> former = meansInFingerprint(comment->basis);
    for (const Quoted& quoted : pressuresIn(qs(comment->text)))
        if ((quoted.asAMean || quoted.isAmong(former)) && !quoted.isAmong(presentFigures(subject))) return quoted.text;
    return {};
}

QString outdatedConclusionNotice(const Case& subject) {
    const Review& review = subject.review;
    if (!review.conclusion && !review.verdict) return {};
    if (const QString mean = outdatedMeanInComment(subject); !mean.isEmpty())
        return OwnWords::tr(
                   "The figures have changed: the doctor's comment quotes %1, which is no longer a mean of this study.")
            .arg(mean);
    const std::string basis = figuresFingerprint(subject);
    if (review.verdict && review.verdict->basis != basis)
        return OwnWords::tr("The figures have changed since the doctor gave this verdict.");
    if (review.conclusion && review.conclusion->basis != basis)
        return OwnWords::tr("The figures have changed since the doctor's comment was written.");
    return {};
}

Review confirmed(const Case& subject) {
    if (const QString mean = outdatedMeanInComment(subject); !mean.isEmpty())
        refuse(OwnWords::tr("The comment quotes %1, which is no longer a mean of this study. Correct that first.")
                   .arg(mean));
    Review review = subject.review;
    if (review.conclusion) review.conclusion->basis = figuresFingerprint(subject);
    if (review.verdict) review.verdict->basis = figuresFingerprint(subject);
    return review;
}

} // namespace mesor::wording
