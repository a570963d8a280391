#include "core/measure/combination.h"

#include "core/signal/filters.h"

#include <algorithm>
#include <cmath>

namespace mesor {
namespace {

constexpr double sameSoundS = 0.12;
constexpr double beforeFootS = 0.06, afterPeakS = 0.08;
constexpr double onBeatPeriods = 0.2; // Breathing moves a beat by about a tenth of the period.
constexpr double lookAheadPeriods = 2.5;
constexpr double tooSoonPeriods = 0.55; // Sooner than a premature beat.

Sound merged(const std::vector<std::pair<Sound, std::size_t>>& group, std::size_t recognisers) {
    const auto rank = [](const auto& entry) { return std::pair(entry.first.accepted(), entry.first.height); };
    Sound sound = std::max_element(group.begin(), group.end(), [&](const auto& a, const auto& b) {
                      return rank(a) < rank(b);
                  })->first;
    sound.votes = 0;
    for (std::size_t i = 0; i < recognisers; ++i)
        sound.votes += std::any_of(group.begin(), group.end(),
                                   [&](const auto& entry) { return entry.second == i && entry.first.accepted(); });
    if (sound.votes == 1) sound.rejection = Rejection::Unconfirmed;
    return sound;
}

std::vector<Sound*> acceptedOf(std::vector<Sound>& sounds) {
    std::vector<Sound*> accepted;
    for (Sound& sound : sounds)
        if (sound.accepted()) accepted.push_back(&sound);
    return accepted;
}

struct Run {
    std::size_t first = 0, count = 0;
    double periodS = 0;
};

// The longest run of evenly spaced sounds.
Run steadiestRun(const std::vector<Sound*>& sounds) {
    // After each try, the start moves on by the best run's length over this number.
    constexpr int startsPerRun = 4;
    Run best;
    for (std::size_t first = 0; first + 1 < sounds.size();
         first += std::max<std::size_t>(1, best.count / startsPerRun)) {
        std::size_t last = first + 1;
        const auto periodS = [&] {
            return (sounds[last]->timeS - sounds[first]->timeS) / static_cast<double>(last - first);
        };
        while (last + 1 < sounds.size() &&
               std::abs((sounds[last + 1]->timeS - sounds[last]->timeS) / periodS() - 1) <= onBeatPeriods)
            ++last;
        if (last - first + 1 > best.count) best = {first, last - first + 1, periodS()};
    }
    return best;
}

/// The candidates on one side of a sound, nearest first, with their distances in periods.
std::vector<std::pair<Sound*, double>> candidatesBeyond(std::vector<Sound>& sounds, const Sound* from, int direction,
                                                        double periodS) {
    std::vector<std::pair<Sound*, double>> found;
    for (std::ptrdiff_t i = from - sounds.data() + direction; i >= 0 && i < std::ssize(sounds); i += direction) {
        const double periods = std::abs(sounds[i].timeS - from->timeS) / periodS;
        if (periods > lookAheadPeriods) break;
        if (sounds[i].accepted() || sounds[i].rejection == Rejection::Unconfirmed)
            found.emplace_back(&sounds[i], periods);
    }
    return found;
}

// Steps from beat to beat for as long as a candidate lies where the next is due, and rejects what it steps over.
void stepAlongRhythm(std::vector<Sound>& sounds, const Sound* from, int direction, double periodS) {
    while (from) {
        const auto candidates = candidatesBeyond(sounds, from, direction, periodS);
        Sound* next = nullptr;
        double leastCost = INFINITY, reach = tooSoonPeriods;
        int accepted = 0;
        for (const auto& [sound, periods] : candidates) {
            accepted += sound->accepted();
            const double miss = std::abs(periods - 1), cost = miss + (sound->accepted() ? 0 : 1);
            if (miss > onBeatPeriods || cost >= leastCost) continue;
            next = sound;
            leastCost = cost;
            reach = periods;
        }
        // One sound out of step is a premature beat if the train goes on after it, and otherwise a noise.
        if (!next && accepted == 1) reach = 2 - 2 * onBeatPeriods;
        for (const auto& [sound, periods] : candidates)
            if (sound->accepted() && periods < reach) sound->rejection = Rejection::BetweenBeats;
        if (next) next->rejection = Rejection::None;
        from = next;
    }
}

} // namespace

std::vector<Sound> vote(const std::vector<std::vector<Sound>>& candidates) {
    std::vector<std::pair<Sound, std::size_t>> all, group;
    for (std::size_t i = 0; i < candidates.size(); ++i)
        for (const Sound& sound : candidates[i])
            all.emplace_back(sound, i);
    std::stable_sort(all.begin(), all.end(),
                     [](const auto& a, const auto& b) { return a.first.timeS < b.first.timeS; });
    std::vector<Sound> sounds;
    for (std::size_t i = 0; i < all.size(); ++i) {
        group.push_back(all[i]);
        if (i + 1 < all.size() && all[i + 1].first.timeS - group.front().first.timeS <= sameSoundS) continue;
        sounds.push_back(merged(group, candidates.size()));
        group.clear();
    }
    return sounds;
}

void rejectBetweenBeats(std::vector<Sound>& sounds, const std::vector<CuffBeat>& beats) {
    constexpr int fewestCuffBeats = 3;
    // No sound is rejected between two pulses that are further apart than this.
    constexpr double longestClearPeriods = 1.4;
    if (beats.size() < fewestCuffBeats) return;
    std::vector<double> periods;
    for (std::size_t i = 1; i < beats.size(); ++i)
        periods.push_back(beats[i].footS - beats[i - 1].footS);
    const double periodS = median(periods);
    std::vector<Sound*> between;
    std::size_t onBeat = 0, next = 1;
    for (Sound& sound : sounds) {
        if (!sound.accepted() && sound.rejection != Rejection::Unconfirmed) continue;
        while (next + 1 < beats.size() && beats[next].footS - beforeFootS <= sound.timeS)
            ++next;
        const CuffBeat &before = beats[next - 1], &after = beats[next];
        const bool clear = before.fault == BeatFault::None && after.fault == BeatFault::None &&
                           after.footS - before.footS < longestClearPeriods * periodS;
        if (clear && sound.timeS > before.peakS + afterPeakS && sound.timeS < after.footS - beforeFootS)
            between.push_back(&sound);
        else
            ++onBeat;
    }
    // If most sounds miss the pulses, the two channels are out of step with each other, so none is rejected.
    if (between.size() > onBeat) return;
    for (Sound* sound : between)
        sound->rejection = Rejection::BetweenBeats;
}

void followRhythm(std::vector<Sound>& sounds) {
    constexpr int fewestSteadySounds = 4;
    const std::vector<Sound*> accepted = acceptedOf(sounds);
    const Run run = steadiestRun(accepted);
    if (run.count < fewestSteadySounds) return;
    const Sound* middle = accepted[run.first + run.count / 2];
    stepAlongRhythm(sounds, middle, -1, run.periodS);
    stepAlongRhythm(sounds, middle, 1, run.periodS);
}

} // namespace mesor
