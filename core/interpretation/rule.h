#pragma once

// What a rule is, and the help that rules share.

#include "core/study/case.h"
#include "core/wording/values.h"

#include <QCoreApplication>

#include <functional>

namespace mesor::rules {

struct Rules {
    Q_DECLARE_TR_FUNCTIONS(Rules)
};

struct Rule {
    const char* code;
    /// Marked for translation in the context "Rules". It is used unless the check gives its notice a more exact label.
    const char* label;
    std::optional<Notice> (*check)(const Case& subject);
};

/// In the order in which a doctor should read them.
const std::vector<Rule>& findingRules();
const std::vector<Rule>& cautionRules();

/// Whether the study, read with another review, would have another outcome or dipping class.
bool turnsOutOtherwise(const Case& subject, const Review& other);

/// The clinic's level for an adult, or the lower one in pregnancy.
Pressure veryHighLevel(const Case& subject);

/// Positions in Analysis::points.
using Points = std::vector<std::size_t>;

/// The valid points that are judged, in order. Of a home diary these are the ones in the judged week.
Points judgedPoints(const Analysis& analysis);
/// The judged points of one period. Home readings all count as awake.
Points judgedPoints(const Analysis& analysis, Period period);

/// The numbers of the readings that went into these points.
std::vector<int> readingsBehind(const Analysis& analysis, const Points& points);
std::vector<int> readingsWith(const Analysis& analysis, Status status);

/// Runs of at least `least` judged points, one after another, that all pass the test.
std::vector<Points> runsOf(const Analysis& analysis, std::size_t least,
                           const std::function<bool(const Screened&)>& test);

/// "at 13:20" or "from 13:20 to 14:00", with the day where the study has several.
QString whenOf(const Analysis& analysis, const Points& points);
/// A further sentence on the comments and doses near these points, with a space before it; or nothing.
QString diaryNear(const Case& subject, const Points& points);

} // namespace mesor::rules
