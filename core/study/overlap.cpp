#include "core/study/overlap.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace mesor {
namespace {

auto minuteAndPressures(const Reading& reading) {
    return std::tuple(std::chrono::floor<std::chrono::minutes>(reading.time.wall),
                      std::lround(reading.values.systolic.value_or(-1)),
                      std::lround(reading.values.diastolic.value_or(-1)));
}

} // namespace

std::optional<ExtendedDiary> extendDiary(const Study& stored, const Study& exported) {
    const Stamp &first = stored.readings.front().time, &last = stored.readings.back().time;
    const Stamp& firstExported = exported.readings.front().time;
    if (first.utcOffset.has_value() != firstExported.utcOffset.has_value() || isPlaceholderDate(last.wall) ||
        stored.simulated != exported.simulated || stored.origin.timesUnknown != exported.origin.timesUnknown ||
        stored.origin.augmentationSite != exported.origin.augmentationSite)
        return std::nullopt;
    std::multimap<decltype(minuteAndPressures({})), std::size_t> unmatched;
    for (std::size_t i = 0; i < stored.readings.size(); ++i)
        unmatched.emplace(minuteAndPressures(stored.readings[i]), i);

    std::vector<Reading> all = stored.readings;
    std::vector<std::size_t> places;
    int shared = 0, others = 0;
    for (const Reading& reading : exported.readings) {
        const auto key = minuteAndPressures(reading);
        if (const auto match = unmatched.lower_bound(key); match != unmatched.end() && match->first == key) {
            places.push_back(match->second);
            unmatched.erase(match);
            ++shared;
            continue;
        }
        others += first.wall <= reading.time.wall && reading.time.wall <= last.wall ? 1 : 0;
        places.push_back(all.size());
        all.push_back(reading);
    }
    if (shared == 0 || shared < others) return std::nullopt;

    std::vector<std::size_t> order(all.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&](std::size_t a, std::size_t b) { return all[a].time.instant() < all[b].time.instant(); });
    ExtendedDiary diary{.study = stored, .added = static_cast<int>(all.size() - stored.readings.size())};
    diary.study.readings.clear();
    Origin& origin = diary.study.origin;
    origin.central.insert(exported.origin.central.begin(), exported.origin.central.end());
    for (const OpenQuestion& question : exported.origin.questions)
        if (std::ranges::count(origin.questions, question) == 0) origin.questions.push_back(question);
    std::vector<int> numbers(all.size());
    for (const std::size_t place : order) {
        diary.study.readings.push_back(all[place]);
        numbers[place] = static_cast<int>(diary.study.readings.size());
    }
    diary.storedNumbers.assign(numbers.begin(), numbers.begin() + std::ssize(stored.readings));
    for (const std::size_t place : places)
        diary.exportNumbers.push_back(numbers[place]);
    return diary;
}

} // namespace mesor
