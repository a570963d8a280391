#pragma once

#include "core/study/patient.h"

namespace mesor {

/// The upper and lower edges of a normal band at one time of day.
struct BandRow {
    double hour = 0;
    Pressure upper;
    Pressure lower;
    bool operator==(const BandRow&) const = default;
};

/// Whom a band describes. Both ages are included.
struct BandGroup {
    std::optional<Sex> sex;
    int fromAge = earliestAdultAgeYears;
    int toAge = 120;
    bool operator==(const BandGroup&) const = default;
};

/// The range of normal pressures over the day. The curves M1 and M2 are fitted to the upper and lower values of its
/// rows, exactly as the patient's curve is fitted to the readings.
struct Band {
    std::string name;
    std::optional<int> people; ///< How many people it describes, where that is known.
    std::vector<BandRow> rows;
    std::optional<BandGroup> group; ///< A band with a group is picked for its patients automatically.
    bool simulated = false;
    bool operator==(const Band&) const = default;
};

struct Sleep;

/// The edges of a band in one period.
struct BandEdges {
    Pressure upper;
    Pressure lower;
};

/// Rows around the clock that follow this patient's own sleep times.
std::vector<BandRow> laidOnSleep(const BandEdges& awake, const BandEdges& asleep, const Sleep& sleep,
                                 const PatientClock& clock);

/// Healthy adults, mean plus and minus one SD, laid on this patient's own sleep times.
Band healthyAdultBand(const Sleep& sleep, const PatientClock& clock);

} // namespace mesor
