#include "core/export/interpretation_json.h"

#include "core/qt/iso_time.h"
#include "core/wording/conclusion.h"
#include "core/wording/own_words.h"

namespace mesor {
namespace {

void writePressure(JsonWriter& json, const std::optional<Pressure>& pressure) {
    json.field("systolic", pressure ? std::optional(pressure->systolic) : std::nullopt);
    json.field("diastolic", pressure ? std::optional(pressure->diastolic) : std::nullopt);
}

void writeMean(JsonWriter& json, const GroupMean& group) {
    json.field("n", group.n);
    writePressure(json, group.n > 0 ? std::optional(group.mean) : std::nullopt);
}

void writeLimit(JsonWriter& json, const char* name, const std::optional<Pressure>& limit) {
    json.object(name, limit, [&](Pressure pressure) { writePressure(json, pressure); });
}

void writeParts(JsonWriter& json, const Analysis& analysis) {
    json.array("nights", analysis.nights, [&](const Night& night) {
        json.object([&] {
            json.field("from", isoTime(night.span.from));
            json.field("to", isoTime(night.span.to));
            writeMean(json, night.asleep);
            json.field("dip_percent", night.dipPercent);
        });
    });
    json.object("first_hour", analysis.firstHour, [&](const FirstHour& hour) {
        writeMean(json, hour.first);
        json.object("rest", [&] { writeMean(json, hour.rest); });
    });
    json.object("home_result", analysis.homeResult, [&](const HomeResult& home) {
        json.field("from", isoTime({home.week.from}));
        json.field("to", isoTime({home.week.to}));
        json.field("n", home.statistics.n);
        json.field("days", home.days);
        writePressure(json, home.statistics.meanPressure());
        json.field("pulse", home.statistics.mean(Quantity::Pulse));
        json.field("adequate", home.adequate());
        json.field("high", home.high());
        writeLimit(json, "limit", home.limit);
        json.object("morning", [&] { writeMean(json, home.morning); });
        json.object("evening", [&] { writeMean(json, home.evening); });
    });
}

void writePercentiles(JsonWriter& json, const Analysis& analysis, const ChildNorms& norms) {
    const auto period = [&](const char* name, const PeriodNorms& of, const std::optional<Pressure>& mean,
                            std::optional<double> map) {
        json.object(name, mean, [&](Pressure pressure) {
            writePressure(json, Pressure{of.systolic.percentileOf(pressure.systolic),
                                         of.diastolic.percentileOf(pressure.diastolic)});
            json.field("map", map ? std::optional(of.map.percentileOf(*map)) : std::nullopt);
        });
    };
    const std::optional<Weighted>& map = analysis.weighted[Quantity::Map];
    period("full_day", norms.fullDay, analysis.means.fullDay, map ? std::optional(map->mean) : std::nullopt);
    period("awake", norms.awake, analysis.means.awake, analysis.awake.mean(Quantity::Map));
    period("asleep", norms.asleep, analysis.means.asleep, analysis.asleep.mean(Quantity::Map));
}

void writeVerdict(JsonWriter& json, const Case& subject) {
    const Analysis& analysis = subject.analysis;
    const Verdict& verdict = analysis.verdict;
    json.object("limits", analysis.guideline, [&](const Guideline& guideline) {
        writeLimit(json, "full_day", guideline.limit(&Limits::fullDay));
        writeLimit(json, "awake", guideline.limit(&Limits::awake));
        writeLimit(json, "asleep", guideline.limit(&Limits::asleep));
    });
    json.object("percentiles", analysis.childNorms,
                [&](const ChildNorms& norms) { writePercentiles(json, analysis, norms); });
    json.object("verdict", [&] {
        json.field("guideline", analysis.guideline ? std::optional(analysis.guideline->id) : std::nullopt);
        json.field("outcome", subject.outcome());
        json.field("computed_outcome", verdict.outcome);
        json.field("provisional", subject.provisional());
        json.field("points_to", verdict.pointsTo);
        json.field("no_limits", analysis.whyNoLimits);
        json.field("full_day", verdict.fullDay);
        json.field("awake", verdict.awake);
        json.field("asleep", verdict.asleep);
        json.field("plain_mean_disagrees", verdict.plainMeanDisagrees);
        json.field("isolated_night", verdict.isolatedNight);
        json.field("pattern", verdict.pattern);
    });
}

void writeNotices(JsonWriter& json, const char* name, const std::vector<Notice>& notices, const char* flagName,
                  bool Notice::*flag) {
    json.array(name, notices, [&](const Notice& notice) {
        json.object([&] {
            json.field("code", notice.code);
            json.field("text", notice.text);
            json.field(flagName, notice.*flag);
            json.array("readings", notice.readings);
            if (notice.likelySleep)
                json.field("likely_sleep",
                           isoTimeOfDay(notice.likelySleep->from) + '-' + isoTimeOfDay(notice.likelySleep->to));
        });
    });
}

void writePeoplesEntries(JsonWriter& json, const Case& subject) {
    const Review& review = subject.review;
    json.object("visit", [&] {
        const Visit& visit = review.visit;
        json.field("height_cm", visit.heightCm);
        json.field("indication", visit.indication);
        json.field("condition", visit.condition);
        json.field("referrer", visit.referrer.empty() ? std::nullopt : std::optional(visit.referrer));
        json.field("arm", visit.arm);
        json.field("cuff", visit.cuff);
    });
    json.object("doctor", [&] {
        json.field("comment", review.conclusion ? std::optional(review.conclusion->text) : std::nullopt);
        json.field("outcome", review.verdict ? std::optional(review.verdict->outcome) : std::nullopt);
        json.field("reason", review.verdict ? std::optional(review.verdict->reason) : std::nullopt);
        json.field("outdated", !wording::outdatedConclusionNotice(subject).isEmpty());
    });
}

} // namespace

void writeInterpretation(JsonWriter& json, const Case& subject) {
    writeParts(json, subject.analysis);
    writeVerdict(json, subject);
    json.field("headline", wording::headline(subject));
    json.field("urgent", subject.urgent());
    writeNotices(json, "findings", subject.findings, "urgent", &Notice::urgent);
    writeNotices(json, "cautions", subject.cautions, "provisional", &Notice::provisional);
    writePeoplesEntries(json, subject);
    json.field("conclusion", wording::conclusion(subject));
}

} // namespace mesor
