#include "core/export/unit_json.h"

#include "core/export/json_writer.h"
#include "core/qt/iso_time.h"
#include "core/qt/qt_values.h"
#include "core/storage/unit_codes.h"

namespace mesor {

namespace {

void writeCheck(JsonWriter& json, const UnitCheck& check) {
    json.field("number", qint64{check.id});
    json.field("time", isoTime({check.time}));
    json.field("by", check.by);
    json.field("passed", check.passed());
    json.field("elsewhere", check.passedElsewhere.has_value());
    json.field("reference", check.reference);
    json.array("points", check.points, [&](const CheckPoint& point) {
        json.object([&] {
            json.field("unit_mmhg", point.unitMmHg);
            json.field("gauge_mmhg", point.gaugeMmHg);
        });
    });
    json.field("leak_mmhg_per_min", check.leakMmHgPerMin);
    json.field("could_not_pump", check.couldNotPump);
    json.field("tolerance_mmhg", check.limits.toleranceMmHg);
    json.field("leak_limit_mmhg_per_min", check.limits.leakMmHgPerMin);
}

void writeUpdate(JsonWriter& json, const UnitUpdate& update) {
    json.field("time", isoInstant(update.time));
    json.field("from", unlessEmpty(update.fromVersion));
    json.field("to", update.toVersion);
    json.field("mode", update.mode);
    json.field("outcome", update.outcome);
    json.field("running", unlessEmpty(update.running));
    json.field("cause", unlessEmpty(update.cause));
    json.field("settled", update.settled ? std::optional(isoInstant(*update.settled)) : std::nullopt);
}

} // namespace

QByteArray unitJson(const KnownUnit& unit) {
    const KnownUnit::Out out = unit.out.value_or(KnownUnit::Out());
    JsonWriter json;
    json.object([&] {
        json.field("serial", unlessEmpty(unit.serial));
        json.field("model", unlessEmpty(unit.model));
        json.field("firmware", unlessEmpty(unit.runningFirmware()));
        json.field("patient", out.patient ? std::optional(out.patient->code) : std::nullopt);
        json.field("due_back", out.dueBack ? std::optional(isoTime({*out.dueBack})) : std::nullopt);
        json.field("check_due", toQt(unit.checkDue).date().toString(Qt::ISODate));
        json.field("key", unit.key);
        json.field("out", unit.out.has_value());
        json.field("simulated", unit.simulated);
        json.field("retired", unit.retired);
        json.field("in_recovery", unit.inRecovery);
        json.field("last_seen", unit.lastSeen ? std::optional(isoInstant(*unit.lastSeen)) : std::nullopt);
        json.field("battery_percent", unit.batteryPercent);
        json.field("clock_drift_s", unit.clockDrift ? std::optional<qint64>(unit.clockDrift->count()) : std::nullopt);
        json.field("recent_studies", qint64{std::ssize(unit.recent)});
        json.field("success_percent", unit.total().successPercent());
        json.field("leaks", unit.recent.empty() ? std::nullopt : std::optional(unit.total().leaks));
        json.array("marks", unit.marks);
        json.object("last_check", unit.lastCheck, [&](const UnitCheck& check) { writeCheck(json, check); });
        json.object("last_update", unit.lastUpdate, [&](const UnitUpdate& update) { writeUpdate(json, update); });
    });
    return json.text();
}

QByteArray unitEventJson(const UnitEvent& event) {
    JsonWriter json;
    json.object([&] {
        json.field("time", isoInstant(event.time));
        json.field("by", unlessEmpty(event.by));
        json.field("event", event.update ? "update" : event.check ? "check" : codeOf(event.kind));
        json.field("patient", unlessEmpty(event.patientCode));
        json.object("update", event.update, [&](const UnitUpdate& update) { writeUpdate(json, update); });
        json.object("check", event.check, [&](const UnitCheck& check) { writeCheck(json, check); });
    });
    return json.text();
}

QByteArray unitCheckJson(const UnitCheck& check) {
    JsonWriter json;
    json.object([&] { writeCheck(json, check); });
    return json.text();
}

QByteArray testReadingJson(const LiveCuff& cuff, bool simulated) {
    JsonWriter json;
    json.object([&] {
        json.field("systolic", cuff.systolic);
        json.field("diastolic", cuff.diastolic);
        json.field("pulse", cuff.pulse);
        json.field("simulated", simulated);
    });
    return json.text();
}

} // namespace mesor
