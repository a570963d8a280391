#include "core/formats/signals/packed_signals.h"
#include "core/parallel.h"
#include "core/storage/archive.h"
#include "core/study/replay_summary.h"

#include <atomic>

namespace mesor {

void replayStudy(Study& study, const std::vector<QByteArray>& packedSignals, const Progress& progress) {
    const std::size_t count = std::min(study.readings.size(), packedSignals.size());
    std::atomic_int done = 0;
    inParallel(count, [&](std::size_t i) {
        progress.report(done++ / static_cast<double>(count));
        Reading& reading = study.readings[i];
        if (!packedSignals[i].isEmpty())
            reading.replayed = summarize(
                replayAgainstUnit(unpackSignals(packedSignals[i]), reading, study.origin.profile.get()), reading);
    });
}

} // namespace mesor
