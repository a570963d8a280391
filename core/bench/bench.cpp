#include "core/bench/bench.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace mesor {
namespace {

std::optional<ErrorFigures> errorFiguresOf(const std::vector<Comparison>& comparisons, double Pressure::*pressure) {
    std::vector<double> errors;
    for (const Comparison& each : comparisons)
        if (each.reading) errors.push_back((*each.reading).*pressure - each.reference.*pressure);
    if (errors.empty()) return std::nullopt;
    const auto count = static_cast<double>(errors.size());
    ErrorFigures figures{.mean = std::accumulate(errors.begin(), errors.end(), 0.0) / count};
    double squares = 0;
    for (const double error : errors) {
        figures.meanAbsolute += std::abs(error) / count;
        squares += (error - figures.mean) * (error - figures.mean);
    }
    if (errors.size() > 1) figures.sd = std::sqrt(squares / (count - 1));
    for (std::size_t i = 0; i < errorBoundsMmHg.size(); ++i)
        figures.percentWithin[i] = 100 *
                                   static_cast<double>(std::ranges::count_if(
                                       errors, [&](double error) { return std::abs(error) <= errorBoundsMmHg[i]; })) /
                                   count;
    return figures;
}

} // namespace

Comparison compare(std::string name, std::string person, Pressure reference, const Measurement& measurement,
                   const OscillometrySettings& settings) {
    const Replay result = replay(measurement, Detector::All, settings);
    const OscillometrySettings plain;
    Comparison comparison{std::move(name), std::move(person), reference};
    if (result.reading) comparison.reading = Pressure{result.reading->systolic, result.reading->diastolic};
    if (const std::optional<Oscillometry>& cuff = result.oscillometry; cuff && cuff->systolic)
        comparison.oscillometric = Pressure{*cuff->systolic - (settings.systolicLiftMmHg - plain.systolicLiftMmHg),
                                            *cuff->diastolic - (settings.diastolicLiftMmHg - plain.diastolicLiftMmHg)};
    return comparison;
}

Agreement agreementOf(const std::vector<Comparison>& comparisons) {
    return {static_cast<int>(comparisons.size()),
            static_cast<int>(
                std::ranges::count_if(comparisons, [](const Comparison& each) { return each.reading.has_value(); })),
            errorFiguresOf(comparisons, &Pressure::systolic), errorFiguresOf(comparisons, &Pressure::diastolic)};
}

std::optional<double> driftOfErrors(const std::vector<Comparison>& comparisons, double Pressure::*pressure) {
    std::vector<double> references, errors;
    for (const Comparison& each : comparisons)
        if (each.reading) {
            references.push_back(each.reference.*pressure);
            errors.push_back((*each.reading).*pressure - references.back());
        }
    if (errors.size() < 3) return std::nullopt;
    const auto count = static_cast<double>(errors.size());
    const auto covariance = [&](const std::vector<double>& a, const std::vector<double>& b) {
        return std::inner_product(a.begin(), a.end(), b.begin(), 0.0) -
               std::accumulate(a.begin(), a.end(), 0.0) * std::accumulate(b.begin(), b.end(), 0.0) / count;
    };
    const double spread = covariance(references, references);
    if (spread < 1) return std::nullopt;
    const double slope = covariance(references, errors) / spread, explained = slope * slope * spread;
    if (explained * (count - 2) <= 9 * (covariance(errors, errors) - explained)) return std::nullopt;
    return slope * (std::ranges::max(references) - std::ranges::min(references));
}

std::vector<std::pair<std::string, Agreement>> agreementByPerson(const std::vector<Comparison>& comparisons) {
    std::vector<std::pair<std::string, Agreement>> people;
    std::map<std::string, std::vector<Comparison>> own;
    for (const Comparison& each : comparisons) {
        if (each.person.empty()) continue;
        if (!own.contains(each.person)) people.emplace_back(each.person, Agreement());
        own[each.person].push_back(each);
    }
    for (auto& [person, agreement] : people)
        agreement = agreementOf(own[person]);
    return people;
}

} // namespace mesor
