#include "core/wording/replay_labels.h"

#include "core/study/replay_summary.h"
#include "core/study/screening.h"
#include "core/wording/labels.h"
#include "core/wording/stored_words.h"
#include "core/wording/values.h"

#include <QCoreApplication>

#include <map>

namespace mesor::wording {
namespace {

struct Replays {
    Q_DECLARE_TR_FUNCTIONS(Replays)
};

QString explain(const Zero& zero) {
    switch (zero.state) {
    case ZeroState::Found:
        return Replays::tr("%1 mmHg subtracted, settled at %2 s")
            .arg(number(zero.offsetMmHg, 1), number(zero.timeS, 1));
    case ZeroState::TooLarge: return Replays::tr("refused: too large to be drift");
    case ZeroState::AlreadyInflated: return Replays::tr("none, as the trace starts inflated; nothing is subtracted");
    default: return Replays::tr("none, as the sensor had not settled; nothing is subtracted");
    }
}

template <class Result>
QString outcome(const Result& result) {
    if (result.declined) return wording::explain(*result.declined);
    if (!result.systolic) return Replays::tr("pulse %1").arg(number(result.pulse));
    return Replays::tr("%1, pulse %2").arg(pair(result.systolic, result.diastolic), number(result.pulse));
}

QString unitOutcome(const Reading& reading) {
    if (hasPressures(reading))
        return Replays::tr("%1, pulse %2")
            .arg(pair(reading.values.systolic, reading.values.diastolic), number(reading.values.pulse));
    return reading.error.empty() ? Replays::tr("no value")
                                 : Replays::tr("failed: %1").arg(storedWords(reading.error.get()));
}

void addWaveRows(TextTable& table, const Augmentation& wave, std::optional<Hold> hold) {
    const QString title = augmentationTitle(AugmentationSite::Brachial, hold);
    if (!wave.index) {
        table.rows.push_back({title, wording::explain(wave.declined.value_or(Decline::PoorWave))});
        return;
    }
    const AugmentationIndex& index = *wave.index;
    table.rows.push_back(
        {title, Replays::tr("%1 %; beats averaged: %2; SD between beats: %3")
                    .arg(number(index.indexPercent, 1), QString::number(wave.beats), number(index.spreadPercent, 1))});
    table.rows.push_back(
        {Replays::tr("With a at P, b at R"),
         Replays::tr("b/a %1 %, (b−a)/a %2 %, (b−a)/b %3 %")
             .arg(number(index.ratioPercent), number(index.overIncidentPercent), number(index.overReflectedPercent))});
    table.rows.push_back(
        {Replays::tr("P and R"), Replays::tr("%1 and %2 ms after the foot")
                                     .arg(number(1000 * index.incidentS), number(1000 * index.reflectedS))});
}

} // namespace

QString name(Method method) {
    return method == Method::Korotkoff ? Replays::tr("Korotkoff sounds") : Replays::tr("Oscillometry");
}

QString name(Detector detector) {
    switch (detector) {
    case Detector::All: return Replays::tr("All three recognisers");
    case Detector::Screen: return Replays::tr("Waveform screen");
    case Detector::FourPoints: return Replays::tr("Four points");
    case Detector::Comparator: return Replays::tr("Comparator");
    }
    return {};
}

QString name(LimitRule rule) {
    switch (rule) {
    case LimitRule::Floor: return Replays::tr("floor");
    case LimitRule::Upturn: return Replays::tr("upturn");
    case LimitRule::Gap: return Replays::tr("gap");
    case LimitRule::Slope: return Replays::tr("slope");
    }
    return {};
}

QString explain(Decline decline) {
    switch (decline) {
    case Decline::LowSignal: return Replays::tr("low signal");
    case Decline::Artifact: return Replays::tr("artifact");
    case Decline::BadSamples: return Replays::tr("too many samples are missing");
    case Decline::Clipped: return Replays::tr("the signal is clipped");
    case Decline::NoCuffSignal: return Replays::tr("there is no cuff pressure");
    case Decline::NoDeflation: return Replays::tr("there is no deflation to measure on");
    case Decline::InflatedTooLow: return Replays::tr("the cuff was not inflated above systolic");
    case Decline::EndedEarly: return Replays::tr("the deflation ends above diastolic");
    case Decline::BadZero: return Replays::tr("the sensor's offset is too large");
    case Decline::Implausible: return Replays::tr("the result is not plausible");
    case Decline::PoorWave: return Replays::tr("the pulse wave is too poor");
    case Decline::NoWave: return Replays::tr("the cuff was not held under diastolic or above systolic");
    case Decline::NoHold: return Replays::tr("the cuff was not held steady, and a deflation's beats will not do");
    case Decline::Uncorroborated: return Replays::tr("nothing bears out the sounds");
    }
    return {};
}

QString explain(Flag flag) {
    switch (flag) {
    case Flag::MethodsDisagree: return Replays::tr("sounds and oscillometry disagree");
    case Flag::AuscultatoryGap: return Replays::tr("auscultatory gap");
    case Flag::IrregularPulse: return Replays::tr("irregular pulse");
    case Flag::SoundsFailed: return Replays::tr("the sounds failed");
    case Flag::Movement: return Replays::tr("movement");
    case Flag::WeakSignal: return Replays::tr("weak signal");
    case Flag::Extrapolated: return Replays::tr("a pressure at the very end of the deflation");
    case Flag::SamplesRepaired: return Replays::tr("samples missing or clipped");
    case Flag::FastDeflation: return Replays::tr("fast deflation");
    case Flag::DiffersFromUnit: return Replays::tr("unit and replay differ");
    case Flag::FlatEnvelope: return Replays::tr("the pulses have a flat top or flank");
    }
    return {};
}

QString explain(Rejection rejection) {
    switch (rejection) {
    case Rejection::None: return Replays::tr("accepted");
    case Rejection::WrongShape: return Replays::tr("rejected: wrong shape");
    case Rejection::Ringing: return Replays::tr("rejected: ringing");
    case Rejection::TooSmall: return Replays::tr("rejected: too small");
    case Rejection::BetweenBeats: return Replays::tr("rejected: between heartbeats");
    case Rejection::OutsideTrain: return Replays::tr("rejected: outside the train");
    case Rejection::Unconfirmed: return Replays::tr("rejected: heard by one recogniser only");
    }
    return {};
}

QString explain(BeatFault fault) {
    switch (fault) {
    case BeatFault::None: return Replays::tr("accepted");
    case BeatFault::Movement: return Replays::tr("rejected: movement");
    case BeatFault::Ectopic: return Replays::tr("rejected: out of rhythm");
    case BeatFault::ValveStep: return Replays::tr("rejected: valve step");
    case BeatFault::Outlier: return Replays::tr("rejected: unlike its neighbours");
    }
    return {};
}

QString replayHeadline(const Replay& replay) {
    if (!replay.reading)
        return Replays::tr("No reading: %1").arg(explain(replay.declined.value_or(Decline::LowSignal)));
    return Replays::tr("%1 mmHg, pulse %2")
        .arg(pair(replay.reading->systolic, replay.reading->diastolic), number(replay.reading->pulse));
}

Trust replayTrust(const Replay& replay, const Reading* fromUnit) {
    if (!replay.reading) {
        if (replay.declined == Decline::NoCuffSignal)
            return {Tone::Neutral, Replays::tr("These signals hold no cuff pressure, so they give no blood pressure.")};
        const QString why = explain(replay.declined.value_or(Decline::LowSignal));
        if (fromUnit && hasPressures(*fromUnit))
            return {Tone::High, Replays::tr("Do not rely on the unit's %1: its signals give no reading (%2).")
                                    .arg(pair(fromUnit->values.systolic, fromUnit->values.diastolic), why)};
        return {Tone::High, Replays::tr("No reading can be trusted from these signals (%1).").arg(why)};
    }
    QStringList doubts;
    for (const Flag flag : replay.flags)
        doubts << explain(flag);
    if (!doubts.isEmpty())
        return {Tone::Doubt, Replays::tr("Treat this reading with care (%1).").arg(doubts.join(", "))};
    // With no flag raised, whichever methods gave a pressure agree with one another, and with the unit.
    const bool twoMethods = replay.reading->method == Method::Korotkoff && replay.oscillometry &&
                            !replay.oscillometry->declined && replay.oscillometry->systolic;
    const bool unit = fromUnit && hasPressures(*fromUnit);
    if (twoMethods)
        return {
            Tone::Good,
            unit ? Replays::tr("This reading looks sound: the Korotkoff sounds, the cuff's pulses and the unit agree.")
                 : Replays::tr("This reading looks sound: the Korotkoff sounds and the cuff's pulses agree.")};
    if (unit)
        return {Tone::Good,
                Replays::tr("This reading looks sound: the signal is clean, and the unit agrees within %1 mmHg.")
                    .arg(unitToleranceMmHg)};
    return {Tone::Neutral,
            Replays::tr("The signal is clean, but one method alone gave this reading, so nothing confirms it.")};
}

TextTable replayTable(const Replay& replay, const Reading* fromUnit) {
    TextTable table{.textColumns = {0, 1}};
    if (replay.reading) table.rows.push_back({Replays::tr("Method used"), name(replay.reading->method)});
    for (const Flag flag : replay.flags)
        table.rows.push_back({Replays::tr("Flag"), explain(flag)});
    if (fromUnit) table.rows.push_back({Replays::tr("The unit's own"), unitOutcome(*fromUnit)});
    if (replay.korotkoff) table.rows.push_back({name(Method::Korotkoff), outcome(*replay.korotkoff)});
    for (const Korotkoff& alone : replay.recognisers)
        table.rows.push_back({"– " + name(alone.detector), outcome(alone)});
    if (const auto& cuff = replay.oscillometry)
        table.rows.push_back(
            {name(Method::Oscillometric),
             cuff->map ? Replays::tr("%1, mean %2").arg(outcome(*cuff), number(cuff->map)) : outcome(*cuff)});
    if (replay.zero) table.rows.push_back({Replays::tr("Sensor zero"), explain(*replay.zero)});
    if (replay.augmentation) addWaveRows(table, *replay.augmentation, replay.hold);
    return table;
}

TextTable beatsTable(const Replay& replay, std::vector<double>& times) {
    const Signal* ramp =
        replay.oscillometry && !replay.oscillometry->ramp.empty() ? &replay.oscillometry->ramp : nullptr;
    std::multimap<double, QStringList> rows;
    const auto add = [&](double timeS, const QString& kind, double height, const QString& verdict) {
        rows.emplace(timeS, QStringList{number(timeS, 2), ramp ? number(ramp->at(timeS)) : absent(), kind,
                                        number(height, 2), verdict});
    };
    if (replay.korotkoff)
        for (const Sound& sound : replay.korotkoff->sounds)
            add(sound.timeS, Replays::tr("Sound"), sound.height, explain(sound.rejection));
    if (replay.oscillometry)
        for (const CuffBeat& beat : replay.oscillometry->beats)
            add(beat.peakS, Replays::tr("Pulse"), beat.heightMmHg, explain(beat.fault));
    TextTable table{
        .header = {Replays::tr("s"), "mmHg", Replays::tr("Kind"), Replays::tr("Height"), Replays::tr("Outcome")},
        .textColumns = {2, 4}};
    times.clear();
    for (const auto& [timeS, row] : rows) {
        times.push_back(timeS);
        table.rows.push_back(row);
    }
    return table;
}

} // namespace mesor::wording
