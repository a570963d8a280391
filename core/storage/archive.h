#pragma once

// This folder defines the forms in which Mesor keeps data, which every later version must still read. This file reads
// and writes the .mesor archive: one study with its signals, patient and review. archive.cpp describes the layout.
//
// documents.h turns settings and edits into the JSON that both the archive and the records in db hold. codes.h and
// replay_codes.h give the fixed word for each value of an enumeration. fingerprints.h makes the short texts by which
// Mesor can tell whether the figures have changed since a doctor signed or commented on them.

#include "core/progress.h"
#include "core/study/patient.h"
#include "core/study/review.h"
#include "core/study/study.h"

#include <QByteArray>

namespace mesor {

/// What a .mesor file holds.
struct Archive {
    Study study; ///< With the unit's own values. What replay makes of the signals is not kept: it is worked out again.
    /// The signals of each reading, as packSignals() gives them. An entry is empty for a reading without signals.
    std::vector<QByteArray> packedSignals;
    /// The unit's own list of its readings, byte for byte, where the study was downloaded.
    QByteArray unitIndex;
    Patient patient;
    std::optional<Review> review;
    bool operator==(const Archive&) const = default;
};

inline constexpr quint32 archiveVersion = 1;
inline constexpr qint64 mostSamplesInArchive = 500'000'000;

bool isArchive(const QByteArray& bytes);
QByteArray writeArchive(const Archive& archive);
/// Checks the length and the checksum before anything else is read, and every count before it allocates.
Archive readArchive(const QByteArray& bytes);

/// Runs each reading's signals through the engine, on all cores, and sets Reading::replayed.
void replayStudy(Study& study, const std::vector<QByteArray>& packedSignals, const Progress& progress = {});

} // namespace mesor
