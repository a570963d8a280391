#include "core/bench/profile_fit.h"

#include <algorithm>
#include <map>

namespace mesor {
namespace {

struct Shortfalls {
    Pressure sum;
    int count = 0;

    void add(const Comparison& each) {
        sum.systolic += each.reference.systolic - each.oscillometric->systolic;
        sum.diastolic += each.reference.diastolic - each.oscillometric->diastolic;
        ++count;
    }
    [[nodiscard]] Pressure meanWithout(const Shortfalls& part) const {
        return {(sum.systolic - part.sum.systolic) / (count - part.count),
                (sum.diastolic - part.sum.diastolic) / (count - part.count)};
    }
};

// A single stray reference at either end must not make the range.
double rangeOfReferences(const std::vector<Comparison>& comparisons, double Pressure::*pressure) {
    constexpr std::size_t readingsForEachLeftOut = 20;
    std::vector<double> values;
    for (const Comparison& each : comparisons)
        if (each.oscillometric) values.push_back(each.reference.*pressure);
    std::ranges::sort(values);
    const std::size_t leftOut = values.size() / readingsForEachLeftOut;
    return values[values.size() - 1 - leftOut] - values[leftOut];
}

} // namespace

ProfileFit fitProfile(Bench bench) {
    std::vector<Comparison>& comparisons = bench.comparisons;
    const auto personOf = [&](std::size_t i) {
        return std::pair(comparisons[i].person, comparisons[i].person.empty() ? i : 0);
    };
    Shortfalls all;
    std::map<std::pair<std::string, std::size_t>, Shortfalls> people;
    for (std::size_t i = 0; i < comparisons.size(); ++i)
        if (comparisons[i].oscillometric) {
            all.add(comparisons[i]);
            people[personOf(i)].add(comparisons[i]);
        }
    if (all.count < leastReadingsToFit) return {bench, WhyNoProfile::TooFewReadings};
    if (std::ssize(people) < leastPeopleToFit) return {bench, WhyNoProfile::TooFewPeople};
    if (rangeOfReferences(comparisons, &Pressure::systolic) < leastRangeToFit.systolic ||
        rangeOfReferences(comparisons, &Pressure::diastolic) < leastRangeToFit.diastolic)
        return {bench, WhyNoProfile::TooNarrow};

    bench.crossValidated = true;
    bench.profile.reset();
    for (std::size_t i = 0; i < comparisons.size(); ++i) {
        comparisons[i].reading = comparisons[i].oscillometric;
        if (!comparisons[i].reading) continue;
        const Pressure offset = all.meanWithout(people[personOf(i)]);
        comparisons[i].reading->systolic += offset.systolic;
        comparisons[i].reading->diastolic += offset.diastolic;
    }
    const Pressure offset = all.meanWithout({});
    if (std::max(std::abs(offset.systolic), std::abs(offset.diastolic)) > CuffProfile::largestOffsetMmHg)
        return {bench, WhyNoProfile::OffsetTooLarge};
    if (!agreementOf(comparisons).meetsCriterion()) return {bench, WhyNoProfile::MissesCriterion};
    bench.profile = CuffProfile{
        bench.model, offset.systolic, offset.diastolic, all.count, static_cast<int>(people.size()), bench.simulated};
    return {bench};
}

} // namespace mesor
