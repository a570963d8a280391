// How much of a 115200-baud line carries payload, against the virtual unit. It fails below the target. The whole study
// is fetched only with --whole; otherwise its time is extrapolated from the first twenty seconds.

#include "core/formats/signals/packed_signals.h"
#include "core/simulate/random.h"
#include "devicelink/cuff_unit.h"
#include "devicelink/firmware/signing.h"
#include "devicelink/virtual/virtual_unit.h"

#include <QCoreApplication>
#include <QElapsedTimer>

#include <cstdio>

using namespace mesor;
using namespace mesor::link;

namespace {

constexpr double lineBytesPerS = usualBaud / 10.0, targetShare = 0.6, sampleS = 20;
constexpr qsizetype firmwareBytes = qsizetype{128} << 10;

double secondsOf(const QElapsedTimer& timer) {
    return static_cast<double>(timer.nsecsElapsed()) / 1e9;
}

bool reportRate(const char* what, double bytes, double seconds) {
    const double share = bytes / seconds / lineBytesPerS;
    std::printf("%s: %.0f bytes in %.1f s, %.1f %% of the line\n", what, bytes, seconds, 100 * share);
    return share >= targetShare;
}

/// Over a line that is not paced.
double measureStudyBytes() {
    const VirtualUnit unit({.worn = true});
    LinkLog log;
    const auto host = connectTo({unit.path()}, log);
    Archive archive = host->fetchReadings(host->identify().study.value_or(UnitStudy()).id);
    host->fetchSignals(archive, {});
    double bytes = 0, samples = 0;
    for (const QByteArray& packed : archive.packedSignals) {
        bytes += static_cast<double>(packed.size());
        samples += static_cast<double>(packedSampleCount(packed));
    }
    std::printf("study: %zu attempts, %.0f samples, %.0f bytes, %.2f bytes a sample\n", archive.packedSignals.size(),
                samples, bytes, bytes / samples);
    return bytes;
}

/// Returns the seconds that all signals take.
double download(const char* kind, const UnitOptions& options, bool whole) {
    const VirtualUnit unit(options);
    LinkLog log;
    QElapsedTimer timer;
    timer.start();
    double share = 0;
    const auto host = connectTo(
        {unit.path()}, log, {[&](double done) { share = done; }, [&] { return !whole && secondsOf(timer) > sampleS; }});
    Archive archive = host->fetchReadings(host->identify().study.value_or(UnitStudy()).id);
    std::printf("readings: %.2f s after opening the port\n", secondsOf(timer));
    timer.restart();
    try {
        host->fetchSignals(archive, {});
    } catch (const Cancelled&) {
        std::printf("cancelled: %.0f ms after the wish\n", 1000 * (secondsOf(timer) - sampleS));
    }
    const double seconds = secondsOf(timer) / share;
    std::printf("all signals, %s: %.0f s%s\n", kind, seconds, whole ? "" : " (extrapolated)");
    return seconds;
}

bool upload() {
    Random random(1);
    QByteArray payload(firmwareBytes, 0);
    for (char& byte : payload)
        byte = static_cast<char>(random.bits());
    const SigningKey key;
    const FirmwareImage image = verifyImage(key.sign({"1.1.0", payload}), {key.publicKey()});
    const VirtualUnit unit({.key = key.publicKey(), .baud = usualBaud});
    LinkLog log;
    QElapsedTimer timer;
    timer.start();
    connectTo({unit.path()}, log)->updateFirmware(image);
    return reportRate("whole update", static_cast<double>(image.bytes.size()), secondsOf(timer));
}

} // namespace

int main(int argc, char** argv) try {
    const QCoreApplication application(argc, argv);
    const bool whole = QCoreApplication::arguments().contains("--whole");
    const bool down = reportRate("download", measureStudyBytes(),
                                 download("MSG1", {.worn = true, .baud = usualBaud, .firstProtocol = true}, whole));
    download("MSG2", {.worn = true, .baud = usualBaud, .fastestBaud = usualBaud}, whole);
    download("MSG2 on the faster line", {.worn = true, .baud = usualBaud}, whole);
    return upload() && down ? 0 : 1;
} catch (const std::exception& failure) {
    std::fprintf(stderr, "%s\n", failure.what());
    return 1;
}
