#pragma once

#include "core/clinic/live_cuff.h"
#include "core/measure/static_hold.h"
#include "core/simulate/arm.h"
#include "devicelink/smp/timing.h"
#include "devicelink/virtual/answer.h"
#include "devicelink/virtual/unit_options.h"

namespace mesor::link::sim {

/// The cuff command: the real controllers, on a simulated test volume or arm. The simulation catches up with the clock
/// whenever the unit is asked.
class Pneumatics {
public:
    explicit Pneumatics(const UnitOptions& options) : m_options(options) {}

    Answer answer(const smp::Packet& request, bool recording);
    [[nodiscard]] bool inUse();
    /// The valve opens when the power goes.
    void restart() { m_run.reset(); }

private:
    struct Run {
        qint64 number;
        Arm arm;
        std::optional<StaticHold> hold;
        std::optional<CuffController> reading;
        CuffCommand command;
        Measurement recorded{.cuff = {Arm::rateHz}, .mic = {Arm::rateHz}};
        LiveCuff told;
        smp::SteadyClock::time_point asked = smp::SteadyClock::now();
    };

    Answer start(const QCborMap& order, bool recording);
    void catchUp();
    void runFor(double seconds);
    void step();
    void release(std::optional<CuffFault> fault);

    const UnitOptions& m_options;
    std::optional<Run> m_run;
    int m_runs = 0;
};

} // namespace mesor::link::sim
