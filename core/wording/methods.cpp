#include "core/wording/methods.h"

#include "core/wording/labels.h"

#include <QCoreApplication>

namespace mesor::wording {
namespace {

struct Methods {
    Q_DECLARE_TR_FUNCTIONS(Methods)
};

QString limits(const Analysis& analysis) {
    if (!analysis.guideline) return Methods::tr("Adult limits are not applied under %1 years.").arg(adultAgeYears);
    const auto list = [](const Limits& set) {
        return Methods::tr("%1 over 24 h, %2 awake or %3 asleep")
            .arg(pair(set.fullDay), pair(set.awake), pair(set.asleep));
    };
    QString text =
        Methods::tr("%1: high from %2.").arg(qs(analysis.guideline->name), list(analysis.guideline->hypertension));
    if (analysis.guideline->elevated)
        text += ' ' + Methods::tr("Elevated from %1.").arg(list(*analysis.guideline->elevated));
    if (analysis.guideline->office)
        text += ' ' + Methods::tr("Office pressure is high from %1.").arg(pair(analysis.guideline->office));
    return text + ' ' + Methods::tr("Either pressure suffices, and the highest period decides.");
}

QString adequacyRule(const Analysis& analysis) {
    if (!analysis.adequacy.byRepeatRule)
        return Methods::tr(
            "70 % success, 20 readings awake and 7 asleep. A failure with a valid retry within 5 minutes does not lower success.");
    return Methods::tr(
        "Each point averages three of up to five attempts, which agree when systolic spreads over at most 30 mmHg and diastolic over at most 15. The study needs 70 % success and five agreed points, awake and asleep, with no gap over 8 hours.");
}

} // namespace

TextTable methodsTable(const Case& subject) {
    const Analysis& analysis = subject.analysis;
    TextTable table{.title = Methods::tr("Methods"), .textColumns = {0, 1}};
    table.rows = {
        {Methods::tr("Readings"),
         Methods::tr(
             "Left out are failed readings, those with systolic outside 50–300, diastolic outside 30–200 or under 10 mmHg between them, and those excluded by hand. A mean pressure in brackets is diastolic plus a third of the pulse pressure.")},
        {Methods::tr("Adequacy"), adequacyRule(analysis)},
        {Methods::tr("24-hour mean"), Methods::tr("The awake and asleep means, weighted by %1 h and %2 h. Sleep: %3.")
                                          .arg(number(analysis.sleep.hoursAwake(), 1),
                                               number(analysis.sleep.hoursAsleep(), 1), sleepTimes(subject))},
        {Methods::tr("Limits"), limits(analysis)},
        {Methods::tr("Indices"),
         Methods::tr(
             "Load is the share of readings at or above their own period's limit. ARV is the mean step between neighbours. The dip is the fall from the awake to the asleep mean: under 0 % is a riser, under 10 % a non-dipper, up to 20 % a dipper. The surge compares the 2 h after waking with the night's lowest readings, and with the 2 h before. AASI is 1 minus the slope of diastolic on systolic.")},
        {Methods::tr("Regression"),
         Methods::tr(
             "X is a least-squares fit of a mesor and harmonics of 24 h (here: %1) over the patient's clock time. Its confidence limits and test take the residuals as independent, so they are too narrow where neighbouring readings move together.")
             .arg(analysis.harmonics)},
        {Methods::tr("Normal band"),
         Methods::tr(
             "Band: %1. M1 and M2 are its upper and lower values, fitted as X is. Areas are integrals over one 24-hour cycle. The band describes; only the limits decide the verdict.")
             .arg(bandTitle(analysis))},
    };
    if (analysis.home) table.rows.resize(1);
    if (analysis.bandUse == BandUse::BuiltIn)
        table.rows.back()[1] +=
            ' ' +
            Methods::tr(
                "Its SDs are inferred from published ranges and describe period means; it is laid on this patient's sleep times.");
    table.rows.push_back({Methods::tr("Values"), Methods::tr("The values are %1.").arg(valuesInUse(subject))});
    if (hasSignals(subject.study))
        table.rows.back()[1] +=
            ' ' +
            Methods::tr(
                "Replay reads the Korotkoff sounds, checks them against the cuff's pulses, and falls back on oscillometry. A ⚑ marks a reading that counts but deserves a look, such as one more than 5 mmHg from the unit's. The augmentation index is brachial, from the fourth derivative of the cuff's pulse wave, and depends on the pulse rate.");
    if (analysis.clock.changes())
        table.rows.push_back(
            {Methods::tr("Clock"),
             Methods::tr(
                 "The clocks changed during this study. Times are as the patient's watch showed them, and durations are elapsed time.")});
    return table;
}

} // namespace mesor::wording
