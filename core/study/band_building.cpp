#include "core/study/band_building.h"

#include <cmath>
#include <tuple>

namespace mesor {
namespace {

constexpr double hoursInAPart = 2;
constexpr std::size_t leastOwnReadingsInAPart = 3;

Pressure meanOf(const std::vector<Pressure>& values) {
    Pressure sum;
    for (const Pressure& value : values)
        sum = {sum.systolic + value.systolic, sum.diastolic + value.diastolic};
    const auto n = static_cast<double>(values.size());
    return {sum.systolic / n, sum.diastolic / n};
}

double sdOf(const std::vector<Pressure>& values, double Pressure::*which) {
    const double mean = meanOf(values).*which;
    double squares = 0;
    for (const Pressure& value : values)
        squares += std::pow(value.*which - mean, 2);
    return std::sqrt(squares / static_cast<double>(values.size() - 1));
}

std::optional<Band> bandOf(const std::array<std::vector<Pressure>, 12>& parts, std::size_t leastInAPart, int people) {
    Band band{.people = people};
    std::vector<double> hours;
    for (std::size_t part = 0; part < parts.size(); ++part) {
        if (parts[part].size() < leastInAPart) continue;
        const Pressure mean = meanOf(parts[part]),
                       sd{sdOf(parts[part], &Pressure::systolic), sdOf(parts[part], &Pressure::diastolic)};
        hours.push_back((static_cast<double>(part) + 0.5) * hoursInAPart);
        band.rows.push_back({hours.back(),
                             {mean.systolic + sd.systolic, mean.diastolic + sd.diastolic},
                             {mean.systolic - sd.systolic, mean.diastolic - sd.diastolic}});
    }
    return fitObstacle(hours, AnalysisSettings().harmonics) ? std::nullopt : std::optional(band);
}

} // namespace

void BandBuilder::add(const Case& subject) {
    if (!subject.analysis.adequacy.adequate() || !subject.analysis.roundTheClock) return;
    ++m_studies;
    m_simulated = m_simulated || subject.study.simulated;
    Parts& parts = m_people[subject.patient.code];
    for (const Screened& point : subject.analysis.points)
        if (point.valid())
            parts[static_cast<std::size_t>(clockHour(point.time.wall) / hoursInAPart)].push_back(
                {*point.values.systolic, *point.values.diastolic});
}

BuiltBand BandBuilder::acrossPeople() const {
    Parts means;
    for (const auto& [code, parts] : m_people)
        for (std::size_t part = 0; part < parts.size(); ++part)
            if (!parts[part].empty()) means[part].push_back(meanOf(parts[part]));
    const int people = static_cast<int>(m_people.size());
    return {bandOf(means, leastPeopleForABand, people), people};
}

BuiltBand BandBuilder::withinOnePerson() const {
    if (m_people.size() != 1 || m_studies < leastOwnStudiesForABand) return {std::nullopt, m_studies};
    return {bandOf(m_people.begin()->second, leastOwnReadingsInAPart, 1), m_studies};
}

bool belongsTo(const BandGroup& group, Sex sex, std::optional<int> ageYears) {
    return (!group.sex || group.sex == sex) && ageYears && *ageYears >= group.fromAge && *ageYears <= group.toAge;
}

std::optional<Band> matchingBand(const std::vector<Band>& bands, Sex sex, std::optional<int> ageYears) {
    const auto fit = [](const Band& band) {
        return std::tuple(band.group->sex.has_value(), band.group->fromAge - band.group->toAge,
                          band.people.value_or(0));
    };
    std::optional<Band> best;
    for (const Band& band : bands)
        if (band.group && belongsTo(*band.group, sex, ageYears) && (!best || fit(band) > fit(*best))) best = band;
    return best;
}

} // namespace mesor
