#include "core/wording/patient_summary.h"

#include "core/wording/at_a_glance.h"
#include "core/wording/labels.h"
#include "core/wording/values.h"

#include <QCoreApplication>

#include <map>

namespace mesor::wording {
namespace {

struct ForPatient {
    Q_DECLARE_TR_FUNCTIONS(ForPatient)
};

QString everydayFinding(const Notice& finding) {
    const std::map<std::string, QString> words{
        {"very-high", ForPatient::tr("Your blood pressure was very high.")},
        {"low-mean", finding.urgent ? ForPatient::tr("Your blood pressure was very low.")
                                    : ForPatient::tr("Your blood pressure was on the low side.")},
        {"low-readings", ForPatient::tr("Your blood pressure dropped low at times.")},
        {"high-readings", ForPatient::tr("Your blood pressure rose very high at times.")},
        {"high-earlier", ForPatient::tr("Your blood pressure was very high in the weeks before.")},
        {"uneven-pulse", ForPatient::tr("Your pulse was uneven.")},
        {"slow-pulse", ForPatient::tr("Your pulse was slow.")},
        {"fast-pulse", ForPatient::tr("Your pulse was fast.")},
        {"first-hour", ForPatient::tr("Your blood pressure was higher in the first hour, and then settled.")}};
    return words.contains(finding.code) ? words.at(finding.code) : QString();
}

// Empty where the average is not high, but a finding on the pressure says more.
QString everydayVerdict(const Case& subject) {
    const Analysis& analysis = subject.analysis;
    const std::optional<HomeResult>& home = analysis.homeResult;
    const bool own = subject.review.verdict.has_value();
    Outcome outcome = own ? subject.review.verdict->outcome : analysis.verdict.outcome;
    if (outcome == Outcome::HomeReadings)
        outcome = !home || !home->adequate() ? Outcome::Inconclusive
                  : !home->high()            ? Outcome::NoLimits
                  : *home->high()            ? Outcome::Hypertensive
                                             : Outcome::Normal;
    switch (outcome) {
    case Outcome::Hypertensive:
        return analysis.verdict.isolatedNight && !own ? ForPatient::tr("Your blood pressure was high while you slept.")
                                                      : ForPatient::tr("On average, your blood pressure was high.");
    case Outcome::Inconclusive:
        return own ? ForPatient::tr("This test did not give a clear result.")
                   : ForPatient::tr("There were too few readings for a clear result.");
    case Outcome::NoLimits:
    case Outcome::HomeReadings: return ForPatient::tr("Your doctor will judge these readings for you.");
    case Outcome::Elevated:
    case Outcome::Normal: break;
    }
    if (subject.hasPressureFinding() && !own) return {};
    if (!own && analysis.unjudgedNightIsHigh())
        return ForPatient::tr("Your blood pressure was not high by day, but it was high while you slept.");
    if (!own && home && home->onlyMorningIsHigh())
        return ForPatient::tr("Your blood pressure was high in the mornings only.");
    if (subject.review.treated.value_or(false))
        return ForPatient::tr("With your treatment, your blood pressure was not high.");
    return outcome == Outcome::Elevated
               ? ForPatient::tr("On average, your blood pressure was a little raised, but not high.")
               : ForPatient::tr("On average, your blood pressure was not high.");
}

TextTable everydayAverages(const Case& subject) {
    const Analysis& analysis = subject.analysis;
    const std::array<KeyFigure, 4> figures = keyFigures(subject);
    TextTable table{.header = {QString(), ForPatient::tr("Your average"), ForPatient::tr("Called high from")}};
    const auto add = [&](const QString& title, int figure, Pressure Limits::*period) {
        const std::optional<Pressure> limit = analysis.homeResult  ? analysis.homeResult->limit
                                              : analysis.guideline ? analysis.guideline->limit(period)
                                                                   : std::nullopt;
        if (figures[figure].value != absent()) table.rows.push_back({title, figures[figure].value, limitPair(limit)});
    };
    if (analysis.home) {
        add(ForPatient::tr("At home"), 0, &Limits::awake);
        add(ForPatient::tr("In the morning"), 1, &Limits::awake);
        add(ForPatient::tr("In the evening"), 2, &Limits::awake);
    } else {
        add(ForPatient::tr("While you were awake"), 1, &Limits::awake);
        add(ForPatient::tr("While you slept"), 2, &Limits::asleep);
        add(ForPatient::tr("Day and night together"), 0, &Limits::fullDay);
    }
    return table;
}

} // namespace

PatientSummary patientSummary(const Case& subject, bool reviewedByADoctor) {
    QStringList sentences;
    for (const Notice& finding : subject.findings)
        if (finding.urgent) sentences << everydayFinding(finding);
    const bool veryHigh = subject.urgent() && subject.findings.front().code == "very-high";
    if (!veryHigh || subject.review.verdict) sentences << everydayVerdict(subject);
    if (subject.review.verdict)
        sentences << ForPatient::tr(
            "This is your doctor's own judgement, which takes more into account than the numbers below.");
    for (const Notice& finding : subject.findings)
        if (!finding.urgent) sentences << everydayFinding(finding);
    sentences.removeAll(QString());

    PatientSummary summary{toneOf(subject), sentences.value(0), sentences.mid(1), everydayAverages(subject)};
    const bool unclear = subject.outcome() != Outcome::Hypertensive &&
                         subject.analysis.verdict.pointsTo == Level::Hypertensive &&
                         !(subject.analysis.homeResult && subject.analysis.homeResult->high() == true &&
                           subject.analysis.homeResult->adequate());
    if (unclear && !veryHigh && !subject.review.verdict)
        summary.result.prepend(ForPatient::tr("The readings that were taken were high."));
    if (subject.provisional() && !subject.review.verdict)
        summary.result << ForPatient::tr("This result is not certain, and could change.");
    if (!reviewedByADoctor) summary.result << ForPatient::tr("A doctor has not yet signed this result.");
    summary.aboutTheNumbers = ForPatient::tr(
        "The first number is the pressure when your heart beats, and the second is the pressure between beats. Either can make an average high. Single readings go up and down in everyone, so doctors look mainly at the averages.");
    if (const std::optional<HomeResult>& home = subject.analysis.homeResult; home && home->statistics.n > 0) {
        const WallTime last = std::min<WallTime>(home->week.to - Seconds{1}, subject.analysis.end.wall);
        summary.aboutTheNumbers.prepend(ForPatient::tr("These averages are of your readings from %1 to %2.")
                                            .arg(date(home->week.from + oneDay), date(last)) +
                                        ' ');
    }
    if (subject.urgent())
        summary.whatNext
            << ForPatient::tr(
                   "This result should not wait. If nobody has spoken to you about it yet, contact the clinic today.")
            << ForPatient::tr(
                   "Call the emergency number if you have chest pain, a severe headache, shortness of breath, weakness or trouble seeing or speaking, or if you faint.");
    summary.whatNext << ForPatient::tr("Your doctor will tell you what this means for you.")
                     << ForPatient::tr("Do not start, stop or change any medicine because of this page.");
    return summary;
}

} // namespace mesor::wording
