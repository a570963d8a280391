#pragma once

#include "core/measure/oscillometry.h"
#include "core/measure/sounds.h"

namespace mesor {

/// Merges the candidates of several recognisers into one list. A sound is accepted if at least two accepted it.
std::vector<Sound> vote(const std::vector<std::vector<Sound>>& candidates);

/// Rejects sounds that are not on a cuff pulse's upstroke, wherever the pulses are clear enough to tell.
void rejectBetweenBeats(std::vector<Sound>& sounds, const std::vector<CuffBeat>& beats);

/// Rejects sounds that break a steady rhythm, and accepts unconfirmed ones that fall exactly into it.
void followRhythm(std::vector<Sound>& sounds);

} // namespace mesor
