#include "core/export/result_json.h"

#include "core/export/interpretation_json.h"
#include "core/qt/iso_time.h"
#include "core/wording/statistic_table.h"

namespace mesor {
namespace {

void writeCounts(JsonWriter& json, const Analysis& analysis) {
    const Counts& counts = analysis.counts;
    json.object("readings", [&] {
        json.field("attempted", counts.attempted);
        json.field("valid", counts.valid);
        json.field("failed", counts.failed);
        json.field("excluded", counts.excluded);
        json.field("set_aside", counts.setAside);
        json.field("success_percent", counts.successPercent);
    });
    json.field("adequate", analysis.adequacy.adequate());
    json.array("shortfalls", analysis.adequacy.shortfalls, [&](const Shortfall& lack) {
        json.object([&] {
            json.field("of", lack.requirement);
            json.field("found", lack.found);
            json.field("limit", lack.needed);
        });
    });
}

void writeRepeats(JsonWriter& json, const Analysis& analysis) {
    if (!analysis.adequacy.byRepeatRule) {
        json.field("repeats", std::nullopt);
        return;
    }
    std::size_t position = 0;
    json.array("repeats", analysis.groups, [&](const RepeatGroup& group) {
        const Screened& point = analysis.points[position++];
        json.object([&] {
            json.field("time", isoTime(point.time));
            json.field("attempts", static_cast<int>(group.count));
            json.field("agreed", group.agreed);
            json.field("systolic", point.values.systolic);
            json.field("diastolic", point.values.diastolic);
        });
    });
}

void writePeriod(JsonWriter& json, const char* name, const PeriodStatistics& period) {
    json.object(name, [&] {
        json.field("n", period.n);
        for (const Quantity quantity : allQuantities)
            json.object(codeOf(quantity), period.of[quantity], [&](const Summary& summary) {
                json.field("n", summary.n);
                json.field("mean", summary.mean);
                json.field("sd", summary.sd);
                json.field("cv_percent", summary.cvPercent);
                json.field("min", summary.min);
                json.field("max", summary.max);
                json.field("arv", summary.arv);
                json.field("load_percent", summary.loadPercent);
            });
    });
}

// A group's object is written where its first row stands, with all its rows.
void writeTableOfStatistics(JsonWriter& json, const Analysis& analysis) {
    const std::span<const wording::Statistic> all = wording::statistics();
    for (const wording::Statistic& statistic : all) {
        if (!statistic.jsonField) continue;
        const auto inSameGroup = [&](const wording::Statistic& other) {
            return other.jsonField && qstrcmp(other.jsonGroup, statistic.jsonGroup) == 0;
        };
        if (!statistic.jsonGroup)
            json.field(statistic.jsonField, statistic.valueIn(analysis));
        else if (&*std::ranges::find_if(all, inSameGroup) == &statistic)
            json.object(statistic.jsonGroup, [&] {
                for (const wording::Statistic& member : all)
                    if (inSameGroup(member)) json.field(member.jsonField, member.valueIn(analysis));
            });
    }
}

void writeStatistics(JsonWriter& json, const Analysis& analysis) {
    json.object("sleep", [&] {
        json.field("source", analysis.sleep.source);
        json.field("awake_h", analysis.sleep.hoursAwake());
        json.field("asleep_h", analysis.sleep.hoursAsleep());
        json.field("nap_h", analysis.sleep.hoursNapping());
    });
    json.object("periods", [&] {
        writePeriod(json, "all", analysis.all);
        writePeriod(json, "awake", analysis.awake);
        writePeriod(json, "asleep", analysis.asleep);
        writePeriod(json, "nap", analysis.napping);
    });
    json.object("weighted", [&] {
        for (const Quantity quantity : allQuantities)
            json.object(codeOf(quantity), analysis.weighted[quantity], [&](const Weighted& weighted) {
                json.field("mean", weighted.mean);
                json.field("sd", weighted.sd);
            });
    });
    json.object("hourly", [&] {
        json.array("n", analysis.hourly, [&](const HourlyMean& hour) { json.value(hour.n); });
        for (const Quantity quantity : {Quantity::Systolic, Quantity::Diastolic, Quantity::Pulse})
            json.array(codeOf(quantity), analysis.hourly,
                       [&](const HourlyMean& hour) { json.value(hour.mean[quantity]); });
    });
    json.object("dipping", analysis.dipping, [&](const Dipping& dipping) {
        json.field("systolic_percent", dipping.systolicPercent);
        json.field("diastolic_percent", dipping.diastolicPercent);
        json.field("class", dipping.dipClass);
    });
    writeTableOfStatistics(json, analysis);
}

void writeConfidence(JsonWriter& json, const char* name, const std::optional<Confidence>& confidence) {
    if (confidence)
        json.array(name, std::array{confidence->low, confidence->high});
    else
        json.field(name, std::nullopt);
}

void writeFit(JsonWriter& json, const Regression& fit) {
    json.field("n", fit.n);
    json.field("mesor", fit.curve.mesor);
    writeConfidence(json, "mesor_95", fit.mesorConfidence);
    json.field("r_squared", fit.rSquared);
    json.field("p_no_rhythm", fit.pNoRhythm);
    int k = 0;
    json.array("harmonics", fit.curve.harmonics, [&](const Harmonic& term) {
        const HarmonicConfidence& confidence = fit.confidence[k++];
        json.object([&] {
            json.field("a", term.a);
            json.field("b", term.b);
            json.field("amplitude", term.amplitude());
            json.field("phase_rad", term.phaseRad());
            json.field("peak_h", term.peakHour(k));
            writeConfidence(json, "amplitude_95", confidence.amplitude);
            writeConfidence(json, "peak_h_95", confidence.peakHour);
        });
    });
}

void writeExcess(JsonWriter& json, const char* name, const std::optional<BandComparison>& band,
                 Excess BandComparison::*side) {
    json.object(name, band, [&](const BandComparison& comparison) {
        const Excess& excess = comparison.*side;
        json.field("area_mmhg_h", excess.areaMmHgH);
        json.field("hours", excess.hours);
        json.array("spans_h", excess.spans, [&](const ExcessSpan& span) {
            json.array([&] {
                json.value(span.fromHour);
                json.value(span.toHour);
            });
        });
    });
}

void writeCircadian(JsonWriter& json, const Analysis& analysis) {
    json.object("circadian", [&] {
        for (const Quantity quantity :
             {Quantity::Systolic, Quantity::Diastolic, Quantity::Pulse, Quantity::Augmentation}) {
            const Circadian& circadian = analysis.circadian[quantity];
            json.object(codeOf(quantity), circadian.fit, [&](const Regression& fit) {
                writeFit(json, fit);
                if (quantity != Quantity::Systolic && quantity != Quantity::Diastolic) return;
                writeExcess(json, "above", circadian.band, &BandComparison::above);
                writeExcess(json, "below", circadian.band, &BandComparison::below);
            });
        }
    });
    json.field("circadian_declined", analysis.circadian[Quantity::Systolic].obstacle);
    json.object("band", [&] {
        json.field("use", analysis.bandUse);
        json.field("name", analysis.bandName.empty() ? std::nullopt : std::optional(analysis.bandName));
        json.field("n", analysis.bandPeople);
    });
}

void writeVitals(JsonWriter& json, const Vitals& values) {
    json.field("systolic", values.systolic);
    json.field("diastolic", values.diastolic);
    json.field("map", values.map);
    json.field("pulse", values.pulse);
    json.field("augmentation", values.augmentation);
}

} // namespace

void writeResultFields(JsonWriter& json, const Case& subject) {
    const Analysis& analysis = subject.analysis;
    const std::vector<Reading>& readings = subject.study.readings;
    json.field("study", subject.study.name);
    json.field("simulated", subject.study.simulated);
    json.field("home", analysis.home);
    json.field("start", readings.empty() ? std::nullopt : std::optional(isoTime(analysis.start)));
    json.field("end", readings.empty() ? std::nullopt : std::optional(isoTime(analysis.end)));
    json.field("date_known", analysis.dateKnown());
    json.field("time_known",
               analysis.timesKnown && !(subject.study.origin.startUnknown && !subject.review.clock.shift));
    json.field("values", analysis.values.source);
    json.field("cuff_profile",
               subject.study.origin.profile ? std::optional(subject.study.origin.profile->model) : std::nullopt);
    writeCounts(json, analysis);
    writeRepeats(json, analysis);
    writeStatistics(json, analysis);
    writeCircadian(json, analysis);
    json.object("augmentation", analysis.all.of[Quantity::Augmentation], [&](const Summary& summary) {
        json.field("n", summary.n);
        json.field("mean_percent", summary.mean);
        json.field("site", analysis.augmentationSite);
        json.field("hold", analysis.augmentationHold);
    });
    writeInterpretation(json, subject);
}

void writeReadingList(JsonWriter& json, const Case& subject) {
    std::size_t position = 0;
    json.array("reading_list", subject.study.readings, [&](const Reading& reading) {
        const Screened& used = subject.analysis.readings[position++];
        json.object([&] {
            json.field("number", static_cast<int>(position));
            json.field("time", isoTime(used.time));
            json.field("status", used.status);
            json.field("period", used.period);
            writeVitals(json, used.values);
            json.field("values", used.fromReplay ? ValueSource::Replay : ValueSource::Unit);
            json.field("marked", used.marked);
            json.object("unit", [&] { writeVitals(json, reading.values); });
            json.object("replay", reading.replayed.get(), [&](const Replayed& replayed) {
                writeVitals(json, replayed.values);
                json.field("method", replayed.method);
                json.field("declined", replayed.declined);
                json.array("flags", replayed.flags);
            });
        });
    });
}

QByteArray resultJson(const Case& subject) {
    JsonWriter json;
    json.object([&] { writeResultFields(json, subject); });
    return json.text();
}

} // namespace mesor
