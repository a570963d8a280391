#pragma once

#include "devicelink/smp/client.h"
#include "devicelink/smp/study_messages.h"

namespace mesor::link::smp {

/// Asks the unit for the file's length and hash, and fetches it.
QByteArray downloadIndex(Client& client, const std::string& studyId);

/// Returns the packed signals of each attempt in the index, as the unit sent them. The doubtful readings' are fetched
/// first, at the highest of `fasterBauds` that works. What arrives is kept in `resumeFolder`, unless that is empty.
std::vector<QByteArray> downloadSignals(Client& client, const Index& index, const QString& resumeFolder,
                                        const std::vector<int>& fasterBauds);

/// The packed signals of one reading, from a download that has not ended. Empty unless they have arrived whole.
QByteArray signalsThatArrived(const QByteArray& unitIndex, std::size_t position, const QString& resumeFolder);

} // namespace mesor::link::smp
