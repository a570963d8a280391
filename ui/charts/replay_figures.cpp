#include "ui/charts/replay_figures.h"

#include "core/wording/replay_labels.h"
#include "core/wording/values.h"

#include <QCoreApplication>

#include <cmath>

namespace mesor::ui {
namespace {

struct ReplayChart {
    Q_DECLARE_TR_FUNCTIONS(ReplayChart)
};

// A long signal is thinned to each stretch's lowest and highest sample, so that no spike disappears.
Series trace(const Signal& signal, Ink ink, double scaleX = 1, double offsetY = 0) {
    constexpr std::size_t mostPoints = 60000;
    Series series{.ink = ink};
    const std::size_t stride = signal.samples.size() <= mostPoints ? 1 : 2 * signal.samples.size() / mostPoints + 1;
    const auto add = [&](std::size_t index) {
        const float sample = signal.samples[index];
        series.points << QPointF(signal.timeOf(index) * scaleX, std::isfinite(sample) ? sample + offsetY : NAN);
    };
    for (std::size_t first = 0; first < signal.samples.size(); first += stride) {
        const float* begin = signal.samples.data();
        const auto [low, high] =
            std::minmax_element(begin + first, begin + std::min(first + stride, signal.samples.size()));
        add(std::min(low, high) - begin);
        if (low != high) add(std::max(low, high) - begin);
    }
    return series;
}

Series accepted(Ink ink) {
    return {ReplayChart::tr("Accepted"), ink, Qt::NoPen, 1, Mark::Dot};
}

Series rejected() {
    return {ReplayChart::tr("Rejected"), Ink::Warning, Qt::NoPen, 1, Mark::Cross};
}

std::optional<double> timeOfPressure(const Oscillometry& cuff, double mmHg) {
    if (!cuff.deflation || cuff.ramp.empty()) return std::nullopt;
    for (std::size_t i = cuff.ramp.indexAt(cuff.deflation->fromS); i <= cuff.ramp.indexAt(cuff.deflation->toS); ++i)
        if (cuff.ramp.samples[i] <= mmHg) return cuff.ramp.timeOf(i);
    return std::nullopt;
}

Panel cuffPanel(const Measurement& measurement, const Replay& replay) {
    const double offset = replay.zero ? replay.zero->offsetMmHg.value_or(0) : 0;
    Panel panel{.title = ReplayChart::tr("Cuff pressure, mmHg"),
                .stretch = 2.9,
                .series = {trace(measurement.cuff, Ink::Text, 1, -offset)}};
    panel.fitRange(50);
    if (replay.waveFrom)
        panel.stripes.push_back(
            {ReplayChart::tr("Pulse wave"), Ink::Augmentation, replay.waveFrom->fromS, replay.waveFrom->toS});
    if (!replay.reading || !replay.oscillometry) return panel;
    const auto mark = [&](const QString& text, double mmHg, Ink ink, Mark shape, Qt::Alignment side) {
        const std::optional<double> time = timeOfPressure(*replay.oscillometry, mmHg);
        if (!time) return;
        panel.series.push_back({{}, ink, Qt::NoPen, 1, shape, {}, QPolygonF() << QPointF(*time, mmHg)});
        panel.labels.push_back({text.arg(wording::number(mmHg)), ink, {*time, mmHg}, side});
    };
    mark(ReplayChart::tr("Systolic %1"), replay.reading->systolic, Ink::Systolic, Mark::TriangleDown,
         Qt::AlignTop | Qt::AlignRight);
    mark(ReplayChart::tr("Diastolic %1"), replay.reading->diastolic, Ink::Diastolic, Mark::TriangleUp,
         Qt::AlignBottom | Qt::AlignLeft);
    return panel;
}

Panel pulsesPanel(const Oscillometry& cuff) {
    Series envelope{ReplayChart::tr("Envelope"), Ink::Band, Qt::DashLine, 1.2};
    Series good = accepted(Ink::Diastolic);
    Series bad = rejected();
    double tallest = 0.3;
    for (const CuffBeat& beat : cuff.beats) {
        envelope.points << QPointF(beat.peakS, beat.envelopeMmHg);
        tallest = std::max(tallest, beat.envelopeMmHg);
    }
    for (const CuffBeat& beat : cuff.beats) {
        Series& target = beat.fault == BeatFault::None ? good : bad;
        target.points << QPointF(beat.peakS, std::min(beat.heightMmHg, 1.35 * tallest));
    }
    // Inflating and emptying the cuff swing the trace far wider than any pulse, so only the deflation and the hold are
    // drawn.
    Series pulses = trace(cuff.pulses, Ink::Muted);
    for (QPointF& point : pulses.points)
        if (cuff.deflation && !cuff.deflation->contains(point.x()) && !(cuff.hold && cuff.hold->contains(point.x())))
            point.setY(NAN);
    return {.title = ReplayChart::tr("Pulses in the cuff, mmHg"),
            .low = -0.6 * tallest,
            .high = 1.4 * tallest,
            .stretch = 2,
            .series = {pulses, envelope, good, bad}};
}

Panel rawPanel(const QString& title, const Signal& signal) {
    Panel panel{.title = title, .hasScale = false, .stretch = 1.6, .series = {trace(signal, Ink::Muted)}};
    panel.fitRange(1e-9);
    return panel;
}

Panel soundsPanel(const Korotkoff& korotkoff, const SignalsView& view) {
    Series envelope = trace(korotkoff.envelope, Ink::Band);
    Series good = accepted(Ink::Diastolic);
    Series bad = rejected();
    envelope.legend = ReplayChart::tr("Envelope");
    envelope.line = Qt::DashLine;
    double tallest = 0;
    for (const QPointF& point : envelope.points)
        tallest = std::fmax(tallest, point.y());
    for (const Sound& sound : korotkoff.sounds)
        if (sound.rejection == Rejection::None || korotkoff.declined) tallest = std::max(tallest, sound.height);
    if (tallest == 0) tallest = 1;
    for (const Sound& sound : korotkoff.sounds) {
        Series& target = sound.rejection == Rejection::None ? good : bad;
        target.points << QPointF(sound.timeS, std::min(sound.height, 1.15 * tallest));
    }
    Panel panel{.title = ReplayChart::tr("Korotkoff sounds"),
                .hasScale = false,
                .low = 0,
                .high = 1.2 * tallest,
                .stretch = 2.4,
                .series = {envelope, good, bad}};
    if (korotkoff.heard)
        panel.stripes.push_back(
            {ReplayChart::tr("Train of sounds"), Ink::Band, korotkoff.heard->fromS, korotkoff.heard->toS});
    if (!view.details) return panel;
    for (const EnvelopeLimit& limit : korotkoff.limits) {
        const bool used = limit.used && !korotkoff.declined;
        const Ink ink = limit.systolic ? Ink::Systolic : Ink::Diastolic;
        panel.series.push_back({used ? ReplayChart::tr("Limit used") : ReplayChart::tr("Other limit"),
                                used ? ink : Ink::Muted,
                                used ? Qt::DashLine : Qt::DotLine,
                                1,
                                Mark::None,
                                {},
                                QPolygonF() << QPointF(limit.timeS, panel.low) << QPointF(limit.timeS, panel.high)});
        if (!view.compact)
            panel.labels.push_back({wording::name(limit.rule),
                                    used ? ink : Ink::Muted,
                                    {limit.timeS, panel.high},
                                    Qt::AlignBottom | (limit.systolic ? Qt::AlignLeft : Qt::AlignRight)});
    }
    return panel;
}

} // namespace

Figure signalsFigure(const Measurement& measurement, const Replay& replay, const SignalsView& view) {
    Figure figure{.xTitle = ReplayChart::tr("Seconds"),
                  .high = std::max({0.1, measurement.cuff.durationS(), measurement.mic.durationS(),
                                    measurement.pulseWave.durationS()}),
                  .narrowestZoom = 0.1};
    if (!measurement.cuff.empty()) figure.panels.push_back(cuffPanel(measurement, replay));
    if (replay.oscillometry) figure.panels.push_back(pulsesPanel(*replay.oscillometry));
    if (!measurement.mic.empty()) figure.panels.push_back(rawPanel(ReplayChart::tr("Microphone"), measurement.mic));
    if (replay.korotkoff) figure.panels.push_back(soundsPanel(*replay.korotkoff, view));
    if (!measurement.pulseWave.empty())
        figure.panels.push_back(rawPanel(ReplayChart::tr("Pulse wave"), measurement.pulseWave));
    if (replay.reading && replay.oscillometry)
        for (const auto& [mmHg, ink] :
             {std::pair{replay.reading->systolic, Ink::Systolic}, {replay.reading->diastolic, Ink::Diastolic}})
            if (const std::optional<double> time = timeOfPressure(*replay.oscillometry, mmHg))
                figure.rules.push_back({*time, ink});
    figure.hasLegend = !view.compact;
    return figure;
}

Figure beatFigure(const Augmentation& wave, bool details) {
    constexpr double ms = 1000;
    Panel beat{.title = ReplayChart::tr("The averaged beat"),
               .ink = Ink::Augmentation,
               .hasScale = false,
               .low = -0.1,
               .high = 1.35,
               .stretch = 2.5,
               .series = {trace(wave.beat, Ink::Augmentation, ms)}};
    beat.series.front().width = 1.6;
    Panel derivative{.title = ReplayChart::tr("Its fourth derivative"),
                     .hasScale = false,
                     .series = {trace(wave.fourthDerivative, Ink::Muted, ms)}};
    double largest = 1e-30;
    for (const float sample : wave.fourthDerivative.samples)
        largest = std::max<double>(largest, std::abs(sample));
    for (QPointF& point : derivative.series.front().points)
        point.ry() /= largest;
    derivative.low = -1.1;
    derivative.high = 1.1;
    const auto window = [&](const std::optional<Stretch>& stretch, const QString& text, Ink ink) {
        if (!stretch || !details) return;
        for (Panel* panel : {&beat, &derivative})
            panel->stripes.push_back({{}, ink, ms * stretch->fromS, ms * stretch->toS});
        beat.labels.push_back({text, ink, {ms * (stretch->fromS + stretch->toS) / 2, beat.low}, Qt::AlignTop});
    };
    window(wave.w1, "W1", Ink::Systolic);
    window(wave.w2, "W2", Ink::Diastolic);
    const auto point = [&](double timeS, const QString& text, Ink ink) {
        const QPointF at(ms * timeS, wave.beat.at(timeS));
        beat.series.push_back({{}, ink, Qt::NoPen, 1, Mark::Ring, {}, QPolygonF() << at});
        beat.labels.push_back({text, ink, at, Qt::AlignTop | Qt::AlignRight});
    };
    if (wave.index) {
        point(wave.footS + wave.index->incidentS, details ? "P" : ReplayChart::tr("Forward wave"), Ink::Systolic);
        point(wave.footS + wave.index->reflectedS, details ? "R" : ReplayChart::tr("Reflected wave"), Ink::Diastolic);
    }
    if (wave.notchS && details) point(*wave.notchS, ReplayChart::tr("notch"), Ink::Muted);
    Figure figure{.xTitle = ReplayChart::tr("Milliseconds after the foot"),
                  .high = std::max(1.0, ms * wave.beat.durationS()),
                  .narrowestZoom = 50,
                  .panels = {beat, derivative}};
    if (!details) figure.panels.pop_back();
    figure.shift(-ms * wave.footS);
    return figure;
}

QString signalsHoverText(const Replay& replay, double timeS, double reachS) {
    QStringList lines{ReplayChart::tr("%1 s").arg(wording::number(timeS, 2))};
    if (replay.oscillometry && !replay.oscillometry->ramp.empty())
        lines.first() += ", " + wording::number(replay.oscillometry->ramp.at(timeS), 1) + " mmHg";
    if (replay.korotkoff)
        for (const Sound& sound : replay.korotkoff->sounds)
            if (std::abs(sound.timeS - timeS) < reachS)
                lines << ReplayChart::tr("Sound at %1 s, %2")
                             .arg(wording::number(sound.timeS, 2), wording::explain(sound.rejection));
    if (replay.oscillometry)
        for (const CuffBeat& beat : replay.oscillometry->beats)
            if (std::abs(beat.peakS - timeS) < reachS)
                lines << ReplayChart::tr("Pulse of %1 mmHg, %2")
                             .arg(wording::number(beat.heightMmHg, 2), wording::explain(beat.fault));
    return lines.mid(0, 8).join('\n');
}

} // namespace mesor::ui
