#include "devicelink/virtual/virtual_unit.h"

#include "devicelink/virtual/device.h"
#include "devicelink/virtual/line.h"

#include <future>

namespace mesor::link {

using namespace smp;

class VirtualUnit::Server {
public:
    explicit Server(const UnitOptions& options)
        : m_options(options), m_random(options.faults.seed), m_device(options), m_line(m_options),
          m_serving(std::async(std::launch::async, [this] { reportFailure([this] { serve(); }); })) {}
    ~Server() { m_line.close(); }

    [[nodiscard]] QString path() const { return m_line.path(); }

    // The lock is released while the patient is simulated, so that the unit goes on answering.
    bool wear() {
        std::unique_lock lock(m_mutex);
        const std::optional<sim::HeldStudy> prepared = m_device.recorder().study();
        if (!prepared || !prepared->state.recording) return false;
        lock.unlock();
        const sim::HeldStudy worn = sim::wornThrough(*prepared, m_options);
        lock.lock();
        const std::optional<sim::HeldStudy>& held = m_device.recorder().study();
        if (!held || held->state.id != worn.state.id || !held->state.recording) return false;
        m_device.recorder().keep(worn);
        lock.unlock();
        if (m_options.onWorn) m_options.onWorn();
        return true;
    }

    void switchOffAndOn() { m_restartWanted = true; }

    Truth truth() {
        const std::lock_guard lock(m_mutex);
        const sim::Bootloader& bootloader = m_device.bootloader();
        return {bootloader.inRecovery() ? QByteArray() : sim::labelOrBlank(bootloader.flash().primary).hash,
                bootloader.flash().onTrial(), bootloader.hangs(), m_device.clockError()};
    }

private:
    static void reportFailure(const std::function<void()>& work) {
        try {
            work();
        } catch (const std::exception& failure) {
            qWarning("%s", failure.what());
        }
    }

    void serve() {
        while (!m_line.closed()) {
            if (m_restartWanted.exchange(false)) restart();
            for (const QByteArray& bytes : m_line.receive()) {
                const std::optional<Packet> request = decode(bytes);
                if (request && request->isRequest() && bytes.size() <= m_options.bufferBytes - framingBytes &&
                    !truth().hangs)
                    handle(*request);
            }
        }
    }

    // A loss of power is simulated after the request has been carried out and before the reply is sent, which is the
    // hardest case for the host.
    void handle(const Packet& request) {
        std::unique_lock lock(m_mutex);
        const Packet reply = m_device.reply(perhapsCorrupted(request));
        lock.unlock();
        const bool powerLost = m_random.chance(m_options.faults.powerLoss);
        if (m_random.chance(m_options.faults.unplug))
            m_line.unplug();
        else if (!powerLost)
            m_line.send(encode(perhapsCorrupted(reply)));
        const bool written = request.operation == Operation::Write && !errorIn(reply.body);
        if (written && request.command == command::speed)
            m_line.setSpeed(static_cast<int>(integerOr(request.body["baud"], 0)));
        if (powerLost || (written && request.command == command::reset)) restart();
        if (written && request.command == command::plan && m_options.wearAtOnce)
            m_wearing = std::async(std::launch::async,
                                   [this, earlier = std::move(m_wearing)] { reportFailure([this] { wear(); }); });
    }

    void restart() {
        m_line.forget();
        std::unique_lock lock(m_mutex);
        m_device.restart();
        lock.unlock();
        if (m_options.renames) m_line.unplug();
        if (const Truth now = truth(); !now.hangs && !now.runningHash.isEmpty()) m_line.print("<inf> cuff: started");
    }

    Packet perhapsCorrupted(Packet packet) {
        QByteArray data = packet.body.value("data").toByteArray();
        if (data.isEmpty() || !m_random.chance(m_options.faults.corrupt)) return packet;
        char& byte = data[m_random.integer(0, static_cast<int>(data.size()) - 1)];
        byte = static_cast<char>(~byte);
        packet.body[QLatin1String("data")] = data;
        return packet;
    }

    UnitOptions m_options;
    Random m_random;
    std::mutex m_mutex;
    std::atomic_bool m_restartWanted = false;
    sim::Device m_device;
    sim::Line m_line;
    /// These futures wait for their threads as they are destroyed. They come last, so that this happens while the other
    /// members still exist.
    std::future<void> m_wearing;
    std::future<void> m_serving;
};

VirtualUnit::VirtualUnit(const UnitOptions& options) : m_server(std::make_unique<Server>(options)) {}

VirtualUnit::~VirtualUnit() = default;

QString VirtualUnit::path() const {
    return m_server->path();
}

void VirtualUnit::switchOffAndOn() {
    m_server->switchOffAndOn();
}

VirtualUnit::Truth VirtualUnit::truth() const {
    return m_server->truth();
}

bool VirtualUnit::wear() {
    return m_server->wear();
}

} // namespace mesor::link
