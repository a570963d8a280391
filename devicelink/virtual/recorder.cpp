#include "devicelink/virtual/recorder.h"

#include "core/formats/sha256.h"
#include "core/formats/signals/packed_signals.h"
#include "core/parallel.h"
#include "core/qt/qt_values.h"

#include <QRandomGenerator>

namespace mesor::link::sim {

using namespace smp;

namespace {

constexpr int idBytes = 8;

std::string idFrom(const QByteArray& text) {
    return sha256(text).left(idBytes).toHex().toStdString();
}

HeldStudy unassignedStudy(const UnitOptions& options) {
    constexpr int daysInYear = 365;
    const auto day = static_cast<int>((options.seed % daysInYear + daysInYear - 1) % daysInYear);
    const Plan plan{.schedule = options.wornSchedule};
    const QCborArray origin{QString::number(options.seed), static_cast<int>(options.patient), toCbor(plan)};
    return {.state = {.id = idFrom(origin.toCborValue().toCbor())},
            .plan = plan,
            .start = Instant{wallTime(2025, 3, 10, 9).time_since_epoch()} + day * oneDay};
}

QCborMap recordOf(const HeldStudy& study) {
    QCborMap files;
    for (auto file = study.files.begin(); file != study.files.end(); ++file)
        files[file.key()] = file.value();
    return {{"status", toCbor(UnitStatus{.study = study.state})},
            {"plan", toCbor(study.plan)},
            {"start", qint64{study.start.time_since_epoch().count()}},
            {"files", files}};
}

std::optional<HeldStudy> studyIn(const QCborMap& record) {
    const std::optional<UnitStatus> status = readStatus(record["status"].toMap());
    const std::optional<Plan> plan = readPlan(record["plan"]);
    if (!status || !status->study || !plan) return std::nullopt;
    HeldStudy study{*status->study, *plan, Instant{Seconds{record["start"].toInteger()}}};
    const QCborMap files = record["files"].toMap();
    for (const auto& file : files)
        study.files[file.first.toString()] = file.second.toByteArray();
    return study;
}

} // namespace

HeldStudy wornThrough(HeldStudy study, const UnitOptions& options) {
    const WornStudy worn =
        options.simulate(options.patient, study.plan.stampAt(study.start), study.plan.schedule, options.seed);
    std::vector<QByteArray> packed(worn.measurements.size()), tight(packed.size());
    inParallel(packed.size(), [&](std::size_t i) {
        packed[i] = packSignals(worn.measurements[i]);
        if (!options.firstProtocol) tight[i] = packSignalsTightly(worn.measurements[i]);
    });
    Index index{study.state.id, study.plan, true};
    const auto offer = [&](const QString& name, const QByteArray& bytes) {
        if (!bytes.isEmpty()) study.files[name] = bytes;
        return RemoteFile{name, bytes.size(), sha256(bytes)};
    };
    for (std::size_t i = 0; i < packed.size(); ++i)
        index.attempts.push_back({worn.study.readings[i], offer(signalFileName(index.studyId, i + 1), packed[i]),
                                  offer(tightFileName(index.studyId, i + 1), tight[i])});
    study.files[indexName(index.studyId)] = writeIndex(index);
    study.state.readings = static_cast<int>(packed.size());
    study.state.recording = false;
    return study;
}

Recorder::Recorder(const UnitOptions& options) : m_storage(options.stateFolder, "study") {
    if (const std::optional<QCborMap> record = m_storage.load()) {
        m_study = studyIn(*record);
        if (!m_study && !record->isEmpty()) m_storage.refuseDamaged();
    } else if (options.worn) {
        keep(wornThrough(unassignedStudy(options), options));
    }
}

Answer Recorder::answer(const Packet& request, Instant now) {
    const Command asked = request.command;
    if (request.operation == Operation::Read) {
        if (asked != command::plan) return error::unsupported;
        return m_study ? QCborMap{{"id", qs(m_study->state.id)}, {"plan", toCbor(m_study->plan)}} : QCborMap();
    }
    if (asked == command::plan) return prepare(request.body, now);
    if (asked != command::stop && asked != command::markDownloaded && asked != command::clear)
        return error::unsupported;
    return change(asked, request.body["id"].toString().toStdString());
}

void Recorder::keep(const std::optional<HeldStudy>& study) {
    m_storage.save(study ? recordOf(*study) : QCborMap());
    m_study = study;
}

Answer Recorder::prepare(const QCborMap& request, Instant now) {
    const std::optional<Plan> plan = readPlan(request["plan"]);
    if (!plan) return error::badPlan;
    if (m_study && !m_study->state.downloaded && request["replace"].toString() != qs(m_study->state.id))
        return error::notDownloaded;
    const std::string id = idFrom(QByteArray::number(QRandomGenerator::system()->generate64()));
    keep(HeldStudy{.state = {.id = id, .token = plan->token, .recording = true},
                   .plan = *plan,
                   .start = now,
                   .files = {{indexName(id), writeIndex({id, *plan, true})}}});
    return QCborMap{{"id", qs(id)}};
}

Answer Recorder::change(Command asked, const std::string& studyId) {
    if (!m_study || m_study->state.id != studyId) return error::otherStudy;
    HeldStudy study = *m_study;
    if (asked == command::markDownloaded && study.state.recording) return error::stillRecording;
    if (asked == command::clear && !study.state.downloaded && study.state.readings > 0) return error::notDownloaded;
    study.state.recording = false;
    study.state.downloaded |= asked == command::markDownloaded;
    keep(asked == command::clear ? std::nullopt : std::optional(study));
    return QCborMap();
}

} // namespace mesor::link::sim
