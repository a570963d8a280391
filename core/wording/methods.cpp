#include "core/wording/methods.h"

#include "core/clinic/alert_table.h"
#include "core/wording/labels.h"
#include "core/wording/statistic_table.h"
#include "core/wording/stored_words.h"

#include <QCoreApplication>

namespace mesor::wording {
namespace {

struct Methods {
    Q_DECLARE_TR_FUNCTIONS(Methods)
};

QString limits(const Case& subject) {
    const Analysis& analysis = subject.analysis;
    if (analysis.whyNoLimits) return explain(*analysis.whyNoLimits, subject.patient.sex);
    if (analysis.homeResult)
        return Methods::
            tr("Home readings are high from %1. The latest week or the chosen span is judged, without its first day; that takes %2 readings on %3 days. Morning ends at noon.")
                .arg(limitPair(analysis.homeResult->limit))
                .arg(leastHomeReadings)
                .arg(leastHomeDays);
    if (!analysis.guideline) return Methods::tr("None apply.");
    if (analysis.guideline->awakeOnly)
        return Methods::tr("%1: the awake mean alone decides, and is high from %2 in either pressure.")
            .arg(storedWords(analysis.guideline->name), limitPair(analysis.guideline->hypertension.awake));
    const auto list = [](const Limits& set) {
        return Methods::tr("%1 over 24 h, %2 awake or %3 asleep")
            .arg(limitPair(set.fullDay), limitPair(set.awake), limitPair(set.asleep));
    };
    QString text = Methods::tr("%1: high from %2.")
                       .arg(storedWords(analysis.guideline->name), list(analysis.guideline->hypertension));
    if (analysis.guideline->elevated)
        text += ' ' + Methods::tr("Elevated from %1.").arg(list(*analysis.guideline->elevated));
    if (analysis.guideline->office)
        text += ' ' + Methods::tr("Office pressure is high from %1.").arg(pair(analysis.guideline->office));
    if (analysis.childNorms) text += ' ' + Methods::tr("Percentiles are those of Wühl et al. 2002, by sex and height.");
    if (!subject.patient.birthDate && !analysis.ageYears)
        text += ' ' + Methods::tr("Without a birth date the patient is taken for an adult.");
    return text + ' ' + Methods::tr("Either pressure suffices, and the highest period decides.");
}

QString adequacyRule(const Analysis& analysis) {
    if (!analysis.adequacy.byRepeatRule && analysis.guideline && analysis.guideline->awakeOnly)
        return Methods::tr("14 readings awake.");
    if (!analysis.adequacy.byRepeatRule)
        return Methods::tr(
            "70 % success, 20 readings awake and 7 asleep, in 18 hours of the clock (the last is Mesor's own rule). A failure with a valid retry within 5 minutes does not lower success.");
    return Methods::tr(
        "Each point averages three of up to five attempts, which agree when systolic spreads over at most 30 mmHg and diastolic over at most 15. The study needs 70 % success and five agreed points, awake and asleep, with no gap over 8 hours.");
}

QString weighting(const Case& subject) {
    const Analysis& analysis = subject.analysis;
    const Sleep& sleep = analysis.sleep;
    QString text = analysis.roundTheClock
                       ? Methods::tr("The awake and asleep means, weighted by %1 h and %2 h.")
                             .arg(number(sleep.hoursAwake(), 1), number(sleep.hoursAsleep(), 1))
                       : Methods::tr("There is none, as over 8 hours of the clock have no valid reading.");
    if (analysis.roundTheClock && analysis.napping.n > 0)
        text += ' ' + Methods::tr("Naps count for a further %1 h.").arg(number(sleep.hoursNapping(), 1));
    return text + ' ' + Methods::tr("Sleep: %1.").arg(sleepTimes(subject));
}

QString alerts(const AlertLevels& levels) {
    QStringList changed;
    for (const AlertLevel& entry : alertLevels())
        if (levels.*entry.value != AlertLevels().*entry.value)
            changed << entry.name() + ' ' + measured(levels.*entry.value);
    const QString text = Methods::tr(
        "Findings and cautions never change the verdict. Most of their rules are Mesor's own, and not from a guideline.");
    return changed.isEmpty()
               ? text
               : text + ' ' + Methods::tr("The clinic has changed these levels. %1.").arg(changed.join(". "));
}

// The sentences that explain the statistics, each with a space before it.
QString methodsOfStatistics() {
    QString text;
    for (const Statistic& statistic : statistics())
        if (statistic.method) text += ' ' + translated(statistic.method);
    return text;
}

} // namespace

TextTable methodsTable(const Case& subject) {
    const Analysis& analysis = subject.analysis;
    TextTable table{.title = Methods::tr("Methods"), .textColumns = {0, 1}};
    table.rows = {
        {Methods::tr("Readings"),
         Methods::tr(
             "Left out are failed readings, those with systolic outside %1–%2, diastolic outside %3–%4 or under %5 mmHg between them, those excluded by hand, copies of a row, and strays over 12 h from the wearing. A mean pressure in brackets is diastolic plus a third of the pulse pressure.")
             .arg(plausible.leastSystolic)
             .arg(plausible.mostSystolic)
             .arg(plausible.leastDiastolic)
             .arg(plausible.mostDiastolic)
             .arg(plausible.leastPulsePressure)},
        {Methods::tr("Adequacy"), adequacyRule(analysis)},
        {Methods::tr("24-hour mean"), weighting(subject)},
        {Methods::tr("Limits"), limits(subject)},
        {Methods::tr("Indices"),
         Methods::tr(
             "Load is the share of readings at or above their own period's limit. ARV is the mean step between neighbours. The dip is the fall from the awake to the asleep mean: under 0 % is a riser, under 10 % a non-dipper, up to 20 % a dipper. The surge compares the 2 h after waking with the night's lowest readings, and with the 2 h before.") +
             methodsOfStatistics()},
        {Methods::tr("Daily rhythm"),
         Methods::tr(
             "The daily rhythm, X, is a least-squares fit of a mesor and harmonics of 24 h (here: %1) over the patient's clock time. Its confidence limits and test take the residuals as independent, so they are too narrow where neighbouring readings move together.")
             .arg(analysis.harmonics)},
        {Methods::tr("Normal band"),
         Methods::tr(
             "Band: %1. M1 and M2 are its upper and lower values, fitted as X is. Areas are integrals over one 24-hour cycle. The band describes; only the limits decide the verdict.")
             .arg(bandTitle(analysis))},
    };
    if (analysis.home) table.rows = {table.rows.front(), {Methods::tr("Limits"), limits(subject)}};
    if (analysis.bandUse == BandUse::BuiltIn && !analysis.childNorms)
        table.rows.back()[1] +=
            ' ' +
            Methods::tr(
                "Its SDs are inferred from published ranges and describe period means; it is laid on this patient's sleep times.");
    table.rows.push_back({Methods::tr("Values"), Methods::tr("The values are %1.").arg(valuesInUse(subject))});
    if (hasSignals(subject.study))
        table.rows.back()[1] +=
            ' ' +
            Methods::tr(
                "Replay reads the Korotkoff sounds, checks them against the cuff's pulses, and falls back on oscillometry. A ⚑ marks a reading that counts although something speaks against it: another method, the unit, or its own signals. The augmentation index is brachial, from the cuff's pulse wave, and depends on the pulse rate and the hold. Only the hold above systolic has been checked on real people.");
    table.rows.push_back({Methods::tr("Findings"), alerts(subject.review.settings.alerts)});
    if (analysis.clock.changes())
        table.rows.push_back(
            {Methods::tr("Clock"),
             Methods::tr(
                 "The clocks changed during this study. Times are as the patient's watch showed them, and durations are elapsed time.")});
    return table;
}

} // namespace mesor::wording
