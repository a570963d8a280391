#pragma once

#include "core/study/case.h"

namespace mesor {

/// With fewer people than this, an SD is uncertain by more than a quarter of itself. It is a floor, not a
/// recommendation.
inline constexpr int leastPeopleForABand = 10;
inline constexpr int leastOwnStudiesForABand = 2;

struct BuiltBand {
    std::optional<Band> band;
    /// How many people were found, or how many studies for one patient's own band. If there are enough and `band` is
    /// still empty, too much of the day had too little data.
    int found = 0;
};

/// Builds a normal band from studies, by sorting their readings into twelve two-hour parts of the day. Studies that are
/// inadequate or do not cover the clock are passed over.
class BandBuilder {
public:
    void add(const Case& subject);

    /// The mean and SD between people. Each counts once, with the mean of all their readings in that part of the day.
    [[nodiscard]] BuiltBand acrossPeople() const;
    /// The mean and SD of one person's readings.
    [[nodiscard]] BuiltBand withinOnePerson() const;
    [[nodiscard]] bool simulated() const { return m_simulated; }

private:
    using Parts = std::array<std::vector<Pressure>, 12>;
    std::map<std::string, Parts> m_people;
    int m_studies = 0;
    bool m_simulated = false;
};

bool belongsTo(const BandGroup& group, Sex sex, std::optional<int> ageYears);

/// Of the bands whose group the patient belongs to, the narrowest: by sex first, then by age, then the larger n.
std::optional<Band> matchingBand(const std::vector<Band>& bands, Sex sex, std::optional<int> ageYears);

} // namespace mesor
