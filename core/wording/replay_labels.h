#pragma once

#include "core/clinic/badge.h"
#include "core/measure/replay.h"
#include "core/study/study.h"
#include "core/wording/text_table.h"

namespace mesor::wording {

QString name(Method method);
QString name(Detector detector);
QString name(LimitRule rule);
QString explain(Decline decline);
QString explain(Flag flag);
QString explain(Rejection rejection);
QString explain(BeatFault fault);

/// The reading or why there is none, in one line.
QString replayHeadline(const Replay& replay);
struct Trust {
    Tone tone;
    QString sentence;
};
/// One sentence on whether to trust the reading. `replay.flags` must include any difference from the unit.
Trust replayTrust(const Replay& replay, const Reading* fromUnit = nullptr);
/// Each method's own result, beside the unit's where there is one.
TextTable replayTable(const Replay& replay, const Reading* fromUnit = nullptr);
/// Every candidate sound and every cuff pulse in order of time, with whether it was accepted. `times` is filled with
/// the time of each row, in seconds.
TextTable beatsTable(const Replay& replay, std::vector<double>& times);

} // namespace mesor::wording
