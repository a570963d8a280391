#include "core/export/replay_json.h"

#include "core/storage/replay_codes.h"

namespace mesor {
namespace {

template <class Result>
void writePressures(JsonWriter& json, const Result& result) {
    json.field("systolic", result.systolic);
    json.field("diastolic", result.diastolic);
    json.field("pulse", result.pulse);
}

void writeKorotkoff(JsonWriter& json, const Korotkoff& korotkoff) {
    json.field("detector", korotkoff.detector);
    json.array("beats_s", korotkoff.beatsS());
    writePressures(json, korotkoff);
    json.field("declined", korotkoff.declined);
}

void writeAugmentation(JsonWriter& json, const std::optional<Augmentation>& wave, std::optional<Hold> hold) {
    json.object("augmentation", wave ? wave->index : std::nullopt, [&](const AugmentationIndex& index) {
        json.field("index_percent", index.indexPercent);
        json.field("ratio_percent", index.ratioPercent);
        json.field("over_incident_percent", index.overIncidentPercent);
        json.field("over_reflected_percent", index.overReflectedPercent);
        json.field("incident_s", index.incidentS);
        json.field("reflected_s", index.reflectedS);
        json.field("spread_percent", index.spreadPercent);
        json.field("hold", hold);
        json.field("beats", wave->beats);
        json.field("pulse", wave->pulse);
    });
    json.field("augmentation_declined", wave ? wave->declined : std::nullopt);
}

} // namespace

void writeReplayFields(JsonWriter& json, const Replay& replay) {
    json.field("zero_offset_mmhg", replay.zero ? replay.zero->offsetMmHg : std::nullopt);
    json.field("zero", replay.zero ? std::optional(replay.zero->state) : std::nullopt);
    json.object("reading", replay.reading, [&](const MeasuredReading& reading) {
        writePressures(json, reading);
        json.field("map", reading.map);
        json.field("method", reading.method);
    });
    json.field("declined", replay.declined);
    json.array("flags", replay.flags);
    json.object("korotkoff", replay.korotkoff, [&](const Korotkoff& korotkoff) { writeKorotkoff(json, korotkoff); });
    json.array("recognisers", replay.recognisers,
               [&](const Korotkoff& alone) { json.object([&] { writeKorotkoff(json, alone); }); });
    json.object("oscillometric", replay.oscillometry, [&](const Oscillometry& oscillometry) {
        writePressures(json, oscillometry);
        json.field("map", oscillometry.map);
        json.field("declined", oscillometry.declined);
    });
    writeAugmentation(json, replay.augmentation, replay.hold);
}

} // namespace mesor
