#include "devicelink/virtual/pneumatics.h"

#include "core/clinic/unit_check.h"
#include "devicelink/smp/study_messages.h"

namespace mesor::link::sim {

using namespace smp;

namespace {

constexpr qint64 lowestHoldMmHg = 20, highestHoldMmHg = 280;

CuffState stateOf(CuffPhase phase, bool measuring) {
    switch (phase) {
    case CuffPhase::Zeroing: return CuffState::Zeroing;
    case CuffPhase::Pumping: return CuffState::Pumping;
    case CuffPhase::Holding: return measuring ? CuffState::Measuring : CuffState::Holding;
    case CuffPhase::Dumping: return CuffState::Emptying;
    case CuffPhase::Finished: return CuffState::Done;
    default: return measuring ? CuffState::Measuring : CuffState::Settling;
    }
}

} // namespace

Answer Pneumatics::answer(const Packet& request, bool recording) {
    catchUp();
    if (request.operation == Operation::Write && request.body["do"] != "release") return start(request.body, recording);
    if (!m_run) return QCborMap();
    if (request.operation == Operation::Write) {
        release(std::nullopt);
        return QCborMap();
    }
    QCborMap reply = toCbor(m_run->told);
    reply[QLatin1String("run")] = m_run->number;
    return reply;
}

bool Pneumatics::inUse() {
    catchUp();
    return m_run && m_run->told.state != CuffState::Done;
}

Answer Pneumatics::start(const QCborMap& order, bool recording) {
    const bool hold = order["do"] == "hold";
    const std::optional<qint64> number = integerIn(order["run"], 1, INT_MAX);
    const std::optional<qint64> target = integerIn(order["mmhg"], lowestHoldMmHg, highestHoldMmHg);
    if (!number || (!hold && order["do"] != "measure")) return error::badInput;
    if (m_run && m_run->number == *number) return QCborMap();
    if (recording) return error::stillRecording;
    if (inUse()) return error::cuffInUse;
    if (hold && !target) return error::beyondLimits;

    Random random(m_options.seed * 1000 + ++m_runs);
    ArmSettings arm{.truth = circulationAt(m_options.patient, 10, random)};
    if (hold && !m_options.faults.onArm) arm.pulseMmHg = 0;
    arm.leakPerS = m_options.faults.leakMmHgPerMin / 60 / leakTestMmHg;
    m_run.emplace(Run{*number, Arm(arm, random.bits())});
    if (hold)
        m_run->hold.emplace(Arm::rateHz, CuffSettings{.targetMmHg = static_cast<double>(*target)});
    else
        m_run->reading.emplace(Arm::rateHz);
    return QCborMap();
}

void Pneumatics::catchUp() {
    if (!m_run) return;
    using Span = std::chrono::duration<double>;
    const auto now = SteadyClock::now();
    const Span silence = now - std::exchange(m_run->asked, now), patience = m_options.keepsPressureFor;
    runFor(std::min(silence, patience).count() * m_options.timeScale);
    if (silence <= patience) return;
    release(CuffFault::Stopped);
    runFor((silence - patience).count() * m_options.timeScale);
}

void Pneumatics::release(std::optional<CuffFault> fault) {
    if (m_run->hold)
        m_run->hold->release(fault);
    else
        m_run->reading->stop();
}

void Pneumatics::runFor(double seconds) {
    for (const double end = m_run->told.elapsedS + seconds;
         m_run->told.elapsedS < end && m_run->told.state != CuffState::Done;)
        step();
}

void Pneumatics::step() {
    Run& run = *m_run;
    LiveCuff& told = run.told;
    const Arm::Sample sample = run.arm.step(run.command);
    const double sensed = sample.cuffMmHg * (1 + m_options.faults.sensorErrorPercent / 100);
    told.elapsedS += 1 / Arm::rateHz;
    if (run.hold) {
        run.command = run.hold->push(sensed);
        told.state = stateOf(run.hold->phase(), false);
        told.mmHg = run.hold->pressureMmHg();
        told.simulatedGaugeMmHg = run.arm.trueCuffMmHg();
        if (const std::optional<CuffFault> fault = run.hold->fault()) told.fault = errorText(*fault);
        return;
    }
    run.command = run.reading->push(sensed, sample.mic);
    run.recorded.cuff.samples.push_back(static_cast<float>(sensed));
    run.recorded.mic.samples.push_back(static_cast<float>(sample.mic));
    told.state = stateOf(run.reading->phase(), true);
    told.mmHg = run.reading->pressureMmHg();
    if (told.state != CuffState::Done) return;
    const Reading reading = unitsOwnReading(run.recorded, run.reading->fault());
    const auto whole = [](std::optional<double> value) { return value ? std::optional(qRound(*value)) : std::nullopt; };
    told.fault = reading.error;
    told.systolic = whole(reading.values.systolic);
    told.diastolic = whole(reading.values.diastolic);
    told.pulse = whole(reading.values.pulse);
}

} // namespace mesor::link::sim
