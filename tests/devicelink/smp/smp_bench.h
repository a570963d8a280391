#pragma once

// A virtual unit with a quick patient, and a host to talk to it.

#include "core/formats/signals/packed_signals.h"
#include "core/simulate/random.h"
#include "devicelink/firmware/signing.h"
#include "devicelink/smp/smp_unit.h"
#include "devicelink/virtual/virtual_unit.h"

#include <QTemporaryDir>

namespace mesor::test {

/// Made-up values at the schedule's times, with about 3 kB of noise as signals. The second attempt fails and has none.
inline WornStudy quickWear(SimulatedPatient, const Stamp& start, const Schedule& schedule, std::uint64_t seed) {
    Random random(seed);
    WornStudy worn;
    for (const WallTime time : schedule.timesFrom(start.wall)) {
        Reading& reading = worn.study.readings.emplace_back(Reading{.time = {time, start.utcOffset}});
        Measurement& measurement = worn.measurements.emplace_back();
        if (worn.measurements.size() == 2) {
            reading.error = "leak";
            continue;
        }
        reading.values = {.systolic = random.integer(110, 150), .diastolic = random.integer(60, 90), .pulse = 70};
        measurement.cuff.rateHz = 100;
        for (int i = 0; i < 3000; ++i)
            measurement.cuff.samples.push_back(static_cast<float>(random.integer(0, 200)));
    }
    return worn;
}

inline QByteArray noise(qsizetype size, std::uint64_t seed) {
    Random random(seed);
    QByteArray bytes(size, 0);
    for (char& byte : bytes)
        byte = static_cast<char>(random.bits());
    return bytes;
}

inline std::optional<link::LinkFault> faultOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const link::LinkError& error) {
        return error.fault();
    }
    return std::nullopt;
}

struct SmpBench {
    explicit SmpBench(bool worn = false) {
        options.worn = worn;
        options.wornSchedule = {.dayMinutes = 60, .hours = 4};
        options.simulate = quickWear;
        options.key = key.publicKey();
        options.link = folder.filePath("port");
    }

    void start() {
        unit.reset();
        unit = std::make_unique<link::VirtualUnit>(options);
    }
    std::unique_ptr<link::CuffUnit> connect(const Progress& progress = {}) {
        return link::makeSmpUnit(link::openSerialPort(unit->path()), log, progress, timing);
    }
    UnitStatus status() { return connect()->identify(); }
    [[nodiscard]] link::FirmwareImage image(const QString& version, std::optional<unsigned> counter = {}) const {
        return link::verifyImage(key.sign({version, noise(9000, 1), counter, link::virtualModel}), {key.publicKey()});
    }

    /// Whether the archive holds just what the unit was made with. It starts on the day that its seed names.
    [[nodiscard]] bool holdsTheWornStudy(const Archive& archive) const {
        const Stamp start{wallTime(2025, 3, 10, 9) + static_cast<int>((options.seed - 1) % 365) * oneDay, Seconds{0}};
        const WornStudy worn = quickWear(options.patient, start, options.wornSchedule, options.seed);
        std::vector<Measurement> measurements;
        measurements.reserve(archive.packedSignals.size());
        for (const QByteArray& packed : archive.packedSignals)
            measurements.push_back(unpackSignals(packed));
        return archive.study.readings == worn.study.readings && measurements == worn.measurements;
    }

    QTemporaryDir folder;
    QString resumeFolder = folder.filePath("resume");
    link::SigningKey key;
    link::UnitOptions options;
    link::smp::Timing timing;
    link::LinkLog log;
    std::unique_ptr<link::VirtualUnit> unit;
};

} // namespace mesor::test
