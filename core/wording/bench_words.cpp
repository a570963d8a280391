#include "core/wording/bench_words.h"

#include "core/qt/qt_values.h"
#include "core/wording/labels.h"
#include "core/wording/values.h"

#include <QCoreApplication>

#include <algorithm>

namespace mesor::wording {
namespace {

struct BenchWords {
    Q_DECLARE_TR_FUNCTIONS(BenchWords)
};

QString signedMean(const ErrorFigures& errors) {
    return (errors.mean >= 0.05 ? "+" : "") + numberNear(errors.mean, 1, {-mostMeanErrorMmHg, mostMeanErrorMmHg});
}

QString meanAndSd(const std::optional<ErrorFigures>& errors) {
    return !errors      ? absent()
           : errors->sd ? signedMean(*errors) + " ± " + numberNear(*errors->sd, 1, {mostErrorSdMmHg})
                        : signedMean(*errors);
}

QString sharesWithin(const std::optional<ErrorFigures>& errors) {
    QStringList shares;
    for (std::size_t i = 0; errors && i < errors->percentWithin.size(); ++i)
        shares << number(errors->percentWithin[i]);
    return errors ? shares.join(" / ") : absent();
}

QStringList doubtsOfBench(const Bench& bench) {
    constexpr double tellingDriftMmHg = 10, farOffMmHg = 25;
    constexpr int mostNamed = 5;
    QStringList sentences, declined, farOff;
    for (const Comparison& each : bench.comparisons) {
        const QString name = isolated(qs(each.name).simplified().left(40));
        if (!each.reading)
            declined << name;
        else if (std::max(std::abs(each.reading->systolic - each.reference.systolic),
                          std::abs(each.reading->diastolic - each.reference.diastolic)) > farOffMmHg)
            farOff << name;
    }
    const auto some = [&](const QStringList& names) {
        return names.mid(0, mostNamed).join(", ") + (names.size() > mostNamed ? ", …" : "");
    };
    // A study's readings have only numbers, which recur in every study.
    if (!declined.isEmpty() && !bench.againstTheUnit)
        sentences << BenchWords::tr("Not answered: %1.").arg(some(declined));
    if (!farOff.isEmpty() && !bench.againstTheUnit)
        sentences
            << BenchWords::tr("Over %1 mmHg off, so check the reference: %2.").arg(number(farOffMmHg), some(farOff));
    for (
        const auto& [pressure, words] :
        {std::pair{
             &Pressure::systolic,
             BenchWords::tr(
                 "The systolic error changes by %1 mmHg from the lowest reference to the highest, which no profile corrects.")},
         {&Pressure::diastolic,
          BenchWords::tr(
              "The diastolic error changes by %1 mmHg from the lowest reference to the highest, which no profile corrects.")}})
        if (const double drift = driftOfErrors(bench.comparisons, pressure).value_or(0);
            std::abs(drift) >= tellingDriftMmHg)
            sentences << words.arg(number(drift));
    if (const std::size_t people = agreementByPerson(bench.comparisons).size();
        std::cmp_less(people, leastPeopleToFit) && std::ranges::count(bench.comparisons, "", &Comparison::person) == 0)
        sentences << BenchWords::tr("The recordings are of under %1 people.").arg(leastPeopleToFit);
    return sentences;
}

} // namespace

QString benchHeadline(const Agreement& agreement) {
    if (agreement.answered < 2) return BenchWords::tr("Too few readings to judge");
    return (agreement.meetsCriterion() && !agreement.isEnough()
                ? BenchWords::tr("Too few readings answered to judge: systolic %1, diastolic %2")
            : agreement.meetsCriterion() ? BenchWords::tr("Within 5 ± 8 mmHg: systolic %1, diastolic %2")
                                         : BenchWords::tr("Not within 5 ± 8 mmHg: systolic %1, diastolic %2"))
        .arg(meanAndSd(agreement.systolic), meanAndSd(agreement.diastolic));
}

QString benchExplanation(const Bench& bench) {
    const Agreement agreement = agreementOf(bench.comparisons);
    QStringList sentences{
        BenchWords::tr("Replay answered %1 of %2 recordings.").arg(agreement.answered).arg(agreement.n),
        bench.againstTheUnit
            ? BenchWords::tr(
                  "Errors are replay less the unit's own value, so they show agreement with the unit and no more.")
            : BenchWords::tr("Errors are replay less the reference.")};
    sentences << doubtsOfBench(bench);
    if (bench.crossValidated)
        sentences << BenchWords::tr("They are oscillometry's, each person's with a profile fitted to the others.");
    if (bench.crossValidated && std::ranges::count(bench.comparisons, "", &Comparison::person) > 0)
        sentences << BenchWords::tr(
            "A recording without a subject was taken for another person's, which flatters the figures if it is not.");
    if (bench.profile) sentences << BenchWords::tr("The profile is %1.").arg(profileTitle(*bench.profile));
    return (sentences << BenchWords::tr("This is a check, and no certification.")).join(' ');
}

QString benchWarnings(const Bench& bench) {
    constexpr std::size_t mostShown = 4;
    QStringList lines;
    for (std::size_t i = 0; i < std::min(bench.warnings.size(), mostShown); ++i)
        lines << qs(bench.warnings[i]).left(300);
    return lines.join('\n');
}

TextTable agreementTable(const Agreement& agreement) {
    TextTable table{.header = {QString(), BenchWords::tr("Mean ± SD, mmHg"), BenchWords::tr("Mean absolute"),
                               BenchWords::tr("Within 5 / 10 / 15, %")}};
    for (const auto& [quantity, errors] :
         {std::pair{Quantity::Systolic, agreement.systolic}, {Quantity::Diastolic, agreement.diastolic}})
        table.rows.push_back({name(quantity), meanAndSd(errors), errors ? number(errors->meanAbsolute, 1) : absent(),
                              sharesWithin(errors)});
    return table;
}

TextTable peopleTable(const Bench& bench) {
    TextTable table{.title = BenchWords::tr("By person"),
                    .header = {BenchWords::tr("Person"), BenchWords::tr("Answered"), name(Quantity::Systolic),
                               BenchWords::tr("Within 5 / 10 / 15, %"), name(Quantity::Diastolic),
                               BenchWords::tr("Within 5 / 10 / 15, %")}};
    auto people = agreementByPerson(bench.comparisons);
    std::vector<Comparison> others = bench.comparisons;
    std::erase_if(others, [](const Comparison& each) { return !each.person.empty(); });
    if (!people.empty() && !others.empty())
        people.emplace_back(BenchWords::tr("Not named").toStdString(), agreementOf(others));
    for (const auto& [person, agreement] : people)
        table.rows.push_back({qs(person).simplified().left(40),
                              BenchWords::tr("%1 of %2").arg(agreement.answered).arg(agreement.n),
                              meanAndSd(agreement.systolic), sharesWithin(agreement.systolic),
                              meanAndSd(agreement.diastolic), sharesWithin(agreement.diastolic)});
    return table;
}

QString explain(WhyNoProfile why) {
    switch (why) {
    case WhyNoProfile::TooFewReadings:
        return BenchWords::tr(
                   "No profile was made: there are too few readings. It takes %1 that oscillometry can read.")
            .arg(leastReadingsToFit);
    case WhyNoProfile::TooFewPeople:
        return BenchWords::tr("No profile was made: there are too few people. It takes %1.").arg(leastPeopleToFit);
    case WhyNoProfile::TooNarrow:
        return BenchWords::
            tr("No profile was made: the references lie in too narrow a range. They must span %1 mmHg, without the highest and lowest twentieth.")
                .arg(pair(leastRangeToFit));
    case WhyNoProfile::OffsetTooLarge:
        return BenchWords::tr("No profile was made: replay is over %1 mmHg off. Check the sensor and the references.")
            .arg(CuffProfile::largestOffsetMmHg);
    case WhyNoProfile::MissesCriterion: break;
    }
    return BenchWords::tr("No profile was made: even with one, the errors are not within 5 ± 8 mmHg.");
}

} // namespace mesor::wording
